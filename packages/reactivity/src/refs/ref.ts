/** Refs that hold a value of their own. */
import { defineValue, hasChanged, type IfAny, type Loose } from '@vuelo/shared'
import { markRefChanged } from '../graph/batch'
import { announceRead, announceWrite, isWriteAwaited } from '../graph/debug'
import type { Link, Source } from '../graph/node'

import { flushEffects } from '../graph/queue'
import { trackSource } from '../graph/tracking'
import { isRef, setMarks, toRaw } from '../marks'
import { toReactive } from '../proxy/reactive'
import type { Ref, ShallowRef, UnwrapRef } from '../types'

/** Deep and shallow refs share a class so that the graph's hot code sees one shape. */
export class ValueRef<T> implements Source {
  _flags = 0
  _version = 0
  readIn = 0
  _subscribers: Link | undefined = undefined
  _checkpoint = -1
  /** Named as in Vue, whose developer tools read it. */
  _value: T
  /** Handed in, so that a bundle with only shallow refs holds no proxy code. */
  _wrap: ((value: T) => T) | undefined

  constructor(value: T, wrap?: (value: T) => T) {
    this._value = value
    this._wrap = wrap
  }

  get __v_isShallow(): boolean {
    return !this._wrap
  }

  set __v_isShallow(isShallow: boolean) {
    if (isShallow) this._wrap = undefined
    defineValue(this, '__v_isShallow', isShallow)
  }

  get value(): T {
    trackSource(this)
    if (__DEV__) announceRead(this, 'get', 'value')
    return this._value
  }

  set value(value: T) {
    const oldValue = this._value
    if (typeof value === 'object' && this._wrap !== undefined) value = this._wrap(value)
    if (!hasChanged(value, oldValue)) return
    this._value = value
    markRefChanged(this, oldValue)
    if (__DEV__ && isWriteAwaited()) {
      if (this._wrap) announceWrite(this, 'set', 'value', toRaw(value), toRaw(oldValue))
      else announceWrite(this, 'set', 'value', value, oldValue)
    }
    flushEffects()
  }
}

setMarks(ValueRef, { __v_isRef: true })

/** Boxes a value so that reads and writes of `.value` are tracked. An object is made deeply reactive. */
export function ref<T>(value: T): [T] extends [Ref] ? IfAny<T, Ref<T>, T> : Ref<UnwrapRef<T>, UnwrapRef<T> | T>
export function ref<T = Loose>(): Ref<T | undefined>
export function ref(value?: unknown): unknown {
  return isRef(value) ? value : new ValueRef(toReactive(value), toReactive)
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
  return new ValueRef(value)
}
