/** Notices when Vue has been installed into the app as well. Development only. */
import { checkOrigin, isProxy, reportSecondCopy } from '@vuelo/reactivity'
import type { Loose } from '@vuelo/shared'

const globals = globalThis as Loose

/**
 * Vue Test Utils loads Vue's runtime without using it, so that alone is no sign. The `vue` package is one: in a
 * browser it adds a console formatter, and in Node it is among the loaded files.
 */
export function checkForVue(): void {
  if (__STANDALONE__ || !globals.__VUE_INSTANCE_SETTERS__) return
  const files = globals.process?.getBuiltinModule?.('module').createRequire(globals.process.execPath).cache ?? {}
  if (
    globals.devtoolsFormatters?.some((formatter: Loose) => formatter.__vue_custom_formatter) ||
    Object.keys(files).some(file => /[\\/]vue[\\/]dist[\\/]vue\.cjs/.test(file))
  )
    reportSecondCopy('Vue is loaded beside Vuelo')
}

/** Getters are left alone, since `setup` may return ones that are not ready to be read. */
export function checkBindingOrigins(bindings: object): void {
  if (isProxy(bindings)) return
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(bindings))) checkOrigin(value)
}
