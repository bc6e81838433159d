/** Stands in for the renderer in a list's diff, so that each row's subscriber follows what its own patch reads. */
import { VNodeState } from '../flags'
import type { HostNode, Renderer, VNode } from '../model'
import { isSameVNode, type Placer } from '../renderer/children'
import { distrustComponents } from '../renderer/fragment'
import type { Row } from './row'

export abstract class RowPlacer implements Placer {
  protected rows: Row[] = []
  /** The vnodes that the diff has yet to place, with their rows. */
  protected readonly unplaced = new Map<VNode, Row>()

  constructor(
    public renderer: Renderer,
    public fragment: VNode,
  ) {}

  get host(): Renderer['host'] {
    return this.renderer.host
  }

  mount(given: VNode, container: HostNode, anchor: HostNode): VNode {
    const row = this.rowOf(given)
    return this.mountRow(row, this.unused(row, given), container, anchor)
  }

  patch(old: VNode, given: VNode): VNode {
    if (old === given) return old
    const row = this.rowOf(given)
    return this.patchRow(row, old, this.unused(row, given))
  }

  move(vnode: VNode, container: HostNode, anchor: HostNode): void {
    this.renderer.move(vnode, container, anchor)
  }

  unmount(vnode: VNode, removesNodes: boolean): void {
    this.renderer.unmount(vnode, removesNodes)
  }

  protected render(row: Row, old: VNode | undefined): VNode {
    const vnode = row.render(old)
    if (this.fragment.state & VNodeState.Distrusted) distrustComponents([vnode])
    return vnode
  }

  protected patchRow(row: Row, old: VNode, given: VNode): VNode {
    if (isSameVNode(old, given)) return row.place(given, vnode => this.renderer.patch(old, vnode))
    // In two steps, so that the row keeps its place even if the mount fails.
    const [container, anchor] = [this.host.parentNode(old.el), this.renderer.nodeAfter(old)]
    this.renderer.unmount(old, true)
    return this.mountRow(row, given, container, anchor)
  }

  private mountRow(row: Row, given: VNode, container: HostNode, anchor: HostNode): VNode {
    return row.place(given, vnode => this.renderer.mount(vnode, container, anchor))
  }

  private rowOf(vnode: VNode): Row {
    const row = this.unplaced.get(vnode)
    if (row) return row
    // Keys that are missing or repeated can pair a row that has not changed with another's nodes.
    this.rows.forEach((each, index) => this.unplaced.set(this.fragment.children[index], each))
    return this.unplaced.get(vnode)!
  }

  private unused(row: Row, vnode: VNode): VNode {
    return vnode.el === null ? vnode : this.render(row, undefined)
  }
}
