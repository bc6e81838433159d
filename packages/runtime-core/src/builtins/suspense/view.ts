/** One thing that a `Suspense` shows or is about to show: a content, or the fallback. It starts off the screen. */
import type { Instance, Renderer, SuspenseBoundary, VNode } from '../../model'
import { isSameVNode } from '../../renderer/children'
import type { Task } from '../../scheduler'
import { BaseBranch } from '../branch'

export interface ViewOwner extends SuspenseBoundary {
  /** Whether the `Suspense` around it waits for it too. */
  readonly isSuspensible: boolean
  advanceSoon(): void
  /** Takes the step now, if one is due. */
  catchUp(): void
  updateElement(): void
  renew(view: View): void
}

export class View extends BaseBranch {
  readonly renderer: Renderer
  protected override isHidden = true
  private isDiscarded = false

  constructor(
    private readonly owner: ViewOwner,
    outer: Renderer,
    public vnode: VNode,
    readonly isFallback = false,
  ) {
    super()
    this.renderer = outer.inBranch(this)
    this.attach(outer.branch)
  }

  get isRevealed(): boolean {
    return !this.isHidden
  }

  override get isAbandoned(): boolean {
    return (this.isDiscarded && !this.wasShown) || super.isAbandoned
  }

  /** Nothing waits for what a fallback loads. */
  override get boundary(): SuspenseBoundary | null {
    return this.isFallback ? null : this.owner
  }

  override get isWaiting(): boolean {
    return this.isHidden || super.isWaiting
  }

  protected override get isSuspended(): boolean {
    return this.isHidden || super.isSuspended
  }

  protected override get holdsUpParent(): boolean {
    return this.owner.isSuspensible && !this.isFallback && !this.isExcused && (this.isHidden || this.isLoading)
  }

  /** Whether it can be patched to show this content. */
  fits(content: VNode): boolean {
    return !this.isFallback && isSameVNode(this.vnode, content) && !(__DEV__ && this.vnode.component?.isOutdated)
  }

  /** `insert` puts its nodes in the boundary's place, unless they are there. */
  reveal(insert?: () => void): void {
    this.isHidden = false
    this.prepareToShow()
    insert?.()
    this.refresh()
    if (this.isPutAway) this.releaseUnseen()
    super.loadEnded()
  }

  /** @param farewells Takes the `unmounted` hooks, which are otherwise queued. */
  discard(removesNodes: boolean, farewells?: Task[]): void {
    this.isDiscarded = true
    this.farewells = farewells
    this.renderer.unmount(this.vnode, removesNodes)
    this.farewells = undefined
    this.attach(null)
  }

  override catchUp(): void {
    this.owner.catchUp()
    super.catchUp()
  }

  override renew(instance: Instance): boolean {
    if (!__DEV__ || this.isFallback || this.vnode.component !== instance) return false
    this.owner.renew(this)
    return true
  }

  override loadEnded(): void {
    if (this.isHidden && !this.isLoading) this.owner.advanceSoon()
    super.loadEnded()
  }

  override rootChanged(): void {
    this.owner.updateElement()
    super.rootChanged()
  }
}
