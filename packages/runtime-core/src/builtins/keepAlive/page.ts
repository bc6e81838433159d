/** One component under a `KeepAlive`, whether it is shown or put away. */
import type { HostNode, Instance, Renderer, VNode } from '../../model'
import { component } from '../../renderer/component'
import { forEachNode } from '../../renderer/leaves'
import { updateRefs } from '../../renderer/templateRef'
import { queuePostCallback } from '../../scheduler'
import { hasHooks, queueHooks } from '../../vnode/directives'
import { animatedRoot } from '../../vnode/roots'
import { BaseBranch } from '../branch'
import { announce, assumeActive, deactivateForGood, membersOf } from './activation'

export class Page extends BaseBranch {
  readonly renderer: Renderer
  /** Whether it has been activated as a kept page, and has not been excluded since. */
  wasActivated = false
  private storage: HostNode = undefined
  /** Its root has played its leave, and is to enter when it is on the screen again. */
  private hasLeft = false
  private isLeaving = false
  /** The nodes that it had when it was dropped in mid-leave. */
  private remains: HostNode[] | undefined = undefined
  private announcementsDue = 0

  /** @param matches Whether `include` and `exclude` let it be kept. */
  constructor(
    outer: Renderer,
    public vnode: VNode,
    private readonly matches: (vnode: VNode) => boolean,
  ) {
    super()
    this.renderer = outer.inBranch(this)
    this.attach(outer.branch)
    this.isOnScreen = this.wasShown = outer.branch?.isOnScreen ?? true
  }

  get isIdle(): boolean {
    return this.isHidden
  }

  get isUnseen(): boolean {
    return !this.wasShown
  }

  get isKept(): boolean {
    return this.matches(this.vnode)
  }

  override get isPutAway(): boolean {
    return this.isHidden || super.isPutAway
  }

  protected override get holdsUpParent(): boolean {
    return !this.isHidden && this.isLoading
  }

  /** `render` mounts or hydrates the component. */
  open(render: (renderer: Renderer) => void): void {
    this.announcementsDue++
    render(this.renderer)
    this.announcementsDue--
    if (this.isOnScreen) this.announceSoon()
  }

  /** @param home The place of the `KeepAlive`, which outlasts that of the page if a `Suspense` is between them. */
  putAway(home: Instance): void {
    const { vnode, renderer } = this
    const root = this.isOnScreen ? animatedRoot(vnode) : undefined
    // A page that `include` took in while it was shown has been active all along.
    if (this.isOnScreen && !this.wasActivated && this.announcementsDue === 0) assumeActive(this)
    this.isHidden = true
    this.attach(home.branch)
    this.refresh()
    this.withdrawRefs()
    if (hasHooks(vnode)) queueHooks('unmounted', vnode, null, renderer)
    if (!root) return this.stow()
    this.hasLeft = this.isLeaving = true
    root.transition!.leave(root.el, () => {
      this.isLeaving = false
      this.stow()
    })
  }

  restore(outer: Renderer, next: VNode, container: HostNode, anchor: HostNode): void {
    const { vnode: old, renderer } = this
    this.vnode = next
    this.isHidden = false
    this.hasLeft ||= this.wasShown
    this.attach(outer.branch)
    component.move(renderer, old, container, anchor)
    // The compiler's hints compare one render with the next, and the page has missed some.
    next.dynamicChildren = null
    component.patch(renderer, old, next, false)
    if (next.ref && next.component!.type.__async) next.component!.effect?.forceUpdate()
    this.refresh()
    if (hasHooks(next)) queueHooks('mounted', next, null, renderer)
  }

  /** Unmounts the component for good. */
  drop(removesNodes: boolean): void {
    const { vnode, renderer } = this
    if (this.wasActivated || this.isHidden) deactivateForGood(this)
    if (this.isLeaving && this.isHidden) this.remains = this.nodes()
    // The nodes of a page that is put away go with its storage.
    component.unmount(renderer, vnode, removesNodes && !this.isHidden, false)
    this.attach(null)
  }

  override welcome(instance: Instance): void {
    // A component that is mounted with its page is activated with it, after all the `mounted` hooks.
    if (this.announcementsDue > 0) return
    if (this.isKept) announce(instance)
    else super.welcome(instance)
  }

  protected override screenChanged(): void {
    if (this.isOnScreen && this.hasLeft) this.enter()
    this.announceSoon()
  }

  private enter(): void {
    const root = animatedRoot(this.vnode)
    this.hasLeft = false
    if (!root) return
    root.transition!.beforeEnter(root.el)
    queuePostCallback(() => root.transition!.enter(root.el))
  }

  /** By the time that a leave ends, the page may be back, or gone. */
  private stow(): void {
    const { renderer } = this
    if (this.remains) this.remains.forEach(node => renderer.host.remove(node))
    else if (this.isHidden)
      component.move(renderer, this.vnode, (this.storage ??= renderer.host.createElement('div')), null)
  }

  private nodes(): HostNode[] {
    const nodes: HostNode[] = []
    forEachNode(this.renderer, this.vnode, node => nodes.push(node))
    return nodes
  }

  /** The renderer has emptied the vnode's refs, but an async component has handed them on. */
  private withdrawRefs(): void {
    const { type, subTree } = this.vnode.component!
    this.vnode.ref = null
    if (!type.__async || !subTree.ref) return
    updateRefs(this.renderer, subTree, null)
    subTree.ref = null
  }

  private announceSoon(): void {
    this.announcementsDue++
    queuePostCallback(() => {
      this.announcementsDue--
      this.wasActivated ||= this.isKept
      if (this.isKept || !this.isOnScreen) membersOf(this).forEach(announce)
      else membersOf(this).forEach(member => this.parent?.welcome(member))
    })
  }
}
