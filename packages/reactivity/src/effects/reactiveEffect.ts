/**
 * A function that runs again when what it read changes.
 *
 * Invariant: each cleanup is called exactly once: before the next run, on stop, or at once if it comes later.
 */
import { isPromise, type Loose } from '@vuelo/shared'
import { EffectScope } from './effectScope'
import { callAll, forEachSafely, warn } from '../errors'
import { deactivate } from '../graph/links'
import { type DebuggerOptions, Flag, type Link, type Listener } from '../graph/node'
import { isDirty } from '../graph/pull'
import { startNewWave } from '../graph/push'
import { enqueue, flushEffects, type Reaction } from '../graph/queue'
import { endRun, runDetached, runningSubscriber, startRun } from '../graph/tracking'
import { setMarks } from '../marks'
import { currentOwner, joinRing, leaveRing, type Member, type RingNode } from './membership'

export type OnCleanup = (cleanup: () => void) => void

export type EffectScheduler = (...args: Loose[]) => unknown

/** The object behind `effect`, watchers and components. It joins the current scope, and waits for its first `run`. */
export class ReactiveEffect<T = Loose> implements Listener, Reaction, Member {
  _flags: number = Flag.Active | Flag.Attached | Flag.Dirty
  _sources: Link | undefined = undefined
  _cursor: Link | undefined = undefined
  runId = 0
  turns = 0
  previousMember: RingNode | undefined = undefined
  nextMember: RingNode | undefined = undefined
  fn: (onCleanup: OnCleanup) => T
  /** Called in place of a re-run. */
  scheduler?: EffectScheduler
  cleanups?: (() => unknown)[]
  /** The scope of the latest run, for an effect that is `scoped`. */
  runScope?: EffectScope
  name?: string
  onStop?: () => void
  onError?: (error: unknown) => void
  onTrack?: DebuggerOptions['onTrack']
  onTrigger?: DebuggerOptions['onTrigger']

  constructor(fn: (onCleanup: OnCleanup) => T) {
    this.fn = fn
    const owner = currentOwner()
    if (owner === undefined) return
    if (owner.active) joinRing(owner.effectRing, this)
    else this._flags &= ~Flag.Active
  }

  /** The `EffectFlags`, which Vue's renderer reads and sets. */
  get flags(): number {
    return this._flags
  }

  set flags(flags: number) {
    this._flags = flags
  }

  /** Truthy if the last run read anything, which is all that code written for Vue asks of it. */
  get deps(): object | undefined {
    return this._sources
  }

  /** Deep copies stop at an object of an unknown kind. Otherwise a copy of a ref would take its readers' pages along. */
  get [Symbol.toStringTag](): string {
    return 'ReactiveEffect'
  }

  /** What to call it in an error or in the inspector. */
  get label(): string {
    return this.name ?? this.fn.name
  }

  /** False once the effect has been stopped. */
  get active(): boolean {
    return (this._flags & Flag.Active) !== 0
  }

  /** Whether the effect has to run. Finding out may update the computeds that it read. */
  get dirty(): boolean {
    return this.runId !== 0 && isDirty(this)
  }

  /** Calls the function, tracking what it reads. Once the effect has been stopped, that is an ordinary call. */
  run(): T {
    if ((this._flags & (Flag.Running | Flag.Active)) !== Flag.Active) return this.fn(onEffectCleanup)
    return this.cleanups === undefined ? this.runTracked() : this.runAfterCleanups()
  }

  runIfDirty(): void {
    if (this._flags & Flag.Running) this._flags |= Flag.Postponed
    else if (isDirty(this)) this.run()
  }

  notify(): void {
    if ((this._flags & (Flag.Running | Flag.MayRecurse)) === Flag.Running) startNewWave()
    else enqueue(this)
  }

  /** Reacts to a change: runs, asks the scheduler, or makes a note for `resume`. */
  trigger(): void {
    if (!(this._flags & Flag.Active)) return
    if (this._flags & Flag.Paused) this._flags |= Flag.Postponed
    else this.react()
  }

  pause(): void {
    this._flags |= Flag.Paused
    this.runScope?.pause()
  }

  resume(): void {
    this._flags &= ~Flag.Paused
    callAll([() => this.catchUp(), () => this.runScope?.resume()])
  }

  stop(): void {
    if (!(this._flags & Flag.Active)) return
    deactivate(this)
    leaveRing(this)
    if (this.onStop) this.cleanups = [...(this.cleanups ?? []), this.onStop]
    if (this.cleanups) this.cleanUp()
  }

  addCleanup(cleanup: () => unknown): void {
    this.cleanups ??= []
    this.cleanups.push(cleanup)
    if (!(this._flags & Flag.Active)) this.cleanUp()
  }

  /** Calls `fn` in a new scope that lasts until the next cleanup. */
  runScoped<R>(fn: () => R): R {
    const scope = (this.runScope = new EffectScope(true))
    try {
      return scope.run(fn) as R
    } finally {
      this.addCleanup(() => scope.stop())
    }
  }

  /** Calls `fn`, and gives `onError`, if there is one, what it throws or rejects with. */
  guard<R>(fn: () => R): R | undefined {
    const { onError } = this
    if (!onError) return fn()
    try {
      const result = fn()
      if (isPromise(result)) result.catch(onError)
      return result
    } catch (error) {
      runDetached(() => onError(error))
    }
  }

  protected react(): void {
    if (this.scheduler === undefined) return this.runIfDirty()
    // A scheduler may drop the run, and still expects to hear of the next write.
    startNewWave()
    this.scheduler()
  }

  protected cleanUp(): void {
    // Detach the list first: a cleanup that stops this effect would otherwise run twice.
    const cleanups = this.cleanups!
    this.cleanups = undefined
    runDetached(() => forEachSafely(cleanups, cleanup => this.callCleanup(cleanup)))
  }

  protected callCleanup(cleanup: () => unknown): void {
    this.guard(cleanup)
  }

  protected runTracked(): T {
    this._flags &= ~Flag.Stale
    const outer = startRun(this)
    try {
      return this.fn(onEffectCleanup)
    } finally {
      endRun(this, outer)
      if (this._flags & Flag.Postponed) this.catchUp()
    }
  }

  private runAfterCleanups(): T {
    let result: T | undefined
    // Counts as running already, so that a cleanup's write to a source does not start a second run.
    this._flags |= Flag.Running
    callAll([
      () => this.cleanUp(),
      () => {
        this._flags &= ~Flag.Running
        if (this.active) result = this.runTracked()
      },
    ])
    return result as T
  }

  private catchUp(): void {
    if (!(this._flags & Flag.Postponed)) return
    this._flags &= ~Flag.Postponed
    enqueue(this)
    flushEffects()
  }
}

setMarks(ReactiveEffect, { __v_skip: true })

/** Calls `cleanup`, untracked, before the running effect's next run, or when it stops. */
export function onEffectCleanup(cleanup: () => void, failSilently = false): void {
  const effect = runningSubscriber()
  if (effect instanceof ReactiveEffect) effect.addCleanup(cleanup)
  else if (__DEV__ && !failSilently) {
    warn('onEffectCleanup() was called outside an effect. After an await, use the onCleanup argument instead.')
  }
}
