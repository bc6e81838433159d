/** `vuelo/server-renderer` in Node, where it compiles `template` options with Vue's official compiler for servers. */
import * as compiler from '@vue/compiler-ssr'
import { registerServerCompiler } from '@vuelo/runtime-core'
import type { AnyFunction } from '@vuelo/shared'
import * as Vue from './index'
import * as server from './server-renderer'

export * from './server-renderer'

registerServerCompiler((template: string, options?: object) => {
  const { code } = compiler.compile(template, options)
  const helpersOf = (name: string): object => (name === 'vue' ? Vue : server)
  return Object.assign(new Function('require', code)(helpersOf) as AnyFunction, { _ssr: true })
})
