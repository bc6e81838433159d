/** `v-show`. */
import { type ObjectDirective, PatchFlag, type VNode } from '@vuelo/runtime-core'
import { isObject } from '@vuelo/shared'
import { displayOf, shownDisplays, styleOf } from '../props/style'

/** Those that are hidden, or on their way out. */
const unwanted = /* @__PURE__ */ new WeakSet<Element>()

/** Hides the element with `display: none` while the value is falsy. */
export const vShow: ObjectDirective<HTMLElement> & { name: 'show' } = {
  name: 'show',
  beforeMount(el, binding, vnode) {
    if (!isLast(binding, vnode)) return
    const style = styleOf(el)
    // A server has hidden it, or its author has, so that it is not seen before the app starts.
    if (style.display === 'none') style.display = displayOf(vnode.props?.style).replace('none', '')
    if (isWanted(binding.value, vnode)) return vnode.transition?.beforeEnter(el)
    unwanted.add(el)
    // A `none` that is bound, as opposed to written into the template, holds when `v-show` lets go.
    const isBound = vnode.patchFlag === 0 || vnode.patchFlag & PatchFlag.Style
    if (isBound && isObject(vnode.props?.style)) shownDisplays.set(el, displayOf(vnode.props.style) || style.display)
    hide(el)
  },
  mounted(el, binding, vnode) {
    if (isLast(binding, vnode) && isWanted(binding.value, vnode)) vnode.transition?.enter(el)
  },
  updated(el, { value }, vnode) {
    const { transition } = vnode
    if (isWanted(value, vnode)) {
      if (!unwanted.delete(el)) return
      transition?.beforeEnter(el)
      show(el)
      transition?.enter(el)
    } else if (!unwanted.has(el)) {
      unwanted.add(el)
      const { display } = styleOf(el)
      // A leave hook may end by hiding it.
      if (transition) transition.leave(el, () => hide(el, display))
      else hide(el)
    }
  },
  // Directives that wrap this one call each hook by name.
  beforeUnmount(el) {
    if (unwanted.has(el)) hide(el)
  },
  getSSRProps: ({ value }) => (value ? undefined : { style: { display: 'none' } }),
}

/** A component's root may have one of its own and one from the parent. It is shown if both say so. */
const isWanted = (value: unknown, { dirs }: VNode): boolean =>
  !!value && !dirs?.some(binding => binding.dir === vShow && !binding.value)

function isLast(binding: object, { dirs }: VNode): boolean {
  const all = dirs?.filter(({ dir }) => dir === vShow) ?? []
  return !all.slice(0, -1).some(each => each === binding)
}

function hide(el: Element, earlier = ''): void {
  const style = styleOf(el)
  if (!shownDisplays.has(el))
    shownDisplays.set(el, style.display === 'none' ? earlier.replace('none', '') : style.display)
  style.display = 'none'
}

function show(el: Element): void {
  if (shownDisplays.has(el)) styleOf(el).display = shownDisplays.get(el)!
  shownDisplays.delete(el)
}
