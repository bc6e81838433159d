/**
 * The rows of a mounted `v-for`. It renders those that need it, and leaves their order to the renderer's own diff.
 *
 * Invariant: `rows[i]` shows entry `i` of the recipe, through the vnode `fragment.children[i]`.
 */
import { Flag, isDirty } from '@vuelo/reactivity'
import { checkList } from '../dev/checkKeys'
import { PatchFlag } from '../flags'
import type { Hydrator, Renderer, VNode } from '../model'
import { patchChildren } from '../renderer/fragment'
import { usesArgument } from './outline'
import type { Recipe } from './recipe'
import { Row, type RowHolder } from './row'
import { RowPlacer } from './rowPlacer'
import { steadySlots } from './steadySlots'

export class LiveList extends RowPlacer implements RowHolder {
  /** Set once its place in the tree has been found to let rows change on their own. */
  isInReach = false
  /** Whether its vnodes are shown in a second place, as copies. */
  isCopied = false
  hasUnsureRows = false
  /** The rows that have heard of a change. */
  private waiting: Row[] = []

  /** @param queue Has the list's waiting rows seen to in its component's turn. */
  constructor(
    public recipe: Recipe,
    renderer: Renderer,
    fragment: VNode,
    private readonly queue: (list: LiveList) => void,
  ) {
    super(renderer, fragment)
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

  /** Renders the rows that have changed, where they are. */
  patchWaiting(): void {
    const shown = this.fragment.children as VNode[]
    let next = shown
    for (const row of inOrder(this.takeWaiting())) {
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

  private takeWaiting(): Row[] {
    const { waiting } = this
    this.waiting = []
    for (const row of waiting) row._flags &= ~Flag.Queued
    return waiting
  }

  /** Finds each entry its row, and gives the vnodes in their new order. A row that stays as it is is not even looked at. */
  private renderRows(before: Recipe, shown: VNode[]): VNode[] {
    const { recipe, rows: oldRows, hasUnsureRows } = this
    const { entries } = recipe
    // Without keys the nodes stay where they are, and so do the rows.
    const places = this.isKeyed && oldRows.length > 0 ? entries.findIn(before.entries) : undefined
    const oldIndexOf = (index: number): number => (places ? places[index] - 1 : index < oldRows.length ? index : -1)
    const isAlike = recipe.rendersLike(before)
    const usesIndex = usesArgument(recipe.outline, entries.indexAt)
    const rows = (this.rows = new Array<Row>(entries.length))
    const next = new Array<VNode>(entries.length)
    const isKept = new Uint8Array(oldRows.length)
    const due: Row[] = []
    for (let index = 0; index < rows.length; index++) {
      const from = oldIndexOf(index)
      if (from < 0) continue
      const row = (rows[index] = oldRows[from])
      next[index] = shown[from]
      isKept[from] = 1
      if (from !== index) row.index = index
      const isSame = isAlike && (from === index || !usesIndex) && entries.isSameAt(index, before.entries, from)
      if (!isSame || (hasUnsureRows && row.isUnsure)) due.push(row.outdate())
    }
    for (let index = 0; (index = isKept.indexOf(0, index)) >= 0; index++) oldRows[index].stop()
    this.hasUnsureRows = false
    for (const row of inOrder(due.concat(this.takeWaiting())))
      if (isDirty(row)) next[row.index] = this.refresh(row, shown, oldIndexOf(row.index))
    for (let index = 0; index < next.length; index++) next[index] ??= this.addRow(index)
    return next
  }

  /** Renders a row again, and patches its old vnode if that is sure to be the one which the diff would choose. */
  private refresh(row: Row, shown: VNode[], at: number): VNode {
    const old = shown[at]
    const { keepsAliases } = row
    const vnode = this.render(row, old)
    if (vnode.key !== old.key || (old.key === null && this.isKeyed)) {
      this.unplaced.set(vnode, row)
      return vnode
    }
    if (keepsAliases) steadySlots(old, vnode)
    return (shown[at] = this.patchRow(row, old, vnode))
  }

  private addRow(index: number): VNode {
    const row = (this.rows[index] = new Row(this, index))
    const vnode = this.render(row, undefined)
    this.unplaced.set(vnode, row)
    return vnode
  }

  private arrange(shown: VNode[], next: VNode[]): void {
    const { fragment } = this
    fragment.children = next
    if (__DEV__ && this.isKeyed) checkList(next, this.host.parentNode(fragment.el))
    patchChildren(this, shown, fragment)
    this.unplaced.clear()
  }
}

const inOrder = (rows: Row[]): Row[] => rows.sort((a, b) => a.index - b.index)
