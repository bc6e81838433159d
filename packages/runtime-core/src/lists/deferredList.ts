/**
 * The behaviour of a `v-for`'s fragment, whose rows have not been rendered when the fragment is made.
 *
 * Invariant: whoever looks at its children finds them all there. It is an ordinary fragment from then on.
 */
import { isFragmentStart } from '../hydration/markers'
import { VNodeState } from '../flags'
import type { Behaviour, HostNode, Hydrator, Renderer, VNode, VNodeChild } from '../model'
import { distrustComponents, fragment } from '../renderer/fragment'
import { hasContent } from '../vnode/slots'
import { ownChildren } from '../vnode/vnode'
import { LiveList } from './liveList'
import { type ListHolder, listOf } from './reach'
import type { Recipe } from './recipe'
import { queueList } from './rowQueue'

export class DeferredList implements Behaviour, ListHolder {
  list: LiveList | undefined = undefined
  private readonly rows: VNodeChild[] = []
  private isFilled = false
  /** What `renderList` returns: an array that fills itself at the first touch. */
  readonly children: VNodeChild[] = new Proxy(this.rows, new FillOnTouch(this))

  constructor(private readonly recipe: Recipe) {}

  fill(): VNodeChild[] {
    if (this.isFilled) return this.rows
    this.isFilled = true
    for (const row of this.recipe.renderAll()) this.rows.push(row)
    return this.rows
  }

  hasContent(vnode: VNode): boolean {
    return this.isUntouched(vnode) ? this.recipe.hasContent() : hasContent(vnode.children)
  }

  mount(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
    const isLive = this.goesLive(vnode)
    fragment.mount(renderer, vnode, container, anchor)
    if (isLive) this.start(renderer, vnode).follow(this.recipe, renderer, vnode, [])
  }

  hydrate(hydrator: Hydrator, renderer: Renderer, vnode: VNode): boolean {
    if (!hydrator.node || !isFragmentStart(hydrator.node)) return false
    vnode.el = hydrator.take()
    if (this.goesLive(vnode)) this.start(renderer, vnode).hydrate(hydrator)
    else hydrator.adoptChildren(renderer, ownChildren(vnode))
    vnode.anchor = hydrator.takeEnd(renderer)
    return true
  }

  patch(renderer: Renderer, old: VNode, next: VNode, isInBlock: boolean): void {
    if (!this.goesLive(next)) return fragment.patch(renderer, old, next, isInBlock)
    next.el = old.el
    next.anchor = old.anchor
    this.list = listOf(old) ?? this.start(renderer, next)
    this.list.follow(this.recipe, renderer, next, ownChildren(old))
  }

  giveWay(): void {
    this.list?.stop()
  }

  move(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
    fragment.move(renderer, vnode, container, anchor)
  }

  unmount(renderer: Renderer, vnode: VNode, removesNodes: boolean, isInBlock: boolean): void {
    this.giveWay()
    fragment.unmount(renderer, vnode, removesNodes, isInBlock)
  }

  private isUntouched(vnode: VNode): boolean {
    return vnode.children === this.children && !this.isFilled
  }

  private start(renderer: Renderer, vnode: VNode): LiveList {
    return (this.list = new LiveList(this.recipe, renderer, vnode, queueList))
  }

  /** Only the run that made a list can give its rows subscribers, and only once. Any other vnode is made ordinary. */
  private goesLive(vnode: VNode): boolean {
    if (this.isUntouched(vnode) && this.list === undefined && this.recipe.isInHand) {
      vnode.children = []
      vnode.state &= ~(VNodeState.UncheckedChildren | VNodeState.BorrowedChildren)
      return true
    }
    // A copy of a mounted list follows only its author's renders.
    if (this.list) this.list.isCopied = true
    if (vnode.children === this.children) vnode.children = this.fill()
    vnode.behaviour = null
    if (vnode.state & VNodeState.Distrusted) distrustComponents(ownChildren(vnode))
    return false
  }
}

/** Being asked for a trap is enough to know of a touch. The fragment's own question does not count as one. */
class FillOnTouch implements ProxyHandler<VNodeChild[]> {
  constructor(private readonly list: DeferredList) {}

  get(_rows: VNodeChild[], key: string | symbol): unknown {
    return key === '__behaviour' ? this.list : Reflect.get(this.list.fill(), key)
  }

  get set(): undefined {
    return void this.list.fill()
  }

  get has(): undefined {
    return this.set
  }

  get ownKeys(): undefined {
    return this.set
  }

  get getOwnPropertyDescriptor(): undefined {
    return this.set
  }
}
