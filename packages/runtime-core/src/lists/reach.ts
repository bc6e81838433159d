/** Decides whether a list's rows may change on their own, or only as a part of the render that made the list. */
import { Kind, ShapeFlag } from '../flags'
import type { VNode } from '../model'
import { isVNode } from '../vnode/vnode'
import type { LiveList } from './liveList'
import { Row } from './row'

/** What the behaviour of a list's fragment knows. */
export interface ListHolder {
  list: LiveList | undefined
}

export const listOf = ({ behaviour }: VNode): LiveList | undefined => (behaviour as ListHolder | null)?.list

const searched = /* @__PURE__ */ new WeakSet<VNode>()

export function standsAlone(list: LiveList): boolean {
  const { author, host, owner, isLatest, trackingLevel } = list.recipe
  // Blocks are off in `v-once`, and in a slot that a render function has called, and whose vnodes it may keep.
  if (!isLatest || trackingLevel <= 0 || host.rendersWhole || owner.rendersWhole || list.isCopied) return false
  const outer = author instanceof Row ? (author.list as LiveList) : undefined
  if (outer && !standsAlone(outer)) return false
  const tree: VNode = outer ? outer.fragment.children[(author as Row).index] : host.subTree
  if (!list.isInReach && !searched.has(tree)) {
    searched.add(tree)
    search(tree)
  }
  return list.isInReach
}

function search(vnode: VNode): void {
  if (vnode.kind === Kind.Fragment && vnode.behaviour) {
    const list = listOf(vnode)
    if (list?.fragment === vnode) list.isInReach = true
  } else if (vnode.shapeFlag & ShapeFlag.ArrayChildren && !takesPart(vnode)) {
    for (const child of vnode.children as unknown[]) if (isVNode(child)) search(child)
  }
}

/** Whether a vnode has a say in the updates inside it. A `<select>`, for one, has to choose among its options again. */
function takesPart({ kind, type, props, dirs, memo, ctx }: VNode): boolean {
  if (kind === Kind.Component || memo || type === 'select' || props?.onVnodeBeforeUpdate || props?.onVnodeUpdated)
    return true
  // A teleport's content is given the CSS variables of the component that wrote it.
  if (kind === Kind.BuiltIn) return ctx?.afterRoots !== undefined
  return (
    dirs?.some(({ dir }) => (dir.beforeUpdate ?? dir.updated) && (dir as { name?: string }).name !== 'show') ?? false
  )
}
