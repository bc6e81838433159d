/** Turns `template` options into render functions, with whichever compiler has been registered. */
import { type AnyFunction, isString, type Loose, NOOP } from '@vuelo/shared'
import { getCurrentInstance } from '../current'
import { startPhase } from '../dev/timing'
import { warn, warnAbout } from '../dev/warning'
import type { Data, Instance } from '../model'
import { publicHandlers } from './publicInstance'

/** A render function that is marked `_rc` reads the component's names through `with`, as Vue's compiler writes it. */
export type TemplateCompiler = (template: Loose, options?: Loose) => AnyFunction & { _rc?: boolean; _ssr?: boolean }

let compiler: TemplateCompiler | undefined
let serverCompiler: TemplateCompiler | undefined

/** Absent without a compiler, so that a bundle which has none is spared the rest of this file. */
export let templates: { compileFor: typeof compileFor; scopeOf: typeof scopeOf } | undefined

/** Has `template` options compiled by `compile`. The builds that include Vue's compiler do this themselves. */
export function registerRuntimeCompiler(compile: TemplateCompiler): void {
  compiler = compile
  templates = { compileFor, scopeOf }
}

/** Has a server compile `template` options to functions that write HTML, which `compile` marks `_ssr`. */
export function registerServerCompiler(compile: TemplateCompiler): void {
  serverCompiler = compile
  templates = { compileFor, scopeOf }
}

export const COMPILER_ADVICE =
  'Compile ahead of time, or use dist/vue.esm-bundler.js or dist/vue.global.js, which have the compiler.'

/** Whether there is no compiler for `template` options. */
export const isRuntimeOnly = (): boolean => compiler === undefined

/**
 * Compiles a template to a render function, which finds the template's names on its first argument. A template is
 * code: never make one from users' input. A build without the compiler gives nothing.
 */
export function compile(template: string | Element, options?: object): AnyFunction {
  if (__DEV__ && !compiler) warn(`This build cannot compile templates. ${COMPILER_ADVICE}`)
  return (compiler && compileOnce(compiler, template, options, getCurrentInstance()))!
}

function compileFor(instance: Instance, template: string | Element): AnyFunction | undefined {
  const { type, appContext, server } = instance
  const { isCustomElement, compilerOptions } = appContext.config
  const { delimiters } = type as Data
  const options = {
    ...(isCustomElement && { isCustomElement }),
    ...(!!delimiters && { delimiters }),
    ...compilerOptions,
    ...type.compilerOptions,
  }
  if (server && serverCompiler && isString(template)) return compileOnce(serverCompiler, template, options, instance)
  const render = compiler && compileOnce(compiler, template, options, instance)
  // Other code calls it there. It is hidden, so that a copy of the options can be given another template.
  if (render) Reflect.defineProperty(type, 'render', { value: render, writable: true, configurable: true })
  return render
}

/** By compiler, and then by options and template. */
const compiled = /* @__PURE__ */ new WeakMap<TemplateCompiler, Map<string, AnyFunction>>()

const MAX_CACHED = 1000

const functionIds = /* @__PURE__ */ new WeakMap<object, number>()
let lastFunctionId = 0

function identifyFunctions(_key: string, option: unknown): unknown {
  if (typeof option !== 'function') return option
  if (!functionIds.has(option)) functionIds.set(option, ++lastFunctionId)
  return functionIds.get(option)
}

function compileOnce(
  compile: TemplateCompiler,
  template: string | Element,
  options: object | undefined,
  instance: Instance | null,
): AnyFunction {
  const key = JSON.stringify(options ?? {}, identifyFunctions) + (isString(template) ? template : template?.innerHTML)
  const cache = compiled.get(compile) ?? new Map<string, AnyFunction>()
  if (!cache.has(key)) {
    // The compiler keeps its last options, so they must not hold the component.
    const errors: Error[] = []
    const onError = __DEV__ ? errors.push.bind(errors) : undefined
    if (cache.size === MAX_CACHED) cache.clear()
    const endPhase = __DEV__ && instance ? startPhase(instance, 'compile') : undefined
    const render = compile(template, { onError, ...options })
    if (__DEV__) endPhase?.()
    if (__DEV__) for (const { message } of errors) warnAbout(instance, `Template compilation error: ${message}`)
    // The element that a selector has missed may be there next time.
    if (render === NOOP) return render
    compiled.set(compile, cache.set(key, render))
  }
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

/** What a render function that is marked `_rc` gets in place of the public instance. */
function scopeOf({ ctx }: Instance): object {
  if (!scopes.has(ctx)) scopes.set(ctx, new Proxy(ctx, scopeHandlers))
  return scopes.get(ctx)!
}
