/** One call of `renderList`, kept so that any of its rows can be rendered at any time, as it would have been then. */
import { Flag, runningSubscriber, type Subscriber, swapSubscriber } from '@vuelo/reactivity'
import type { AnyFunction } from '@vuelo/shared'
import { swapRenderingInstance } from '../current'
import { hotGeneration } from '../dev/hmr'
import { ErrorCodes, handleError } from '../errorHandling'
import { Kind } from '../flags'
import type { Instance, VNode, VNodeChild } from '../model'
import { guardBlocks, leaveBlock, openBlock, timesCached, trackingLevel } from '../vnode/block'
import { hasContent } from '../vnode/slots'
import { createCommentVNode, isVNode } from '../vnode/vnode'
import type { Entries } from './entries'
import type { Outline } from './outline'
import { areUnchanged, capturedBy, currentSurroundings, enter, leave } from './surroundings'

/** What renders a list: a component's render, or a row of another list. */
export interface Author extends Subscriber {
  readonly instance: Instance
  /** The run that made the vnodes which it shows. */
  readonly renderedIn: number
  /** Queues its next run. */
  trigger(): void
}

export class Recipe {
  /** The component whose tree it is in. The `owner` wrote it, perhaps in a slot. */
  readonly host: Instance
  readonly trackingLevel = trackingLevel()
  private readonly runId: number
  private readonly surroundings = currentSurroundings()
  private readonly captured: unknown[] | undefined
  /** Grows whenever all rows are asked for. */
  private readonly generation: number

  constructor(
    readonly entries: Entries,
    private readonly fn: AnyFunction,
    readonly outline: Outline,
    readonly owner: Instance,
    readonly author: Author,
  ) {
    this.host = author.instance
    this.runId = author.runId
    // A render function that no compiler has written may have variables of its own.
    this.captured = owner.render && owner.render.length >= 2 ? capturedBy(this.outline) : undefined
    this.generation = this.host.effect!.forcedRuns + (owner.effect?.forcedRuns ?? 0) + (__DEV__ ? hotGeneration() : 0)
  }

  /** False once its author has rendered again, even if that has kept the old vnodes, as `v-memo` does. */
  get isLatest(): boolean {
    return this.author.renderedIn === this.runId && (this.author._flags & Flag.Active) !== 0
  }

  /** Whether the run that made it is the one that is under way. */
  get isInHand(): boolean {
    return runningSubscriber() === this.author && this.author.runId === this.runId
  }

  /** Whether a row of the other is what this would give for the same entry. */
  rendersLike(other: Recipe): boolean {
    const { outline, owner, generation, trackingLevel } = other
    const isSameCode = outline === this.outline && outline.aliases !== undefined && owner === this.owner
    return (
      isSameCode &&
      generation === this.generation &&
      trackingLevel === this.trackingLevel &&
      areUnchanged(other.captured, this.captured)
    )
  }

  render(index: number): VNodeChild {
    const outer = swapRenderingInstance(this.owner)
    const cachedBefore = timesCached()
    const args = this.entries.argumentsAt(index)
    const caller = enter(this.fn, this.outline, args, this.surroundings, this.host)
    openBlock(true)
    try {
      return this.learnFrom(guardBlocks(this.fn, undefined, args, this.trackingLevel - trackingLevel()))
    } finally {
      leaveBlock()
      leave(caller)
      swapRenderingInstance(outer)
      // All rows share one place in the cache of a `v-once` or `v-memo`, so what one shows depends on the others.
      if (timesCached() !== cachedBefore) this.host.rendersWhole = true
    }
  }

  /** Reports a row's error, and gives what stands in for the row. */
  fail(error: unknown, origin = ErrorCodes.RENDER_FUNCTION): VNode {
    handleError(error, this.host, origin)
    return createCommentVNode()
  }

  /** Renders the whole list as a part of its author's run, even if that has ended. */
  renderAll(): VNodeChild[] {
    const { author } = this
    const isOpen = author.runId === this.runId && author._flags & Flag.Active
    const pause = author._flags & Flag.Untracked
    const outer = swapSubscriber(isOpen ? author : undefined)
    author._flags &= ~Flag.Untracked
    try {
      return Array.from({ length: this.entries.length }, (_value, index) => {
        try {
          return this.render(index)
        } catch (error) {
          return this.fail(error)
        }
      })
    } finally {
      author._flags |= pause
      swapSubscriber(outer)
    }
  }

  /** For a slot's outlet. It renders rows only if they might all be comments, and only as far as the first that is not. */
  hasContent(): boolean {
    for (let index = 0; index < this.entries.length; index++) {
      try {
        if (this.outline.isSolid || hasContent(this.render(index))) return true
      } catch {
        // The row will fail again in its own turn, and report it then.
        return true
      }
    }
    return false
  }

  /** Has its author render again. */
  wakeAuthor(): void {
    this.author._flags |= Flag.Dirty
    this.author.trigger()
  }

  private learnFrom(row: VNodeChild): VNodeChild {
    const { outline } = this
    const isSolid = isVNode(row) && row.kind !== Kind.Fragment && row.kind !== Kind.Comment
    // As when `<component :is>` is given nothing: an outlet may have relied on what is no longer true.
    if (outline.isSolid && !isSolid) this.wakeAuthor()
    if (outline.isSolid !== false) outline.isSolid = isSolid
    return row
  }
}
