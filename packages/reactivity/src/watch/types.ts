/** The public types of watchers. */
import type { AnyFunction, Loose } from '@vuelo/shared'
import type { CommonEffectOptions } from '../effects/effect'
import type { WatchErrorCodes } from '../enums'
import type { OnCleanup } from '../effects/reactiveEffect'
import type { ComputedRef, Ref } from '../types'

export type WatchEffect = (onCleanup: OnCleanup) => void

export type WatchSource<T = Loose> = Ref<T, Loose> | ComputedRef<T> | (() => T)

export type WatchCallback<Value = Loose, OldValue = Loose> = (
  value: Value,
  oldValue: OldValue,
  onCleanup: OnCleanup,
) => unknown

export type WatchScheduler = (job: () => void, isFirstRun: boolean) => void

export type WatchStopHandle = () => void

/** Calling it stops the watcher. */
export interface WatchHandle extends WatchStopHandle {
  stop: () => void
  pause: () => void
  /** If a source changed during the pause, the watcher reacts now. */
  resume: () => void
  [Symbol.dispose]: () => void
}

/** What a watcher with a callback takes, whichever entry it comes from. */
export interface WatchCallbackOptions<Immediate = boolean, Value = Loose> extends CommonEffectOptions {
  /** Calls the callback at once, with no old value. */
  immediate?: Immediate
  /** Reacts to changes inside the value, down to this many levels. */
  deep?: boolean | number
  /** Stops after the first call. */
  once?: boolean
  /** Return true if the two values should count as the same. */
  equals?: (value: Value, oldValue: Value) => boolean
}

/** The options of the engine's own `watch`. Vue's runtime plugs itself in through the last four. */
export interface WatchOptions<Immediate = boolean> extends WatchCallbackOptions<Immediate> {
  scheduler?: WatchScheduler
  augmentJob?: (job: () => void) => void
  call?: (fn: AnyFunction | AnyFunction[], code: WatchErrorCodes, args?: unknown[]) => unknown
  onWarn?: (message: string, ...details: unknown[]) => void
}
