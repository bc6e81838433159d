/**
 * One `Teleport` in the page.
 *
 * Invariant: its content is between two nodes that the portal owns: in place while it is disabled, in the target while
 * it is on the screen, and otherwise in a container that is in no document.
 */
import { Flag } from '@vuelo/reactivity'
import { isPresent } from '@vuelo/shared'
import { warnOnce } from '../../dev/warning'
import type { HostNode, Renderer, VNode } from '../../model'
import { canPatchAsBlock, patchBlock } from '../../renderer/block'
import { mountChildren, patchByKey, unmountChildren } from '../../renderer/children'
import { guests } from '../../renderer/renderer'
import { createTask, Order, queueEffect, queuePostCallback } from '../../scheduler'
import { ownChildren } from '../../vnode/vnode'
import { BaseBranch } from '../branch'
import {
  type Bounds,
  createBounds,
  describeMissing,
  isIntact,
  lendForHooks,
  lookUp,
  removeBounds,
  type Target,
} from './target'

export type TeleportVNode = VNode & { portal?: Portal }

export class Portal extends BaseBranch {
  /** The children, once they have somewhere to be mounted. */
  content: VNode[] | undefined = undefined
  private renderer: Renderer
  /** Where the content is: one of the next three. */
  private bounds: Bounds | undefined = undefined
  private readonly inPlace: Bounds = { start: null, end: null }
  private target: Target | undefined = undefined
  private parking: Bounds | undefined = undefined
  /** Whether the selector has to be looked up again, since its element may have been replaced while it was not used. */
  private isTargetStale = false
  /** The same, but the element will do until another is found: it may be in a page that is put away. */
  private isTargetDoubtful = false
  private isDeferred = false
  private isAway = false
  /** Its page has just been put away, and the `deactivated` hooks are to find the content where it was. */
  private isLingering = false
  /** Its content was mounted out of sight, with no target to be found. */
  private beganWithoutTarget = false
  /** Its nodes came from a server, and so are in the page even while a `Suspense` around it is loading. */
  private isAdopted = false
  private isUnmounted = false
  private readonly lastTry = createTask(() => this.tryAgain())

  constructor(
    private readonly outer: Renderer,
    private vnode: TeleportVNode,
  ) {
    super()
    this.renderer = outer.inBranch(this)
    this.attach(outer.branch)
    vnode.portal = this
    if (vnode.ctx) (vnode.ctx.teleports ??= new Set()).add(this)
  }

  get isDisabled(): boolean {
    return isPresent(this.vnode.props?.disabled)
  }

  override get isWaiting(): boolean {
    return (this.beganWithoutTarget && !this.wasShown) || super.isWaiting
  }

  private get to(): unknown {
    return this.vnode.props?.to
  }

  private get lacksTarget(): boolean {
    return !this.isDisabled && (!this.target || this.target.to !== this.to || this.isTargetStale)
  }

  /** The vnode's own two nodes have to be in their place by now. */
  mount(): void {
    this.inPlace.start = this.vnode.el
    this.inPlace.end = this.vnode.anchor
    const { branch, parent } = this.outer
    // A `Suspense` does not wait for what is teleported, whose `setup` can count on the page being there.
    const isSuspended = !!branch?.boundary && branch.isHolding(parent)
    this.isDeferred = !this.content && (isSuspended || isPresent(this.vnode.props?.defer))
    this.advance()
    if (this.isDeferred || this.lacksTarget) this.queueLastTry()
  }

  /** Takes over a server's nodes, before `mount`. `hydrate` adopts the children, and returns their place in the target. */
  adopt(element: HostNode, hydrate: (renderer: Renderer) => Bounds | undefined): void {
    this.isOnScreen = this.wasShown = this.parent?.isOnScreen ?? true
    this.isAdopted = true
    if (!this.isDisabled) this.takeNamespace(element)
    const bounds = hydrate(this.renderer)
    if (bounds) this.setTarget(element, bounds)
    this.content = ownChildren(this.vnode)
    this.bounds = this.isDisabled ? this.inPlace : this.target
  }

  patch(next: TeleportVNode): void {
    const { vnode: old, content, isDisabled: wasDisabled } = this
    this.vnode = next
    next.portal = this
    const element = this.target?.element as Partial<Node> | undefined
    if (wasDisabled && !this.isDisabled && element?.isConnected === false) this.isTargetDoubtful = true
    // The children are updated where they are, and what leaves does so there. But other code may have wiped that place.
    const isInPlace = content && this.outer.host.parentNode(this.bounds!.end)
    if (isInPlace) this.patchContent(old, next, content)
    this.advance()
    if (this.lacksTarget || this.isTargetDoubtful) this.queueLastTry()
    if (content && !isInPlace) this.patchContent(old, next, content)
    if (content) this.rootChanged()
  }

  private patchContent(old: VNode, next: VNode, content: VNode[]): void {
    const { end } = this.bounds!
    // Each child is moved and removed by itself, so even the static ones have to know their nodes.
    if (canPatchAsBlock(old, next)) patchBlock(this.renderer, old, next, true)
    else patchByKey(this.renderer, content, ownChildren(next), this.outer.host.parentNode(end), end)
    this.content = ownChildren(next)
  }

  move(container: HostNode, anchor: HostNode): void {
    this.outer.host.insert(this.inPlace.start, container, anchor)
    this.outer.host.insert(this.inPlace.end, container, anchor)
    if (this.bounds === this.inPlace) this.moveContent(this.inPlace)
  }

