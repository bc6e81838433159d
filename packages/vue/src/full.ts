/** `vuelo` with Vue's official compiler, for `template` strings and in-page templates. Node gets this one. */
// Nuxt puts an empty module in the compiler's place, from which no name could be imported.
import * as compiler from '@vue/compiler-dom'
import { registerRuntimeCompiler, warn } from '@vuelo/runtime-core'
import { type AnyFunction, NOOP } from '@vuelo/shared'
import * as Vue from './index'

export * from './index'

function markupOf(template: string | Element): string | undefined {
  if (typeof template !== 'string') return template?.nodeType ? template.innerHTML : undefined
  if (template[0] !== '#') return template
  try {
    return document.querySelector(template)?.innerHTML
  } catch {
    // No selector, but markup that begins like one.
    return template
  }
}

const isCustomElement = (tag: string): boolean => typeof customElements !== 'undefined' && !!customElements.get(tag)

registerRuntimeCompiler((template: string | Element, options?: compiler.CompilerOptions) => {
  const markup = markupOf(template)
  if (markup === undefined) {
    if (__DEV__) warn(`The template "${template}" is neither markup, nor an element, nor the selector of one.`)
    return NOOP
  }
  const { code } = compiler.compile(markup, { hoistStatic: true, isCustomElement, ...options })
  return Object.assign(new Function('Vue', code)(Vue) as AnyFunction, { _rc: true })
})
