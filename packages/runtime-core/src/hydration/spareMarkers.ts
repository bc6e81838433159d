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
  /** How many comments the transition has left out, of which the server may have written all or none. */
  private comments = 0

  /** Drops from `node` on what `next` cannot begin with, and returns the node that is left. */
  dropBefore(next: VNode | undefined, node: Node | null): Node | null {
    this.comments += next?.commentsBefore ?? 0
    while (node?.nodeType === NodeType.Comment && this.isSpare(node, next)) {
      const spare = node as Comment
      if (isFragmentStart(spare)) this.openFragments++
      else if (isFragmentEnd(spare)) this.openFragments--
      else this.comments--
      node = spare.nextSibling
      spare.remove()
    }
    if (next?.kind === Kind.Element) this.comments = 0
    return node
  }

  private isSpare(node: Node, next: VNode | undefined): boolean {
    if (isFragmentEnd(node)) return !!next && this.openFragments > 0
    if (next && isLazyItem(next)) return isFragmentStart(node) || (this.comments > 0 && leadsToMarker(node))
    if (next && !beginsWithOwnNode(next)) return false
    if (isFragmentStart(node)) return next?.kind !== Kind.Fragment
    return !isRangeStart(node) && !isRangeEnd(node) && next?.kind !== Kind.Comment
  }
}

/** A server that has written the comments has written the fragments' markers too. */
function leadsToMarker(node: Node | null): boolean {
  while (node?.nodeType === NodeType.Comment && !isRangeStart(node) && !isRangeEnd(node)) node = node.nextSibling
  return isFragmentStart(node) || isFragmentEnd(node)
}

const isFragmentEnd = (node: Node | null): boolean => isMarker(node, ']')

/** Otherwise it is for its root, or for what follows an empty text, to say. */
const beginsWithOwnNode = ({ kind, children, shapeFlag }: VNode): boolean =>
  kind !== Kind.Component && !(shapeFlag & ShapeFlag.Suspense) && !(kind === Kind.Text && children === '')

/** Its root is not known yet, but as a transition's child it has just one. */
const isLazyItem = ({ type, state }: VNode): boolean =>
  (state & VNodeState.AmidMarkers) !== 0 && !!(type as Definition).__async
