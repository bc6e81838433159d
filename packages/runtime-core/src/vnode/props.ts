/** Helpers for the props of a vnode, mostly called by compiled templates. */
import { isProxy } from '@vuelo/reactivity'
import {
  isArray,
  isHandlerKey,
  isObject,
  isString,
  normalizeClass,
  normalizeStyle,
  shallowCopy,
  toHandlerKey,
} from '@vuelo/shared'
import { SlotFlag } from '../flags'
import type { Data, VNodeProps } from '../model'
import { warn } from '../dev/warning'

const CONTENTS: unique symbol = /* @__PURE__ */ Symbol()

/** The prototype of a component's `attrs` and `slots`, which change in place. */
export const LIVE_OBJECT = {
  get [CONTENTS](): object {
    return this
  },
}

/** The prototype of slots that start out stable. Inheriting the hidden hint is much cheaper than defining it. */
export const STABLE_SLOTS: object = /* @__PURE__ */ Object.create(LIVE_OBJECT, { _: { value: SlotFlag.Stable } })

export function isLive(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object)
  return prototype === LIVE_OBJECT || prototype === STABLE_SLOTS
}

/** Looks behind the proxy of `attrs` or `slots`. One read follows all of it, and the rest need no traps. */
export const contentsOf = <T extends object>(object: T): T =>
  isLive(object) ? (object as Record<symbol, T>)[CONTENTS] : object

/** Merges sets of props. Classes, styles and listeners add up; for the rest the last one wins. */
export function mergeProps(...sources: ((Data & VNodeProps) | null | undefined)[]): Data {
  const merged: Data = {}
  for (const given of sources) {
    const source = isObject(given) ? contentsOf(given) : given
    for (const key in source) {
      const value = source[key]
      if (key === 'class') {
        if (merged.class !== value) merged.class = normalizeClass([merged.class, value])
      } else if (key === 'style') merged.style = normalizeStyle([merged.style, value])
      else if (isHandlerKey(key)) {
        if (value) merged[key] = mergeListeners(merged[key], value)
        // A model is bound by the mere presence of its listener.
        else if (value == null && merged[key] == null && !key.startsWith('onUpdate:')) merged[key] = value
      } else if (key !== '' && key !== '__proto__') merged[key] = value
    }
  }
  return merged
}

function mergeListeners(existing: unknown, added: unknown): unknown {
  if (!existing) return added
  return existing === added || (isArray(existing) && existing.includes(added)) ? existing : [existing, added].flat()
}

/** Copies props that can change in place, since the next render has to compare against what they are now. */
export function guardReactiveProps<T extends Data>(props: T | null | undefined): T | null {
  if (!props) return null
  return isLive(props) || isProxy(props) ? shallowCopy(contentsOf(props)) : props
}

/** Brings `class` and `style` to their plain forms. Returns a copy if either had to change. */
export function normalizeProps<T extends Data>(props: T | null | undefined): T | null {
  return props ? withPlainForms(props, false) : null
}

/** The props for a new vnode. They are the very object where they can be, since its holder may go on filling it. */
export function toVNodeProps(given: Data | null | undefined): Data | null {
  const props = guardReactiveProps(given)
  return props && withPlainForms(props, true)
}

function withPlainForms<T extends Data>(props: T, mayWrite: boolean): T {
  const { class: classes, style } = props
  const hasClassList = classes && !isString(classes)
  const isStyleLive = style !== undefined && isProxy(style)
  if (!hasClassList && !isStyleLive && !isArray(style)) return props
  // Props that are used again must not lose their reactive parts.
  const result: Data =
    mayWrite && !isStyleLive && !isProxy(classes) && !Object.isFrozen(props) ? props : shallowCopy(props)
  if (hasClassList) result.class = normalizeClass(classes)
  if (isArray(style)) result.style = normalizeStyle(style)
  // The next render has to compare against what it is now.
  else if (isStyleLive) result.style = shallowCopy(style as Data)
  return result as T
}

/** Turns the object of `v-on="…"` into listener props. */
export function toHandlers(listeners: Data, keepsCase?: boolean): Data {
  if (__DEV__ && !isObject(listeners)) warn('v-on without an event name needs an object of listeners.')
  const props: Data = {}
  for (const event in listeners)
    props[keepsCase && /[A-Z]/.test(event) ? `on:${event}` : toHandlerKey(event)] = listeners[event]
  return props
}
