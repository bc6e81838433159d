/** What a component's render and a watcher have in common: each is an effect that is its own task in the scheduler. */
import { areEffectsDue, type Cause, type EffectScheduler, Flag, type ReactiveEffect } from '@vuelo/reactivity'
import type { AnyConstructor } from '@vuelo/shared'
import type { Task } from './scheduler'

declare abstract class QueuedEffect implements Omit<Task, 'label' | 'instance'> {
  order: number
  arrival: number
  phases: number
  runs: number
  lastFlush: number
  cause: Cause | undefined
  /** Reacts during the write after all, as a plain effect does. */
  isSynchronous: boolean
  runTask(): void
  /** Puts it into the queue of its phase. */
  abstract queue(): void
}

/** Derives a class of effects that wait for the scheduler. */
export function queued<Base extends AnyConstructor<ReactiveEffect>>(Effect: Base): Base & AnyConstructor<QueuedEffect> {
  abstract class Queued extends Effect {
    order = 0
    arrival = 0
    phases = 0
    runs = 0
    lastFlush = 0
    cause: Cause | undefined = undefined
    isSynchronous = false

    private ownScheduler?: EffectScheduler

    /** Libraries that freeze or throttle a page wrap or replace `scheduler`, which is then asked during the write. */
    static {
      Object.defineProperty(this.prototype, 'scheduler', {
        get(this: Queued) {
          return this.ownScheduler ?? (() => this.queue())
        },
        set(this: Queued, scheduler: EffectScheduler) {
          this.isSynchronous = true
          this.ownScheduler = scheduler
        },
      })
    }

    abstract queue(): void

    /**
     * Queueing runs no user code, so it can be done in mid-propagation. It takes a turn in the synchronous queue only
     * behind effects that are there already, so that what those write is queued first.
     */
    override notify(): void {
      const hearsItself = (this._flags & (Flag.Running | Flag.MayRecurse)) === Flag.Running
      if (this.isSynchronous || hearsItself || this._flags & Flag.Paused || areEffectsDue()) super.notify()
      else this.queue()
    }

    override trigger(): void {
      if (this.isSynchronous || this._flags & Flag.Paused) super.trigger()
      else this.queue()
    }

    runTask(): void {
      this.runIfDirty()
    }

    protected override react(): void {
      if (this.ownScheduler) super.react()
      else this.runIfDirty()
    }
  }
  return Queued
}
