/** `v-show`. */
import { type ObjectDirective, PatchFlag, type VNode } from '@vuelo/runtime-core'
import { isObject } from '@vuelo/shared'
import { type BoundStyle, displayOf, setDisplay, shownDisplays, styleOf } from '../props/style'

/** Those that are hidden, or on their way out, with their latest style. */
const unwanted = /* @__PURE__ */ new WeakMap<Element, BoundStyle>()

/** The `display` that an element had at its mount, if that came from no style of its vnode's. */
const ownDisplays = /* @__PURE__ */ new WeakMap<Element, string>()

/** Hides the element with `display: none` while the value is falsy. */
export const vShow: ObjectDirective<HTMLElement> & { name: 'show' } = {
  name: 'show',
  beforeMount(el, binding, vnode) {
    if (!isLast(binding, vnode)) return
    const style = styleOf(el)
    // A server has hidden it, or its author has, so that it is not seen before the app starts.
    if (style.display === 'none') setDisplay(style, displayOf(vnode.props?.style).replace('none', ''))
    else if (style.display && !displayOf(vnode.props?.style)) ownDisplays.set(el, style.display)
    if (isWanted(binding.value, vnode)) return vnode.transition?.beforeEnter(el)
    unwanted.set(el, vnode.props?.style)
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
      if (!unwanted.has(el)) return
      // This ends a leave that is under way, which hides it once more.
      unwanted.set(el, vnode.props?.style)
      transition?.beforeEnter(el)
      unwanted.delete(el)
      show(el)
      transition?.enter(el)
    } else {
      const wasWanted = !unwanted.has(el)
      unwanted.set(el, vnode.props?.style)
      if (!wasWanted) return
      if (transition) transition.leave(el, () => hide(el))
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

/** What comes back is never a `display` that a hook has set, as a slide does to measure. */
function hide(el: Element): void {
  if (!shownDisplays.has(el))
    shownDisplays.set(el, displayOf(unwanted.get(el)).replace('none', '') || (ownDisplays.get(el) ?? ''))
  styleOf(el).display = 'none'
}

function show(el: Element): void {
  if (shownDisplays.has(el)) setDisplay(styleOf(el), shownDisplays.get(el)!)
  shownDisplays.delete(el)
}
