/**
 * Holds the place of a component that cannot be hydrated yet: it is loading, or waiting for its strategy.
 *
 * Invariant: until it wakes, its tree is one childless vnode over the server's nodes, so that it can be moved and
 * unmounted like any other.
 */
import { runDetached } from '@vuelo/reactivity'
import { callWithErrorHandling, ErrorCodes } from '../errorHandling'
import type { HydrationStrategy, Instance, Renderer, VNode } from '../model'
import { forEachNode } from '../renderer/leaves'
import { type Placement, startRendering } from '../renderer/renderEffect'
import { renderNow } from '../renderer/renderer'
import { createStaticVNode, createVNode } from '../vnode/vnode'
import { lastNodeOf, NodeType } from './markers'

export class Dormancy {
  private readonly placeholder: VNode
  /** The vnode that the server's HTML stands for. */
  private readonly original: VNode
  private isReady = false
  private isOutdated = false
  private readonly wasInDocument: boolean
  private teardown: (() => void) | void = undefined

  constructor(
    private readonly instance: Instance,
    private readonly renderer: Renderer,
    first: Node,
    private readonly hydrateTree: Placement,
  ) {
    this.original = instance.vnode
    this.wasInDocument = first.isConnected
    this.placeholder = instance.subTree = placeholderFor(instance.vnode, first)
    instance.vnode.el = first
    instance.dormancy = this
  }

  /**
   * The component's code is there. It wakes now, unless a strategy is to choose the moment.
   *
   * @param isInPass Its parent is still being hydrated. To wake on the spot is then part of that.
   */
  ready(strategy: HydrationStrategy | undefined, isInPass = false): void {
    const { instance } = this
    if (!instance.dormancy) return
    this.isReady = true
    if (!strategy || this.isOutdated) return this.wake(this.hydrateTree)
    const hydrate = (): void =>
      isInPass && instance.dormancy ? this.start(this.hydrateTree) : this.wake(this.hydrateTree)
    const args = [hydrate, (visit: (el: Element) => unknown) => this.forEachElement(visit)]
    const teardown = runDetached(() => callWithErrorHandling(strategy, instance, 'hydration strategy', args))
    isInPass = false
    if (typeof teardown === 'function') this.teardown = teardown as () => void
    // The strategy may have woken it on the spot.
    if (!instance.dormancy) this.cancel()
  }

  /** The component could not be loaded, and shows its error view in place of the server's nodes. */
  replace(): void {
    const { placeholder } = this
    this.wake((renderer, tree) => {
      renderer.mount(tree, renderer.host.parentNode(placeholder.el), placeholder.el)
      renderer.unmount(placeholder, true)
    })
  }

  /** New props would leave the server's HTML wrong, so the component wakes as soon as it can. */
  update(next: VNode): void {
    this.instance.vnode = next
    this.isOutdated = true
    if (this.isReady && this.placeholder.el.parentNode) this.start(this.hydrateTree)
  }

  cancel(): void {
    const { teardown, instance } = this
    instance.dormancy = this.teardown = undefined
    if (teardown) callWithErrorHandling(teardown, instance, ErrorCodes.COMPONENT_UPDATE)
  }

  private wake(place: Placement): void {
    // Someone else has taken its nodes out of the page, as an ad blocker does.
    const isGone = this.wasInDocument && !this.placeholder.el.isConnected && !this.instance.branch?.isPutAway
    if (this.instance.dormancy && !isGone) renderNow(() => this.start(place))
  }

  /** Hydrates with the props that the server had, and only then catches up. */
  private start(place: Placement): void {
    const { instance } = this
    const latest = instance.vnode
    this.cancel()
    if (this.isOutdated) instance.vnode = this.original
    startRendering(instance, this.renderer, place)
    instance.branch?.arrived(instance)
    if (this.isOutdated) instance.effect!.receive(latest)
  }

  private forEachElement(visit: (el: Element) => unknown): void {
    let isDone = false
    forEachNode(this.renderer, this.placeholder, (node: Node) => {
      if (!isDone && node.nodeType === NodeType.Element) isDone = visit(node as Element) === false
    })
  }
}

/** Only an element's vnode can play the leave of a transition. */
function placeholderFor({ transition }: VNode, first: Node): VNode {
  return transition && first.nodeType === NodeType.Element
    ? Object.assign(createVNode(first.nodeName), { el: first, transition })
    : Object.assign(createStaticVNode('', 0), { el: first, anchor: lastNodeOf(first) })
}