  unmount(removesNodes: boolean): void {
    const { host } = this.outer
    this.isUnmounted = true
    // No ancestor's removal takes along what is in the target.
    if (this.content) unmountChildren(this.renderer, this.content, removesNodes || this.bounds !== this.inPlace)
    if (this.target) removeBounds(host, this.target)
    if (removesNodes) removeBounds(host, this.inPlace)
    this.vnode.ctx?.teleports?.delete(this)
    this.attach(null)
  }

  override expectHooks(): void {
    super.expectHooks()
    if (this.parking && this.bounds === this.parking && !this.isWaiting)
      lendForHooks(this.outer.host, this.parking, this.to)
  }

  override rootChanged(): void {
    // A component that is rendering has no whole tree yet, and sees to its roots afterwards.
    const { ctx } = this.vnode
    if (ctx?.afterRoots && !(ctx.effect && ctx.effect.flags & Flag.Running)) ctx.afterRoots()
  }

  protected override follow(isParentOnScreen: boolean): boolean {
    const { target: oldTarget, isAway: wasAway } = this
    this.isAway = !isParentOnScreen && !(this.isAdopted && !this.wasShown && !this.isPutAway)
    if (this.isAway && !wasAway && this.bounds && this.bounds === oldTarget) this.linger()
    if (this.isAway) this.isTargetStale = true
    else if (!this.isDeferred) this.findTarget()
    const wanted = this.wantedBounds()
    if (wanted && wanted.end !== this.bounds?.end) this.moveContent(wanted)
    this.bounds = wanted ?? this.bounds
    const { target } = this
    if (oldTarget && oldTarget.end !== target!.end) removeBounds(this.outer.host, oldTarget)
    // Reka UI and Vue Test Utils find the teleported nodes by these.
    Object.assign(this.vnode, {
      target: target?.element ?? null,
      targetStart: target?.start ?? null,
      targetAnchor: target?.end ?? null,
    })
    if (wasAway && !this.isAway && !this.isDeferred && (this.lacksTarget || !this.content)) this.queueLastTry()
    return isParentOnScreen && this.bounds !== undefined && this.bounds !== this.parking
  }

  private advance(): void {
    this.refresh()
    if (this.content || !this.bounds) return
    const { host } = this.outer
    if (!this.isDisabled) {
      const element: HostNode = this.target?.element ?? lookUp(host, this.to)
      this.beganWithoutTarget = !element
      this.wasShown &&= !!element
      this.takeNamespace(element)
    }
    this.content = ownChildren(this.vnode)
    mountChildren(this.renderer, this.content, host.parentNode(this.bounds.end), this.bounds.end)
    if (this.isAway) this.expectHooks()
    this.rootChanged()
  }

  private linger(): void {
    this.isLingering = true
    queuePostCallback(() => {
      this.isLingering = false
      if (!this.isUnmounted) this.refresh()
    }, Order.AfterAll)
  }

  /** The rest of the render may still bring the target. */
  private queueLastTry(): void {
    queueEffect(this.lastTry, this.outer.branch, this.outer.parent)
  }

  private tryAgain(): void {
    if (this.isUnmounted) return
    this.isDeferred = false
    this.advance()
    if (__DEV__ && this.lacksTarget && !this.isAway) warnOnce(this.outer.parent, describeMissing(this.to), this)
  }

  /** Nothing, if the content is to stay where it is. */
  private wantedBounds(): Bounds | undefined {
    const { host } = this.outer
    if (this.isDeferred) return
    if (this.isDisabled) return this.inPlace
    if (this.isAway && this.isLingering) return
    if (this.isAway) return (this.parking ??= createBounds(host, host.createElement('div')))
    return this.lacksTarget ? undefined : this.target
  }

  private findTarget(): void {
    const { host } = this.outer
    const isInUse = this.target && this.bounds === this.target && this.target.to === this.to && !this.isTargetStale
    // What other code has wiped stays gone, as test suites that empty the body expect. It is updated out of sight.
    if (isInUse && !host.parentNode(this.target!.end))
      this.target = { ...this.target!, ...createBounds(host, host.createElement('div')), isWiped: true }
    if (isInUse && this.target!.isWiped) return
    const intact = this.target && isIntact(host, this.target) ? this.target : undefined
    if (intact && intact.to === this.to && !this.isTargetStale && !this.isTargetDoubtful) return
    // Another match for the selector, as in a page that is fading out, does not take the place of one that is still there.
    const isStillThere = intact?.to === this.to && (intact?.element as Partial<Node> | undefined)?.isConnected
    const element: HostNode = isStillThere ? intact!.element : lookUp(host, this.to)
    if (element) this.setTarget(element, intact?.element === element ? intact : createBounds(host, element))
    else if (!intact && this.isTargetDoubtful) this.isTargetStale = true
  }

  private setTarget(element: HostNode, { start, end }: Bounds): void {
    this.target = { to: this.to, element, start, end }
    this.isTargetStale = this.isTargetDoubtful = false
    guests.set(start as object, end)
  }

  private takeNamespace(element: HostNode): void {
    const { host, parent, slotScopeIds } = this.renderer
    if (element && host.namespaceInside)
      this.renderer = this.renderer.derive(parent, host.namespaceInside(element), slotScopeIds)
  }

  private moveContent({ end }: Bounds): void {
    for (const child of this.content ?? []) this.renderer.move(child, this.outer.host.parentNode(end), end)
  }
}
