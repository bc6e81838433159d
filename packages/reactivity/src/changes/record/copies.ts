/** Makes the values of patches from shadows. Like snapshots, they share what has not changed. */
import { defineValue } from '@vuelo/shared'
import { toRaw } from '../../marks'
import { emptyOf, Kind } from '../../watch/deep/node'
import type { ArrayShadow } from './arrayShadow'
import { Accessor, type KeyedShadow } from './keyedShadow'
import type { Recorder } from './recorder'
import type { Shadow } from './shadow'

/** Looks through accessors and refs. `read` gives a ref's value, in one version or the other. */
export function unwrap(recorder: Recorder, value: unknown, read: (ref: KeyedShadow) => unknown): unknown {
  if (value instanceof Accessor) value = value.value
  // Refs can hold refs, even in a circle, which has no value.
  for (let seen: Set<Shadow> | undefined; ;) {
    const shadow = recorder.shadowOf(value)
    if (shadow?.kind !== Kind.Ref) return value
    if (seen?.has(shadow)) return
    seen = (seen ?? new Set()).add(shadow)
    value = read(shadow as KeyedShadow)
  }
}

/** A deep copy of the value as the shadows have it. */
export function copyFromShadows(recorder: Recorder, value: unknown): unknown {
  const unfilled: Shadow[] = []
  const copyOf = (stored: unknown): unknown => {
    // A ref has no copy of its own, and holds itself to say that a copy depends on it.
    const item = unwrap(recorder, stored, ref => (ref.copy = ref).entries.get('value'))
    const shadow = recorder.shadowOf(item)
    if (!shadow) return toRaw(item)
    if (!shadow.copy) unfilled.push(shadow)
    return (shadow.copy ??= emptyOf(shadow.kind))
  }
  const result = copyOf(value)
  // The loop also reaches the entries that it adds itself.
  for (const shadow of unfilled) fill(shadow, shadow.copy!, copyOf)
  return result
}

function fill(shadow: Shadow, copy: object, copyOf: (stored: unknown) => unknown): void {
  const { kind, raw } = shadow
  if (Array.isArray(copy)) {
    const { items } = shadow as ArrayShadow
    items.forEach((item, index) => (copy[index] = copyOf(item)))
    copy.length = items.length
  } else {
    ;(shadow as KeyedShadow).entries.forEach((item, key) => {
      if (copy instanceof Map) copy.set(toRaw(key), copyOf(item))
      else if (copy instanceof Set) copy.add(copyOf(item))
      else defineValue(copy, key as PropertyKey, copyOf(item))
    })
    if (kind !== Kind.Object) Object.assign(copy, raw)
  }
  Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(raw))
}
