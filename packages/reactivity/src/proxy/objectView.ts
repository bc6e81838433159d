/**
 * The traps for objects.
 *
 * Invariant: each write notifies once. An ordinary assignment does so in `set`; any other is handed to the
 * engine, which ends up in `defineProperty` if it stores anything here.
 */
import { hasChanged, hasOwn, type Indexable, isArray, isObject } from '@vuelo/shared'
import type { TrackOpTypes, TriggerOpTypes } from '../enums'
import { batch } from '../graph/batch'
import { tick } from '../graph/clock'
import { announceRead, announceWrite } from '../graph/debug'
import { untrack } from '../graph/pausing'
import { markChanged } from '../graph/push'
import { flushEffects } from '../graph/queue'
import { trackingSubscriber } from '../graph/tracking'
import { isReadonly, isRef } from '../marks'
import { allSources, findSource, markKey, markRemovedKey, trackKey } from './keyTable'
import { mayHaveListeners, tellKeyChanged, tellReplaced, wakeAmongReaders } from './listeners'
import { toStored } from './registry'
import { ITERATE_KEY, mayBeMark, Mode, VIEW, View } from './view'

export type Key = string | symbol
export type WriteType = `${TriggerOpTypes}`

/** The language reads these on its own account, as in `for...of`, so they say nothing about the state. */
const wellKnownSymbols = /* @__PURE__ */ (() =>
  new Set(Object.values(Object.getOwnPropertyDescriptors(Symbol)).map(({ value }): unknown => value)))()

export class ObjectView<Target extends object = Indexable> extends View<Target> {
  get(raw: Target, key: Key, receiver: unknown): unknown {
    if (typeof key !== 'string') {
      if (key === VIEW) return this.isOwnReceiver(receiver) ? this : undefined
      if (wellKnownSymbols.has(key)) return Reflect.get(raw, key, receiver)
    } else if (mayBeMark(key)) {
      const mark = this.readMark(key, receiver)
      if (mark !== this) return mark
    }
    if (this.mode & Mode.Tracked) {
      // Not through `track`: this is the engine's busiest line, and much of a page's life passes before V8 inlines it.
      if (trackingSubscriber() !== undefined) trackKey(this.home, key)
      if (__DEV__) announceRead(raw, 'get', key)
    }
    const value: unknown = Reflect.get(raw, key, receiver)
    if (!(this.mode & Mode.Deep)) return value
    if (typeof value === 'object') return value === null ? value : this.present(key, value)
    return typeof value === 'function' ? this.presentAny(key, value) : value
  }

  set(raw: Target, key: Key, value: unknown, receiver: unknown): boolean {
    if (this.mode !== Mode.Reactive && this.refuses('set', key)) return true
    const isDeep = this.mode === Mode.Reactive
    if (isDeep) value = toStored(value)
    if (receiver !== this.proxy) return this.setIndirectly(key, value, receiver)

    const own = Reflect.getOwnPropertyDescriptor(raw, key)
    if (own === undefined) return key in raw ? this.setIndirectly(key, value, receiver) : this.add(key, value)
    if (!own.writable) return this.setIndirectly(key, value, receiver)
    let oldValue: unknown = own.value
    if (isDeep && canBeRef(oldValue)) {
      if (this.writesThroughRef(key, oldValue, value)) return true
      oldValue = toStored(oldValue)
    }
    // Someone else's proxy may give another value than it describes.
    const isSame = !hasChanged(value, oldValue) && !hasChanged((raw as Indexable)[key], own.value)
    if (!isSame) return this.overwrite(key, value, oldValue)
    // The raw object takes the place of its proxy, which is how programs make state fit to be cloned.
    if (own.value !== oldValue && isDeep && canBeRef(value)) (raw as Indexable)[key] = value
    return true
  }

  deleteProperty(raw: Target, key: Key): boolean {
    if (this.refuses('delete', key)) return true
    const oldValue: unknown = __DEV__ || isArray(raw) ? Reflect.getOwnPropertyDescriptor(raw, key)?.value : undefined
    const wasOwn = hasOwn(raw, key)
    // Someone else's proxy may have a key that it does not describe.
    const wasThere = wasOwn || key in raw
    if (!Reflect.deleteProperty(raw, key)) return false
    if (wasOwn || wasThere !== key in raw) this.home.notify('delete', key, undefined, oldValue)
    return true
  }

