/** Copies a patch's value, so that the state and the patch cannot change each other afterwards. */
import { defineValue, enumerableKeys, type Indexable, isObject } from '@vuelo/shared'
import { isRef, toRaw } from '../marks'
import { Kind, kindOf } from '../watch/deep/node'

/** A deep copy that keeps cycles, shared parts and prototypes. What is never made reactive is not copied. */
export function copyIn(value: unknown): unknown {
  const copies = new Map<object, object>()
  const copyOf = (item: unknown): unknown => {
    const raw = toRaw(isRef(item) ? item.value : item)
    const kind = isObject(raw) && !raw.__v_skip ? kindOf(raw) : undefined
    if (!isObject(raw) || kind === undefined) return raw
    if (!copies.has(raw))
      copies.set(raw, kind === Kind.Array ? [] : kind === Kind.Map ? new Map() : kind === Kind.Set ? new Set() : {})
    return copies.get(raw)
  }
  const result = copyOf(value)
  // The loop also reaches the entries that it adds itself.
  for (const [original, copy] of copies) {
    if (copy instanceof Map) (original as Map<unknown, unknown>).forEach((item, key) => copy.set(key, copyOf(item)))
    else if (copy instanceof Set) (original as Set<unknown>).forEach(item => copy.add(copyOf(item)))
    else if (Array.isArray(copy)) for (const item of original as unknown[]) copy.push(copyOf(item))
    else for (const key of enumerableKeys(original)) defineValue(copy, key, copyOf((original as Indexable)[key]))
    Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(original))
  }
  return result
}
