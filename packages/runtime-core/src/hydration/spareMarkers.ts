/**
 * Drops the comments that a server's template has written around the children of a transition's slot, which the
 * transition has taken out of their fragments.
 *
 * Invariant: an end marker is dropped only for a start marker that was. Which of two adjacent ones is kept is all the same.
 */
import { Kind, ShapeFlag } from '../flags'
import type { VNode } from '../model'
import { isFragmentEnd, isFragmentStart, isRangeEnd, isRangeStart, NodeType } from './markers'

export class SpareMarkers {
  private openFragments = 0
  /** How many comments the transition has left out, of which the server may have written all or none. */
  private comments = 0
  private hasMetMarker = false

  /** Drops from `node` on what `next` cannot begin with, and returns the node that is left. */
  dropBefore(next: VNode | undefined, node: Node | null): Node | null {
    this.comments += next?.commentsBefore ?? 0
    const left = this.dropWhile(node, each => this.isSpare(each, next))
    if (next?.kind === Kind.Element) this.comments = 0
    return left
  }

  /** For a transition's child that has to wait. Its root is not known yet, but is just one node. */
  dropBeforeUnknown(node: Node | null): Node | null {
    return this.dropWhile(node, each => {
      if (isFragmentEnd(each)) return this.openFragments > 0
      return (
        isFragmentStart(each) ||
        (this.comments > 0 && !isRangeStart(each) && (this.hasMetMarker || leadsToMarker(each)))
      )
    })
  }

  private dropWhile(node: Node | null, isSpare: (node: Node) => boolean): Node | null {
    while (node?.nodeType === NodeType.Comment && isSpare(node)) {
      const spare = node as Comment
      if (isFragmentStart(spare)) this.openFragments++
      else if (isFragmentEnd(spare)) this.openFragments--
      else this.comments--
      this.hasMetMarker ||= this.openFragments > 0
      node = spare.nextSibling
      spare.remove()
    }
    return node
  }

  private isSpare(node: Node, next: VNode | undefined): boolean {
    if (isFragmentEnd(node)) return !!next && this.openFragments > 0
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

/** Otherwise it is for its root, or for what follows an empty text, to say. */
const beginsWithOwnNode = ({ kind, children, shapeFlag }: VNode): boolean =>
  kind !== Kind.Component && !(shapeFlag & ShapeFlag.Suspense) && !(kind === Kind.Text && children === '')
