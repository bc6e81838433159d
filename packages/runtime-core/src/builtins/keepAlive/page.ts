/** One component under a `KeepAlive`, whether it is shown or put away. */
import { Kind, Presence, ShapeFlag } from '../../flags'
import type { Definition, HostNode, Instance, Renderer, VNode } from '../../model'
import { anchorAfter, enterWhenShown, playLeave } from '../../renderer/animated'
import { component } from '../../renderer/component'
import { forEachNode } from '../../renderer/leaves'
import { updateRefs } from '../../renderer/templateRef'
import { createTask, queuePostCallback } from '../../scheduler'
import { hasHooks, queueHooks } from '../../vnode/directives'
import { isAnimated, shownBy } from '../../vnode/roots'
import { setTransitionHooks } from '../../vnode/transitions'
import { ownChildren } from '../../vnode/vnode'
import { BaseBranch } from '../branch'
import { announce, deactivateForGood, expectActivation, membersOf, startInactive, tell } from './activation'

export class Page extends BaseBranch {
  readonly renderer: Renderer
  /** By the render that last showed it: whether it is to be put away when it leaves, and the number of that render. */
  isKept = (): boolean => false
  lastShown = 0
  private storage: HostNode = undefined
  private leavesDue = 0
  /** The nodes that it had when it was dropped in mid-leave. */
  private remains: HostNode[] | undefined = undefined
  private announcementsDue = 0
  /** For an async component: what it has shown so far. */
  private shownType: VNode['type'] | undefined = undefined

  constructor(
    outer: Renderer,
    public vnode: VNode,
  ) {
    super()
    this.renderer = outer.inBranch(this)
    this.attach(outer.branch)
    this.isOnScreen = outer.branch?.isOnScreen ?? true
    this.wasShown = !super.isWaiting
  }

  get isIdle(): boolean {
    return this.isHidden
  }

  get isUnseen(): boolean {
    return !this.wasShown
  }

  override get isPutAway(): boolean {
    return this.isHidden || super.isPutAway
  }

  /** A `Suspense` may have given it up before showing it. */
  override get isWaiting(): boolean {
    return this.isHidden ? !this.wasShown : super.isWaiting
  }

  override get awaitsAnnouncement(): boolean {
    return this.announcementsDue > 0 || super.awaitsAnnouncement
  }

  protected override get holdsUpParent(): boolean {
    return !this.isHidden && this.isLoading
  }

  private get root(): Instance {
    return this.vnode.component!
  }

  /** `render` mounts or hydrates the component. */
  open(render: (renderer: Renderer) => void): void {
    render(this.renderer)
    this.shownType = this.root.subTree.type
    this.arrived(this.root)
  }

  /** @param home The place of the `KeepAlive`, which outlasts that of the page if a `Suspense` is between them. */
  putAway(home: Instance): void {
    const { vnode, renderer } = this
    const roots = this.isOnScreen ? rootsOf(vnode) : []
    // Inside a page that is put away itself, no change of the screen will tell of this.
    if (!this.isOnScreen) this.announceSoon()
    this.isHidden = true
    this.attach(home.branch)
    this.refresh()
    this.withdrawRefs()
    if (hasHooks(vnode)) queueHooks('unmounted', vnode, null, renderer)
    // The nodes stay together, and a root that does not fade must not linger beside the next page.
    const lingers = roots.length > 0 && roots.every(isAnimatedElement)
    if (lingers) this.leavesDue += roots.length
    for (const root of roots.filter(isAnimatedElement))
      playLeave(root, () => lingers && --this.leavesDue === 0 && this.stow())
    if (!lingers) this.stow()
  }

