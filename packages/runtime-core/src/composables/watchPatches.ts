/** Reports changes to state as patches, with the scheduler's timing. */
import { type PatchCallback, patchWatch, type WatchHandle } from '@vuelo/reactivity'
import { watch, type WatchEffectOptions } from '../apiWatch'

/**
 * Calls `callback` with the patches of each flush in which `state` changed, and with those that undo them.
 *
 * @example
 * watchPatches(doc, patches => socket.send(JSON.stringify(patches)))
 */
export function watchPatches(state: object, callback: PatchCallback, options?: WatchEffectOptions): WatchHandle {
  return watch(...patchWatch(state, callback), options)
}
