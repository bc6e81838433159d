/**
 * Routes errors from user code: to `onErrorCaptured` hooks, then to the app's handler, and then out.
 *
 * Invariant: an error never vanishes, and is not thrown out until the work in hand is finished.
 */
import { type Failure, keepFirst, runDetached, swapSubscriber } from '@vuelo/reactivity'
import { type AnyFunction, isArray, isFunction, isPromise } from '@vuelo/shared'
import { Presence } from './flags'
import type { ServerRender } from './serverRender'

/** Where an error was thrown. The values are Vue's. */
export enum ErrorCodes {
  SETUP_FUNCTION = 0,
  RENDER_FUNCTION = 1,
  WATCH_GETTER = 2,
  WATCH_CALLBACK = 3,
  WATCH_CLEANUP = 4,
  NATIVE_EVENT_HANDLER = 5,
  COMPONENT_EVENT_HANDLER = 6,
  VNODE_HOOK = 7,
  DIRECTIVE_HOOK = 8,
  TRANSITION_HOOK = 9,
  APP_ERROR_HANDLER = 10,
  APP_WARN_HANDLER = 11,
  FUNCTION_REF = 12,
  ASYNC_COMPONENT_LOADER = 13,
  SCHEDULER = 14,
  COMPONENT_UPDATE = 15,
  APP_UNMOUNT_CLEANUP = 16,
}

/** A code, which for a lifecycle hook is up to three letters, or a description of what has none. */
export type ErrorOrigin = ErrorCodes | string

/** What each code stands for. */
export const ErrorTypeStrings: Record<ErrorOrigin, string> = {
  0: 'setup function',
  1: 'render function',
  2: 'watcher getter',
  3: 'watcher callback',
  4: 'watcher cleanup function',
  5: 'native event handler',
  6: 'component event handler',
  7: 'vnode hook',
  8: 'directive hook',
  9: 'transition hook',
  10: 'app errorHandler',
  11: 'app warnHandler',
  12: 'ref function',
  13: 'async component loader',
  14: 'scheduler flush',
  15: 'component update',
  16: 'app unmount cleanup function',
  sp: 'serverPrefetch hook',
  bc: 'beforeCreate hook',
  c: 'created hook',
  bm: 'beforeMount hook',
  m: 'mounted hook',
  bu: 'beforeUpdate hook',
  u: 'updated',
  bum: 'beforeUnmount hook',
  um: 'unmounted hook',
  a: 'activated hook',
  da: 'deactivated hook',
  ec: 'errorCaptured hook',
  rtc: 'renderTracked hook',
  rtg: 'renderTriggered hook',
}

/** What error handling needs to know of a component. */
export interface ErrorContext {
  parent: ErrorContext | null
  proxy: object | null
  isUnmounted: boolean
  server: ServerRender | undefined
  /** Gives a warning that names the component and its ancestors. Development only. */
  warn?(message: string): void
  presence: Presence
  hooks: { errorCaptured?: AnyFunction[]; mounted?: AnyFunction[] }
  appContext: { config: { errorHandler?: AnyFunction; throwUnhandledErrorInProduction?: boolean } }
}

let isDeferring = false
let deferred: Failure

/** Calls `fn`, and hands what it throws to `handleError`. */
export function callWithErrorHandling(
  fn: AnyFunction,
  instance: ErrorContext | null | undefined,
  origin: ErrorOrigin,
  args?: unknown[],
): unknown {
  try {
    return args ? fn(...args) : fn()
  } catch (error) {
    handleError(error, instance, origin)
  }
}

/** Like `callWithErrorHandling`, for one function or several, and also for what they reject with. */
export function callWithAsyncErrorHandling(
  fn: AnyFunction | AnyFunction[],
  instance: ErrorContext | null | undefined,
  origin: ErrorOrigin,
  args?: unknown[],
): unknown {
  if (isArray(fn)) return deferErrors(() => fn.map(each => callWithAsyncErrorHandling(each, instance, origin, args)))
  // A list of listeners may have gaps, as in `[isEditable && onEdit, onClick]`.
  if (!isFunction(fn))
    return __DEV__ && fn ? instance?.warn?.(`A listener is a function, not ${String(fn)}.`) : undefined
  const result = callWithErrorHandling(fn, instance, origin, args)
  if (isPromise(result)) result.catch(error => handleError(error, instance, origin))
  return result
}

