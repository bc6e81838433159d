/**
 * A view is one way of looking at a raw object, and is its proxy's handler.
 *
 * Invariant: all views of an object share the sources of one of them, its home, which is the deeply reactive
 * view. So a trap reaches the sources without a look-up, and a write through any view notifies every reader.
 */
import { hasChanged, type Indexable, isArray, isFunction, isObject } from '@vuelo/shared'
import { warn } from '../errors'
import { trackingSubscriber } from '../graph/tracking'
import type { KeySource, KeyTable } from './keyTable'

/** The key under which reading a collection's entries, or an object's keys, is tracked. */
export const ITERATE_KEY: unique symbol = /* @__PURE__ */ Symbol(__DEV__ ? 'Object iterate' : '')
/** The key under which reading a collection's keys or size is tracked. */
export const MAP_KEY_ITERATE_KEY: unique symbol = /* @__PURE__ */ Symbol(__DEV__ ? 'Map keys iterate' : '')
/** The key under which reading all of an array's items is tracked. */
export const ARRAY_ITERATE_KEY: unique symbol = /* @__PURE__ */ Symbol(__DEV__ ? 'Array iterate' : '')

/** A proxy answers this key with its view. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol()

/** A readonly view of a reactive object is one proxy with both sets of bits, rather than a proxy of a proxy. */
export const enum Mode {
  None = 0,
  /** Reads are tracked. */
  Tracked = 1 << 0,
  /** Objects read from it are reactive. */
  DeeplyTracked = 1 << 1,
  /** Writes are refused. */
  Protected = 1 << 2,
  /** Objects read from it are readonly. */
  DeeplyProtected = 1 << 3,

  Reactive = Tracked | DeeplyTracked,
  Readonly = Protected | DeeplyProtected,
  Deep = DeeplyTracked | DeeplyProtected,
}

export abstract class View<Target extends object = object> implements KeyTable {
  raw: Target
  mode: number
  home: this
  /** Made on first use: a deep watcher needs an object's home, but not its proxy. */
  proxy: Target | undefined = undefined
  keySources: KeyTable['keySources'] = undefined
  /** Sources for the questions that few objects are asked. */
  rareSources: RareSources | undefined = undefined
  listeners: ListenerHandle | Set<ListenerHandle> | undefined = undefined
  nextView: this | undefined = undefined

  /**
   * Gives a value read from the raw object the views that this mode calls for. Supplied by `reactive.ts`.
   *
   * @param key The property or index that it was read by, if any.
   */
  wrap!: <T>(value: T, key?: PropertyKey) => T

  constructor(raw: Target, mode: number, home?: View) {
    // V8 looks the trap up at every read, without a cache, and finds a first own property soonest.
    this.get = this.get // eslint-disable-line no-self-assign
    this.raw = raw
    this.mode = mode
    this.home = (home as this) ?? this
  }

  abstract get(raw: Target, key: string | symbol, receiver: unknown): unknown

  abstract holds(key: unknown): boolean

  /** The sibling with the given mode. */
  withMode(mode: number): this {
    let view = this.home
    while (view.mode !== mode) {
      const Kind = this.constructor as new (raw: Target, mode: number, home: View) => this
      view = view.nextView ??= new Kind(this.raw, mode, this.home)
    }
    return view
  }

  toProxy(): Target {
    return (this.proxy ??= new Proxy(this.raw, this as ProxyHandler<Target>))
  }

  isTracking(): boolean {
    return trackingSubscriber() !== undefined && (this.mode & Mode.Tracked) !== 0
  }

  /** Whether `receiver` is this view's proxy or a user's proxy around it, as opposed to an heir of it. */
  isOwnReceiver(receiver: unknown): boolean {
    return (
      receiver === this.proxy ||
      (isObject(receiver) && Object.getPrototypeOf(receiver) === Object.getPrototypeOf(this.raw))
    )
  }

  /** Answers for a key that starts with `__`. Returns the view itself if the key is an ordinary one. */
  readMark(key: string, receiver: unknown): unknown {
    const { mode } = this
    switch (key) {
      case '__v_raw':
        if (!this.isOwnReceiver(receiver)) return undefined
        return mode & Mode.Protected && mode & Mode.Tracked ? this.withMode(mode & Mode.Reactive).toProxy() : this.raw
      case '__v_isReactive':
        return !(mode & Mode.Protected)
      case '__v_isReadonly':
        return !!(mode & Mode.Protected)
      case '__v_isShallow':
        return !(mode & (mode & Mode.Protected ? Mode.DeeplyProtected : Mode.DeeplyTracked))
      case '__v_isRef':
      case '__v_skip':
      case '__isVue':
      case '__proto__':
        return Reflect.get(this.raw, key)
      default:
        return this
    }
  }

  /** Returns true if this view is readonly, after saying so. */
  refuses(action: string, key?: unknown): boolean {
    if (!(this.mode & Mode.Protected)) return false
    if (__DEV__) {
      const what = key === undefined || isObject(key) ? action : `${action} "${String(key)}"`
      warn(`Cannot ${what}: the target is readonly. Change the state that it is a view of instead.`, this.raw)
    }
    return true
  }

  /** Libraries tag, spy on and freeze what they are given, so only a definition that amounts to an assignment is refused. */
  refusesDefinition(key: string | symbol, given: PropertyDescriptor): boolean {
    if (!(this.mode & Mode.Protected) || !('value' in given) || isFunction(given.value)) return false
    const old = Reflect.getOwnPropertyDescriptor(this.raw, key)
    const isState = old ? old.enumerable || (key === 'length' && isArray(this.raw)) : given.enumerable
    const isAssignment = !old || ('value' in old && hasChanged(old.value, given.value))
    return !!isState && isAssignment && this.refuses('define', key)
  }
}

/** Its methods are called in mid-write, so they must run no user code. */
export interface WriteListener {
  /** A property or entry was added, changed or removed. */
  keyChanged(view: View, key: unknown, wasRemoved: boolean): void
  /** An array's `removed` items from `start` gave way to `added` others. */
  spliced(view: View, start: number, removed: readonly unknown[], added: number): void
  /** Anything in the container may have changed. */
  replaced(view: View): void
  /** A watcher's listener has these too. Its `birth` is its watcher's. */
  readonly birth?: number
  /** A write is about to be reported. Takes the watcher's place among those that it wakes. */
  wake?(): void
  /** The coming write stands for changes that no trap has seen. */
  doubtAll?(): void
  /** A read has come upon an object that nothing has seen before. This one is not called in mid-write. */
  foundUnknown?(view: View, key: PropertyKey | undefined): void
}

/** Shaped like a WeakRef, so that a container need not keep its listener alive. */
export interface ListenerHandle<T extends WriteListener = WriteListener> {
  deref(): T | undefined
}

export interface RareSources {
  /** Whether a key is an own property, whatever its value. */
  presence?: KeyTable
  /** A collection's keys that are objects, which must stay collectable. */
  objectKeys?: WeakMap<object, KeySource>
}

/** The view behind one of our proxies, also through a user's proxy around it. */
export function viewOf<V extends View = View>(value: object): V | undefined {
  return (value as Indexable)[VIEW] as V | undefined
}

/** Whether a key starts with an underscore: one cheap test that rules out every mark. */
export const mayBeMark = (key: string): boolean => key.charCodeAt(0) === 95
