/** A watcher that waits for the scheduler, and reports its errors through its component. */
import { Flag, type Stage, type WatchCallback, Watcher } from '@vuelo/reactivity'
import { type ErrorOrigin, handleError } from './errorHandling'
import { Phase, queuePreWatcher, queueTask, type Task, watcherOrder } from './scheduler'
import type { Instance } from './model'
import { warnAbout } from './dev/warning'

export type Flush = 'pre' | 'post' | 'sync'

export class ScheduledWatcher extends Watcher implements Task {
  order: number
  arrival = 0
  phases = 0
  runs = 0
  lastFlush = 0
  instance: Instance | null
  private readonly flush: Flush

  constructor(source: unknown, callback: WatchCallback | undefined, flush: Flush, instance: Instance | null) {
    super(source, callback)
    this.instance = instance
    this.flush = flush
    this.order = watcherOrder(flush, instance)
  }

  /** Queueing runs no user code, so it can be done in mid-propagation, without a turn in the synchronous queue. */
  override notify(): void {
    if (this.flush === 'sync' || this.flags & (Flag.Running | Flag.Paused)) super.notify()
    else this.queue()
  }

  override trigger(): void {
    if (this.flush === 'sync' || this.flags & Flag.Paused) super.trigger()
    else this.queue()
  }

  runTask(): void {
    this.runIfDirty()
  }

  queue(): void {
    if (this.flush === 'post') queueTask(this, Phase.Post)
    else queuePreWatcher(this)
  }

  protected override warn(message: string, ...details: unknown[]): void {
    if (__DEV__) warnAbout(this.instance, message, ...details)
  }

  protected override report(error: unknown, stage: Stage): void {
    // Outside a component, the error of a first or synchronous run has a caller to go to.
    if (!this.instance && (this.flush === 'sync' || this.lastFlush === 0)) throw error
    handleError(error, this.instance, stage as number as ErrorOrigin)
  }
}
