/** The writes that patches and undo have in common. */
import { plainSlice, spliceAll } from '@vuelo/shared'
import { isRef, toRaw } from '../marks'
import { trigger } from '../proxy/manual'
import { findHome } from '../proxy/registry'
import { Mode } from '../proxy/view'
import { triggerRef } from '../refs/customRef'

export interface Splice {
  start: number
  count: number
  items: unknown[]
}

/** What readers of plain data follow in its place: a ref, or a key of a reactive container. */
export type Holder = [holder: object, key?: unknown]

/** A splice moves the whole tail. From about here on, rebuilding the range once is cheaper. */
const MAX_SHIFTS = 100

/** Something through which a write to `raw` stores just the value given, and wakes any who read it through a proxy. */
export function writerOf<T extends object>(raw: T): T {
  return (findHome(raw)?.withMode(Mode.Tracked).toProxy() as T | undefined) ?? raw
}

export function wake([holder, key]: Holder): void {
  if (isRef(holder)) triggerRef(holder)
  else trigger(holder, 'set', key)
}

/** @param splices In order, each with its place in the array as it is now. */
export function spliceMany(array: unknown[], splices: Splice[]): void {
  const shifts = splices.filter(({ count, items }) => count !== items.length).length
  for (const { start, count, items } of shifts > MAX_SHIFTS ? [merge(toRaw(array), splices)] : [...splices].reverse()) {
    if (count !== items.length) spliceAll(array, start, count, items)
    for (let index = 0; index < items.length; index++) {
      if (!(index in items)) Reflect.deleteProperty(array, start + index)
      else if (count === items.length) array[start + index] = items[index]
    }
  }
}

function merge(array: unknown[], splices: Splice[]): Splice {
  const [{ start }] = splices
  const items: unknown[] = []
  const append = (more: unknown[]): void => {
    const offset = items.length
    more.forEach((item, index) => (items[offset + index] = item))
    items.length = offset + more.length
  }
  let end = start
  for (const splice of splices) {
    append(plainSlice(array, end, splice.start))
    append(splice.items)
    end = splice.start + splice.count
  }
  return { start, count: end - start, items }
}
