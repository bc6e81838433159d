/** Converts between refs and what they stand for: properties, getters and plain values. */
import { type Indexable, isArray, isFunction, isIndexKey, isObject, isSymbol } from '@vuelo/shared'
import { warn } from '../errors'
import { trackingSubscriber } from '../graph/tracking'
import { isProxy, isReactive, isRef, isShallow, type Marked, setMarks, toRaw } from '../marks'
import { viewOf } from '../proxy/view'
import { ref } from './ref'
import type { ComputedRef, MaybeRef, MaybeRefOrGetter, Ref, ShallowUnwrapRef, ToRef, ToRefs, UnwrapRef } from '../types'

/** The value of a ref, or the argument itself if it is not one. */
export function unref<T>(value: MaybeRef<T> | ComputedRef<T>): T {
  return isRef(value) ? (value.value as T) : (value as T)
}

/** Like `unref`, but also calls a getter. */
export function toValue<T>(source: MaybeRefOrGetter<T>): T {
  return isFunction(source) ? source() : unref(source)
}

export class PropertyRef {
  _value: unknown = undefined
  /** Whether a ref found in the property is ours to unwrap, since the object will not do it. */
  private readonly _unwraps: boolean

  /** @param isUnwrapped Whether the object unwraps refs. Asking takes several traps, which `toRefs` pays for once. */
  constructor(
    readonly _object: Indexable,
    readonly _key: string | symbol,
    private readonly _fallback: unknown,
    isUnwrapped = unwrapsRefs(_object),
  ) {
    this._unwraps = !isUnwrapped || (isArray(_object) && isIndexKey(_key))
  }

  get value(): unknown {
    const found = this._object[this._key]
    const value = this._unwraps ? unref(found) : found
    return (this._value = value === undefined ? this._fallback : value)
  }

  set value(value: unknown) {
    const held = this._unwraps && isRef(toRaw(this._object)[this._key]) && this._object[this._key]
    if (isRef(held)) held.value = value
    else this._object[this._key] = value
  }
}

setMarks(PropertyRef, { __v_isRef: true })

function unwrapsRefs(object: unknown): boolean {
  return isProxy(object) && (!isShallow(object) || unwrapsRefs((object as Marked).__v_raw))
}

class GetterRef {
  _value: unknown = undefined

  constructor(private readonly _getter: () => unknown) {}

  get value(): unknown {
    return (this._value = this._getter())
  }
}

setMarks(GetterRef, { __v_isRef: true, __v_isReadonly: true })

/** Makes a ref that reads and writes a property, a readonly ref from a getter, or a new ref from a value. */
export function toRef<T>(
  value: T,
): T extends () => infer Result ? Readonly<Ref<Result>> : T extends Ref ? T : Ref<UnwrapRef<T>>
export function toRef<T extends object, K extends keyof T>(object: T, key: K): ToRef<T[K]>
export function toRef<T extends object, K extends keyof T>(
  object: T,
  key: K,
  fallback: T[K],
): ToRef<Exclude<T[K], undefined>>
export function toRef<T>(array: readonly T[], index: `${number}`, fallback?: T): ToRef<T>
export function toRef(source: unknown, key?: PropertyKey, fallback?: unknown): unknown {
  if (isRef(source)) return source
  if (isFunction(source)) return new GetterRef(source)
  if (!isObject(source) || arguments.length < 2) return ref(source)
  return new PropertyRef(source, isSymbol(key) ? key : String(key), fallback)
}

/** Listing a proxy's keys is many times as slow as listing its target's, and is needed only to be tracked. */
function listable(object: object): object {
  if (!object || trackingSubscriber()) return object
  const view = viewOf(object)
  return view?.proxy === object ? view.raw : object
}

/** A ref for each property of a reactive object, so that it can be destructured and stay reactive. */
export function toRefs<T extends object>(object: T): ToRefs<T> {
  if (__DEV__ && !isProxy(object)) warn('toRefs() was given a plain object. Pass it through reactive() first.')
  const refs = (isArray(object) ? new Array(object.length) : {}) as Indexable
  const isUnwrapped = unwrapsRefs(object)
  for (const key in listable(object)) refs[key] = new PropertyRef(object as Indexable, key, undefined, isUnwrapped)
  return refs as ToRefs<T>
}

const unwrapping: ProxyHandler<Indexable> = {
  get: (target, key, receiver) => (key === '__v_raw' ? target : unref(Reflect.get(target, key, receiver))),
  set(target, key, value, receiver) {
    const held = target[key]
    if (!isRef(held) || isRef(value)) return Reflect.set(target, key, value, receiver)
    held.value = value
    return true
  },
}

/** A view of an object in which its own refs are read and written without `.value`. */
export function proxyRefs<T extends object>(object: T): ShallowUnwrapRef<T> {
  return (isReactive(object) ? object : new Proxy(object as Indexable, unwrapping)) as ShallowUnwrapRef<T>
}
