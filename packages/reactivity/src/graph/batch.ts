/**
 * Groups writes into one change.
 *
 * Invariant: a ref that is back at the value it had when the batch began is also back at that version.
 */
import { hasChanged } from '@vuelo/shared'
import { keepFirst } from '../errors'
import { tick } from './clock'
import type { Source } from './node'
import { markChanged, markMaybeChanged } from './push'
import { holdAllEffects, releaseAllEffects } from './queue'

export interface Restorable extends Source {
  _value: unknown
  /** Where the journal has this ref, or -1. */
  _checkpoint: number
}

let openBatches = 0

/** The journal: what each ref held before its first write in the open batch. The arrays are reused, so a write allocates nothing. */
let journalSize = 0
const refs: (Restorable | undefined)[] = []
const values: unknown[] = []
const versions: number[] = []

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
  holdAllEffects()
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

/** Records that `ref`, which already holds its new value, held `oldValue` until now. */
export function markRefChanged(ref: Restorable, oldValue: unknown): void {
  if (openBatches === 0) return markChanged(ref)
  const version = -tick()
  let slot = ref._checkpoint
  if (slot < 0) {
    slot = ref._checkpoint = journalSize++
    refs[slot] = ref
    values[slot] = oldValue
    versions[slot] = ref._version
    markMaybeChanged(ref, version)
  } else markMaybeChanged(ref, hasChanged(ref._value, values[slot]) ? version : versions[slot])
}

function endBatch(): void {
  if (--openBatches === 0) {
    while (journalSize > 0) {
      const slot = --journalSize
      refs[slot]!._checkpoint = -1
      refs[slot] = values[slot] = undefined
    }
  }
  releaseAllEffects()
}
