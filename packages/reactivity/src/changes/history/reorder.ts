/** Puts keys back in their order. A container can only add at its end, so those that follow have to be added again. */
import { enumerableKeys, hasChanged } from '@vuelo/shared'
import { tellReplaced } from '../../proxy/listeners'
import { trigger } from '../../proxy/manual'
import { findHome } from '../../proxy/registry'
import { ITERATE_KEY } from '../../proxy/view'
import { Kind } from '../../watch/deep/node'
import type { Shadow } from '../record/shadow'

export function reorder({ kind, raw }: Shadow, tail: unknown[]): void {
  const keys = kind === Kind.Object ? enumerableKeys(raw) : [...(raw as Set<unknown>).keys()]
  const start = keys.length - tail.length
  if (!tail.some((key, index) => hasChanged(key, keys[start + index]))) return
  for (const key of tail) moveToEnd(kind, raw, key)
  const home = findHome(raw)
  if (!home) return
  // Those who read single keys have nothing new to see.
  tellReplaced(home)
  trigger(raw, 'add', ITERATE_KEY)
}

function moveToEnd(kind: Kind, raw: object, key: unknown): void {
  if (kind === Kind.Set) {
    if ((raw as Set<unknown>).delete(key)) (raw as Set<unknown>).add(key)
  } else if (kind === Kind.Map) {
    const map = raw as Map<unknown, unknown>
    const value = map.has(key) && map.get(key)
    if (map.delete(key)) map.set(key, value)
  } else if (Object.isExtensible(raw)) {
    const own = Reflect.getOwnPropertyDescriptor(raw, key as PropertyKey)
    if (own && Reflect.deleteProperty(raw, key as PropertyKey)) Reflect.defineProperty(raw, key as PropertyKey, own)
  }
}
