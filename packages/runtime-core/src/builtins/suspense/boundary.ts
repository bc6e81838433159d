/**
 * One `Suspense` in the page. It holds what is shown and what is wanted; each event updates those and calls `advance`.
 *
 * Invariant: it always has nodes of its own in its place: those of what is shown, or a gap while that is leaving.
 */
import { runDetached } from '@vuelo/reactivity'
import { isPresent } from '@vuelo/shared'
import { callWithAsyncErrorHandling, ErrorCodes } from '../../errorHandling'
import type { HostNode, Hydrator, Renderer, VNode } from '../../model'
import { isSameVNode } from '../../renderer/children'
import { passElementUp } from '../../renderer/renderEffect'
import { createTask, isIdle, Order, Phase, queueTask } from '../../scheduler'
import { claim, createTextVNode } from '../../vnode/vnode'
import { View, type ViewOwner } from './view'

export class Boundary implements ViewOwner {
  isUnmounted = false
  private shown: View | undefined = undefined
  private gap: VNode | undefined = undefined
  private pending: View | undefined = undefined
  /** Between a `pending` event and its `resolve`. */
  private isWaiting = false
  private isFallbackDue = false
  private timer: ReturnType<typeof setTimeout> | undefined = undefined
  // After all hooks that are due, so that what it replaces has had its `mounted`.
  private readonly step = createTask(() => this.advance(), Order.AfterAll)
  private readonly resume = (): void => (isIdle() ? this.advance() : this.advanceSoon())

  constructor(
    private readonly outer: Renderer,
    public vnode: VNode,
  ) {
    vnode.suspense = this
  }

  get __v_skip(): boolean {
    return true
  }

  get activeBranch(): VNode | null {
    return this.shown?.vnode ?? null
  }

  get pendingBranch(): VNode | null {
    return this.pending?.vnode ?? (this.isHydrating ? this.activeBranch : null)
  }

  get isInFallback(): boolean {
    return !!this.shown?.isFallback
  }

  /** The server's nodes are shown while their components load. */
  get isHydrating(): boolean {
    return this.shown?.isRevealed === false
  }

  get isSuspensible(): boolean {
    return isPresent(this.vnode.props?.suspensible)
  }

  /** The vnode whose nodes are in the boundary's place. */
  get occupant(): VNode {
    return this.shown?.vnode ?? this.gap!
  }

  mount(container: HostNode, anchor: HostNode): void {
    this.gap = this.outer.mount(createTextVNode(''), container, anchor)
    this.isFallbackDue = this.isWaiting = true
    this.pending = this.mountView(false)
    if (this.pending.isLoading) this.emit('onPending')
    this.advance()
  }

  hydrate(hydrator: Hydrator): void {
    const view = new View(this, this.outer, this.slotVNode(false))
    view.vnode = hydrator.adopt(view.renderer, view.vnode)
    this.shown = view
    this.isWaiting = true
    this.advance()
  }

  patch(next: VNode): void {
    const { shown, pending } = this
    this.vnode = next
    next.suspense = this
    if (pending && isSameVNode(pending.vnode, next.ssContent!)) this.patchView(pending)
    else {
      this.pending = undefined
      pending?.discard(false)
      if (shown && !shown.isFallback && isSameVNode(shown.vnode, next.ssContent!)) this.patchView(shown)
      else {
        this.startWaiting()
        this.pending = this.mountView(false)
      }
    }
    if (shown?.isFallback) this.patchView(shown)
    this.advance()
  }

  unmount(removesNodes: boolean): void {
    this.isUnmounted = true
    clearTimeout(this.timer)
    if (this.shown) this.shown.discard(removesNodes)
    else this.outer.unmount(this.gap!, removesNodes)
    this.pending?.discard(false)
  }

  advanceSoon(): void {
    queueTask(this.step, Phase.Post)
  }

  updateElement(): void {
    const { parent } = this.outer
    const { vnode } = this
    // While hydrating, it is not known yet.
    if (!this.occupant || vnode.el === this.occupant.el) return
    const isChange = vnode.el !== null
    vnode.el = this.occupant.el
    if (!isChange) return
    if (parent?.subTree === vnode) passElementUp(parent)
    else this.outer.branch?.rootChanged()
  }

  /** Takes the next step towards what is wanted, if nothing stands in its way. */
  private advance(): void {
    if (this.isUnmounted) return
    const { pending } = this
    const isReady = pending ? !pending.isLoading : !this.isHydrating || !this.shown!.isLoading
    if (!pending) {
      if (isReady && this.isHydrating) this.shown!.reveal()
    } else if ((isReady || (this.isFallbackDue && !this.isInFallback)) && this.makeWay()) {
      if (isReady) this.pending = undefined
      else this.emit('onFallback')
      this.show(isReady ? pending : this.mountView(true))
    }
    this.updateElement()
    if (isReady) this.stopWaiting()
  }

  /** Under `out-in`, takes away what is shown, and says whether that has left. Otherwise nothing has to wait. */
  private makeWay(): boolean {
    const { shown, outer, vnode } = this
    if (vnode.transition?.mode !== 'out-in') return true
    if (shown) {
      this.gap = outer.mount(createTextVNode(''), outer.host.parentNode(shown.vnode.el), outer.nodeAfter(shown.vnode))
      this.shown = undefined
      shown.discard(true)
    }
    return !vnode.transition.delays?.(this.resume)
  }

  /** As in Vue, the new view's hooks come before the old one's. */
  private show(view: View): void {
    const { shown, gap, outer, occupant } = this
    view.renderer.move(view.vnode, outer.host.parentNode(occupant.el), outer.nodeAfter(occupant))
    this.gap = undefined
    this.shown = view
    view.reveal()
    if (shown) shown.discard(true)
    else outer.unmount(gap!, true)
  }

  private mountView(isFallback: boolean): View {
    const view = new View(this, this.outer, this.slotVNode(isFallback), isFallback)
    view.renderer.mount(view.vnode, this.outer.host.createElement('div'), null)
    return view
  }

  private patchView(view: View): void {
    const old = view.vnode
    view.vnode = view.renderer.patch(old, (view.vnode = this.slotVNode(view.isFallback)))
  }

  /** The latest vnode of a slot, ready to be mounted. */
  private slotVNode(isFallback: boolean): VNode {
    const { vnode } = this
    const slot = isFallback ? 'ssFallback' : 'ssContent'
    const inner = (vnode[slot] = claim(vnode[slot]!))
    if (vnode.transition) inner.transition = vnode.transition.clone(inner)
    return inner
  }

  private startWaiting(): void {
    if (this.isWaiting && !this.isHydrating) return
    const timeout = Number(this.vnode.props?.timeout ?? NaN)
    this.isWaiting = true
    this.isFallbackDue = timeout === 0
    clearTimeout(this.timer)
    if (timeout > 0) {
      this.timer = setTimeout(() => {
        this.isFallbackDue = true
        this.advanceSoon()
      }, timeout)
    }
    this.emit('onPending')
  }

  private stopWaiting(): void {
    if (!this.isWaiting) return
    this.isWaiting = this.isFallbackDue = false
    clearTimeout(this.timer)
    this.emit('onResolve')
  }

  private emit(listener: 'onPending' | 'onFallback' | 'onResolve'): void {
    const handlers = this.vnode.props?.[listener]
    if (handlers)
      runDetached(() => callWithAsyncErrorHandling(handlers, this.outer.parent, ErrorCodes.COMPONENT_EVENT_HANDLER))
  }
}