/** Like `callWithAsyncErrorHandling`, so that no effect comes to depend on what `fn` reads. */
export function callDetached(
  fn: AnyFunction | AnyFunction[],
  instance: ErrorContext | null,
  origin: ErrorOrigin,
  args: unknown[],
): void {
  const outer = swapSubscriber(undefined)
  try {
    callWithAsyncErrorHandling(fn, instance, origin, args)
  } finally {
    swapSubscriber(outer)
  }
}

/**
 * Offers an error to the component's ancestors and its app. If none takes it, development throws it (once the
 * flush or render in progress has ended) and production logs it.
 */
export function handleError(
  error: unknown,
  instance: ErrorContext | null | undefined,
  origin: ErrorOrigin,
  throwInDev = true,
): void {
  routeError(error, instance, origin, throwInDev)
}

/** `handleError`, which also says whether the error was taken or logged, rather than being on its way out. */
export function routeError(
  error: unknown,
  instance: ErrorContext | null | undefined,
  origin: ErrorOrigin,
  throwInDev = true,
): boolean {
  // It may have failed for want of what `mounted` would have made, and there is then nothing to clean up.
  if (origin === 'um' && instance?.presence === Presence.Unseen && instance.hooks.mounted) {
    console.error(error)
    return true
  }
  if (instance && runDetached(() => offer(error, instance, origin))) return true
  const shouldThrow = __DEV__ ? throwInDev : !!instance?.appContext.config.throwUnhandledErrorInProduction
  if (instance?.server && throwInDev && failsRender(instance)) {
    instance.server.fail(error)
    return false
  }
  if (__DEV__ && instance) instance.warn?.(`Nothing has handled an error in the ${describeOrigin(origin)}.`)
  reportUnhandled(error, shouldThrow)
  return !shouldThrow
}

/** Half a page must not pass for a whole one on a server, unless the app has said that it may. */
const failsRender = ({ appContext }: ErrorContext): boolean =>
  __DEV__ || appContext.config.throwUnhandledErrorInProduction !== false

/** Runs `work`, holding unhandled errors back until it is done. Then the first is thrown; the rest were logged. */
export function deferErrors<T>(work: () => T): T {
  if (isDeferring) return work()
  let result: T | undefined
  isDeferring = true
  try {
    result = work()
  } catch (error) {
    deferred = keepFirst(deferred, error)
  }
  const failure = deferred
  isDeferring = false
  deferred = undefined
  if (failure) throw failure.error
  return result as T
}

/** Production gives a link to Vue's list of codes, which error trackers and handlers take apart. */
function describeOrigin(origin: ErrorOrigin): string {
  if (__DEV__) return ErrorTypeStrings[origin] ?? String(origin)
  return /^(\d+|[a-z]{1,3})$/.test(String(origin))
    ? `https://vuejs.org/error-reference/#runtime-${origin}`
    : String(origin)
}

function offer(error: unknown, instance: ErrorContext, origin: ErrorOrigin): boolean {
  const args = [error, instance.proxy, describeOrigin(origin)]
  for (let ancestor = instance.parent; ancestor; ancestor = ancestor.parent) {
    // One that has gone can show nothing, and would swallow the error.
    if (ancestor.isUnmounted) continue
    for (const hook of ancestor.hooks.errorCaptured ?? []) if (hook(...args) === false) return true
  }
  const { errorHandler } = instance.appContext.config
  try {
    errorHandler?.(...args)
  } catch (thrown) {
    if (instance.server && failsRender(instance)) instance.server.fail(thrown)
    else reportUnhandled(thrown, __DEV__)
  }
  return !!errorHandler
}

function reportUnhandled(error: unknown, shouldThrow: boolean): void {
  if (!shouldThrow) console.error(error)
  else if (isDeferring) deferred = keepFirst(deferred, error)
  else throw error
}
