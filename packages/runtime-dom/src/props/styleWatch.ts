/** Remembers what an inline style was given for as long as no script is at it, so that an update need not set it all again. */
import { isObject, type StyleObject } from '@vuelo/shared'

/** Names and values in turn. The object itself may be changed in place. */
export type Applied = unknown[]

const intact = /* @__PURE__ */ new WeakMap<Node, Applied | undefined>()
const STYLE_ONLY = { attributeFilter: ['style'] }

/** Null where the class is not a browser's own: a test's stand-in may report nothing, or count its uses. */
let observer: MutationObserver | null | undefined

function noteTouches(records: MutationRecord[]): void {
  for (const { target } of records) intact.set(target, undefined)
}

export function appliedTo(el: Element): Applied | undefined {
  if (intact.get(el)) noteTouches(observer!.takeRecords())
  return intact.get(el)
}

/** Call it once the element has been given all of `style`. */
export function noteApplied(el: Element, style: StyleObject): void {
  if (observer === undefined) {
    const isNative = String(globalThis.MutationObserver).includes('[native code]')
    observer = isNative ? new MutationObserver(noteTouches) : null
  }
  if (!observer) return
  if (intact.has(el)) noteTouches(observer.takeRecords())
  else observer.observe(el, STYLE_ONLY)
  const applied: Applied = []
  for (const name in style) applied.push(name, style[name])
  intact.set(el, applied)
}

/** Whether the declaration at this place is the one that was set. */
export const isApplied = (applied: Applied, place: number, name: string, value: unknown): boolean =>
  applied[2 * place] === name && applied[2 * place + 1] === value && !isObject(value)

export function isAllApplied(applied: Applied, style: StyleObject): boolean {
  let place = 0
  for (const name in style) if (!isApplied(applied, place++, name, style[name])) return false
  return 2 * place === applied.length
}
