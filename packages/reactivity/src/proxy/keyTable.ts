/**
 * Keeps one source for each key that something has read.
 *
 * A short list keeps its sources for good, since most are read again or go with their object. A Map lets idle ones go.
 *
 * Invariant: a source that leaves the table gets a new version, so a computed still linked to it runs again
 * and finds its successor.
 */
import { Flag, type Link, type Source } from '../graph/node'
import { markChanged } from '../graph/push'
import { expectedSource, trackSource } from '../graph/tracking'

/** Up to this many keys, a linked list is faster and smaller than a Map. */
const MAX_LISTED = 8

/** How many idle sources a Map keeps for keys that its object lacks, of which there may be no end. */
const MAX_ABSENT = 256

/** Those sources, oldest first. */
const absentSources = /* @__PURE__ */ new WeakMap<KeyTable, Set<KeySource>>()

export class KeySource implements Source {
  _flags = 0
  _version = 0
  readIn = 0
  _subscribers: Link | undefined = undefined
  nextInTable: KeySource | undefined = undefined
  table: KeyTable | undefined
  key: unknown

  /** Without arguments, a free-standing source. */
  constructor(table?: KeyTable, key?: unknown) {
    this.table = table
    this.key = key
  }

  release(): void {
    const table = this.table!
    // Keep an unobserved computed's cache valid.
    if (!(this._flags & Flag.Remembered)) this.drop()
    else if (!table.holds(this.key)) keepAbsent(table, this)
  }

  drop(): void {
    ;(this.table!.keySources as Map<unknown, KeySource>).delete(this.key)
    markChanged(this)
    this._flags = 0
    this.table = this.key = undefined
  }
}

export interface KeyTable {
  keySources: KeySource | Map<unknown, KeySource> | undefined
  /** Whether the object that the table is about has this key now. */
  holds(key: unknown): boolean
}

export function findSource(table: KeyTable, key: unknown): KeySource | undefined {
  let source = table.keySources
  if (source instanceof Map) return source.get(key)
  while (source !== undefined && source.key !== key) source = source.nextInTable
  return source
}

export function trackKey(table: KeyTable, key: unknown): void {
  // A guess that is usually right is cheaper than the look-up.
  const guess = expectedSource() as KeySource | undefined
  if (guess !== undefined && guess.table === table && guess.key === key) trackSource(guess)
  else trackSource(findSource(table, key) ?? addSource(table, key))
}

export function markKey(table: KeyTable, key: unknown): void {
  const source = findSource(table, key)
  if (source !== undefined) markChanged(source)
}

/** Like `markKey`, for a key that is gone: an idle source has no reason to stay. */
export function markRemovedKey(table: KeyTable, key: unknown): void {
  const source = findSource(table, key)
  if (source === undefined) return
  markChanged(source)
  source._flags &= ~Flag.Remembered
  if (source._subscribers === undefined && source._flags & Flag.Releasable) source.release()
}

export function allSources(table: KeyTable | undefined): KeySource[] {
  const first = table?.keySources
  if (first instanceof Map) return [...first.values()]
  const sources = []
  for (let source = first; source; source = source.nextInTable) sources.push(source)
  return sources
}

export const isInUse = (source: Source): boolean =>
  source._subscribers !== undefined || (source._flags & Flag.Remembered) !== 0

export function countSources({ keySources }: KeyTable): number {
  if (keySources instanceof Map) return keySources.size
  let count = 0
  for (let source = keySources; source !== undefined; source = source.nextInTable) count++
  return count
}

function keepAbsent(table: KeyTable, source: KeySource): void {
  let sources = absentSources.get(table)
  if (!sources) absentSources.set(table, (sources = new Set()))
  if (sources.add(source).size <= MAX_ABSENT) return
  const [oldest] = sources
  sources.delete(oldest)
  if (oldest.table && !oldest._subscribers && !table.holds(oldest.key)) oldest.drop()
}

function addSource(table: KeyTable, key: unknown): KeySource {
  const source = new KeySource(table, key)
  let sources = table.keySources
  if (!(sources instanceof Map)) {
    // NaN is excluded because only a Map can find it again.
    if (countSources(table) < MAX_LISTED && key === key) {
      source.nextInTable = sources
      return (table.keySources = source)
    }
    const listed = allSources(table)
    sources = table.keySources = new Map()
    for (const each of listed) putInMap(sources, each)
  }
  putInMap(sources, source)
  return source
}

function putInMap(sources: Map<unknown, KeySource>, source: KeySource): void {
  source.nextInTable = undefined
  source._flags |= Flag.Releasable
  sources.set(source.key, source)
}
