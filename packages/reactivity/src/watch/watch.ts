/** The engine's own `watch`: synchronous, unless a runtime such as Vue's supplies a scheduler. */
import { type AnyFunction, EMPTY_OBJ } from '@vuelo/shared'
import type { WatchErrorCodes } from '../enums'
import type { WatchCallback, WatchEffect, WatchHandle, WatchOptions, WatchSource } from './types'
import { Stage, Watcher } from './watcher'

/** Sends calls and warnings through the runtime that asked for the watcher. */
class HostedWatcher extends Watcher {
  constructor(
    source: unknown,
    callback: WatchCallback | undefined,
    private readonly hostCall: WatchOptions['call'],
    private readonly hostWarn: WatchOptions['onWarn'],
  ) {
    super(source, callback)
  }

  protected override call(fn: AnyFunction, stage: Stage, args: unknown[]): unknown {
    if (!this.hostCall || this.onError || stage === Stage.Getter) return fn(...args)
    // The host sees to a rejection, so the promise is not handed on.
    this.hostCall(fn, stage as number as WatchErrorCodes, args)
  }

  protected override report(error: unknown, stage: Stage): boolean {
    const rethrow = (): never => {
      throw error
    }
    // Errors of the other stages have been through the host already.
    if (!this.hostCall || stage !== Stage.Getter) return rethrow()
    this.hostCall(rethrow, stage as number as WatchErrorCodes)
    return true
  }

  protected override warn(message: string, ...details: unknown[]): void {
    if (this.hostWarn) this.hostWarn(message, ...details)
    else super.warn(message, ...details)
  }
}

/**
 * Calls `callback` as soon as the source changes. Given only a function, runs it like an effect.
 * The `watch` of the `vuelo` entry waits for the next tick instead.
 */
export function watch(
  source: WatchSource | WatchSource[] | WatchEffect | object,
  callback?: WatchCallback | null,
  options: WatchOptions = EMPTY_OBJ,
): WatchHandle {
  const { scheduler, augmentJob } = options
  const watcher = new HostedWatcher(source, callback ?? undefined, options.call, options.onWarn)
  watcher.configure(options)
  const job = (): void => watcher.runIfDirty()
  augmentJob?.(job)
  if (scheduler) watcher.startWith(scheduler, options.immediate, job)
  else watcher.start(options.immediate)
  return watcher.toHandle()
}
