/**
 * Drops the comments that a server's template has written around the children of a transition's slot, which the
 * transition has taken out of their fragments.
 *
 * Invariant: an end marker is dropped only for a start marker that was. Which of two adjacent ones is kept is all the same.
 */
import { Kind, ShapeFlag } from '../flags'
import type { VNode } from '../model'
import { isFragmentStart, isMarker, isRangeEnd, isRangeStart, NodeType } from './markers'

export class Strays {
  private openFragments = 0

  /** Drops from `node` on what `next` cannot begin with, and returns the node that is left. */
  dropBefore(next: VNode | undefined, node: Node | null): Node | null {
    while (node?.nodeType === NodeType.Comment && this.isStray(node, next)) {
      const stray = node as Comment
      node = stray.nextSibling
      stray.remove()
    }
    return node
  }

  private isStray(node: Node, next: VNode | undefined): boolean {
    if (isMarker(node, ']')) return !!next && this.openFragments > 0 && this.openFragments-- > 0
    if (next && leavesChoiceToRoot(next)) return false
    if (isFragmentStart(node)) return next?.kind !== Kind.Fragment && ++this.openFragments > 0
    return !isRangeStart(node) && !isRangeEnd(node) && next?.kind !== Kind.Comment
  }
}

/** One that has to be loaded cannot wait for that, and is taken to have an element for a root. */
const leavesChoiceToRoot = ({ kind, type, shapeFlag }: VNode): boolean =>
  kind === Kind.Component ? !(type as { __async?: unknown }).__async : (shapeFlag & ShapeFlag.Suspense) !== 0
