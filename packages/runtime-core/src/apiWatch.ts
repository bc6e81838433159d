/** `watch` and its relatives, with the scheduler's timing. */
import type {
  CommonEffectOptions,
  ReactiveMarker,
  WatchCallback,
  WatchCallbackOptions,
  WatchEffect,
  WatchHandle,
  WatchScheduler,
  WatchSource,
} from '@vuelo/reactivity'
import { EMPTY_OBJ, isFunction, type Loose } from '@vuelo/shared'
import { type Flush, ScheduledWatcher } from './scheduledWatcher'
import { warn } from './dev/warning'
import { ownerOfNewWatcher, releaseWithOwner } from './ownership'

/** An older name. */
export type WatchOptionsBase = WatchEffectOptions

export interface WatchEffectOptions extends CommonEffectOptions {
  /** When to react: before components render (the default), after they have, or during the write. */
  flush?: Flush
}

export interface WatchOptions<Immediate = boolean, Value = Loose>
  extends WatchCallbackOptions<Immediate, Value>, WatchEffectOptions {}

export type MultiWatchSources = (WatchSource<unknown> | object)[]

/** On an immediate call there is no old value yet. */
type Old<T, Immediate> = Immediate extends true ? T | undefined : T

type ValuesOf<Sources, Immediate = false> = {
  [K in keyof Sources]: Old<Sources[K] extends WatchSource<infer Value> ? Value : Sources[K], Immediate>
}

/**
 * Calls `callback` with the new and the old value after the source has changed: once a tick, unless `flush` is
 * `'sync'`. A reactive object is watched deeply.
 *
 * @example
 * watch(() => route.id, (id, _old, onCleanup) => {
 *   const request = load(id)
 *   onCleanup(request.cancel)
 * })
 */
export function watch<T, Immediate extends Readonly<boolean> = false>(
  source: WatchSource<T>,
  callback: WatchCallback<T, Old<T, Immediate>>,
  options?: WatchOptions<Immediate, T>,
): WatchHandle
export function watch<T extends Readonly<MultiWatchSources>, Immediate extends Readonly<boolean> = false>(
  sources: readonly [...T] | T,
  callback: [T] extends [ReactiveMarker]
    ? WatchCallback<T, Old<T, Immediate>>
    : WatchCallback<ValuesOf<T>, ValuesOf<T, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchHandle
export function watch<T extends MultiWatchSources, Immediate extends Readonly<boolean> = false>(
  sources: [...T],
  callback: WatchCallback<ValuesOf<T>, ValuesOf<T, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchHandle
export function watch<T extends object, Immediate extends Readonly<boolean> = false>(
  source: T,
  callback: WatchCallback<T, Old<T, Immediate>>,
  options?: WatchOptions<Immediate, T>,
): WatchHandle
export function watch(source: unknown, callback: WatchCallback, options: WatchOptions = EMPTY_OBJ): WatchHandle {
  if (isFunction(callback)) return createWatcher(source, callback, options, options.flush)
  if (__DEV__) warn('watch() needs a callback as its second argument. To run one function, use watchEffect().')
  return createWatcher(isFunction(source) ? source : () => {}, undefined, options, options.flush)
}

/** Runs `effect` now, and again before the next render whenever something that it read has changed. */
export function watchEffect(effect: WatchEffect, options: WatchEffectOptions = EMPTY_OBJ): WatchHandle {
  return createEffectWatcher(effect, options, options.flush)
}

/** Like `watchEffect`, but every run, the first included, comes after components have rendered. */
export function watchPostEffect(effect: WatchEffect, options: CommonEffectOptions = EMPTY_OBJ): WatchHandle {
  return createEffectWatcher(effect, options, 'post')
}

/** Like `watchEffect`, but it runs again during the write. */
export function watchSyncEffect(effect: WatchEffect, options: CommonEffectOptions = EMPTY_OBJ): WatchHandle {
  return createEffectWatcher(effect, options, 'sync')
}

function createEffectWatcher(effect: WatchEffect, options: WatchOptions, flush: Flush | undefined): WatchHandle {
  if (__DEV__) {
    const ignored = (['immediate', 'deep', 'once'] as const).filter(name => options[name] !== undefined)
    if (ignored.length) warn(`watchEffect() ignores ${ignored.join(' and ')}. Use watch(source, callback, options).`)
  }
  return createWatcher(effect, undefined, options, flush)
}

function createWatcher(
  source: unknown,
  callback: WatchCallback | undefined,
  options: WatchOptions,
  flush: Flush = 'pre',
): WatchHandle {
  if (__DEV__ && flush && !['pre', 'post', 'sync'].includes(flush))
    warn(`flush is "pre", "post" or "sync", not "${flush}".`)
  const instance = ownerOfNewWatcher()
  const watcher = new ScheduledWatcher(source, callback, flush, instance)
  if (!instance?.server) releaseWithOwner(watcher, flush === 'post')
  const isPostEffect = flush === 'post' && !callback
  // A server renders once, so nothing comes of a later change. But a prefetch may wait for one.
  const isOneOff = instance?.server && !instance.isSetUp && flush !== 'sync'
  instance?.server?.own(watcher)
  watcher.configure(options)
  // Not among the documented options, but a synchronous watcher has no scheduler of its own to take its place.
  const scheduler = flush === 'sync' && (options as { scheduler?: WatchScheduler }).scheduler
  if (isOneOff) {
    watcher.pause()
    if (callback ? options.immediate : !isPostEffect) watcher.start(true)
    watcher.stop()
  } else if (isPostEffect) watcher.queue()
  else if (scheduler) watcher.startWith(scheduler, options.immediate)
  else watcher.start(options.immediate)
  return watcher.toHandle()
}
