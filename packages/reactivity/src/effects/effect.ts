/** `effect` and its options. */
import { isFunction, type Loose } from '@vuelo/shared'
import { DISPOSE } from './dispose'
import { callAll, warn } from '../errors'
import { type DebuggerOptions, Flag } from '../graph/node'
import { type OnCleanup, ReactiveEffect } from './reactiveEffect'
import type { Stoppable } from '../types'

/** What effects and watchers both take. */
export interface CommonEffectOptions extends DebuggerOptions {
  /** Stops whatever a run created before the next run, and on stop. */
  scoped?: boolean
  /** Called once, when the effect stops. */
  onStop?: () => void
  /** Takes what the effect or its cleanups throw or reject with. The effect lives on. */
  onError?: (error: unknown) => void
  /** Shown in warnings and by the inspector. */
  name?: string
}

export interface ReactiveEffectOptions extends CommonEffectOptions {
  /** No first run until the runner is called. */
  lazy?: boolean
  /** Called in place of a re-run. `job` is always the same function, and does nothing unless a run is due. */
  scheduler?: (job: () => void) => unknown
  /** Lets the effect trigger itself. */
  allowRecurse?: boolean
}

/** Calling it runs the effect again. It does not stop it: `stop` does. */
export interface ReactiveEffectRunner<T = Loose> {
  (): T
  effect: ReactiveEffect<T>
  stop(): void
  [Symbol.dispose](): void
}

/**
 * Runs `fn` now, and again whenever something that it read changes. If the first run throws, the effect is
 * stopped and the error rethrown; a later error goes to the code that made the change.
 *
 * @example
 * const runner = effect(onCleanup => {
 *   const timer = setInterval(poll, delay.value)
 *   onCleanup(() => clearInterval(timer))
 * })
 * runner.stop()
 */
export function effect<T = Loose>(
  fn: (onCleanup: OnCleanup) => T,
  options?: ReactiveEffectOptions,
): ReactiveEffectRunner<T> {
  if (__DEV__ && !isFunction(fn)) throw new TypeError(`effect() needs a function, not ${String(fn)}.`)
  const node = new ReactiveEffect((fn as Partial<ReactiveEffectRunner<T>>).effect?.fn ?? fn)
  // Only a function that names the argument can keep it across an await, so only that one needs its own.
  if (fn.length) bindOnCleanup(node, fn)
  if (options) applyOptions(node, options)
  if (!options?.lazy) {
    try {
      node.run()
    } catch (error) {
      stopAndThrow(node, error)
    }
  }
  const runner = node.run.bind(node) as ReactiveEffectRunner<T>
  runner.effect = node
  runner.stop = runner[DISPOSE] = node.stop.bind(node)
  return runner
}

/** Stops an effect, given its runner, or freezes a computed, given its `effect`. */
export function stop(runner: Stoppable): void {
  runner.effect.stop()
}

/** After a failed first run the caller has no handle, and so could never stop the effect. */
function stopAndThrow(node: ReactiveEffect, error: unknown): void {
  callAll([
    () => {
      throw error
    },
    () => node.stop(),
  ])
}

/** Sets only what is given, so that the usual effect stays small. */
export function applyCommonOptions(node: ReactiveEffect, options: CommonEffectOptions): void {
  if (options.name) node.name = options.name
  if (options.onStop) node.onStop = options.onStop
  if (options.onError) node.onError = options.onError
  if (__DEV__ && options.onTrack) node.onTrack = options.onTrack
  if (__DEV__ && options.onTrigger) node.onTrigger = options.onTrigger
}

function bindOnCleanup<T>(node: ReactiveEffect<T>, fn: (onCleanup: OnCleanup) => T): void {
  const onCleanup = node.addCleanup.bind(node)
  node.fn = () => fn(onCleanup)
  if (fn.name) node.name = fn.name
}

function applyOptions(node: ReactiveEffect, options: ReactiveEffectOptions): void {
  const { scheduler, scoped, onError } = options
  const { fn } = node
  if (__DEV__ && 'flush' in options && options.flush !== undefined) {
    warn('The flush option needs the scheduler. Import effect from "vuelo" rather than "vuelo/reactivity".')
  }
  applyCommonOptions(node, options)
  if (options.allowRecurse) node._flags |= Flag.MayRecurse
  if (scheduler) {
    const job = (): void => node.runIfDirty()
    node.scheduler = () => scheduler.call(node, job)
  }
  if (scoped || onError) {
    node.name ??= fn.name
    node.fn = onCleanup => node.guard(() => (scoped ? node.runScoped(() => fn(onCleanup)) : fn(onCleanup)))
  }
}
