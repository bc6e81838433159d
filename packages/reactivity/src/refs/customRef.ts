/** Lets users decide when a ref is tracked and when it notifies. */
import { noteForced } from '../graph/clock'
import { announceRead, announceWrite } from '../graph/debug'
import type { Source } from '../graph/node'
import { markChanged } from '../graph/push'
import { flushEffects } from '../graph/queue'
import { trackSource } from '../graph/tracking'
import { setMarks, toRaw } from '../marks'
import { KeySource } from '../proxy/keyTable'
import { tellListeners } from '../proxy/listeners'
import { trigger } from '../proxy/manual'
import { findHome } from '../proxy/registry'
import { addDep } from './dep'
import { ValueRef } from './ref'
import { PropertyRef } from './toRef'
import type { Ref } from '../types'

export type CustomRefFactory<T, S = T> = (
  track: () => void,
  trigger: () => void,
) => { get: () => T; set: (value: S) => void }

class CustomRef<T, S> {
  readonly _source = new KeySource()
  _value: T | undefined = undefined
  private readonly _get: () => T
  private readonly _set: (value: S) => void

  constructor(factory: CustomRefFactory<T, S>) {
    const { get, set } = factory(
      () => {
        trackSource(this._source)
        if (__DEV__) announceRead(this, 'get', 'value')
      },
      () => triggerRef(this as unknown as Ref),
    )
    this._get = get
    this._set = set
  }

  get value(): T {
    return (this._value = this._get())
  }

  set value(value: S) {
    this._set(value)
  }
}

setMarks(CustomRef, { __v_isRef: true })
addDep(CustomRef, ref => ref._source)

/** Makes a ref from a getter and a setter, which call `track` and `trigger` when they see fit. */
export function customRef<T, S = T>(factory: CustomRefFactory<T, S>): Ref<T, S> {
  return new CustomRef(factory) as unknown as Ref<T, S>
}

/** Notifies a ref's readers although it was not assigned, as after changing the inside of a shallow ref. */
export function triggerRef(ref: Ref): void {
  const raw: object = toRaw(ref)
  noteForced()
  if (raw instanceof PropertyRef) return triggerProperty(raw)
  const source = sourceOfRef(raw)
  if (!source) return
  // The change is inside the value, so setting the same value again later in a batch must not undo it.
  if (raw instanceof ValueRef) raw._checkpoint = -1
  markChanged(source)
  if (__DEV__) announceWrite(raw, 'set', 'value', (raw as { _value?: unknown })._value)
  flushEffects()
}

function triggerProperty({ _object: object, _key: key }: PropertyRef): void {
  const home = findHome(toRaw(object))
  if (home) tellListeners(home, listener => listener.doubtAll?.())
  trigger(object, 'set', key)
}

/** The graph node behind a ref, unless the ref only forwards to something else. */
export function sourceOfRef(ref: object): Source | undefined {
  if (ref instanceof CustomRef) return ref._source
  return '_subscribers' in Object(ref) ? (ref as Source) : undefined
}
