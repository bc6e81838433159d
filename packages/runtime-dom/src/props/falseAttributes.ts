/** Keeps `disabled="false"` off web components, to which the attribute says yes by being there. */
import { isCustomElement } from './properties'

/** Other attributes may be on by default, and need the text "false". */
const OFF_BY_DEFAULT = /^(disabled|required|checked|multiple)$/

/** The attributes to take back if the element's tag is ever defined. */
const provisional = /* @__PURE__ */ new WeakMap<Element, Set<string>>()

/** A tag that nobody defines, such as a test's stub, keeps the text: snapshots and selectors expect it. */
export function isOffByAbsence(el: Element, key: string): boolean {
  if (!OFF_BY_DEFAULT.test(key) || !isCustomElement(el)) return false
  const registry = el.ownerDocument.defaultView?.customElements
  if (!registry || registry.get(el.localName)) return !!registry
  if (!provisional.has(el)) {
    provisional.set(el, new Set())
    registry.whenDefined(el.localName).then(takeBack.bind(null, new WeakRef(el)), () => {})
  }
  provisional.get(el)!.add(key)
  return false
}

function takeBack(held: WeakRef<Element>): void {
  const el = held.deref()
  if (el) for (const key of provisional.get(el)!) if (el.getAttribute(key) === 'false') el.removeAttribute(key)
}
