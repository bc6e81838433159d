/** The `vue.full` builds, which compile `template` strings and in-page templates with Vue's official compiler. */
import { compile as compileToSource, type CompilerOptions } from '@vue/compiler-dom'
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

registerRuntimeCompiler((template: string | Element, options?: CompilerOptions) => {
  const { code } = compileToSource(markupOf(template), { hoistStatic: true, isCustomElement, ...options })
  return Object.assign(new Function('Vue', code)(Vue) as AnyFunction, { _rc: true })
})
