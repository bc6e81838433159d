/** Turns `template` options into render functions, with whichever compiler has been registered. */
import type { AnyFunction, Loose } from '@vuelo/shared'
import { startPhase } from '../dev/timing'
import { warnAbout } from '../dev/warning'
import type { Data, Instance } from '../model'
import { publicHandlers } from './publicInstance'

/** A render function that is marked `_rc` reads the component's names through `with`, as Vue's compiler writes it. */
export type TemplateCompiler = (template: Loose, options?: Loose) => AnyFunction & { _rc?: boolean; _ssr?: boolean }

let compiler: TemplateCompiler | undefined
let serverCompiler: TemplateCompiler | undefined

/** Absent without a compiler, so that a bundle which has none is spared the rest of this file. */
export let compileFor: ((instance: Instance, template: string | Element) => AnyFunction) | undefined

/** Has `template` options compiled by `compile`. The builds that include Vue's compiler do this themselves. */
export function registerRuntimeCompiler(compile: TemplateCompiler): void {
  compiler = compile
  compileFor = compileOnce
  compiled = new WeakMap()
}

/** Has a server compile `template` options to functions that write HTML, which `compile` marks `_ssr`. */
export function registerServerCompiler(compile: TemplateCompiler): void {
  serverCompiler = compile
  compileFor = compileOnce
  compiled = new WeakMap()
}

export const COMPILER_ADVICE =
  'Compile ahead of time, or use dist/vue.esm-bundler.js or dist/vue.global.js, which have the compiler.'

/** Whether there is no compiler for `template` options. */
export const isRuntimeOnly = (): boolean => compiler === undefined

/** Compiles a template to a render function. A template is code: never make one from users' input. */
export function compile(template: string | Element, options?: object): AnyFunction {
  if (!compiler) throw new Error(`This build cannot compile templates. ${COMPILER_ADVICE}`)
  const render = compiler(template, options)
  return render._rc ? inScope(render) : render
}

/** By app, and then by options and template. A server makes an app for each request, so there all share one cache. */
let compiled: WeakMap<object, Map<unknown, AnyFunction>>

const MAX_CACHED = 1000

const functionIds = /* @__PURE__ */ new WeakMap<object, number>()
let lastFunctionId = 0

function identifyFunctions(_key: string, option: unknown): unknown {
  if (typeof option !== 'function') return option
  if (!functionIds.has(option)) functionIds.set(option, ++lastFunctionId)
  return functionIds.get(option)
}

function compileOnce(instance: Instance, template: string | Element): AnyFunction {
  const { appContext } = instance
  const { isCustomElement, compilerOptions: appOptions } = appContext.config
  const { delimiters, compilerOptions } = instance.declarations.options as Data
  const options = {
    ...(isCustomElement && { isCustomElement }),
    ...appOptions,
    ...(!!delimiters && { delimiters }),
    ...(compilerOptions as Data),
  }
  const key = typeof template === 'string' ? JSON.stringify(options, identifyFunctions) + template : template
  const forServer = instance.server && typeof template === 'string' ? serverCompiler : undefined
  const cache = compiled.get(forServer ?? appContext) ?? new Map<unknown, AnyFunction>()
  if (!cache.has(key)) {
    // The compiler keeps its last options, so they must not hold the component.
    const errors: Error[] = []
    const onError = __DEV__ ? errors.push.bind(errors) : undefined
    if (cache.size === MAX_CACHED) cache.clear()
    const endPhase = __DEV__ ? startPhase(instance, 'compile') : undefined
    cache.set(key, (forServer ?? compile)(template, { onError, ...options }))
    if (__DEV__) endPhase?.()
    if (__DEV__) for (const { message } of errors) warnAbout(instance, `Template compilation error: ${message}`)
  }
  compiled.set(forServer ?? appContext, cache)
  return cache.get(key)!
}

/** Vue's compiler leaves these alone in a template that is built ahead of time, and one in the page has to agree. */
const GLOBALS = /* @__PURE__ */ new Set([
  // ECMA-262, "The Global Object": its values, its functions, some constructors, and its other properties.
  ...['Infinity', 'NaN', 'undefined'],
  ...[
    'isFinite',
    'isNaN',
    'parseFloat',
    'parseInt',
    'decodeURI',
    'decodeURIComponent',
    'encodeURI',
    'encodeURIComponent',
  ],
  ...['Array', 'BigInt', 'Boolean', 'Date', 'Error', 'Map', 'Number', 'Object', 'RegExp', 'Set', 'String', 'Symbol'],
  ...['JSON', 'Math'],
  // ECMA-402, and the Console Standard.
  ...['Intl', 'console'],
])

/** Compiled code keeps its own variables apart by a leading underscore. */
const scopeHandlers: ProxyHandler<object> = /* @__PURE__ */ Object.assign({}, publicHandlers, {
  has: (_context: object, key: string | symbol) => typeof key === 'string' && key[0] !== '_' && !GLOBALS.has(key),
})

const scopes = /* @__PURE__ */ new WeakMap<object, object>()

function inScope(render: AnyFunction): AnyFunction {
  return (proxy: { $: Instance }, cache: unknown[]) => {
    if (!scopes.has(proxy)) scopes.set(proxy, new Proxy(proxy.$.ctx, scopeHandlers))
    return render.call(proxy, scopes.get(proxy), cache)
  }
}
