/**
 * Drops the comments that a server's template has written around the children of a transition's slot, which the
 * transition has taken out of their fragments.
 *
 * Invariant: an end marker is dropped only for a start marker that was. Which of two adjacent ones is kept is all the same.
 */
import { Kind, ShapeFlag, VNodeState } from '../flags'
import type { Definition, VNode } from '../model'
import { isFragmentStart, isMarker, isRangeEnd, isRangeStart, NodeType } from './markers'

export class SpareMarkers {
  private openFragments = 0

  /** Drops from `node` on what `next` cannot begin with, and returns the node that is left. */
  dropBefore(next: VNode | undefined, node: Node | null): Node | null {
    let comments = next?.commentsBefore ?? 0
    // Up to the last of the comments that were left out, nothing can be a component's own.
    while (node?.nodeType === NodeType.Comment && this.isSpare(node, next, comments > 0)) {
      const spare = node as Comment
      if (isFragmentStart(spare)) this.openFragments++
      else if (isFragmentEnd(spare)) this.openFragments--
      else comments--
      node = spare.nextSibling
      spare.remove()
    }
    return node
  }

  private isSpare(node: Node, next: VNode | undefined, isOwed: boolean): boolean {
    if (isFragmentEnd(node)) return !!next && this.openFragments > 0
    if (next && !isOwed && !beginsWithOwnNode(next)) return isLazyItem(next) && isFragmentStart(node)
    if (isFragmentStart(node)) return next?.kind !== Kind.Fragment
    return !isRangeStart(node) && !isRangeEnd(node) && next?.kind !== Kind.Comment
  }
}

const isFragmentEnd = (node: Node | null): boolean => isMarker(node, ']')

/** Otherwise it is for its root, or for what follows an empty text, to say. */
const beginsWithOwnNode = ({ kind, children, shapeFlag }: VNode): boolean =>
  kind !== Kind.Component && !(shapeFlag & ShapeFlag.Suspense) && !(kind === Kind.Text && children === '')

/** Its root is not known yet, but as a transition's child it has just one. */
const isLazyItem = ({ type, state }: VNode): boolean =>
  (state & VNodeState.AmidMarkers) !== 0 && !!(type as Definition).__async
