/** What `v-for` and `v-memo` compile to. */
import { reactiveReadArray } from '@vuelo/reactivity'
import { hasChanged, isArray, isObject, isString, type Loose } from '@vuelo/shared'
import { VNodeState } from '../flags'
import type { VNode } from '../model'
import { warn } from '../dev/warning'
import { addToBlock, noteCaching } from './block'

/** Calls `render` for each item of an array, string, iterable or object, or for each number from 1 to `source`. */
export function renderList<Result>(
  source: unknown,
  render: (item: Loose, keyOrIndex: Loose, index: Loose, cached?: Result) => Result,
  cache?: unknown[],
  cacheIndex = 0,
): Result[] {
  const cached = cache?.[cacheIndex] as Result[] | undefined
  const results: Result[] = []
  const items = toItems(source)
  if (items) {
    for (let index = 0, { length } = items; index < length; index++)
      results.push(render(items[index], index, undefined, cached?.[index]))
  } else if (isObject(source) && source[Symbol.iterator]) {
    // Step by step, since a cursor may reuse its row.
    for (const item of source as unknown as Iterable<unknown>)
      results.push(render(item, results.length, undefined, cached?.[results.length]))
  } else if (isObject(source)) {
    Object.keys(source).forEach((key, index) => results.push(render(source[key], key, index, cached?.[index])))
  }
  if (cache) {
    cache[cacheIndex] = results
    noteCaching()
  }
  return results
}

export function toItems(source: unknown): ArrayLike<unknown> | undefined {
  if (isArray(source)) return reactiveReadArray(source)
  if (isString(source)) return source

  if (typeof source !== 'number') return
  if (Number.isInteger(source) && source >= 0) return Array.from({ length: source }, (_, index) => index + 1)
  if (__DEV__) warn(`The range of v-for has to be a whole number, not ${source}.`)
}

/** Renders again only if one of the `memo` values has changed. */
export function withMemo(memo: unknown[], render: () => VNode, cache: unknown[], cacheIndex: number): VNode {
  noteCaching()
  const cached = cache[cacheIndex] as VNode | undefined
  if (cached && isMemoSame(cached, memo)) return cached
  // An array of its own, even of a text, by which the copies of this render are known.
  return (cache[cacheIndex] = Object.assign(render(), { memo: Array.prototype.slice.call(memo), cacheIndex }))
}

/** Whether `cached` can be used again. If so, it takes its place in the open block. */
export function isMemoSame(cached: VNode, memo: unknown[]): boolean {
  const previous = cached.memo!
  if (cached.state & VNodeState.SpentMemo || previous.length !== memo.length) return false
  for (let index = 0; index < memo.length; index++) if (hasChanged(previous[index], memo[index])) return false
  addToBlock(cached)
  return true
}
