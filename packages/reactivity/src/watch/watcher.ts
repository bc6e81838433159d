/**
 * An effect that reads a source and calls back when its value changes. Without a callback it only runs.
 *
 * Invariant: a getter whose error has been dealt with gives `undefined`. After any other failure the callback is skipped.
 */
import { type AnyFunction, hasChanged, isArray, isFunction, isPromise, NOOP } from '@vuelo/shared'
import { DISPOSE } from '../effects/dispose'
import { applyCommonOptions } from '../effects/effect'
import { callAll, type Failure, forEachSafely, warn } from '../errors'
import { Flag } from '../graph/node'
import { isDirty } from '../graph/pull'
import { runDetached, swapSubscriber } from '../graph/tracking'
import { isRef, isShallow } from '../marks'
import { type OnCleanup, ReactiveEffect } from '../effects/reactiveEffect'
import type { Ref } from '../types'
import type { DeepSubscription } from './deep/subscription'
import { SourceReader } from './sourceReader'
import type { WatchCallback, WatchCallbackOptions, WatchHandle, WatchScheduler } from './types'

/** Which of a watcher's functions is at work. The values are those of `WatchErrorCodes`. */
export const enum Stage {
  Getter = 2,
  Callback = 3,
  Cleanup = 4,
}

const enum Trait {
  /** The value can change while staying the same object, so every run calls back. */
  AlwaysFires = 1 << 0,
  ManySources = 1 << 1,
  Once = 1 << 2,
  Scoped = 1 << 3,
}

/** Stands for "no value": there has been no run yet, or the run failed. */
const NONE = {}

/** Ends a getter's run whose error has been reported already. It carries what the reporting threw. */
class Reported {
  constructor(readonly failure: Failure) {}
}

let current: Watcher | undefined
let births = 0

export class Watcher extends ReactiveEffect<unknown> {
  // The fields that many watchers get are there from the start, so that the graph's code sees one shape for them all.
  override cleanups: ReactiveEffect['cleanups'] = undefined
  readonly birth = ++births
  private traits = 0
  private value: unknown = NONE
  private readonly source: unknown
  readonly callback: WatchCallback | undefined
  /** Made on the first call, which many watchers never get. */
  private onCleanup: OnCleanup | undefined = undefined
  private equals?: WatchCallbackOptions['equals']
  private subscriptions: DeepSubscription[] | undefined = undefined

  constructor(source: unknown, callback: WatchCallback | undefined) {
    super(NOOP)
    this.source = source
    this.callback = callback
  }

  /** Sets the watcher up. It has not run yet when this returns. */
  configure(options: WatchCallbackOptions): void {
    const { source } = this
    applyCommonOptions(this, options)
    if (options.once) this.traits |= Trait.Once
    if (options.scoped) this.traits |= Trait.Scoped
    if (options.equals) this.equals = options.equals
    const { deep } = options
    // The usual sources share one function each, where a closure would cost every watcher a hundred bytes.
    const isGetter = isFunction(source) && !isRef(source)
    if (this.callback === undefined && isGetter) this.fn = this.runSource
    else if (isGetter && !deep) this.fn = this.callSource
    else if (isRef(source) && !deep && !isShallow(source)) this.fn = this.readSource
    else this.adopt(new SourceReader(this, source, deep))
  }

  override get label(): string {
    return this.name ?? (this.callback ?? (this.source as AnyFunction)).name
  }

  /** The first run. If it throws, the watcher lives on, and follows what it has read so far. */
  start(immediate: boolean | undefined): void {
    if (immediate || this.callback === undefined) this.runIfDirty()
    else if (this.active) this.value = this.evaluate()
  }

  /** Like `start`, for a watcher whose runs are left to `scheduler`. */
  startWith(scheduler: WatchScheduler, immediate: boolean | undefined, job = (): void => this.runIfDirty()): void {
    this.scheduler = () => scheduler(job, false)
    if (this.callback) this.start(immediate)
    else scheduler(job, true)
  }

  toHandle(): WatchHandle {
    const handle = this.stop.bind(this) as WatchHandle
    handle.stop = handle[DISPOSE] = handle
    handle.pause = this.pause.bind(this)
    handle.resume = this.resume.bind(this)
    return handle
  }

  override runIfDirty(): void {
    if (this.callback === undefined || this._flags & Flag.Running) return super.runIfDirty()
    if (!isDirty(this)) return
    // The getter may stop the watcher, which still makes the call that is under way.
    const last = this.value
    const value = this.evaluate()
    if (value === NONE || !this.isChange(value, last)) return
    const oldValue = last !== NONE ? last : this.traits & Trait.ManySources ? [] : undefined
    if (this._flags & Flag.Active) this.value = value
    if (this.cleanups === undefined) this.callBack(value, oldValue)
    else this.cleanUpAndCallBack(value, oldValue)
  }

  override stop(): void {
    this.subscriptions?.forEach(subscription => subscription.stop())
    this.value = NONE
    super.stop()
  }

