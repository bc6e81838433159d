/** The `watch` option and `this.$watch`. */
import type { WatchHandle } from '@vuelo/reactivity'
import { type AnyFunction, isFunction, isObject, isString } from '@vuelo/shared'
import { watch, type WatchOptions } from '../apiWatch'
import { currentInstance, runInInstance } from '../current'
import { warnAbout } from '../dev/warning'
import type { Instance } from '../model'

/**
 * @param source A getter, or a path of names with dots between them.
 * @param handler A function, the name of a method, or options with either as their `handler`.
 */
export function watchOption(
  instance: Instance,
  source: string | AnyFunction,
  handler: unknown,
  options?: WatchOptions,
): WatchHandle | undefined {
  const { proxy } = instance
  if (isObject(handler)) return watchOption(instance, source, handler.handler, handler)
  const callback: unknown = isString(handler) ? proxy[handler] : handler
  if (!isFunction(callback)) {
    if (__DEV__)
      warnAbout(
        instance,
        `The watcher of "${source}" needs a function or the name of a method, not ${String(handler)}.`,
      )
    return
  }
  const getter = isString(source) ? pathGetter(proxy, source.split('.')) : source.bind(proxy, proxy)
  const start = (): WatchHandle => watch(getter, callback.bind(proxy), options)
  // In the component's own hook it joins whichever scope is running.
  return currentInstance() === instance ? start() : runInInstance(instance, start)
}

/** A path that ends early gives the falsy value at which it did. */
function pathGetter(start: unknown, names: string[]): () => unknown {
  return () => names.reduce((value, name) => value && (value as Record<string, unknown>)[name], start)
}
