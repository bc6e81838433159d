/** Tells whether a script has been at an element's inline style, so that an update need not set all of it again. */

const untouched = /* @__PURE__ */ new WeakSet<Node>()
const observed = /* @__PURE__ */ new WeakSet<Node>()
const STYLE_ONLY = { attributeFilter: ['style'] }

function noteTouches(records: MutationRecord[]): void {
  for (const { target } of records) untouched.delete(target)
}

/** Null where the class is not a browser's own: a test's stand-in may report nothing, or count its uses. */
let observer: MutationObserver | null | undefined

export function isUntouched(el: Element): boolean {
  if (observer) noteTouches(observer.takeRecords())
  return untouched.has(el)
}

/** The style is as its binding says. */
export function markUntouched(el: Element): void {
  if (observer === undefined) {
    const isNative = String(globalThis.MutationObserver).includes('[native code]')
    observer = isNative ? new MutationObserver(noteTouches) : null
  }
  if (!observer) return
  noteTouches(observer.takeRecords())
  if (!observed.has(el)) observer.observe(el, STYLE_ONLY)
  observed.add(el)
  untouched.add(el)
}
