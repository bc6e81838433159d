/** `vuelo` with Vue's official compiler, for `template` strings and in-page templates. Node gets this one. */
// Nuxt puts an empty module in the compiler's place, from which no name could be imported.
import * as compiler from '@vue/compiler-dom'
import { registerRuntimeCompiler } from '@vuelo/runtime-core'
import type { AnyFunction } from '@vuelo/shared'
import * as Vue from './index'

export * from './index'

function markupOf(template: string | Element): string {
  if (typeof template !== 'string') {
    if (!template?.nodeType) throw new TypeError('A template is markup, the selector of an id, or an element.')
    return template.innerHTML
  }
  const markup = /^#[\w-]+$/.test(template) ? document.querySelector(template)?.innerHTML : template
  if (markup === undefined) throw new Error(`The template "${template}" matches no element.`)
  return markup
}

const isCustomElement = (tag: string): boolean => typeof customElements !== 'undefined' && !!customElements.get(tag)

registerRuntimeCompiler((template: string | Element, options?: compiler.CompilerOptions) => {
  const { code } = compiler.compile(markupOf(template), { hoistStatic: true, isCustomElement, ...options })
  return Object.assign(new Function('Vue', code)(Vue) as AnyFunction, { _rc: true })
})
