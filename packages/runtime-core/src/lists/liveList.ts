/**
 * The rows of a mounted `v-for`. It renders those that need it, and leaves their order to the renderer's own diff.
 *
 * Invariant: `rows[i]` shows entry `i` of the recipe, through the vnode `fragment.children[i]`.
 */
import { Flag, isDirty } from '@vuelo/reactivity'
import { checkList } from '../dev/checkKeys'
import { PatchFlag, VNodeState } from '../flags'
import type { HostNode, Hydrator, Renderer, VNode } from '../model'
import { isSameVNode, type Placer } from '../renderer/children'
import { distrustComponents, patchChildren } from '../renderer/fragment'
import { isSameEntry, matchEntries } from './entries'
import { usesArgument } from './outline'
import type { Recipe } from './recipe'
import { Row, type RowHolder } from './row'

export class LiveList implements RowHolder, Placer {
  /** Set once its place in the tree has been found to let rows change on their own. */
  isInReach = false
  /** Whether its vnodes are shown in a second place, as copies. */
  isCopied = false
  private rows: Row[] = []
  /** The rows that have heard of a change. */
  private waiting: Row[] = []
  /** The vnodes that the diff has yet to place, with their rows. */
  private readonly unplaced = new Map<VNode, Row>()

  /** @param queue Has the list's waiting rows seen to in its component's turn. */
  constructor(
    public recipe: Recipe,
    public renderer: Renderer,
    public fragment: VNode,
    private readonly queue: (list: LiveList) => void,
  ) {}

  get host(): Renderer['host'] {
    return this.renderer.host
  }

  private get isKeyed(): boolean {
    return (this.fragment.patchFlag & PatchFlag.KeyedFragment) !== 0
  }

  enqueue(row: Row): void {
    if (this.waiting.push(row) === 1) this.queue(this)
  }

  /** Forgets the waiting rows if none of them has to render after all. */
  hasDirtyRow(): boolean {
    if (this.waiting.some(isDirty)) return true
    this.takeWaiting()
    return false
  }

  /** They stay dirty, for `follow` to find. */
  takeWaiting(): Row[] {
    const { waiting } = this
    this.waiting = []
    for (const row of waiting) row._flags &= ~Flag.Queued
    return waiting
  }

  /** Renders the rows that have changed, where they are. */
  patchWaiting(): void {
    const shown = this.fragment.children as VNode[]
    let next = shown
    for (const row of this.takeWaiting().sort((a, b) => a.index - b.index)) {
      if (!isDirty(row)) continue
      const vnode = this.refresh(row, shown, row.index)
      // A row with a new key may take another's nodes, which is for the diff to say.
      if (next === shown && vnode !== shown[row.index]) next = shown.slice()
      next[row.index] = vnode
    }
    if (next !== shown) this.arrange(shown, next)
  }

  /** Takes over from the vnodes that are `shown`, after its author has rendered. */
  follow(recipe: Recipe, renderer: Renderer, fragment: VNode, shown: VNode[]): void {
    const before = this.recipe
    this.recipe = recipe
    this.renderer = renderer
    this.fragment = fragment
    this.isInReach = this.isCopied = false
    fragment.children = shown
    this.arrange(shown, this.renderRows(before, shown))
  }

  hydrate(hydrator: Hydrator): void {
    const { renderer } = this
    const vnodes = (this.fragment.children = this.renderRows(this.recipe, []))
    const adopt = (vnode: VNode): VNode => hydrator.adopt(renderer, vnode)
    for (const row of this.rows) vnodes[row.index] = row.place(vnodes[row.index], adopt)
    this.unplaced.clear()
    // What is left over is a mismatch.
    hydrator.adoptChildren(renderer, [])
  }

  stop(): void {
    for (const row of this.rows) row.stop()
    this.rows = []
    this.waiting = []
  }

  mount(given: VNode, container: HostNode, anchor: HostNode): VNode {
    return this.mountRow(...this.claim(given), container, anchor)
  }

