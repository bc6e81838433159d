/**
 * What one transition component has under way, and what waits for it.
 *
 * Invariant: nothing waits on a particular callback. After every event, `advance` starts whatever is free to start.
 */
import { onBeforeUnmount, onMounted } from '../../composables/lifecycle'
import { currentInstance } from '../../current'
import { Kind } from '../../flags'
import type { HostNode, VNode } from '../../model'
import { createTask, isRendering, Order, Phase, queueTask } from '../../scheduler'
import { shownBy } from '../../vnode/roots'
import type { Passage } from './passage'

/** Which child an element stands for: the types and keys from the transition's child down to the element. */
export type Identity = readonly unknown[]

/** A leave that `in-out` holds back until the new child has entered. */
interface HeldLeave {
  identity: Identity
  start(): void
  remove(): void
}

export class TransitionState {
  isMounted = false
  isUnmounting = false
  private readonly instance = currentInstance()
  private readonly passages = new Map<Passage, Identity>()
  private readonly heldLeaves = new Map<HostNode, HeldLeave>()
  /** The renders that `out-in` holds back. */
  private readonly waiting = new Set<() => void>()
  private readonly step = createTask(() => this.advance(), Order.AfterAll)

  get isLeaving(): boolean {
    return [...this.passages.keys()].some(passage => passage.isLeave)
  }

  /** @internal */
  add(passage: Passage, identity: Identity): void {
    this.passages.set(passage, identity)
  }

  /** An `after-leave` hook sees the new child, and an `after-enter` hook comes before the old one leaves. @internal */
  readonly end = (passage: Passage, callLastHook: () => void): void => {
    this.passages.delete(passage)
    this.resumeRenders()
    callLastHook()
    // Within a render, the new child may be yet to come.
    if (!isRendering()) this.startLeaves()
    else if (this.heldLeaves.size > 0) this.advanceSoon()
  }

  /** A child that comes back while its old element is still there would be there twice. @internal */
  dismissNamesakes(identity: Identity, entering: HostNode): void {
    const isNamesake = (other: Identity): boolean =>
      other.length === identity.length && other.every((part, index) => part === identity[index])
    for (const [el, leave] of this.heldLeaves)
      if (el === entering || isNamesake(leave.identity)) this.dismiss(el, leave)
    for (const [passage, other] of this.passages)
      if (passage.isLeave && passage.el !== entering && isNamesake(other)) passage.end(false)
  }

  /** @internal */
  afterEntering(el: HostNode, leave: HeldLeave): void {
    const earlier = this.heldLeaves.get(el)
    this.heldLeaves.set(el, earlier ? joined(earlier, leave) : leave)
    this.advanceSoon()
  }

  /** @internal */
  afterLeaving(resume: () => void): void {
    this.waiting.add(resume)
    this.advanceSoon()
  }

  /** Looks again after this render, when it is known what has started to enter and to leave. @internal */
  advanceSoon(): void {
    queueTask(this.step, Phase.Post)
  }

  /** @internal */
  close(): void {
    this.isUnmounting = true
    this.waiting.clear()
    for (const [el, leave] of this.heldLeaves) this.dismiss(el, leave)
  }

  private advance(): void {
    this.resumeRenders()
    this.startLeaves()
  }

  private resumeRenders(): void {
    if (this.waiting.size === 0 || this.isLeaving) return
    for (const resume of [...this.waiting]) if (this.waiting.delete(resume)) resume()
  }

  /** Under `in-out`, the old children leave when the new one has loaded and entered. */
  private startLeaves(): void {
    const { heldLeaves, instance } = this
    if (heldLeaves.size === 0 || [...this.passages.keys()].some(({ isLeave, el }) => !isLeave && !heldLeaves.has(el)))
      return
    const load = instance && awaitedLoad(instance.subTree)
    if (load) return void load.finally(() => this.advanceSoon())
    for (const [el, leave] of [...heldLeaves]) if (heldLeaves.delete(el)) leave.start()
  }

  private dismiss(el: HostNode, leave: HeldLeave): void {
    this.heldLeaves.delete(el)
    leave.remove()
  }
}

/** An element is told to leave twice if its page is put away and then unmounted. */
function joined(earlier: HeldLeave, later: HeldLeave): HeldLeave {
  const both = (step: 'start' | 'remove') => (): void => [earlier, later].forEach(leave => leave[step]())
  return { identity: later.identity, start: both('start'), remove: both('remove') }
}

/** The load for which a child shows nothing yet, if there is one. */
function awaitedLoad(child: VNode): Promise<unknown> | undefined {
  let load: Promise<unknown> | undefined
  for (let inner; (inner = shownBy(child)); child = inner) load ??= child.component?.load
  return child.kind === Kind.Comment ? load : undefined
}

/** The state that `resolveTransitionHooks` needs, for a transition component of your own. Call it in `setup`. */
export function useTransitionState(): TransitionState {
  const state = new TransitionState()
  onMounted(() => (state.isMounted = true))
  // Element Plus takes this hook away from a tag, so that it plays its leave.
  onBeforeUnmount(() => state.close())
  return state
}
