/**
 * Groups writes into one change.
 *
 * Invariant: a ref that is back at the value it had when the batch began is also back at that version.
 */
import { keepFirst } from '../errors'
import { tick } from './clock'
import { holdEffects, releaseEffects } from './queue'

/** What a ref held before its first write in the open batch. */
export interface Checkpoint {
  ref: Restorable
  value: unknown
  version: number
  previous: Checkpoint | undefined
}

export interface Restorable {
  _value: unknown
  version: number
  checkpoint: Checkpoint | undefined
}

let openBatches = 0
let lastCheckpoint: Checkpoint | undefined

/**
 * Calls `fn` and returns its result. Effects wait until the outermost batch ends, even if `fn` throws;
 * computeds read inside are fresh.
 *
 * @example
 * batch(() => {
 *   from.value -= 10
 *   to.value += 10
 * })
 */
export function batch<T>(fn: () => T): T {
  let result: T
  openBatches++
  holdEffects()
  try {
    result = fn()
  } catch (error) {
    try {
      endBatch()
    } catch (effectError) {
      keepFirst({ error }, effectError)
    }
    throw error
  }
  endBatch()
  return result
}

/** The version that `ref` will have once it is given `value`. */
export function versionFor(ref: Restorable, value: unknown): number {
  const version = tick()
  if (openBatches === 0) return version
  const checkpoint =
    (ref.checkpoint ??=
    lastCheckpoint =
      { ref, value: ref._value, version: ref.version, previous: lastCheckpoint })
  return Object.is(checkpoint.value, value) ? checkpoint.version : version
}

function endBatch(): void {
  if (--openBatches === 0) {
    for (; lastCheckpoint; lastCheckpoint = lastCheckpoint.previous) lastCheckpoint.ref.checkpoint = undefined
  }
  releaseEffects()
}
