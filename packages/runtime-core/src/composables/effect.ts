/** `effect`, with the `flush` option that only a scheduler can offer. */
import {
  effect as synchronousEffect,
  type OnCleanup,
  type ReactiveEffectOptions as SynchronousOptions,
  type ReactiveEffectRunner,
} from '@vuelo/reactivity'
import type { Loose } from '@vuelo/shared'
import { createTask, queueEffect, queuePreWatcher, watcherOrder } from '../scheduler'
import { warn } from '../dev/warning'
import { ownerOfNewWatcher, releaseWithOwner } from '../ownership'

export interface ReactiveEffectOptions extends SynchronousOptions {
  /** Queues re-runs, to come before or after components render. The first run is still synchronous. */
  flush?: 'pre' | 'post' | 'sync'
}

/**
 * Runs `fn` now, and again whenever something that it read changes. If the first run throws, the effect is
 * stopped and the error rethrown. Calling the returned runner runs the effect; `runner.stop()` stops it.
 */
export function effect<T = Loose>(
  fn: (onCleanup: OnCleanup) => T,
  options?: ReactiveEffectOptions,
): ReactiveEffectRunner<T> {
  if (!options?.flush) return synchronousEffect(fn, options)
  const { flush, ...rest } = options
  if (__DEV__ && rest.scheduler) warn('effect() was given both flush and scheduler. The scheduler is used; remove one.')
  if (flush === 'sync' || rest.scheduler) return synchronousEffect(fn, rest)

  const instance = ownerOfNewWatcher()
  let job: (() => void) | undefined
  const runJob = (): void => {
    const due = job
    job = undefined
    due?.()
  }
  const trigger = (): void => job && scheduler(job)
  const task = { ...createTask(runJob, watcherOrder(flush, instance)), label: rest.name ?? fn.name, instance, trigger }
  const scheduler = (given: () => void): void => {
    job = given
    if (flush === 'post') queueEffect(task, task.instance?.branch, task.instance)
    else queuePreWatcher(task)
  }
  releaseWithOwner(task, flush === 'post')
  return synchronousEffect(fn, { ...rest, scheduler })
}