  /** @internal */
  callGetter(getter: () => unknown): unknown {
    try {
      const value = getter()
      // Not `isPromise`, whose questions a reactive object would track.
      if (value instanceof Promise) value.catch(this.fail.bind(this, Stage.Getter))
      return value
    } catch (error) {
      let failure: Failure
      try {
        if (this.fail(Stage.Getter, error)) return undefined
      } catch (thrown) {
        failure = { error: thrown }
      }
      throw new Reported(failure)
    }
  }

  /** Deals with an error that no `onError` takes, and says whether that is the end of it. Here it goes to whoever caused the run. */
  protected report(error: unknown, _stage: Stage): boolean {
    throw error
  }

  /** The one place where the watcher calls a function that it was given. */
  protected call(fn: AnyFunction, _stage: Stage, args: unknown[]): unknown {
    // Spreading is slow, so the callback, with its three arguments, is called directly.
    return args.length === 3 ? fn(args[0], args[1], args[2]) : fn(...args)
  }

  protected warn(message: string, ...details: unknown[]): void {
    if (__DEV__) warn(message, ...details)
  }

  protected override callCleanup(cleanup: () => unknown): void {
    if (isFunction(cleanup)) this.attempt(cleanup, Stage.Cleanup, [])
    else if (isArray(cleanup)) forEachSafely(cleanup as AnyFunction[], each => this.callCleanup(each))
    else if (__DEV__) this.warn(`A cleanup is a function, not ${String(cleanup)}.`)
  }

  private readSource(): unknown {
    return (this.source as Ref).value
  }

  private callSource(): unknown {
    return this.callGetter(this.source as AnyFunction)
  }

  private runSource(): void {
    this.callUser(this.source as AnyFunction, [this.boundOnCleanup()])
  }

  private evaluate(): unknown {
    try {
      return this.runTracked()
    } catch (error) {
      if (!(error instanceof Reported)) this.fail(Stage.Getter, error)
      else if (error.failure) throw error.failure.error
      return NONE
    }
  }

  private isChange(value: unknown, oldValue: unknown): boolean {
    if (oldValue === NONE) return true
    if (this.equals) return !this.isEqual(value, oldValue)
    if (this.traits & Trait.AlwaysFires) return true
    return this.traits & Trait.ManySources
      ? anyChanged(value as unknown[], oldValue as unknown[])
      : hasChanged(value, oldValue)
  }

  private isEqual(value: unknown, oldValue: unknown): unknown {
    return runDetached(() => this.attempt(this.equals!, Stage.Getter, [value, oldValue]))
  }

  private cleanUpAndCallBack(value: unknown, oldValue: unknown): void {
    callAll([() => this.cleanUp(), () => this.callBack(value, oldValue)])
  }

  private callBack(value: unknown, oldValue: unknown): void {
    const isLastCall = this.traits & Trait.Once
    // The callback may write to the source, which must not lead to a second call.
    if (isLastCall) this._flags |= Flag.Running
    const outer = swapSubscriber(undefined)
    try {
      this.callUser(this.callback!, [value, oldValue, this.boundOnCleanup()])
    } finally {
      swapSubscriber(outer)
      if (isLastCall) this.stop()
    }
  }

  private callUser(fn: AnyFunction, args: unknown[]): void {
    const outer = current
    current = this // eslint-disable-line @typescript-eslint/no-this-alias
    try {
      if (this.traits & Trait.Scoped) this.runScoped(this.attempt.bind(this, fn, Stage.Callback, args))
      else this.attempt(fn, Stage.Callback, args)
    } finally {
      current = outer
    }
  }

  private attempt(fn: AnyFunction, stage: Stage, args: unknown[]): unknown {
    try {
      const result = this.call(fn, stage, args)
      if (isPromise(result)) result.catch(this.fail.bind(this, stage))
      return result
    } catch (error) {
      this.fail(stage, error)
    }
  }

  private fail(stage: Stage, error: unknown): boolean {
    if (!this.onError) return runDetached(() => this.report(error, stage))
    runDetached(() => this.onError!(error))
    return false
  }

  private boundOnCleanup(): OnCleanup {
    return (this.onCleanup ??= this.addCleanup.bind(this))
  }

  private adopt({ read, isList, changesInPlace, subscriptions, invalid }: SourceReader): void {
    this.fn = read
    if (isList) this.traits |= Trait.ManySources
    if (changesInPlace) this.traits |= Trait.AlwaysFires
    if (subscriptions) this.subscriptions = subscriptions
    if (!__DEV__) return
    for (const source of invalid ?? []) {
      this.warn('Invalid watch source: ', source, 'Pass a ref, a getter, a reactive object, or an array of these.')
    }
  }
}

function anyChanged(values: unknown[], oldValues: unknown[]): boolean {
  return values.some((value, index) => hasChanged(value, oldValues[index]))
}

/** The watcher whose callback, or whose effect function, is running. */
export function getCurrentWatcher(): ReactiveEffect | undefined {
  return current
}

/** Calls `cleanup` before the current watcher's next callback, or when it stops. Not for use after an `await`. */
export function onWatcherCleanup(cleanup: () => void, failSilently = false, owner = getCurrentWatcher()): void {
  if (owner) owner.addCleanup(cleanup)
  else if (__DEV__ && !failSilently) {
    warn('onWatcherCleanup() was called outside a watcher. After an await, use the onCleanup argument instead.')
  }
}
