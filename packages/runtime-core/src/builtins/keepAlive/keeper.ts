/**
 * The cache of one `KeepAlive`. It is the behaviour of the vnodes that it looks after, so that mounting one may bring a
 * page back, and unmounting one may put it away.
 *
 * Invariant: a page that is in use is never dropped, whatever `max` says.
 */
import type { Behaviour, HostNode, Hydrator, Instance, Renderer, VNode } from '../../model'
import { component } from '../../renderer/component'
import { Page } from './page'

export interface Policy {
  matches(vnode: VNode): boolean
  max(): number
}

const pageOf = (vnode: VNode): Page => vnode.component!.branch as Page

export class Keeper implements Behaviour {
  /** Least recently shown first. */
  readonly pages = new Set<Page>()
  /** Two components may have one key, and one component many. */
  private readonly index = new Map<VNode['type'], Map<VNode['key'], Page>>()

  constructor(
    private readonly instance: Instance,
    private readonly policy: Policy,
  ) {}

  mount(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
    const page = this.index.get(vnode.type)?.get(vnode.key)
    if (!page) return this.add(renderer, vnode).open(inner => component.mount(inner, vnode, container, anchor))
    this.pages.delete(page)
    this.pages.add(page)
    page.restore(renderer, vnode, container, anchor)
  }

  hydrate(hydrator: Hydrator, renderer: Renderer, vnode: VNode): boolean {
    this.add(renderer, vnode).open(inner => hydrator.adoptComponent(inner, vnode))
    return true
  }

  patch(renderer: Renderer, old: VNode, next: VNode, isInBlock: boolean): void {
    pageOf(old).vnode = next
    component.patch(renderer, old, next, isInBlock)
  }

  move(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
    component.move(renderer, vnode, container, anchor)
  }

  unmount(_renderer: Renderer, vnode: VNode, removesNodes: boolean): void {
    const page = pageOf(vnode)
    if (!this.instance.scope.active || !page.isKept) return this.drop(page, removesNodes)
    page.putAway(this.instance)
    this.trim()
  }

  /** Drops the idle pages that are not wanted any more, or all of them if the `KeepAlive` is being unmounted. */
  prune(): void {
    const isClosing = !this.instance.scope.active
    for (const page of this.pages) {
      if (page.isIdle && (isClosing || !page.isKept)) this.drop(page, true)
      else if (!page.isKept) page.wasActivated = false
    }
  }

  /** Drops idle pages down to `max`: first those that never finished loading, then the least recently shown. */
  trim(): void {
    const max = this.policy.max()
    if (this.pages.size <= max) return
    const kept = [...this.pages].filter(page => page.isKept)
    const idle = kept.filter(page => page.isIdle).sort((a, b) => Number(b.isUnseen) - Number(a.isUnseen))
    for (const page of idle.slice(0, Math.max(kept.length - max, 0))) this.drop(page, true)
  }

  private add(renderer: Renderer, vnode: VNode): Page {
    const page = new Page(renderer, vnode, this.policy.matches)
    this.pages.add(page)
    this.index.set(vnode.type, (this.index.get(vnode.type) ?? new Map()).set(vnode.key, page))
    this.trim()
    return page
  }

  private drop(page: Page, removesNodes: boolean): void {
    const { type, key } = page.vnode
    const byKey = this.index.get(type)!
    byKey.delete(key)
    if (byKey.size === 0) this.index.delete(type)
    this.pages.delete(page)
    page.drop(removesNodes)
  }
}