  restore(outer: Renderer, next: VNode, container: HostNode, anchor: HostNode): void {
    const { vnode: old, renderer } = this
    if (this.wasShown) this.forgetLoads()
    this.isHidden = false
    this.attach(outer.branch)
    if (next.transition) setTransitionHooks(old, next.transition)
    if (this.wasShown) for (const root of rootsOf(old).filter(isAnimatedElement)) enterWhenShown(renderer, root)
    const place = anchorAfter(renderer, anchor, () => this.parent?.isOnScreen !== false && this.prepareToShow())
    component.move(renderer, old, container, place)
    this.refresh(() => {
      this.vnode = next
      component.patch(renderer, old, next, false)
      if (next.ref && this.root.type.__async) this.root.effect?.forceUpdate()
    })
    if (hasHooks(next)) queueHooks('mounted', next, null, renderer)
  }

  deactivateForGood(): void {
    deactivateForGood(this, this.root)
  }

  /** Unmounts the component for good. */
  drop(removesNodes: boolean): void {
    const { vnode, renderer } = this
    if (this.isHidden) this.deactivateForGood()
    if (this.leavesDue > 0 && this.isHidden) this.remains = this.nodes()
    // The nodes of a page that is put away go with its storage.
    component.unmount(renderer, vnode, removesNodes && !this.isHidden, false)
    this.attach(null)
  }

  override welcome(instance: Instance): void {
    if (!instance.branch!.isOnScreen) startInactive(instance)
    // A component that is mounted with its page is activated with it, after all the `mounted` hooks.
    else if (!this.awaitsAnnouncement) announce(instance, this.root)
  }

  override arrived(instance: Instance): void {
    const { root } = this
    const isPage = instance === root || (instance.parent === root && root.type.__async)
    if (!isPage) return
    if (this.isOnScreen) this.announceSoon()
    // In its turn among the hooks that wait, and so ahead of the `mounted` hooks of its ancestors.
    else
      this.hold(
        createTask(() => this.announceNow()),
        root,
      )
  }

  override rootChanged(): void {
    const { root, shownType } = this
    if (shownType && (this.vnode.type as Definition).__async && root.subTree.type !== shownType) {
      this.shownType = root.subTree.type
      this.arrived(root)
    }
    // A new root may have ended the leave of the old one, and then have taken its place on the screen.
    const isAstray = this.isHidden && this.storage && this.renderer.host.parentNode(this.vnode.el) !== this.storage
    if (isAstray && this.leavesDue === 0 && !this.remains) this.stow()
    super.rootChanged()
  }

  protected override seeOff(member: Instance): void {
    if (this.isPutAway && member.presence === Presence.Shown)
      queuePostCallback(() => tell(member, 'deactivated', this.root))
  }

  protected override screenChanged(): void {
    this.announceSoon(true)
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
    const { type, subTree } = this.root
    // On a copy, since the program may hold the vnode, and render it again.
    if (this.vnode.ref) this.vnode = this.root.vnode = { ...this.vnode, ref: null }
    if (!type.__async || !subTree.ref) return
    updateRefs(this.renderer, subTree, null)
    subTree.ref = null
  }

  /** @param takesLatecomers Also activates what the rest of the flush adds to it. */
  private announceSoon(takesLatecomers = false): void {
    if (this.isOnScreen && this.isKept()) expectActivation(this)
    this.announcementsDue++
    queuePostCallback(() => {
      this.announcementsDue--
      if (takesLatecomers && this.isOnScreen && this.isKept()) expectActivation(this, true)
      this.announceNow()
    })
  }

  private announceNow(): void {
    const { root } = this
    root.isDeactivated &&= this.isHidden
    const called = new Set()
    for (const member of membersOf(this)) announce(member, root, called)
    root.isDeactivated = this.isHidden
  }
}

const isAnimatedElement = (vnode: VNode): boolean => vnode.kind === Kind.Element && isAnimated(vnode)

/** The elements and texts at the top of a mounted vnode. */
function rootsOf(vnode: VNode): VNode[] {
  const inner = shownBy(vnode)
  if (inner) return rootsOf(inner)
  if (vnode.kind === Kind.Fragment && !vnode.behaviour) return ownChildren(vnode).flatMap(rootsOf)
  return vnode.kind === Kind.Comment || vnode.shapeFlag & ShapeFlag.Teleport ? [] : [vnode]
}
