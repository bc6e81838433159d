/**
 * The traps for Maps, Sets, WeakMaps and WeakSets. Their methods refuse a proxy as `this`, so ours stand in.
 *
 * Invariant: asking about a key never keeps that key alive.
 */
import { isFunction, isObject } from '@vuelo/shared'
import type { TrackOpTypes } from '../enums'
import { tick } from '../graph/clock'
import { announceRead, announceWrite } from '../graph/debug'
import { markChanged } from '../graph/push'
import { flushEffects } from '../graph/queue'
import { trackSource } from '../graph/tracking'
import { toRaw } from '../marks'
import { type Collection, type CollectionAccess, collectionViews, methodsFor } from './collectionMethods'
import { hasOverrides, overridingMethodsFor } from './collectionOverrides'
import { allSources, findSource, KeySource, markKey, markRemovedKey, trackKey } from './keyTable'
import { mayHaveListeners, tellKeyChanged, tellReplaced, wakeAmongReaders } from './listeners'
import type { Key, WriteType } from './objectView'
import { ITERATE_KEY, MAP_KEY_ITERATE_KEY, mayBeMark, VIEW, View } from './view'

const isWeakKey = (key: unknown): key is object => isObject(key) || isFunction(key)

export class CollectionView extends View<Collection> implements CollectionAccess {
  private readonly methods = hasOverrides(this.raw) ? overridingMethodsFor(this.raw) : methodsFor(this.raw)

  get isKeyed(): boolean {
    return this.methods.get !== undefined
  }

  override toProxy(): Collection {
    if (this.proxy === undefined) collectionViews.set(super.toProxy(), this)
    return this.proxy!
  }

  get(raw: Collection, key: Key, receiver: unknown): unknown {
    const method = this.methods[key]
    if (method !== undefined) return method
    if (key === VIEW) return this
    if (key === 'size') {
      this.track('iterate', MAP_KEY_ITERATE_KEY)
      return raw.size
    }
    const mark = typeof key === 'string' && mayBeMark(key) ? this.readMark(key, receiver) : this
    return mark === this ? Reflect.get(raw, key, receiver) : mark
  }

  set(raw: Collection, key: Key, value: unknown, receiver: unknown): boolean {
    return this.refuses('set', key) || Reflect.set(raw, key, value, receiver)
  }

  deleteProperty(raw: Collection, key: Key): boolean {
    return this.refuses('delete', key) || Reflect.deleteProperty(raw, key)
  }

  defineProperty(raw: Collection, key: Key, descriptor: PropertyDescriptor): boolean {
    return this.refusesDefinition(key, descriptor) || Reflect.defineProperty(raw, key, descriptor)
  }

  holds(key: unknown): boolean {
    return key === ITERATE_KEY || key === MAP_KEY_ITERATE_KEY || this.raw.has(key)
  }

  /** An object and its proxies count as one key. */
  sourceFor(key: unknown): KeySource | undefined {
    return isWeakKey(key) ? this.home.rareSources?.objectKeys?.get(toRaw(key)) : findSource(this.home, key)
  }

  track(type: `${TrackOpTypes}`, key: unknown): void {
    if (!this.isTracking()) return
    if (isWeakKey(key)) trackSource(this.sourceFor(key) ?? this.addObjectKey(toRaw(key)))
    else trackKey(this.home, key)
    if (__DEV__) announceRead(this.raw, type, key)
  }

  notify(type: WriteType, key: unknown, value?: unknown, oldValue?: unknown): void {
    tick()
    if (this.keySources !== undefined) {
      if (type !== 'set') markKey(this, MAP_KEY_ITERATE_KEY)
      if (mayHaveListeners(this)) wakeAmongReaders(this, ITERATE_KEY)
      markKey(this, ITERATE_KEY)
      if (type === 'delete') markRemovedKey(this, key)
      else markKey(this, key)
    }
    if (this.rareSources !== undefined) this.markObjectKey(key)
    if (mayHaveListeners(this)) tellKeyChanged(this, key, type === 'delete')
    if (__DEV__) announceWrite(this.raw, type, key, value, oldValue)
    flushEffects()
  }

  /** @param before What the collection held: its object keys cannot be listed any other way. */
  notifyAll(before: Collection = this.raw, isSpared?: (key: unknown) => boolean): void {
    tick()
    for (const { key } of allSources(this)) if (!isSpared?.(key)) markRemovedKey(this, key)
    if (this.rareSources && 'keys' in before) for (const key of before.keys()) this.markObjectKey(key)
    tellReplaced(this)
    if (__DEV__) announceWrite(this.raw, 'clear', undefined, undefined, undefined, before)
    flushEffects()
  }

  private markObjectKey(key: unknown): void {
    const source = isWeakKey(key) && this.sourceFor(key)
    if (source) markChanged(source)
  }

  private addObjectKey(key: object): KeySource {
    const source = new KeySource()
    const rare = (this.home.rareSources ??= {})
    rare.objectKeys ??= new WeakMap()
    rare.objectKeys.set(key, source)
    return source
  }
}
