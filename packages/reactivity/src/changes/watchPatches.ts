/** Reports changes to state as patches. */
import { isFunction, isObject } from '@vuelo/shared'
import type { CommonEffectOptions } from '../effects/effect'
import type { WatchCallback, WatchHandle, WatchScheduler } from '../watch/types'
import { watch } from '../watch/watch'
import { PatchRecorder } from './record/patchRecorder'
import type { Changes, Patch } from './types'

export type PatchCallback = (patches: Patch[], inverse: Patch[]) => unknown

/**
 * Calls `callback` with the patches of each change to `state`, and with those that undo them: at once, unless it is
 * given a scheduler. The `watchPatches` of the `vuelo` entry waits for the next tick instead.
 *
 * @example
 * watchPatches(doc, patches => socket.send(JSON.stringify(patches)))
 */
export function watchPatches(
  state: object,
  callback: PatchCallback,
  options?: CommonEffectOptions & { scheduler?: WatchScheduler },
): WatchHandle {
  return watch(...patchWatch(state, callback), options)
}

/** The source and the callback to give to either entry's `watch`. */
export function patchWatch(state: object, callback: PatchCallback): [object, WatchCallback] {
  if (!isObject(state) || !isFunction(callback))
    throw new TypeError('watchPatches() needs reactive state and a callback.')
  const recorder = new PatchRecorder(state)
  const whole = (value: unknown): Patch[] => [{ op: 'replace', path: [], value }]
  return [
    recorder,
    ({ patches, inverse }: Changes, earlier) => {
      // An immediate call starts from nothing.
      if (!earlier) return callback(whole(recorder.copyAll()), whole(undefined))
      return patches.length > 0 ? callback(patches, inverse) : undefined
    },
  ]
}
