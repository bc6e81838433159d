/**
 * What one transition component has under way, and what waits for it.
 *
 * Invariant: nothing waits only on a particular callback. After every event, `advance` starts whatever is free to start.
 */
import { Kind } from '../../flags'
import type { HostNode, Instance, VNode } from '../../model'
import { createTask, isRendering, Order, Phase, queueTask } from '../../scheduler'
import { shownBy } from '../../vnode/roots'
import { type Identity, isNamesake, type Passage } from './passage'

/** A leave that `in-out` holds back until the new child has entered. */
interface HeldLeave {
  identity: Identity
  successor: Identity
  start(): void
  remove(): void
}

export class Traffic {
  private readonly entering = new Set<Passage>()
  /** By key, so that an item which enters a long list finds its namesakes at once. */
  private readonly leaving = new Map<Identity['key'], Set<Passage>>()
  private readonly heldLeaves = new Map<HostNode, HeldLeave>()
  /** The renders that `out-in` holds back. */
  private readonly waiting = new Set<() => void>()
  private readonly step = createTask(() => this.advance(), Order.AfterAll)

  constructor(private readonly instance: Instance | null) {}

  get isLeaving(): boolean {
    return this.leaving.size > 0
  }

  add(passage: Passage): void {
    const { key } = passage.identity
    if (passage.isLeave) this.leaving.set(key, (this.leaving.get(key) ?? new Set<Passage>()).add(passage))
    else this.entering.add(passage)
  }

  /** An `after-leave` hook sees the new child, and an `after-enter` hook comes before the old one leaves. */
  readonly end = (passage: Passage, callLastHook: () => void): void => {
    const { identity, isLeave } = passage
    const leaves = this.leaving.get(identity.key)
    if (!this.entering.delete(passage) && leaves?.delete(passage) && leaves.size === 0)
      this.leaving.delete(identity.key)
    this.resumeRenders()
    callLastHook()
    if (!isLeave) this.startLeaves(leave => isNamesake(leave.successor, identity))
    // Within a render, the new child may be yet to come.
    if (isRendering()) this.reviewSoon()
    else this.reviewLeaves()
  }

  /** A child that comes back while its old element is still there would be there twice. */
  dismissNamesakes(identity: Identity, entering: HostNode): void {
    for (const [el, leave] of this.heldLeaves)
      if (el === entering || isNamesake(leave.identity, identity)) this.dismiss(el, leave)
    for (const passage of this.leaving.get(identity.key) ?? [])
      if (passage.el !== entering && isNamesake(passage.identity, identity)) passage.end(false)
  }

  afterEntering(el: HostNode, leave: HeldLeave): void {
    const earlier = this.heldLeaves.get(el)
    this.heldLeaves.set(el, earlier ? joined(earlier, leave) : leave)
    this.reviewSoon()
  }

  afterLeaving(resume: () => void): void {
    this.waiting.add(resume)
    this.reviewSoon()
  }

  /** Looks again after this render, when it is known what has started to enter and to leave. */
  reviewSoon(): void {
    if (this.heldLeaves.size + this.waiting.size > 0) queueTask(this.step, Phase.Post)
  }

  close(): void {
    this.waiting.clear()
    for (const [el, leave] of this.heldLeaves) this.dismiss(el, leave)
  }

  private advance(): void {
    this.resumeRenders()
    this.reviewLeaves()
  }

  private resumeRenders(): void {
    if (this.waiting.size === 0 || this.isLeaving) return
    for (const resume of [...this.waiting]) if (this.waiting.delete(resume)) resume()
  }

  /** A successor may never enter. So all the old children leave once nothing is loading or entering. */
  private reviewLeaves(): void {
    const { heldLeaves, instance } = this
    if (heldLeaves.size === 0 || [...this.entering].some(({ el }) => !heldLeaves.has(el))) return
    if (!instance || !awaitLoad(instance.subTree, () => this.reviewSoon())) this.startLeaves(() => true)
  }

  private startLeaves(isDue: (leave: HeldLeave) => boolean): void {
    const { heldLeaves } = this
    for (const [el, leave] of [...heldLeaves]) if (isDue(leave) && heldLeaves.delete(el)) leave.start()
  }

  private dismiss(el: HostNode, leave: HeldLeave): void {
    this.heldLeaves.delete(el)
    leave.remove()
  }
}

/** An element is told to leave twice if its page is put away and then replaces it. */
function joined(earlier: HeldLeave, later: HeldLeave): HeldLeave {
  const both = (step: 'start' | 'remove') => (): void => [earlier, later].forEach(leave => leave[step]())
  return { ...later, start: both('start'), remove: both('remove') }
}

/** Whether a child shows nothing yet because it is loading. If so, `then` is called when that has ended. */
function awaitLoad(child: VNode, then: () => void): boolean {
  let loading: VNode | undefined
  for (let inner; (inner = shownBy(child)); child = inner)
    if (child.component?.load ?? child.suspense?.pendingBranch) loading ??= child
  if (!loading || child.kind !== Kind.Comment) return false
  if (loading.suspense) loading.suspense.effects.push(then)
  else void loading.component!.load!.finally(then)
  return true
}

/** By the transition's state, which is its owner's plain data. Most transitions never play, and so have none. */
const traffics = /* @__PURE__ */ new WeakMap<object, Traffic>()

export function trafficOf(state: object, instance: Instance | null): Traffic {
  if (!traffics.has(state)) traffics.set(state, new Traffic(instance))
  return traffics.get(state)!
}

export const closeTraffic = (state: object): void => traffics.get(state)?.close()
