/**
 * The traps for arrays.
 *
 * Invariant: every change to the items is reported as one splice, after the raw array has its final shape.
 */
import { hasChanged, hasOwn, isArray, isFunction, isIndexKey, isObject, plainSlice } from '@vuelo/shared'
import type { TrackOpTypes } from '../enums'
import { tick } from '../graph/clock'
import { announceWrite } from '../graph/debug'
import { markChanged } from '../graph/push'
import { flushEffects } from '../graph/queue'
import { trackingSubscriber } from '../graph/tracking'
import { adaptOverride } from './arrayOverrides'
import { arrayReaders } from './arrayReaders'
import { arrayWriters } from './arrayWriters'
import { allSources, countSources, findSource, type KeyTable, markKey } from './keyTable'
import { mayHaveListeners, tellListeners, wakeAmongReaders } from './listeners'
import { type Key, ObjectView, type WriteType } from './objectView'
import { ARRAY_ITERATE_KEY, ITERATE_KEY, Mode } from './view'

const methods = /* @__PURE__ */ (() =>
  new Map(
    [arrayReaders, arrayWriters].flatMap(group =>
      Reflect.ownKeys(group).map(name => {
        const method = { native: Reflect.get([], name) as unknown, ours: Reflect.get(group, name) as unknown }
        return [name, method] as const
      }),
    ),
  ))()

export class ArrayView extends ObjectView<unknown[]> {
  /** The run that last read all the items, and so gains nothing from a source for each. */
  private readWholeIn = 0

  /** Whether a single item has ever been tracked. Until then a splice need not look for such sources. */
  private hasIndexSources = false

  override track(type: `${TrackOpTypes}`, key: unknown): void {
    if (key !== 'length' && typeof key === 'string') this.home.hasIndexSources = true
    super.track(type, key)
  }
  override get(raw: unknown[], key: Key, receiver: unknown): unknown {
    if (key === 'length') {
      if (this.isTracking()) this.track('get', key)
      return raw.length
    }
    if (typeof key === 'string' && startsWithDigit(key)) return this.getItem(raw, key)
    const method = methods.get(key)
    if (method?.native === undefined) return super.get(raw, key, receiver)
    const found: unknown = Reflect.get(raw, key)
    if (found === method.native || isFromAnotherRealm(raw, key)) return method.ours
    return (isFunction(found) && adaptOverride(key, found)) || super.get(raw, key, receiver)
  }

  override defineProperty(raw: unknown[], key: Key, descriptor: PropertyDescriptor): boolean {
    if (key !== 'length' && !isIndexKey(key)) return super.defineProperty(raw, key, descriptor)
    if (this.refusesDefinition(key, descriptor)) return true
    const start = Math.min(raw.length, key === 'length' ? Number(descriptor.value ?? raw.length) : +key)
    return this.editRange(start, key === 'length' ? raw.length : start + 1, () =>
      Reflect.defineProperty(raw, key, descriptor),
    )
  }

  override holds(key: unknown): boolean {
    return key === ARRAY_ITERATE_KEY || super.holds(key)
  }

  /** The raw array, for a reader that depends on all of it. */
  readAll(): unknown[] {
    if (this.isTracking()) {
      this.track('iterate', ARRAY_ITERATE_KEY)
      this.readWholeIn = trackingSubscriber()!.runId
    }
    return this.raw
  }

  override notify(type: WriteType, key: unknown, value?: unknown, oldValue?: unknown): void {
    if (!isIndexKey(key)) return super.notify(type, key, value, oldValue)
    this.markWhole()
    this.markWrite(type, key)
    this.endSplice(+key, undefined, 1, type, value, oldValue)
  }

  /** Runs an edit that touches only the items between `from` and `end`, or the tail, and reports what it changed. */
  editRange<T>(from: number, end: number, edit: () => T, key?: Key): T {
    const { raw } = this
    // An invalid length gets here too, on its way to being refused.
    const start = from >= 0 ? Math.trunc(from) : raw.length
    const before = plainSlice(raw, start, end)
    const oldLength = raw.length
    try {
      return edit()
    } finally {
      this.home.notifySplice(start, before, before.length + raw.length - oldLength, key)
    }
  }

  /**
   * Reports that the items `removed` from `start` gave way to `added` others. Called on the home.
   *
   * @param key What was assigned to, if anything was, for `onTrigger` to be told.
   */
  notifySplice(start: number, removed: readonly unknown[], added: number, key?: Key): void {
    const { raw } = this
    const growth = added - removed.length
    if (growth === 0 && !differsAt(raw, start, removed)) return
    if (this.keySources !== undefined) {
      if (growth !== 0) markKey(this, 'length')
      if (growth !== 0 || hasHoles(raw, start, removed)) markKey(this, ITERATE_KEY)
      this.markWhole()
      if (this.hasIndexSources) this.markIndexes(this, start, removed, added)
    }
    if (this.rareSources?.presence) this.markIndexes(this.rareSources.presence, start, removed, added)
    if (__DEV__ && key === 'length')
      return this.endSplice(start, removed, added, 'set', raw.length, raw.length - growth, key)
    if (__DEV__ && key) return this.endSplice(start, removed, added, 'add', raw.at(-1), undefined, key)
    const type = growth > 0 ? 'add' : growth < 0 ? 'delete' : 'set'
    this.endSplice(start, removed, added, type, added > 0 ? raw[start] : undefined, removed[0])
  }

