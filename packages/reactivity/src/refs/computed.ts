/**
 * Values derived from other values.
 *
 * Invariant: the getter runs only when the value is wanted and a source has really changed. What it throws is
 * kept like a result, so the error goes to readers.
 */
import { defineValue, hasChanged, isFunction } from '@vuelo/shared'
import { warn } from '../errors'
import { now, tick } from '../graph/clock'
import { announceRead } from '../graph/debug'
import { deactivate } from '../graph/links'
import { type DebuggerOptions, type Derived, Flag, type Link, type Source, type Subscriber } from '../graph/node'
import { needsCheck, refresh } from '../graph/pull'
import { markDirty, markMaybeChanged } from '../graph/push'
import { deferIfInterrupting, flushEffects } from '../graph/queue'
import { endRun, runDetached, runningSubscriber, startRun, trackSource } from '../graph/tracking'
import { setMarks } from '../marks'
import { MAX_RUNS } from '../runaway'
import { addDep } from './dep'
import type { ComputedRef, WritableComputedRef } from '../types'

export type ComputedGetter<T> = (previous?: T) => T
export type ComputedSetter<T> = (value: T) => void

export interface WritableComputedOptions<T, S = T> {
  get: ComputedGetter<T>
  set: ComputedSetter<S>
}

export interface ComputedOptions<T> extends DebuggerOptions {
  /** Return true to keep the previous value, and spare the readers a run. */
  equals?: (previous: T, next: T) => boolean
  /** Shown in warnings and by the inspector. */
  name?: string
}

let rereads = 0

export class ComputedRefImpl<T = unknown> implements Derived {
  _flags: number = Flag.Derived | Flag.Active | Flag.Stale | Flag.Dirty
  _version = 0
  readIn = 0
  _subscribers: Link | undefined = undefined
  _sources: Link | undefined = undefined
  _cursor: Link | undefined = undefined
  runId = 0
  _stamp = -1
  _value: T | undefined = undefined
  fn: ComputedGetter<T>
  setter: ComputedSetter<T> | undefined
  _error?: unknown
  /** When it last threw, if it has never had a value. */
  _failedAt?: number
  _name?: string
  onTrack?: DebuggerOptions['onTrack']
  onTrigger?: DebuggerOptions['onTrigger']

  constructor(getter: ComputedGetter<T>, setter: ComputedSetter<T> | undefined) {
    this.fn = getter
    this.setter = setter
  }

  get __v_isReadonly(): boolean {
    return !this.setter
  }

  set __v_isReadonly(isReadonly: boolean) {
    defineValue(this, '__v_isReadonly', isReadonly)
  }

  /** Pinia tells a computed from other refs by this. */
  get effect(): this {
    return this
  }

  set effect(member: unknown) {
    defineValue(this, 'effect', member)
  }

  /** `@pinia/testing` pins a computed by replacing `fn` and `_value`, and sets this when it lets go. */
  get _dirty(): boolean {
    return needsCheck(this)
  }

  set _dirty(isDirty: boolean) {
    if (isDirty) markDirty(this)
    else this._flags &= ~Flag.Dirty
    flushEffects()
  }

  get value(): T {
    if (__DEV__) announceRead(this, 'get', 'value')
    if (this._flags & (Flag.Stale | Flag.Dirty | Flag.Busy | Flag.Failed)) this._prepareRead()
    else trackSource(this)
    return this._value as T
  }

  set value(value: T) {
    if (this.setter) this.setter(value)
    else if (__DEV__) warn(`${describe(this)} is readonly. Give it a setter, or write to its sources.`)
  }

  _update(): void {
    const isFirstRun = this.runId === 0
    const outer = startRun(this)
    try {
      const value = this.fn(this._value)
      if (this._flags & Flag.Failed || hasChanged(value, this._value)) {
        if (this._flags & Flag.Failed) this._error = this._failedAt = undefined
        this._flags &= ~Flag.Failed
        this._value = value
        this._version++
      }
    } catch (error) {
      if (isFirstRun || this._failedAt !== undefined) this._failedAt = now()
      this._error = error
      this._version++
      this._flags |= Flag.Failed
    }
    endRun(this, outer)
  }

  stop(): void {
    deactivate(this)
  }

