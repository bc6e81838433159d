/** Takes a transition's children out of their fragments, and notes for hydration what a server has written around them. */
import { Kind, VNodeState } from '../../flags'
import type { VNode } from '../../model'
import { cloneVNode, ownChildren, toVNode } from '../../vnode/vnode'

/** The children without the fragments of `v-for` and slots around them, each with a key that is unique among them all. */
export function getTransitionRawChildren(
  children: VNode[],
  keepsComments = false,
  parentKey: VNode['key'] = null,
): VNode[] {
  const found: VNode[] = []
  flatten(children, parentKey, found)
  let comments = 0
  for (const child of found) {
    if (child.kind === Kind.Comment) comments++
    else {
      if (comments > 0 && child.state & VNodeState.AmidMarkers) child.commentsBefore = comments
      comments = 0
    }
  }
  return keepsComments ? found : found.filter(({ kind }) => kind !== Kind.Comment)
}

function flatten(children: VNode[], parentKey: VNode['key'], found: VNode[]): void {
  children.forEach((given, index) => {
    const child = toVNode(given)
    const key = parentKey === null ? child.key : String(parentKey) + String(child.key ?? index)
    if (child.kind !== Kind.Fragment) {
      found.push(key === child.key && !isMemoRow(child) ? child : cloneVNode(child, { key: key! }))
      return
    }
    const [inner, start] = [ownChildren(child), found.length]
    flatten(inner, key, found)
    if (isOfOutlet(key) && leavesMarkers(inner, parentKey === null))
      for (const each of found.slice(start)) each.state |= VNodeState.AmidMarkers
  })
}

const isOfOutlet = (key: VNode['key']): boolean => typeof key === 'string' && key[0] === '_'

/** A server unwraps an outlet's lone list or forwarded slot, but no branch of a `v-if`. */
function leavesMarkers(children: VNode[], isOutlet: boolean): boolean {
  if (children.length !== 1) return children.some(({ kind }) => kind === Kind.Fragment || kind === Kind.Comment)
  return children[0].kind === Kind.Fragment && (!isOutlet || typeof children[0].key === 'number')
}

/** On Vue `v-memo` holds nothing back in a group, so its values may well be incomplete. A row that is copied is never reused. */
const isMemoRow = ({ memo, cacheIndex, key }: VNode): boolean =>
  memo !== undefined && cacheIndex === undefined && key !== null
