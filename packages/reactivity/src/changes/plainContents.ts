/** Finds out whether a container that reports no writes has changed. */
import { enumerableKeys, hasChanged, type Indexable, plainSlice } from '@vuelo/shared'
import { type DeepNode, Kind } from '../watch/deep/node'

/** Its keys and values in one list, with a getter's latest result. */
export function contentsOf({ kind, raw, slots }: DeepNode): unknown[] {
  if (kind === Kind.Array) return plainSlice(raw as unknown[])
  const contents: unknown[] = []
  if (kind !== Kind.Object) (raw as Map<unknown, unknown>).forEach((value, key) => contents.push(key, value))
  else
    for (const key of enumerableKeys(raw))
      contents.push(key, slots?.has(key) ? slots.get(key)!.value : (raw as Indexable)[key])
  return contents
}

export function areSame(one: unknown[], other: unknown[]): boolean {
  if (one.length !== other.length) return false
  for (let index = 0; index < one.length; index++) if (hasChanged(one[index], other[index])) return false
  return true
}
