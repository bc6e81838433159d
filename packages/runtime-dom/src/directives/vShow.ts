/** `v-show`. */
import type { ObjectDirective } from '@vuelo/runtime-core'
import type { StyledElement } from '../props/style'

/** Hides the element with `display: none` while the value is falsy. */
export const vShow: ObjectDirective<StyledElement> & { name: 'show' } = {
  name: 'show',
  beforeMount(el, { value }, { transition }) {
    // A server may have hidden it already.
    el._shownDisplay ??= el.style.display === 'none' ? '' : el.style.display
    if (value) transition?.beforeEnter(el)
    show(el, value)
  },
  mounted(el, { value }, { transition }) {
    if (value) transition?.enter(el)
  },
  updated(el, { value, oldValue }, { transition }) {
    if (!value === !oldValue) return
    if (!transition) show(el, value)
    else if (!value) transition.leave(el, () => show(el, false))
    else {
      transition.beforeEnter(el)
      show(el, true)
      transition.enter(el)
    }
  },
  getSSRProps: ({ value }) => (value ? undefined : { style: { display: 'none' } }),
}

function show(el: StyledElement, isShown: unknown): void {
  el._isHidden = !isShown
  el.style.display = isShown ? (el._shownDisplay ?? '') : 'none'
}