  defineProperty(raw: Target, key: Key, descriptor: PropertyDescriptor): boolean {
    if (this.refusesDefinition(key, descriptor)) return true
    const old = Reflect.getOwnPropertyDescriptor(raw, key)
    if (!Reflect.defineProperty(raw, key, descriptor)) return false
    const { value, get, enumerable } = Reflect.getOwnPropertyDescriptor(raw, key)!
    if (!old && !enumerable) this.home.notifyHidden(key, value)
    else if (!old || old.enumerable !== enumerable)
      this.home.notify(old?.enumerable ? 'delete' : 'add', key, value, old?.value)
    else if (hasChanged(value, old.value) || get !== old.get) this.home.notify('set', key, value, old.value)
    return true
  }

  setPrototypeOf(raw: Target, prototype: object | null): boolean {
    if (prototype === Reflect.getPrototypeOf(raw)) return true
    if (!Reflect.setPrototypeOf(raw, prototype)) return false
    this.home.notifyAll()
    return true
  }

  has(raw: Target, key: Key): boolean {
    if (this.isTracking() && (typeof key === 'string' || !wellKnownSymbols.has(key))) this.track('has', key)
    return key in raw
  }

  /** Being asked for the trap is enough to know of the read. Without one the engine has no list to check, which is twice as fast. */
  get ownKeys(): undefined {
    return void (this.isTracking() && this.track('iterate', ITERATE_KEY))
  }

  /** `Object.keys` calls this trap for every key, so it is offered only when it has something to do. */
  get getOwnPropertyDescriptor(): ProxyHandler<Target>['getOwnPropertyDescriptor'] {
    const isNeeded = this.mode & Mode.DeeplyProtected || this.tracksPresence()
    return isNeeded ? this.describe : undefined
  }

  holds(key: unknown): boolean {
    return key === ITERATE_KEY || hasOwn(this.raw, key as Key)
  }

  track(type: `${TrackOpTypes}`, key: unknown): void {
    trackKey(this.home, key)
    if (__DEV__) announceRead(this.raw, type, key)
  }

  /** Ends a write to one key. Called on the home. */
  notify(type: WriteType, key: unknown, value?: unknown, oldValue?: unknown): void {
    tick()
    this.markWrite(type, key)
    if (mayHaveListeners(this)) tellKeyChanged(this, key, type === 'delete')
    if (__DEV__) announceWrite(this.raw, type, key, value, oldValue)
    flushEffects()
  }

  /** Ends the definition of a property that those who list the keys do not see. Called on the home. */
  private notifyHidden(key: Key, value: unknown): void {
    if (this.rareSources?.presence) markKey(this.rareSources.presence, key)
    this.notify('set', key, value)
  }

  /** Ends a write that may have changed anything. Called on the home. */
  notifyAll(): void {
    for (const source of [...allSources(this), ...allSources(this.rareSources?.presence)]) markChanged(source)
    tellReplaced(this)
    if (__DEV__) announceWrite(this.raw, 'clear', undefined)
    flushEffects()
  }

  protected markWrite(type: WriteType, key: unknown): void {
    const mark = type === 'delete' ? markRemovedKey : markKey
    if (type !== 'set' && this.rareSources?.presence) mark(this.rareSources.presence, key)
    if (this.keySources === undefined) return
    const isWatched = mayHaveListeners(this)
    if (isWatched && type === 'add') wakeAmongReaders(this, ITERATE_KEY)
    if (type !== 'set') markKey(this, ITERATE_KEY)
    if (isWatched && type !== 'add') wakeAmongReaders(this, key)
    mark(this, key)
  }

  protected wasReadInThisRun(key: unknown): boolean {
    return findSource(this.home, key)?.readIn === trackingSubscriber()!.runId
  }

  protected unwrapsRefAt(_key: Key): boolean {
    return true
  }

  protected add(key: Key, value: unknown): boolean {
    if (!Object.isExtensible(this.raw)) return false
    ;(this.raw as Indexable)[key] = value
    this.home.notify('add', key, value)
    return true
  }

