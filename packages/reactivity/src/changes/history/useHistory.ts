/** Undo and redo. */
import { isObject, typeName } from '@vuelo/shared'
import { DISPOSE } from '../../effects/dispose'
import { ReactiveEffect } from '../../effects/reactiveEffect'
import { batch } from '../../graph/batch'
import { runDetached } from '../../graph/tracking'
import { isReactive, isReadonly, isRef, toRaw } from '../../marks'
import { computed } from '../../refs/computed'
import { triggerRef } from '../../refs/customRef'
import { shallowRef } from '../../refs/ref'
import type { Ref } from '../../types'
import { kindOf } from '../../watch/deep/node'
import { revert } from './revert'
import { type HistoryStep, StepRecorder } from './stepRecorder'

export interface UseHistoryOptions {
  /** How many steps can be undone. 100 by default. */
  limit?: number
  /** Lets a step last until `commit`, as for a drag. */
  manual?: boolean
}

export interface UseHistoryReturn {
  /** Ends the open step, and takes the latest back as one batch. Returns whether there was one. */
  undo: () => boolean
  /** Ends the open step, and makes the latest undone one again. Returns whether there was one. */
  redo: () => boolean
  readonly canUndo: Readonly<Ref<boolean>>
  readonly canRedo: Readonly<Ref<boolean>>
  /** Ends the open step. */
  commit: () => void
  /** Forgets all steps, the open one too. */
  clear: () => void
  /** Ends the history, as does the end of its scope. */
  stop: () => void
  [Symbol.dispose]: () => void
}

/**
 * Records the edits to a reactive object or a ref, a step for each tick. Undoing puts back the very objects that were
 * there, and costs what the step has changed.
 *
 * @example
 * const { undo, redo, canUndo } = useHistory(doc, { limit: 50 })
 */
export function useHistory(state: object, options?: UseHistoryOptions): UseHistoryReturn {
  return createHistory(state, options, commit => commit())
}

/** @param whenSettled Is asked, in the microtask after a write, to end the step. */
export function createHistory(
  state: object,
  options: UseHistoryOptions | undefined,
  whenSettled: (commit: () => void) => void,
): UseHistoryReturn {
  const { limit = 100, manual = false } = options ?? {}
  check(state, limit)
  const history = new History(state, limit, manual ? undefined : whenSettled)
  const { done, undone } = history
  const stop = (): void => history.effect.stop()
  return {
    undo: () => history.travel(done, undone),
    redo: () => history.travel(undone, done),
    canUndo: computed(() => history.isEdited() || done.length > 0),
    canRedo: computed(() => !history.isEdited() && undone.length > 0),
    commit: () => history.commit(),
    clear: () => history.clear(),
    stop,
    [DISPOSE]: stop,
  } as UseHistoryReturn
}

class History {
  readonly done: HistoryStep[] = []
  readonly undone: HistoryStep[] = []
  /** Hears of writes, and ties the history to its scope. */
  readonly effect = new ReactiveEffect(() => this.recorder.read())
  private readonly recorder: StepRecorder
  /** Stands for the two lists, to their readers. */
  private readonly lists = shallowRef()
  private isCommitDue = false

  constructor(
    state: object,
    private readonly limit: number,
    private readonly whenSettled: ((commit: () => void) => void) | undefined,
  ) {
    const { effect } = this
    this.recorder = new StepRecorder(state)
    effect.name = 'useHistory'
    effect.scheduler = () => this.commitSoon()
    effect.onStop = () => {
      this.recorder.stop()
      this.forget()
    }
    if (!effect.active) return
    effect.run()
    this.recorder.take()
  }

  /** Whether the open step has changed anything. It subscribes the caller to that, and to the lists. */
  isEdited(): boolean {
    void this.lists.value
    if (!this.effect.active) return false
    this.recorder.read()
    return this.recorder.hasChanges()
  }

  commit(): void {
    const step = this.effect.active ? this.recorder.take() : undefined
    if (!step?.revisions.length) return
    if (this.done.push(step) > this.limit) this.done.shift()
    this.undone.length = 0
    triggerRef(this.lists)
  }

  clear(): void {
    if (this.effect.active) this.recorder.take()
    this.forget()
  }

  /** The effects wait for the batch, so that what they write is a new edit and no part of this step. */
  travel(from: HistoryStep[], to: HistoryStep[]): boolean {
    return batch(() => {
      if (from.length > 0) this.recorder.doubtPlainData(from[from.length - 1])
      this.commit()
      if (from.length === 0) return false
      to.push(runDetached(() => revert(this.recorder, from[from.length - 1])))
      from.pop()
      triggerRef(this.lists)
      return true
    })
  }

  private forget(): void {
    this.done.length = this.undone.length = 0
    triggerRef(this.lists)
  }

  private commitSoon(): void {
    const { whenSettled } = this
    if (!whenSettled || this.isCommitDue) return
    this.isCommitDue = true
    void Promise.resolve().then(() =>
      whenSettled(() => {
        this.isCommitDue = false
        this.commit()
      }),
    )
  }
}

function check(state: unknown, limit: unknown): void {
  const canRecord = isRef(state) || (isReactive(state) && kindOf(toRaw(state as object)) !== undefined)
  if (!canRecord) throw new TypeError(`useHistory() needs a reactive object or a ref, not ${describe(state)}.`)
  if (isReadonly(state)) throw new TypeError('useHistory() cannot undo in readonly state. Give it the writable one.')
  if (!isRef(state) && (state as { __v_skip?: boolean }).__v_skip)
    throw new TypeError('useHistory() cannot follow an object that has been through markRaw().')
  if (limit !== Infinity && !(Number.isInteger(limit) && (limit as number) > 0))
    throw new RangeError(`The limit of useHistory() is a positive integer or Infinity, not ${describe(limit)}.`)
}

function describe(value: unknown): string {
  if (isObject(value)) return `${isReactive(value) ? 'a' : 'a plain'} ${typeName(value)}`
  return typeof value === 'function' ? 'a function' : typeof value === 'string' ? `"${value}"` : String(value)
}