  patch(old: VNode, given: VNode): VNode {
    return old === given ? old : this.patchRow(...this.claim(given), old)
  }

  move(vnode: VNode, container: HostNode, anchor: HostNode): void {
    this.renderer.move(vnode, container, anchor)
  }

  unmount(vnode: VNode, removesNodes: boolean): void {
    this.renderer.unmount(vnode, removesNodes)
  }

  /** Finds each entry its row, and gives the vnodes in their new order. */
  private renderRows(before: Recipe, shown: VNode[]): VNode[] {
    const { recipe, rows: oldRows } = this
    const { entries } = recipe
    const { length } = entries.values
    // Without keys the nodes stay where they are, and so do the rows.
    const places = this.isKeyed && oldRows.length > 0 ? matchEntries(before.entries, entries) : undefined
    const isAlike = recipe.rendersLike(before) && entries.indexAt === before.entries.indexAt
    const usesIndex = usesArgument(recipe.outline, entries.indexAt)
    const rows = (this.rows = new Array<Row>(length))
    const next = new Array<VNode>(length)
    this.takeWaiting()
    for (let index = 0; index < length; index++) {
      const from = places ? places[index] - 1 : index < oldRows.length ? index : -1
      if (from < 0) {
        next[index] = this.renderApart((rows[index] = new Row(this, index)))
        continue
      }
      const row = (rows[index] = oldRows[from])
      row.index = index
      const isSame = isAlike && !row.isPlain && (from === index || !usesIndex)
      const isFresh = isSame && isSameEntry(before.entries, from, entries, index) && !isDirty(row)
      next[index] = isFresh ? shown[from] : this.refresh(row, shown, from)
    }
    for (const row of oldRows) if (rows[row.index] !== row) row.stop()
    return next
  }

  /** Renders a row again, and patches its old vnode if that is sure to be the one which the diff would choose. */
  private refresh(row: Row, shown: VNode[], at: number): VNode {
    const old = shown[at]
    const vnode = this.render(row, old)
    if (vnode.key === old.key && (old.key !== null || !this.isKeyed))
      return (shown[at] = this.patchRow(row, vnode, old))
    this.unplaced.set(vnode, row)
    return vnode
  }

  private renderApart(row: Row): VNode {
    const vnode = this.render(row, undefined)
    this.unplaced.set(vnode, row)
    return vnode
  }

  private render(row: Row, old: VNode | undefined): VNode {
    const vnode = row.render(old)
    if (this.fragment.state & VNodeState.Distrusted) distrustComponents([vnode])
    return vnode
  }

  private arrange(shown: VNode[], next: VNode[]): void {
    const { fragment } = this
    fragment.children = next
    if (__DEV__ && this.isKeyed) checkList(next, this.host.parentNode(fragment.el))
    patchChildren(this, shown, fragment)
    this.unplaced.clear()
  }

  private mountRow(row: Row, given: VNode, container: HostNode, anchor: HostNode): VNode {
    return row.place(given, vnode => this.renderer.mount(vnode, container, anchor))
  }

  private patchRow(row: Row, given: VNode, old: VNode): VNode {
    if (isSameVNode(old, given)) return row.place(given, vnode => this.renderer.patch(old, vnode))
    // In two steps, so that the row keeps its place even if the mount fails.
    const [container, anchor] = [this.host.parentNode(old.el), this.renderer.nodeAfter(old)]
    this.renderer.unmount(old, true)
    return this.mountRow(row, given, container, anchor)
  }

  /** The row of a vnode that the diff wants placed, and a vnode of that row which is not in use. */
  private claim(given: VNode): [Row, VNode] {
    const { unplaced } = this
    // Keys that are missing or repeated can pair a row that has not changed with another's nodes.
    if (!unplaced.has(given)) for (const row of this.rows) unplaced.set(this.fragment.children[row.index], row)
    const row = unplaced.get(given)!
    return [row, given.el === null ? given : this.render(row, undefined)]
  }
}
