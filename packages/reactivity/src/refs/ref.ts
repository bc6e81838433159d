/** Refs that hold a value of their own. */
import { defineValue, hasChanged, type IfAny, type Loose } from '@vuelo/shared'
import { markRefChanged } from '../graph/batch'
import { tick } from '../graph/clock'
import { announceRead, announceWrite, isWriteAwaited } from '../graph/debug'
import { Flag, type Link, type Source } from '../graph/node'
import { markMaybeChanged } from '../graph/push'
import { flushEffects } from '../graph/queue'
import { trackSource } from '../graph/tracking'
import { isRef, toRaw } from '../marks'
import { toReactive } from '../proxy/reactive'
import { toStored } from '../proxy/registry'
import { addDep } from './dep'
import type { Ref, ShallowRef, UnwrapRef } from '../types'

/** Set by `ref`, so that a bundle with only shallow refs holds no proxy code. */
let wrap = <T>(value: T): T => value

/** By way of the raw object, which may have been marked raw since it got its proxy. */
const toHeld = <T>(value: T): T => toReactive(toStored(value))

/** Deep and shallow refs share a class so that the graph's hot code sees one shape. */
export class ValueRef<T> implements Source {
  _flags: number
  _version = 0
  readIn = 0
  _subscribers: Link | undefined = undefined
  _checkpoint = -1
  /** Named as in Vue, whose developer tools read it. */
  _value: T
  /** Its own, so that a copy can still be told for a ref. */
  __v_isRef = true
  /** No copy has this. */
  #isOriginal = true

  constructor(value: T, flags: number) {
    this._flags = flags
    this._value = value
  }

  get __v_isShallow(): boolean {
    return (this._flags & Flag.Shallow) !== 0
  }

  set __v_isShallow(isShallow: boolean) {
    if (isShallow) this._flags |= Flag.Shallow
    defineValue(this, '__v_isShallow', isShallow)
  }

  get _rawValue(): T {
    return this._flags & Flag.Shallow ? this._value : toRaw(this._value)
  }

  set _rawValue(_value: T) {
    // It follows from `_value`, which those who set this set too.
  }

  get value(): T {
    trackSource(this)
    if (__DEV__) announceRead(this, 'get', 'value')
    return this._value
  }

  set value(value: T) {
    const oldValue = this._value
    if (typeof value === 'object' && value !== oldValue && !(this._flags & Flag.Shallow)) value = wrap(value)
    if (!hasChanged(value, oldValue)) return
    this._value = value
    // A deep copy has links to the original's readers, who must check their own sources rather than take its word.
    if (#isOriginal in this) markRefChanged(this, oldValue)
    else markMaybeChanged(this, -tick())
    if (__DEV__ && isWriteAwaited()) {
      if (!(this._flags & Flag.Shallow)) announceWrite(this, 'set', 'value', toRaw(value), toRaw(oldValue))
      else announceWrite(this, 'set', 'value', value, oldValue)
    }
    flushEffects()
  }
}

addDep(ValueRef, ref => ref)

/** Boxes a value so that reads and writes of `.value` are tracked. An object is made deeply reactive. */
export function ref<T>(value: T): [T] extends [Ref] ? IfAny<T, Ref<T>, T> : Ref<UnwrapRef<T>, UnwrapRef<T> | T>
export function ref<T = Loose>(): Ref<T | undefined>
export function ref(value?: unknown): unknown {
  wrap = toHeld
  return isRef(value) ? value : new ValueRef(toReactive(value), 0)
}

/** Like `ref`, but the value is kept as it is: only replacing it, or `triggerRef`, counts as a change. */
export function shallowRef<T>(
  value: T,
): Ref extends T ? (T extends Ref ? IfAny<T, ShallowRef<T>, T> : ShallowRef<T>) : ShallowRef<T>
export function shallowRef<T = Loose>(): ShallowRef<T | undefined>
export function shallowRef(value?: unknown): unknown {
  try {
    if (isRef(value)) return value
  } catch {
    // A revoked proxy, or another origin's window. Holding such things is what a shallow ref is for.
  }
  return new ValueRef(value, Flag.Shallow)
}