  protected override unwrapsRefAt(key: Key): boolean {
    return !isIndexKey(key)
  }

  protected override add(key: Key, value: unknown): boolean {
    const { raw } = this
    const { length } = raw
    if (!isIndexKey(key) || +key < length) return super.add(key, value)
    if (!Reflect.set(raw, key, value)) return false
    this.home.notifySplice(length, [], raw.length - length, key)
    return true
  }

  protected override overwrite(key: Key, value: unknown, oldValue: unknown): boolean {
    if (key !== 'length') return super.overwrite(key, value, oldValue)
    const { length } = this.raw
    return this.editRange(Math.min(length, Number(value)), length, () => Reflect.set(this.raw, key, value), key)
  }

  /** For keys that start like an index. A plain read is several times as fast as `Reflect.get` here. */
  private getItem(raw: unknown[], key: string): unknown {
    if (this.isTracking() && (this.readWholeIn !== trackingSubscriber()!.runId || !isIndexKey(key)))
      this.track('get', key)
    const item = raw[key as `${number}`]
    return isObject(item) && this.mode & Mode.Deep ? this.present(key, item) : item
  }

  /** The readers of the whole array come before those of single items. */
  private markWhole(): void {
    if (this.keySources === undefined) return
    if (mayHaveListeners(this)) wakeAmongReaders(this, ARRAY_ITERATE_KEY)
    markKey(this, ARRAY_ITERATE_KEY)
  }

  /** @param removed Left out if it is just `oldValue`, which spares most writes an array. */
  private endSplice(
    start: number,
    removed: readonly unknown[] | undefined,
    added: number,
    type: WriteType,
    value: unknown,
    oldValue: unknown,
    key?: Key,
  ): void {
    tick()
    if (mayHaveListeners(this)) tellSpliced(this, start, removed ?? [oldValue], added)
    if (__DEV__) announceWrite(this.raw, type, key ?? String(start), value, oldValue)
    flushEffects()
  }

  /** Marks the tracked indexes that a splice gave another item, going through the range or the table, whichever is shorter. */
  private markIndexes(table: KeyTable, start: number, removed: readonly unknown[], added: number): void {
    const { raw } = this
    const growth = added - removed.length
    const end = growth === 0 ? start + added : Math.max(raw.length, raw.length - growth)
    const keys = end - start > countSources(table) ? allSources(table).map(source => source.key) : indexKeys(start, end)
    for (const key of keys) {
      const source = isIndexKey(key) && +key >= start && +key < end && findSource(table, key)
      if (!source) continue
      const index = +key
      const isChanged =
        index - start < removed.length
          ? differs(raw, index, removed, index - start)
          : differs(raw, index, raw, index + growth)
      if (isChanged) markChanged(source)
    }
  }
}

function startsWithDigit(key: string): boolean {
  const code = key.charCodeAt(0)
  return code <= 57 && code >= 48
}

function tellSpliced(home: ArrayView, start: number, removed: readonly unknown[], added: number): void {
  tellListeners(home, (listener, view) => listener.spliced(view, start, removed, added))
}

function indexKeys(start: number, end: number): string[] {
  const keys = []
  for (let index = start; index < end; index++) keys.push(String(index))
  return keys
}

/** A hole differs from `undefined`. */
function differs(array: readonly unknown[], index: number, other: readonly unknown[], otherIndex: number): boolean {
  const item = array[index]
  return hasChanged(item, other[otherIndex]) || (item === undefined && index in array !== otherIndex in other)
}

function differsAt(array: unknown[], start: number, items: readonly unknown[]): boolean {
  for (let index = 0; index < items.length; index++) if (differs(array, start + index, items, index)) return true
  return false
}

/** Whether a splice that kept the length may have changed the set of keys. */
function hasHoles(array: unknown[], start: number, removed: readonly unknown[]): boolean {
  for (let index = 0; index < removed.length; index++) if (!(index in removed && start + index in array)) return true
  return false
}

/** Every realm's `Array.prototype` is itself an array, which a subclass's prototype is not. */
function isFromAnotherRealm(raw: unknown[], key: Key): boolean {
  const prototype: unknown = Object.getPrototypeOf(raw)
  return prototype !== Array.prototype && isArray(prototype) && !hasOwn(raw, key)
}