  protected overwrite(key: Key, value: unknown, oldValue: unknown): boolean {
    ;(this.raw as Indexable)[key] = value
    this.home.notify('set', key, value, oldValue)
    return true
  }

  /** A run that has listed the keys already depends on which of them exist. */
  private tracksPresence(): boolean {
    return this.isTracking() && !this.wasReadInThisRun(ITERATE_KEY)
  }

  protected presentAny(key: Key, value: unknown): unknown {
    return canBeRef(value) && this.mode & Mode.Deep ? this.present(key, value) : value
  }

  /** What a reader gets for an object that is stored under `key`. */
  protected present(key: Key, stored: object): unknown {
    let value: unknown = this.wrap(stored, key)
    if ((value === stored || this.mode !== Mode.Reactive) && isRef(stored) && this.unwrapsRefAt(key)) {
      value = stored.value
      if (this.mode & Mode.DeeplyProtected) value = this.withMode(Mode.Readonly).wrap(value)
    }
    if (value === stored) return value
    // A proxy that gives anything but a locked property's own value makes the engine throw.
    const own = Reflect.getOwnPropertyDescriptor(this.raw, key)
    return own !== undefined && isLocked(own) ? stored : value
  }

  private writesThroughRef(key: Key, held: unknown, value: unknown): boolean {
    if (!isRef(held) || isRef(value) || !this.unwrapsRefAt(key)) return false
    if (!isReadonly(held)) held.value = value
    else if (__DEV__) this.withMode(Mode.Protected).refuses('set', key)
    return true
  }

  /** For setters, inherited or locked properties, and any write that passes through an heir or someone else's proxy. */
  private setIndirectly(key: Key, value: unknown, receiver: unknown): boolean {
    const { raw } = this
    const [wasThere, held, setter] = untrack(() => [key in raw, (raw as Indexable)[key], findSetter(raw, key)] as const)
    const oldValue = this.mode === Mode.Reactive ? toStored(held) : held
    if (this.mode === Mode.Reactive && this.writesThroughRef(key, oldValue, value)) return true
    const write = (): boolean => {
      const isDone = Reflect.set(raw, key, value, receiver)
      const own = untrack(() => Reflect.getOwnPropertyDescriptor(raw, key))
      // Unless it became an ordinary property, a setter or a proxy has kept it where no trap of ours sees it.
      if (!isDone || own?.writable || !this.isOwnReceiver(receiver)) return isDone
      // A class's setter may keep more than its getter shows, so it always counts.
      if (!wasThere || (setter && !own)) this.home.notify('add', key, value)
      else if (hasChanged(value, oldValue)) this.home.notify('set', key, value, oldValue)
      return true
    }
    // A setter is ordinary code, whose reads and writes count one by one.
    return setter ? write() : batch(() => untrack(write))
  }

  /**
   * Tracks only whether the property exists. The engine and Vue's runtime both ask for descriptors in the
   * course of a write, and a writer must not come to depend on the value that it writes.
   */
  private describe(raw: Target, key: Key): PropertyDescriptor | undefined {
    if (this.tracksPresence() && key !== VIEW && !this.wasReadInThisRun(key)) {
      const rare = (this.home.rareSources ??= {})
      trackKey((rare.presence ??= { keySources: undefined, holds: key => hasOwn(raw, key as Key) }), key)
      if (__DEV__) announceRead(raw, 'has', key)
    }
    const own = Reflect.getOwnPropertyDescriptor(raw, key)
    if (this.mode & Mode.DeeplyProtected && isObject(own?.value) && !isLocked(own))
      own.value = this.wrap(own.value, key)
    return own
  }
}

/** A function can be a ref too, as a callable signal is. */
const canBeRef = (value: unknown): value is object => isObject(value) || (typeof value === 'function' && isRef(value))

function findSetter(object: object, key: Key): unknown {
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    const own = Reflect.getOwnPropertyDescriptor(holder, key)
    if (own) return own.set
  }
}

const isLocked = (descriptor: PropertyDescriptor): boolean => descriptor.writable === false && !descriptor.configurable
