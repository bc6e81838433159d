/**
 * The cache of one `KeepAlive`. It is the behaviour of the vnodes that it looks after, so that mounting one may bring a
 * page back, and unmounting one may put it away.
 *
 * Invariant: a page that is in use is never dropped, whatever `max` says. It only stops being kept.
 */
import { runDetached } from '@vuelo/reactivity'
import type { Behaviour, HostNode, Hydrator, Instance, Renderer, VNode } from '../../model'
import { component } from '../../renderer/component'
import { Page } from './page'

const pageOf = (vnode: VNode): Page => vnode.component!.branch as Page
const listingKey = ({ key, type }: VNode): unknown => key ?? type
const isOutdated = ({ vnode }: Page): boolean => __DEV__ && !!vnode.component?.isOutdated
const never = (): boolean => false

export class Keeper implements Behaviour {
  /** For Vue Devtools, and for tab bars, which delete an entry to have its page made afresh. */
  readonly listing = new Map<unknown, VNode>()
  /** Oldest first. */
  private readonly pages = new Set<Page>()
  /** Two components may have one key, and one component many. */
  private readonly index = new Map<VNode['type'], Map<VNode['key'], Page>>()
  private renders = 0
  /** Whether the page of the latest render is to be kept. */
  private verdict = never

  constructor(private readonly instance: Instance) {}

  /** A render is about to show this vnode. If its page is new to a full cache, that pushes one other out. */
  expect(vnode: VNode, verdict: () => boolean, max: number): void {
    const page = this.find(vnode)
    const isWanted = verdict()
    const isUnlisted = __DEVTOOLS__ && !!page?.isIdle && !this.listing.has(listingKey(vnode))
    this.verdict = verdict
    this.renders++
    if (page?.isIdle && (!isWanted || isUnlisted)) this.release(page)
    if (isWanted && max > 0 && !this.find(vnode)?.isKept()) this.makeRoom(max)
    if (page && this.pages.has(page)) this.touch(page)
  }

  mount(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
    // Whoever holds the vnode has rendered it somewhere else since.
    if (renderer.parent !== this.instance) {
      vnode.behaviour = null
      return component.mount(renderer, vnode, container, anchor)
    }
    const page = this.find(vnode)
    if (page) page.restore(renderer, vnode, container, anchor)
    else this.add(renderer, vnode).open(inner => component.mount(inner, vnode, container, anchor))
    if (__DEVTOOLS__) this.list(vnode)
  }

  hydrate(hydrator: Hydrator, renderer: Renderer, vnode: VNode): boolean {
    this.add(renderer, vnode).open(inner => hydrator.adoptComponent(inner, vnode))
    if (__DEVTOOLS__) this.list(vnode)
    return true
  }

  patch(renderer: Renderer, old: VNode, next: VNode, isInBlock: boolean): void {
    pageOf(old).vnode = next
    component.patch(renderer, old, next, isInBlock)
    if (__DEVTOOLS__) this.list(next)
  }

  move(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
    component.move(renderer, vnode, container, anchor)
  }

  unmount(_renderer: Renderer, vnode: VNode, removesNodes: boolean): void {
    const page = pageOf(vnode)
    const isAbandoned = (page.isUnseen && page.isLoading) || isOutdated(page)
    // A tab bar has deleted its entry, or has handed the entry's vnode to the renderer.
    const isClosed = __DEVTOOLS__ && (page.isIdle || !this.listing.has(listingKey(vnode)))
    if (this.instance.scope.active && page.isKept() && !isAbandoned && !isClosed) page.putAway(this.instance)
    else this.drop(page, removesNodes)
  }

  /** Stops keeping the pages that `isUnwanted` picks. */
  prune(isUnwanted: (vnode: VNode) => boolean): void {
    for (const page of this.pages) if (isUnwanted(page.vnode)) this.release(page)
  }

  /** The `KeepAlive` is being unmounted. The pages in use go with its tree. */
  close(): void {
    for (const page of this.pages) {
      if (page.isIdle) this.drop(page, true)
      else if (page.isKept()) page.deactivateForGood()
    }
  }

  private find({ type, key }: VNode): Page | undefined {
    const page = this.index.get(type)?.get(key)
    return page && !isOutdated(page) ? page : undefined
  }

  private touch(page: Page): void {
    page.isKept = this.verdict
    page.lastShown = this.renders
  }

  /** The first to go is one that nobody has seen, and then the least recently shown. */
  private makeRoom(max: number): void {
    const kept = this.pages.size >= max && [...this.pages].filter(page => page.isKept())
    if (!kept || kept.length < max) return
    this.release(kept.sort((a, b) => Number(b.isUnseen) - Number(a.isUnseen) || a.lastShown - b.lastShown)[0])
  }

  private release(page: Page): void {
    page.isKept = never
    if (page.isIdle) runDetached(() => this.drop(page, true))
  }

  private add(renderer: Renderer, vnode: VNode): Page {
    const page = new Page(renderer, vnode)
    this.touch(page)
    this.pages.add(page)
    this.index.set(vnode.type, (this.index.get(vnode.type) ?? new Map()).set(vnode.key, page))
    return page
  }

  private drop(page: Page, removesNodes: boolean): void {
    const { type, key } = page.vnode
    const byKey = this.index.get(type)
    // An outdated page may have given its entry to its successor.
    if (byKey?.get(key) === page) byKey.delete(key)
    if (byKey?.size === 0) this.index.delete(type)
    this.pages.delete(page)
    if (__DEVTOOLS__) this.unlist(page.vnode)
    page.drop(removesNodes)
  }

  /** A lazy page may turn out to be wanted. */
  private list(vnode: VNode): void {
    if (pageOf(vnode).isKept() || vnode.component!.load) this.listing.set(listingKey(vnode), vnode)
  }

  private unlist(vnode: VNode): void {
    const key = listingKey(vnode)
    const namesake = this.listing.has(key) && [...this.pages].find(page => listingKey(page.vnode) === key)
    if (namesake) this.listing.set(key, namesake.vnode)
    else this.listing.delete(key)
  }
}
