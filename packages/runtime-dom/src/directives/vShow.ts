/** `v-show`. */
import type { ObjectDirective } from '@vuelo/runtime-core'
import type { StyledElement } from '../props/style'

/** Hides the element with `display: none` while the value is falsy. */
export const vShow: ObjectDirective<StyledElement> & { name: 'show' } = {
  name: 'show',
  beforeMount(el, { value }) {
    // A server may have hidden it already.
    el._shownDisplay ??= el.style.display === 'none' ? '' : el.style.display
    show(el, value)
  },
  updated(el, { value, oldValue }) {
    if (!value !== !oldValue) show(el, value)
  },
  getSSRProps: ({ value }) => (value ? undefined : { style: { display: 'none' } }),
}

function show(el: StyledElement, isShown: unknown): void {
  el._isHidden = !isShown
  el.style.display = isShown ? (el._shownDisplay ?? '') : 'none'
}
