/** `effect`, with the `flush` option that only a scheduler can offer. */
import {
  effect as synchronousEffect,
  type OnCleanup,
  type ReactiveEffectOptions as SynchronousOptions,
  type ReactiveEffectRunner,
} from '@vuelo/reactivity'
import type { Loose } from '@vuelo/shared'
import { createTask, queuePreWatcher, queueWhenShown, type Task, watcherOrder } from '../scheduler'
import { warn } from '../dev/warning'
import { currentInstance } from '../current'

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

  const instance = currentInstance()
  const order = watcherOrder(flush, instance)
  let task: Task | undefined
  const scheduler = (runTask: () => void): void => {
    task ??= { ...createTask(runTask, order), label: rest.name ?? fn.name, instance }
    if (flush === 'post') queueWhenShown(task, instance?.branch, instance)
    else queuePreWatcher(task)
  }
  return synchronousEffect(fn, { ...rest, scheduler })
}
