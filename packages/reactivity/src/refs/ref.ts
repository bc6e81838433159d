/** Refs that hold a value of their own. */
import { hasChanged, type IfAny, type Loose } from '@vuelo/shared'
import { markRefChanged } from '../graph/batch'
import { announceRead, announceWrite } from '../graph/debug'
import type { Link, Source } from '../graph/node'

import { flushEffects } from '../graph/queue'
import { trackSource } from '../graph/tracking'
import { isRef, toRaw } from '../marks'
import { toReactive } from '../proxy/reactive'
import type { Ref, ShallowRef, UnwrapRef } from '../types'

/** Deep and shallow refs share a class so that the graph's hot code sees one shape. */
export class ValueRef<T> implements Source {
  flags = 0
  version = 0
  readIn = 0
  subscribers: Link | undefined = undefined
  checkpoint = -1
  /** Named as in Vue, whose developer tools read it. */
  _value: T
  /** Handed in, so that a bundle with only shallow refs holds no proxy code. */
  wrap: ((value: T) => T) | undefined

  constructor(value: T, wrap?: (value: T) => T) {
    this._value = value
    this.wrap = wrap
  }

  get __v_isRef(): boolean {
    return true
  }

  get __v_isShallow(): boolean {
    return !this.wrap
  }

  get value(): T {
    trackSource(this)
    if (__DEV__) announceRead(this, 'get', 'value')
    return this._value
  }

  set value(value: T) {
    const oldValue = this._value
    if (typeof value === 'object' && this.wrap !== undefined) value = this.wrap(value)
    if (!hasChanged(value, oldValue)) return
    this._value = value
    markRefChanged(this, oldValue)
    if (__DEV__) announceWrite(this, 'set', 'value', toRaw(value), toRaw(oldValue))
    flushEffects()
  }
}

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
  return isRef(value) ? value : new ValueRef(value)
}