  /** The getter has written something, and now asks for its own result. That is no cycle, as long as it ends. */
  private _reread(): void {
    const { _stamp: stamp, _value: previous } = this
    this._stamp = now()
    rereads++
    try {
      this._value = this.fn(previous)
      if (hasChanged(this._value, previous)) this._version++
    } finally {
      this._stamp = stamp
      rereads--
    }
  }

  /** A full stack says nothing about the sources. Nor does a read that came too early, before they were there. */
  private _deservesRetry(): boolean {
    return (this._failedAt ?? now()) !== now() || /call stack|much recursion/.test((this._error as Error)?.message)
  }

  private _prepareRead(): void {
    if (this._flags & Flag.Busy) {
      if (runningSubscriber() === this) {
        // Its own previous value is a fair thing to ask for.
        if (this._stamp === now()) return
        if (rereads < MAX_RUNS) return this._reread()
      }
      // An effect that the getter's write has run gets the previous value, and hears of the new one afterwards.
      const isEarly = runningSubscriber() !== this && deferIfInterrupting(() => markRechecked(this))
      if (__DEV__ && !isEarly)
        warn(`${describe(this)} depends on itself, so its previous value is used. Break the cycle.`)
      if (runningSubscriber() !== this) trackSource(this)
      return
    }
    if (this._flags & Flag.Failed && this._deservesRetry()) this._flags |= Flag.Dirty
    // Linking first attaches this computed before its getter runs, which saves a second walk over its sources.
    const link = trackSource(this)
    if (needsCheck(this)) refresh(this)
    if (link !== undefined) link.version = this._version
    if (this._flags & Flag.Failed) throw this._error
  }
}

setMarks(ComputedRefImpl, { __v_isRef: true })
addDep(ComputedRefImpl, ref => ref)

/**
 * Derives a cached value. The getter receives the previous value, and runs when the computed is read after
 * one of its sources changed. If it throws, every read throws until a source changes.
 */
export function computed<T>(getter: ComputedGetter<T>, options?: ComputedOptions<T>): ComputedRef<T>
export function computed<T, S = T>(
  accessors: WritableComputedOptions<T, S>,
  options?: ComputedOptions<T>,
): WritableComputedRef<T, S>
export function computed<T>(
  source: ComputedGetter<T> | WritableComputedOptions<T>,
  options?: ComputedOptions<T>,
  isOnServer?: boolean,
): unknown {
  const node = isFunction(source) ? new ComputedRefImpl(source, undefined) : new ComputedRefImpl(source.get, source.set)
  if (__DEV__ && !isFunction(node.fn)) warn('computed() needs a getter, or an object with get and set.')
  if (options) {
    if (options.name) node._name = options.name
    if (options.equals) node.fn = keepingEqual(node.fn, options.equals)
    if (__DEV__ && options.onTrack) node.onTrack = options.onTrack
    if (__DEV__ && options.onTrigger) node.onTrigger = options.onTrigger
  }
  if (isOnServer) node.fn = followingEveryWrite(node.fn)
  return node
}

/** Whether `error` is what one of the computeds that the subscriber has read is failing with. */
export function isFromComputed(subscriber: Subscriber, error: unknown): boolean {
  for (let link = subscriber._sources; link !== undefined; link = link.nextSource)
    if (link.source._flags & Flag.Failed && (link.source as ComputedRefImpl<unknown>)._error === error) return true
  return false
}

function markRechecked(node: Derived): void {
  tick()
  markMaybeChanged(node, node._version)
}

function keepingEqual<T>(getter: ComputedGetter<T>, equals: (previous: T, next: T) => boolean): ComputedGetter<T> {
  let hasValue = false
  return previous => {
    const next = getter(previous)
    if (hasValue && runDetached(() => equals(previous as T, next))) return previous as T
    hasValue = true
    return next
  }
}

/** On a server Vue's props are plain objects, and its computeds make up for that by re-running after any write. */
function followingEveryWrite<T>(getter: ComputedGetter<T>): ComputedGetter<T> {
  const everything: Source = {
    _flags: Flag.Restless,
    get _version() {
      return now()
    },
    readIn: 0,
    _subscribers: undefined,
  }
  return previous => {
    trackSource(everything)
    return getter(previous)
  }
}

function describe({ _name: name }: { _name?: string }): string {
  return name ? `The computed "${name}"` : 'A computed'
}
