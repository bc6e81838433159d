/** Reports changes to state as patches. */
import { diffSnapshots, type Patch, snapshot, type WatchHandle } from '@vuelo/reactivity'
import { isFunction, isObject } from '@vuelo/shared'
import { watch, type WatchEffectOptions } from '../apiWatch'

/**
 * Calls `callback` with the patches of each flush in which `state` changed, and with those that undo them.
 *
 * @example
 * watchPatches(doc, (patches, inverse) => history.push({ patches, inverse }))
 */
export function watchPatches(
  state: object,
  callback: (patches: Patch[], inverse: Patch[]) => unknown,
  options?: WatchEffectOptions,
): WatchHandle {
  if (!isObject(state) || !isFunction(callback))
    throw new TypeError('watchPatches() needs reactive state and a callback.')
  return watch(
    () => snapshot(state),
    (after, before) => {
      const { patches, inverse } = diffSnapshots(before, after)
      return patches.length > 0 ? callback(patches, inverse) : undefined
    },
    options,
  )
}
