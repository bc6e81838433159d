/**
 * Calls a function ref, and again when state that it read has changed.
 *
 * Invariant: what function refs write never calls one that writes too, so those that collect elements do not loop.
 */
import { now, ReactiveEffect, swapOwner } from '@vuelo/reactivity'
import { type AnyFunction, NOOP } from '@vuelo/shared'
import { callWithErrorHandling, ErrorCodes } from '../errorHandling'
import type { TemplateRef } from '../model'
import { createTask, Phase, queueTask } from '../scheduler'

const followers = /* @__PURE__ */ new WeakMap<TemplateRef, ReactiveEffect>()
/** Most functions read nothing, and leave their effect to the next. */
let spare: ReactiveEffect | undefined
let depth = 0

function call({ target, owner }: TemplateRef, value: unknown): void {
  depth++
  try {
    callWithErrorHandling(target as AnyFunction, owner, ErrorCodes.FUNCTION_REF, [value, owner?.refs])
  } finally {
    depth--
  }
}

export function fillFunctionRef(ref: TemplateRef, value: unknown): void {
  const effect = spare ?? createEffect()
  spare = undefined
  let isWriter = false
  effect.fn = () => {
    const before = now()
    call(ref, value)
    isWriter = now() !== before
  }
  effect.run()
  if (effect._sources === undefined) {
    effect.fn = NOOP
    spare = effect
    return
  }
  const task = createTask(() => effect.runIfDirty())
  // As a render would, it comes before the watchers and hooks that look for what it has noted.
  effect.scheduler = () => (depth === 0 || !isWriter) && queueTask(task, Phase.Job)
  followers.get(ref)?.stop()
  followers.set(ref, effect)
}

/** @param isTold Whether the function hears that its element has gone. */
export function emptyFunctionRef(ref: TemplateRef, isTold: boolean): void {
  followers.get(ref)?.stop()
  followers.delete(ref)
  if (isTold) call(ref, null)
}

function createEffect(): ReactiveEffect {
  const owner = swapOwner(undefined)
  const effect = new ReactiveEffect(NOOP)
  swapOwner(owner)
  return effect
}
