/**
 * One element's way in or out.
 *
 * Invariant: an element is in one passage at most, and a passage ends once, whatever its hooks do or throw.
 */
import { runDetached } from '@vuelo/reactivity'
import { type AnyFunction, isPromise } from '@vuelo/shared'
import { callDetached, deferErrors, ErrorCodes, handleError } from '../../errorHandling'
import type { HostNode, Instance, VNode } from '../../model'

type Hooks = AnyFunction | AnyFunction[] | undefined

/** The user's hooks, as they were when the passage was planned. */
export type Script = Record<'before' | 'during' | 'after' | 'cancelled', Hooks>

/** Which child of a transition an element stands for. */
export type Identity = Pick<VNode, 'type' | 'key'>

export const identityOf = ({ type, key }: VNode): Identity => ({ type, key })

export const isNamesake = (a: Identity, b: Identity): boolean => a.type === b.type && a.key === b.key

const passages = /* @__PURE__ */ new WeakMap<object, Passage>()

export const passageOf = (el: HostNode): Passage | undefined => passages.get(el as object)

export class Passage {
  isStarted = false
  /** Called when it ends, before the user's last hook. */
  readonly removals: (() => void)[] = []

  constructor(
    readonly el: HostNode,
    readonly identity: Identity,
    readonly isLeave: boolean,
    private readonly script: Script,
    private readonly instance: Instance | null,
    private readonly onEnd: (passage: Passage, callLastHook: () => void) => void,
  ) {
    passages.set(el as object, this)
  }

  private get isOver(): boolean {
    return passageOf(this.el) !== this
  }

  prepare(): void {
    this.call(this.script.before)
  }

  /** It lasts until a hook that takes `done` calls that, or fails. */
  start(): void {
    if (this.isOver) return
    this.isStarted = true
    const done = (): void => this.end(false)
    const hooks = [this.script.during || []].flat()
    const fail = (error: unknown): void => {
      done()
      handleError(error, this.instance, ErrorCodes.TRANSITION_HOOK)
    }
    for (const hook of hooks) {
      try {
        const result = runDetached(() => hook(this.el, done))
        if (isPromise(result)) result.catch(fail)
      } catch (error) {
        fail(error)
      }
    }
    if (hooks.every(hook => hook.length < 2)) done()
  }

  end(isCancelled: boolean): void {
    if (this.isOver) return
    passages.delete(this.el as object)
    deferErrors(() => {
      for (const remove of this.removals) remove()
      this.onEnd(this, () => this.call(isCancelled ? this.script.cancelled : this.script.after))
    })
  }

  private call(hooks: Hooks): void {
    if (hooks) callDetached(hooks, this.instance, ErrorCodes.TRANSITION_HOOK, [this.el])
  }
}
