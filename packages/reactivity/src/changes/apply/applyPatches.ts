/**
 * Applies patches to state.
 *
 * Invariant: every patch is tried on drafts first, so a bad one leaves the state untouched and runs no effect.
 */
import { isArray, isObject } from '@vuelo/shared'
import { batch } from '../../graph/batch'
import { untrack } from '../../graph/pausing'
import type { Patch } from '../types'
import type { Write } from './drafts'
import { Plan } from './plan'
import { describe, describePath, Refusal } from './refusal'

/**
 * Applies all the patches in one batch, or none of them. Values are copied in, and those of computeds and getters are
 * passed over. A bad patch throws an error that names it and the cause.
 */
export function applyPatches(state: object, patches: readonly Patch[]): void {
  if (!isObject(state)) throw new TypeError(`applyPatches() needs an object to change, not ${String(state)}.`)
  if (!isArray(patches)) throw new TypeError('applyPatches() needs an array of patches.')
  untrack(() => {
    const writes = plan(state, patches)
    batch(() => commit(writes))
  })
}

function plan(state: object, patches: readonly Patch[]): Write[] {
  const plan = new Plan(state)
  try {
    for (let index = 0; index < patches.length; index++) plan.add(patches[index], index)
    return plan.finish()
  } catch (error) {
    throw error instanceof Refusal ? explain(error, patches[plan.index], plan) : error
  }
}

function explain({ subject, message }: Refusal, patch: Patch, { index, depth }: Plan): Error {
  const path = isObject(patch) && isArray(patch.path) ? patch.path : undefined
  const name = path ? ` (${describe(patch.op)} ${describePath(path)})` : ''
  subject ??= path!.length > 0 ? `"${describe(path![depth])}"` : 'the root'
  return new Error(`Cannot apply patch ${index}${name}: ${subject} ${message}.`)
}

/** Only a user's setter can still fail here. */
function commit(writes: Write[]): void {
  const undos = []
  try {
    for (const write of writes) undos.push(write())
  } catch (error) {
    for (const undo of undos.reverse()) undo()
    throw error
  }
}
