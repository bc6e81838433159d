/** The comments that a server writes around a range of nodes, which are the ones that Vue's server writes. */

export const enum NodeType {
  Element = 1,
  Text = 3,
  Comment = 8,
}

export const enum Marker {
  TeleportStart = 'teleport start',
  TeleportEnd = 'teleport end',
  TargetStart = 'teleport start anchor',
  TargetEnd = 'teleport anchor',
}

export const isMarker = (node: Node | null, data: string): boolean =>
  node?.nodeType === NodeType.Comment && node.nodeValue === data

export const isFragmentStart = (node: Node | null): boolean => isMarker(node, '[')

export const isFragmentEnd = (node: Node | null): boolean => isMarker(node, ']')

export const isRangeStart = (node: Node | null): boolean =>
  isFragmentStart(node) || isMarker(node, Marker.TeleportStart)

export const isRangeEnd = (node: Node | null): boolean =>
  node?.nodeType === NodeType.Comment &&
  (node.nodeValue === ']' || node.nodeValue === Marker.TeleportEnd || node.nodeValue === Marker.TargetEnd)

/** The last node of what starts at `first`: the matching end marker, or `first` itself. */
export function lastNodeOf(first: Node): Node {
  let depth = 0
  for (let node = first; ; node = node.nextSibling) {
    if (isRangeStart(node)) depth++
    else if (isRangeEnd(node)) depth--
    if (depth <= 0 || !node.nextSibling) return node
  }
}

/** Removes what starts at `first`, and returns the node after it. */
export function removeFrom(first: Node): Node | null {
  const after = lastNodeOf(first).nextSibling
  while (first.nextSibling !== after) first.parentNode!.removeChild(first.nextSibling!)
  first.parentNode!.removeChild(first)
  return after
}
