/** Reads the source of a `v-for` once, so that its rows can be rendered later and one at a time. */
import { hasChanged, isArray, isMap, isObject, isString, plainSlice, typeName } from '@vuelo/shared'
import { toItems } from '../vnode/lists'
import { isObservable } from './surroundings'

export interface Entries {
  readonly values: ArrayLike<unknown>
  /** What tells the rows apart: an object's or a Map's keys, and else the values. */
  readonly ids: ArrayLike<unknown>
  /** Which of a row's arguments is its index. */
  readonly indexAt: number
  argumentsAt(index: number): unknown[]
}

/** Gives nothing for any other iterable, which may be a cursor that reuses its row. */
export function readEntries(source: unknown): Entries | undefined {
  if (!isObject(source) || isArray(source)) {
    const items = toItems(source) ?? []
    // An array that is not deeply reactive is handed out itself, and may be changed in place.
    return listed(isString(items) ? items : plainSlice(items as unknown[]))
  }
  if (!source[Symbol.iterator]) {
    const ids = Object.keys(source)
    const values = ids.map(key => source[key])
    return { values, ids, indexAt: 2, argumentsAt: index => [values[index], ids[index], index] }
  }
  if (isMap(source)) {
    const entries = [...source]
    const [ids, values] = [0, 1].map(half => entries.map(entry => entry[half]))
    return { values, ids, indexAt: 1, argumentsAt: index => [entries[index], index] }
  }
  if (/^(Set|(Map|Set|Array) Iterator)$/.test(typeName(source))) return listed([...(source as unknown as Set<unknown>)])
}

const listed = (values: ArrayLike<unknown>): Entries => ({
  values,
  ids: values,
  indexAt: 1,
  argumentsAt: index => [values[index], index],
})

export const isSameEntry = (old: Entries, oldIndex: number, next: Entries, index: number): boolean =>
  !hasChanged(old.values[oldIndex], next.values[index]) && !hasChanged(old.ids[oldIndex], next.ids[index])

export const isObservableEntry = ({ values, ids }: Entries, index: number): boolean =>
  isObservable(values[index]) && (ids === values || isObservable(ids[index]))

/** Gives each new id its old index plus one, or 0. No old index is given twice. */
export function matchEntries({ ids: old }: Entries, { ids: next }: Entries): Int32Array {
  const places = new Int32Array(next.length)
  let [oldEnd, nextEnd] = [old.length, next.length]
  while (oldEnd > 0 && nextEnd > 0 && old[oldEnd - 1] === next[nextEnd - 1]) places[--nextEnd] = oldEnd--
  const displaced = new Map<unknown, number>()
  for (let index = 0; index < oldEnd; index++) {
    if (index < nextEnd && old[index] === next[index]) places[index] = index + 1
    else if (nextEnd > 0) displaced.set(old[index], index + 1)
  }
  for (let index = 0; index < nextEnd && displaced.size > 0; index++) {
    if (places[index] === 0 && (places[index] = displaced.get(next[index]) ?? 0) > 0) displaced.delete(next[index])
  }
  return places
}
