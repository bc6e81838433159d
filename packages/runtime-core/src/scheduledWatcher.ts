/** A watcher that waits for the scheduler, and reports its errors through its component. */
import { type Stage, type WatchCallback, Watcher } from '@vuelo/reactivity'
import { type ErrorOrigin, routeError } from './errorHandling'
import { queued } from './queuedEffect'
import { queueEffect, queuePreWatcher, watcherOrder } from './scheduler'
import type { Instance } from './model'
import { warnAbout } from './dev/warning'

export type Flush = 'pre' | 'post' | 'sync'

export class ScheduledWatcher extends /* @__PURE__ */ queued(Watcher) {
  instance: Instance | null
  private readonly flush: Flush

  constructor(source: unknown, callback: WatchCallback | undefined, flush: Flush, instance: Instance | null) {
    super(source, callback)
    this.instance = instance
    this.isSynchronous = flush === 'sync'
    this.flush = flush
    this.order = watcherOrder(flush, instance)
  }

  queue(): void {
    if (this.flush === 'post') queueEffect(this, this.instance?.branch, this.instance)
    else if (this.flush === 'sync') this.runIfDirty()
    else queuePreWatcher(this)
  }

  protected override warn(message: string, ...details: unknown[]): void {
    if (__DEV__) warnAbout(this.instance, message, ...details)
  }

  protected override report(error: unknown, stage: Stage): boolean {
    // Outside a component, the error of a first or synchronous run has a caller to go to. Production logs it.
    if (__DEV__ && !this.instance && (this.isSynchronous || this.lastFlush === 0)) throw error
    return routeError(error, this.instance, stage as number as ErrorOrigin)
  }
}
