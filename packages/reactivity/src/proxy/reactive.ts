/**
 * Decides which proxy an object gets.
 *
 * Invariant: an object has one proxy for each mode, and a proxy is never put around another of ours.
 */
import { type Indexable, isArray, isObject, typeTag } from '@vuelo/shared'
import { warn } from '../errors'
import { isProxy, isRef, type Marked } from '../marks'
import type { DeepReadonly, Reactive, ShallowReactive, UnwrapNestedRefs } from '../types'
import { ArrayView } from './arrayView'
import type { Collection } from './collectionMethods'
import { CollectionView } from './collectionView'
import { listenersOf } from './listeners'
import { ObjectView } from './objectView'
import { RefView } from './refView'
import { findHome, setHome } from './registry'
import { Mode, View, viewOf } from './view'

/** Returns a deeply reactive proxy of an object, array or collection. Refs in its properties are unwrapped. */
export function reactive<T extends object>(target: T): Reactive<T> {
  if (__DEV__) checkTarget('reactive', target)
  return toReactive(target) as Reactive<T>
}

/** Like `reactive`, but only the top level is: values are kept and returned as they are, refs included. */
export function shallowReactive<T extends object>(target: T): ShallowReactive<T> {
  if (__DEV__) checkTarget('shallowReactive', target)
  return isObject(target) ? toTracked(target, Mode.Tracked) : target
}

/** Returns a view that refuses writes at any depth. A view of reactive state stays reactive. */
export function readonly<T extends object>(target: T): DeepReadonly<UnwrapNestedRefs<T>> {
  if (__DEV__) checkTarget('readonly', target)
  return toReadonly(target) as DeepReadonly<UnwrapNestedRefs<T>>
}

/** Like `readonly`, but only the top level is protected. */
export function shallowReadonly<T extends object>(target: T): Readonly<T> {
  if (__DEV__) checkTarget('shallowReadonly', target)
  return isObject(target) ? toProtected(target, Mode.Protected) : target
}

/** `reactive` for a value that may be a primitive. */
export function toReactive<T>(value: T): T {
  return isObject(value) ? (knownProxy(value) ?? toTracked(value, Mode.Reactive)) : value
}

function knownProxy<T extends object>(value: T): T | undefined {
  const proxy = findHome(value)?.proxy
  return proxy === undefined || (value as Marked).__v_skip ? undefined : (proxy as T)
}

/** `readonly` for a value that may be a primitive. */
export function toReadonly<T>(value: T): DeepReadonly<T> {
  return (isObject(value) ? toProtected(value, Mode.Readonly) : value) as DeepReadonly<T>
}

/** The home of a raw object, made if need be, unless the object is of a kind that is never made reactive. */
export function homeOf(raw: object): View | undefined {
  if ((raw as Marked).__v_skip) return
  let home = findHome(raw)
  if (home === undefined && Object.isExtensible(raw)) {
    home = createHome(raw)
    if (home !== undefined) setHome(raw, home)
  }
  return home
}

function createHome(raw: object): View | undefined {
  if (isArray(raw)) return new ArrayView(raw, Mode.Reactive)
  switch (typeTag(raw)) {
    case '[object Object]':
      // A ref's home never has a proxy, so that reading a property need not ask whether a known object is a ref.
      return isRef(raw) ? new RefView(raw as object as Indexable, Mode.None) : new ObjectView(raw, Mode.Reactive)
    case '[object Map]':
    case '[object Set]':
    case '[object WeakMap]':
    case '[object WeakSet]':
      return new CollectionView(raw as Collection, Mode.Reactive)
  }
}

function toTracked<T extends object>(target: T, mode: Mode): T {
  const marks: Marked = target
  if (marks.__v_raw || (marks.__v_isRef && marks.__v_isReadonly)) return target
  return (homeOf(target)?.withMode(mode).toProxy() ?? target) as T
}

function toProtected<T extends object>(target: T, mode: Mode): T {
  const isWrapped = isProxy(target)
  // A catch-all Proxy has every mark, and may not expect to be asked for a symbol.
  if (isWrapped && (target as Marked).__v_isReadonly) return target
  const inner = isWrapped ? viewOf(target) : undefined
  const view = inner?.proxy === target ? inner.withMode(inner.mode | mode) : homeOf(target)?.withMode(mode)
  return (view?.toProxy() ?? target) as T
}

// Views wrap values with the functions above, which in turn make views. Handing this down avoids an import cycle.
View.prototype.wrap = function <T>(this: View, value: T, key?: PropertyKey): T {
  if (!isObject(value)) return value
  const tracked = this.mode & Mode.DeeplyTracked ? (knownProxy(value) ?? firstProxy(this.home, value, key)) : value
  return this.mode & Mode.DeeplyProtected ? toProtected(tracked, Mode.Readonly) : tracked
}

function firstProxy<T extends object>(container: View, value: T, key: PropertyKey | undefined): T {
  // A ref that is read by its key is for the container to unwrap, or to give as it is.
  if ((key !== undefined && (value as Marked).__v_isRef === true) || (value as Marked).__v_raw) return value
  // Deep watchers give a home to all that they reach, so this may have been put here behind the proxy's back.
  const isUnknown = container.listeners !== undefined && findHome(value) === undefined
  const proxy = toTracked(value, Mode.Reactive)
  if (isUnknown && proxy !== value && !isRef(value))
    for (const listener of listenersOf(container)) listener.foundUnknown?.(container, key)
  return proxy
}

function checkTarget(caller: string, target: unknown): void {
  if (!isObject(target)) warn(`${caller}() needs an object, not ${String(target)}. Use ref() for other values.`)
}
