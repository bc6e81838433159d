/** Runs a module that Vue's compiler has emitted on the given runtime, and returns its one export. */
export function linkCompiled(code, runtime, server) {
  const body = code
    .replace(
      /import (\{.*\}) from ['"](.*)['"]/g,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = ${from === 'vue' ? 'runtime' : 'server'};`,
    )
    .replace(/export (default )?/, 'return ')
  return new Function('runtime', 'server', body)(runtime, server)
}
