/** The subscriber of one row. It follows what the row's render reads, and what the patch after that does. */
import {
  deactivate,
  endRun,
  Flag,
  type Link,
  type Listener,
  startNewWave,
  startRun,
  swapSubscriber,
} from '@vuelo/reactivity'
import { ErrorCodes } from '../errorHandling'
import type { Instance, VNode } from '../model'
import { createCommentVNode, toVNode } from '../vnode/vnode'
import type { Author, Recipe } from './recipe'

export interface RowHolder {
  readonly recipe: Recipe
  hasUnsureRows: boolean
  enqueue(row: Row): void
}

/** The row whose vnode is being put into the page. */
let placing: Row | undefined

export class Row implements Listener, Author {
  _flags: number = Flag.Active | Flag.Attached | Flag.Dirty | Flag.MayRecurse
  _sources: Link | undefined = undefined
  _cursor: Link | undefined = undefined
  runId = 0
  /** Whether it may be out of date without knowing, and so renders whenever its list does. */
  isUnsure = true
  declare onTrack: Listener['onTrack']
  declare onTrigger: Listener['onTrigger']

  constructor(
    readonly list: RowHolder,
    public index: number,
  ) {
    if (__DEV__) Object.assign(this, { onTrack: this.partOf.onTrack, onTrigger: this.partOf.onTrigger })
  }

  get instance(): Instance {
    return this.list.recipe.host
  }

  get partOf(): Listener {
    return this.instance.effect!
  }

  get renderedIn(): number {
    return this.runId
  }

  /** Whether its next render will bind what its last did. A pattern reads its item again. */
  get keepsAliases(): boolean {
    const { aliases, takesApart } = this.list.recipe.outline
    return !this.isUnsure && aliases !== undefined && !takesApart
  }

  notify(): void {
    // What a hook writes just before an element's update causes no other, in any row of that component.
    if (placing === undefined || placing._flags & Flag.MayRecurse || placing.instance !== this.instance)
      return this.trigger()
    this.isUnsure = this.list.hasUnsureRows = true
    startNewWave()
  }

  trigger(): void {
    if (this._flags & Flag.Queued) return
    this._flags |= Flag.Queued
    this.list.enqueue(this)
  }

  /** Has it render afresh, as when it has been given another item. */
  outdate(): this {
    this.isUnsure = true
    this._flags |= Flag.Dirty
    return this
  }

  stop(): void {
    deactivate(this)
  }

  /** @param old What it shows now. If the render fails, a comment takes that vnode's key and so its place. */
  render(old: VNode | undefined): VNode {
    const { recipe } = this.list
    if ((this.isUnsure &&= !recipe.entries.isObservableAt(this.index))) this.list.hasUnsureRows = true
    this._flags &= ~Flag.Stale
    const outer = startRun(this)
    try {
      return toVNode(recipe.render(this.index))
    } catch (error) {
      return this.standIn(error, old)
    } finally {
      endRun(this, outer)
    }
  }

  /** Mounts, hydrates or patches as a part of its latest run. `put` is tried again with a comment if it fails. */
  place(vnode: VNode, put: (vnode: VNode) => VNode): VNode {
    const [outerRow, outer] = [placing, swapSubscriber(this)]
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is the module's state.
    placing = this
    this._flags |= Flag.Running
    try {
      return put(vnode)
    } catch (error) {
      return put(Object.assign(this.list.recipe.fail(error, ErrorCodes.COMPONENT_UPDATE), { key: vnode.key }))
    } finally {
      endRun(this, outer)
      placing = outerRow
    }
  }

  private standIn(error: unknown, old: VNode | undefined): VNode {
    const { recipe } = this.list
    if (!isAboutToRender(recipe.author)) return Object.assign(recipe.fail(error), { key: old?.key ?? null })
    // An earlier row's component has changed the list, and this row may no longer be in it. If it is, it fails again.
    this.outdate().trigger()
    return old ?? createCommentVNode()
  }
}

function isAboutToRender(author: Author): boolean {
  if (!(author instanceof Row)) return (author._flags & (Flag.Stale | Flag.Dirty)) !== 0
  return (author._flags & Flag.Queued) !== 0 || isAboutToRender(author.list.recipe.author)
}
