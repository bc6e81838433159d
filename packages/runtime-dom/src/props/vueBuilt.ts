/** Passes props to a custom element that `defineCustomElement` has made, here or in any copy of Vue. */
import { type Definition, Order, queuePostCallback } from '@vuelo/runtime-core'
import { camelize, hasOwn, hyphenate, type Indexable, isString, toDeclarations } from '@vuelo/shared'

/** By these names such elements and the renderers around them recognise each other. */
export interface VueBuilt {
  _isVueCE?: boolean
  _def?: Definition
  /** Between these two, it takes props without rendering. */
  _beginPatch?(): void
  _endPatch?(): void
}

const patching = /* @__PURE__ */ new WeakSet<Element>()

/** Returns false if `key` is none of its props. */
export function passProp(el: Element & VueBuilt, key: string, value: unknown): boolean {
  const name = camelize(key)
  if (!takesAsProp(el, key, value)) return false
  // Props are set one by one. It should see them together, and before the hooks and post watchers around it look.
  if (el.isConnected && !patching.has(el)) {
    patching.add(el)
    el._beginPatch?.()
    queuePostCallback(() => (patching.delete(el), el._endPatch?.()), Order.First)
  }
  const target = el as unknown as Indexable
  if (value == null && typeof target[name] === 'boolean') value = false
  // Null takes the attribute away, and a prop that has lost its attribute is back at its default.
  target[name] = value === null && el.hasAttribute(hyphenate(name)) ? undefined : value
  return true
}

function takesAsProp(el: Element & VueBuilt, key: string, value: unknown): boolean {
  const name = camelize(key)
  const { props = [], __asyncLoader: loader } = el._def ?? {}
  if (hasOwn(el, name) && Object.getOwnPropertyDescriptor(el, name)!.set) return true
  // While its props are not known, what an attribute cannot carry waits as a property.
  if (loader) return !(name in HTMLElement.prototype) && (!isString(value) || /[A-Z]/.test(key))
  return Object.keys(toDeclarations(props)).some(declared => camelize(declared) === name)
}
