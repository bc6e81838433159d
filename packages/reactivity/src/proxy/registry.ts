/** Finds a raw object's home view, which is kept in a private field of the object itself. */
import { isObject } from '@vuelo/shared'
import { isReadonly, isShallow, type Marked } from '../marks'
import { Adopter } from './privateField'
import type { View } from './view'

class Homed extends Adopter {
  #home: View

  constructor(raw: object, home: View) {
    super(raw)
    this.#home = home
  }

  static find(raw: object): View | undefined {
    return #home in raw ? raw.#home : undefined
  }
}

/** For objects that may refuse a new field, which only `track` brings here. */
const otherHomes = /* @__PURE__ */ new WeakMap<object, View>()

/** The home of an object that can be made reactive. */
export const findHome = (raw: object): View | undefined => Homed.find(raw)

export function setHome(raw: object, home: View): void {
  new Homed(raw, home)
}

export const findAnyHome = (raw: object): View | undefined => findHome(raw) ?? otherHomes.get(raw)

export function setOtherHome(raw: object, home: View): void {
  otherHomes.set(raw, home)
}

/** What a deep container keeps for `value`: the raw object, unless that would lose a readonly or shallow view. */
export function toStored<T>(value: T): T {
  if (!isObject(value)) return value
  const { __v_raw: raw } = value as Marked
  if (!raw) return value
  // Each question to a proxy is a trap, so the usual answer is looked for first.
  const isReactiveProxy = isObject(raw) && findHome(raw)?.proxy === value
  return isReactiveProxy || !(isShallow(value) || isReadonly(value)) ? (raw as T) : value
}
