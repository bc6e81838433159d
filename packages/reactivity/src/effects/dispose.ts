/** The key that `using` looks for. Engines without it get the symbol that transpilers fall back on. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose')
