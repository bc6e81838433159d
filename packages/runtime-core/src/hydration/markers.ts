/** The comments that a server writes around a fragment. */

export const enum NodeType {
  Element = 1,
  Text = 3,
  Comment = 8,
}

const isMarker = (node: Node | null, data: string): boolean =>
  node?.nodeType === NodeType.Comment && node.nodeValue === data

export const isFragmentStart = (node: Node | null): boolean => isMarker(node, '[')

export const isFragmentEnd = (node: Node | null): boolean => isMarker(node, ']')

/** The last node of what starts at `first`: the matching end marker, or `first` itself. */
export function lastNodeOf(first: Node): Node {
  let depth = 0
  for (let node = first; ; node = node.nextSibling) {
    if (isFragmentStart(node)) depth++
    else if (isFragmentEnd(node)) depth--
    if (depth <= 0 || !node.nextSibling) return node
  }
}

/** Removes what starts at `first`, and returns the node after it. */
export function removeFrom(first: Node): Node | null {
  const after = lastNodeOf(first).nextSibling
  while (first.nextSibling !== after) first.nextSibling!.remove()
  first.parentNode!.removeChild(first)
  return after
}
