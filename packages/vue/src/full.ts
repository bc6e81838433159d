/** The `vue.full` builds, which compile `template` strings and in-page templates with Vue's official compiler. */
import { compile as compileToSource, type CompilerOptions } from '@vue/compiler-dom'
import { type Instance, publicHandlers, setTemplateCompiler, warnAbout } from '@vuelo/runtime-core'
import type { AnyFunction } from '@vuelo/shared'
import * as Vue from './index'

export * from './index'

/** The globals that a template may use. Every other name is looked up on the component. */
const GLOBALS =
  /^(Infinity|undefined|NaN|isFinite|isNaN|parse(Float|Int)|(de|en)codeURI(Component)?|Math|Number|Date|Array|Object|Boolean|String|RegExp|Map|Set|JSON|Intl|BigInt|Symbol|Error|console)$/

/** Compiled code runs inside `with (context)`, and keeps its own variables apart by a leading underscore. */
const scopeHandlers: ProxyHandler<object> = {
  ...(publicHandlers as ProxyHandler<object>),
  has: (_context, key) => typeof key === 'string' && key[0] !== '_' && !GLOBALS.test(key),
}

const scopes = new WeakMap<object, object>()
/** By app, since each may have options of its own, and then by template and the component's options. */
const compiled = new WeakMap<object, Map<string, AnyFunction>>()

/** Compiles a template to a render function. A template is code: never make one from users' input. */
export function compile(template: string, options?: CompilerOptions): AnyFunction {
  const markup = /^#[\w-]+$/.test(template) ? document.querySelector(template)?.innerHTML : template
  if (markup === undefined) throw new Error(`The template "${template}" matches no element.`)
  const isCustomElement = (tag: string): boolean => typeof customElements !== 'undefined' && !!customElements.get(tag)
  const { code } = compileToSource(markup, { hoistStatic: true, isCustomElement, ...options })
  return toRenderFunction(code)
}

/** A function of its own, so that the result does not keep the options, and through them a component, alive. */
function toRenderFunction(code: string): AnyFunction {
  const render = new Function('Vue', code)(Vue) as AnyFunction
  return (proxy: { $: Instance }, cache: unknown[]) => {
    if (!scopes.has(proxy)) scopes.set(proxy, new Proxy(proxy.$.ctx, scopeHandlers))
    return render.call(proxy, scopes.get(proxy), cache)
  }
}

setTemplateCompiler((instance, template) => {
  const { appContext } = instance
  const type = instance.declarations.options
  const ownOptions = {
    ...((type as CompilerOptions).delimiters && { delimiters: (type as CompilerOptions).delimiters }),
    ...type.compilerOptions,
  }
  const key = JSON.stringify(ownOptions) + template
  const cache = compiled.get(appContext) ?? new Map<string, AnyFunction>()
  if (!cache.has(key)) {
    // The compiler keeps its last options, so they must not hold the component.
    const errors: Error[] = []
    const onError = __DEV__ ? errors.push.bind(errors) : undefined
    cache.set(key, compile(template, { onError, ...appContext.config.compilerOptions, ...ownOptions }))
    if (__DEV__) for (const { message } of errors) warnAbout(instance, `Template compilation error: ${message}`)
  }
  compiled.set(appContext, cache)
  return cache.get(key)!
})
