/**
 * One `Suspense` in the page. It holds what is shown and what is wanted; each event updates those and calls `advance`.
 *
 * Invariant: it always has nodes of its own in its place: those of what is shown, or a gap while that is leaving.
 */
import { runDetached } from '@vuelo/reactivity'
import { isPresent } from '@vuelo/shared'
import { callWithAsyncErrorHandling, ErrorCodes } from '../../errorHandling'
import type { HostNode, Hydrator, Instance, Renderer, SuspenseBoundary, VNode } from '../../model'
import { passElementUp } from '../../renderer/renderEffect'
import {
  createTask,
  isRendering,
  Order,
  Phase,
  queuePostCallback,
  queueTask,
  runTask,
  type Task,
} from '../../scheduler'
import { copyRefs } from '../../vnode/refs'
import { hooksWithin, setTransitionHooks } from '../../vnode/transitions'
import { claim, createTextVNode, unmountedCopy } from '../../vnode/vnode'
import type { BaseBranch } from '../branch'
import { createMarker } from '../marker'
import { View, type ViewOwner } from './view'

export class Boundary implements ViewOwner {
  isUnmounted = false
  readonly effects: (() => unknown)[] = []
  private shown: View | undefined = undefined
  private gap: VNode | undefined = undefined
  private pending: View | undefined = undefined
  /** Between a `pending` event and its `resolve`. */
  private isWaiting = false
  private isFallbackDue = false
  private hasAnnouncedFallback = false
  /** The `unmounted` hooks of what has made way for new content. As in Vue, they follow its `mounted` hooks. */
  private readonly farewells: Task[] = []
  private timer: ReturnType<typeof setTimeout> | undefined = undefined
  // After all hooks that are due, so that what it replaces has had its `mounted`.
  private readonly step = createTask(() => this.advance(true), Order.AfterAll)
  /** In a layout that has been put away since, that waits for its return, which most often brings the old content back. */
  private readonly patchAgain = (): void => {
    const { branch, parent } = this.outer
    if (this.isUnmounted) return
    if (branch!.isPutAway) branch!.holdEntrance({ owner: parent, begin: () => true, enter: this.patchAgain })
    else this.patch(this.vnode)
  }
  private readonly resume = (): void => (isRendering() ? this.advanceSoon() : this.advance())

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
    return (this.shown ?? (this.isWaiting ? undefined : this.pending))?.vnode ?? null
  }

  get pendingBranch(): VNode | null {
    return this.loading?.vnode ?? null
  }

  get parent(): SuspenseBoundary | null {
    return this.outer.branch?.boundary ?? null
  }

  get parentComponent(): Instance | null {
    return this.outer.parent
  }

  get deps(): number {
    return this.loading?.loadCount ?? 0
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

  /** Content that has resolved may still wait for a leave, and does not count then. */
  private get loading(): View | undefined {
    return this.isWaiting ? (this.pending ?? (this.isHydrating ? this.shown : undefined)) : undefined
  }

  /** It is in what a boundary further out shows only until its new content is ready, as the old layout's view is. */
  private get isAboutToBeReplaced(): boolean {
    const { parent } = this
    return !!parent && parent.deps > 0 && !parent.isHydrating && !(this.outer.branch as BaseBranch).isWaiting
  }

  /** The new page would be set up twice. But that navigation may still be given up. */
  private postponeSwitch(): void {
    const { effects } = this.parent!
    if (!effects.includes(this.patchAgain)) effects.push(this.patchAgain)
  }

  mount(container: HostNode, anchor: HostNode): void {
    this.openGap(container, anchor)
    this.isFallbackDue = this.isWaiting = true
    if (this.mountPending().isLoading) this.emit('onPending')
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
    if (pending?.fits(next.ssContent!)) this.patchView(pending)
    else if (!shown?.fits(next.ssContent!) && this.isAboutToBeReplaced) this.postponeSwitch()
    else {
      this.pending = undefined
      pending?.discard(false)
      if (shown?.fits(next.ssContent!)) this.patchView(shown)
      else {
        this.startWaiting()
        this.mountPending()
      }
    }
    if (shown?.isFallback) this.patchView(shown)
    this.advance()
  }

  /** A root that has been hot reloaded is new content, unless other content is on its way already. */
  renew(view: View): void {
    if (!__DEV__ || view !== (this.pending ?? this.shown)) return
    const content = (this.vnode.ssContent = unmountedCopy(this.vnode.ssContent!))
    content.ref &&= copyRefs(content.ref)
    this.patch(this.vnode)
  }

  unmount(removesNodes: boolean): void {
    this.isUnmounted = true
    clearTimeout(this.timer)
    if (this.shown) this.shown.discard(removesNodes)
    else this.outer.unmount(this.gap!, removesNodes)
    this.pending?.discard(false)
    this.queueFarewells()
  }

  catchUp(): void {
    runTask(this.step, Phase.Post)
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

  /**
   * Takes the next step towards what is wanted, if nothing stands in its way.
   * @param isAlone Whether no patch is under way, so that the boundaries around it can take their steps too.
   */
  private advance(isAlone = false): void {
    if (this.isUnmounted) return
    const { pending } = this
    const isReady = pending ? !pending.isLoading : !this.isHydrating || !this.shown!.isLoading
    if (pending && isReady) this.showContent(pending)
    else if (pending && this.isFallbackDue && !this.isInFallback) this.showFallback()
    else if (isReady && this.isHydrating) this.shown!.reveal()
    if (!isReady || !this.pending) this.queueFarewells()
    this.updateElement()
    if (!isReady) return
    // Its `resolve` listener then finds the content in the document.
    if (isAlone && this.isSuspensible) this.outer.branch?.catchUp()
    this.stopWaiting()
  }

  private showContent(view: View): void {
    if (!this.makeWay(this.farewells)) return
    this.pending = undefined
    view.reveal(() => this.fillGap(view, (container, anchor) => view.renderer.move(view.vnode, container, anchor)))
  }

  private showFallback(): void {
    if (!this.hasAnnouncedFallback) this.emit('onFallback')
    this.hasAnnouncedFallback = true
    if (!this.makeWay()) return
    const view = new View(this, this.outer, this.slotVNode(true), true)
    view.reveal()
    this.fillGap(view, (container, anchor) => view.renderer.mount(view.vnode, container, anchor))
  }

  /** Takes away what is shown, and says whether its successor may come. Under `out-in` that waits for the leave. */
  private makeWay(farewells?: Task[]): boolean {
    const { shown, outer } = this
    if (shown && !this.isUnmounted) {
      this.openGap(outer.host.parentNode(shown.vnode.el) ?? shown.vnode.container, outer.nodeAfter(shown.vnode))
      this.shown = undefined
      shown.discard(true, farewells)
    }
    const { transition } = this.vnode
    // A hook or listener may have unmounted the app.
    return !this.isUnmounted && !(transition?.mode === 'out-in' && transition.delays?.(this.resume))
  }

  private openGap(container: HostNode, anchor: HostNode): void {
    const { host } = this.outer
    this.gap = createTextVNode('')
    host.insert((this.gap.el = createMarker(host)), container, anchor)
  }

  private fillGap(view: View, place: (container: HostNode, anchor: HostNode) => void): void {
    const { outer, gap } = this
    place(outer.host.parentNode(gap!.el), gap!.el)
    this.shown = view
    this.gap = undefined
    outer.unmount(gap!, true)
  }

  private queueFarewells(): void {
    for (const task of this.farewells.splice(0)) queueTask(task, Phase.Post)
  }

  private mountPending(): View {
    const view = (this.pending = new View(this, this.outer, this.slotVNode(false)))
    view.renderer.mount(view.vnode, this.outer.host.createElement('div'), null)
    return view
  }

  private patchView(view: View): void {
    const { ssContent, ssFallback, transition } = this.vnode
    const old = view.vnode
    if (old !== (view.isFallback ? ssFallback : ssContent))
      view.vnode = view.renderer.patch(old, (view.vnode = this.slotVNode(view.isFallback)))
    else if (transition) setTransitionHooks(old, hooksWithin(transition, old))
  }

  /** The latest vnode of a slot, ready to be mounted. */
  private slotVNode(isFallback: boolean): VNode {
    const { vnode } = this
    const slot = isFallback ? 'ssFallback' : 'ssContent'
    const inner = (vnode[slot] = claim(vnode[slot]!))
    if (vnode.transition) inner.transition = hooksWithin(vnode.transition, inner)
    return inner
  }

  private startWaiting(): void {
    if (this.isWaiting && !this.isHydrating) return
    const timeout = Number(this.vnode.props?.timeout ?? NaN)
    this.isWaiting = true
    this.hasAnnouncedFallback = false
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
    for (const effect of this.effects.splice(0)) queuePostCallback(effect)
    this.emit('onResolve')
  }

  private emit(listener: 'onPending' | 'onFallback' | 'onResolve'): void {
    const handlers = this.vnode.props?.[listener]
    if (handlers)
      runDetached(() => callWithAsyncErrorHandling(handlers, this.outer.parent, ErrorCodes.COMPONENT_EVENT_HANDLER))
  }
}
