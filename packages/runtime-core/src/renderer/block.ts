/** The fast path: patches a compiled block through its list of dynamic nodes, skipping everything static. */
import { isHotUpdating } from '../dev/hmr'
import { Kind, PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { Renderer, VNode } from '../model'
import { ownChildren } from '../vnode/vnode'
import { unmountChildren } from './children'

/** Whether the vnode's list covers all that can change inside it. */
export function isBlock({ dynamicChildren, kind, patchFlag }: VNode): boolean {
  if (dynamicChildren === null || patchFlag === PatchFlag.Bail) return false
  return kind !== Kind.Fragment || (patchFlag > 0 && (patchFlag & PatchFlag.StableFragment) !== 0)
}

export function canPatchAsBlock(old: VNode, next: VNode): boolean {
  if (__DEV__ && isHotUpdating()) return false
  if (!isBlock(next) || !isBlock(old)) return false
  if (old.dynamicChildren!.length === next.dynamicChildren!.length) return true
  // Otherwise it can be compared in full.
  return (old.state & VNodeState.PartlyPatched) !== 0 && dropStrays(old) === dropStrays(next)
}

/** A template may call code that makes vnodes for another place, as JSX does. Returns how many nodes the block has left. */
function dropStrays(block: VNode): number {
  const own = new Set<VNode | null>()
  for (const pending = [block]; pending.length > 0;) {
    const vnode = pending.pop()!
    own.add(vnode)
    if (vnode.shapeFlag & ShapeFlag.ArrayChildren && (vnode === block || vnode.dynamicChildren === null))
      for (const child of ownChildren(vnode)) pending.push(child)
  }
  return (block.dynamicChildren = block.dynamicChildren!.filter(node => own.has(node) || own.has(node.origin))).length
}

/** @param needsStaticNodes Has the static vnodes learn their host nodes too. */
export function patchBlock(renderer: Renderer, old: VNode, next: VNode, needsStaticNodes = false): void {
  const oldNodes = old.dynamicChildren!
  const nextNodes = next.dynamicChildren!
  for (let index = 0; index < oldNodes.length; index++)
    if (oldNodes[index] !== nextNodes[index]) nextNodes[index] = renderer.patch(oldNodes[index], nextNodes[index], true)
  // `$el` has to find the root among its comments. In development a hot update or a test may go through the whole tree.
  if (next.patchFlag & PatchFlag.DevRootFragment && next.patchFlag > 0) needsStaticNodes = true
  if ((needsStaticNodes || __DEV__) && !(old.state & VNodeState.PartlyPatched))
    return inheritStaticNodes(old, next, true)
  next.state |= VNodeState.PartlyPatched
  // Such a fragment may be moved, child by child. Vue Test Utils finds a component's several roots through these too.
  if (next.kind === Kind.Fragment && (next.key !== null || renderer.parent?.subTree === next))
    inheritStaticNodes(old, next, false)
}

/** Unmounts what is inside an element or fragment, whose own removal takes the host nodes along. */
export function unmountContents(renderer: Renderer, vnode: VNode, isInBlock: boolean): void {
  if (isBlock(vnode) && !(vnode.state & VNodeState.HasOnce)) {
    for (const node of vnode.dynamicChildren!) renderer.unmount(node, false, true)
  } else if (vnode.shapeFlag & ShapeFlag.ArrayChildren && !(isInBlock && isCoveredByBlock(vnode))) {
    unmountChildren(renderer, ownChildren(vnode), false)
  }
}

/** Whether a node in a block's list has its dynamic descendants in that same list. */
export const isCoveredByBlock = (vnode: VNode): boolean =>
  vnode.dynamicChildren === null && vnode.patchFlag !== PatchFlag.Bail

function inheritStaticNodes(old: VNode, next: VNode, isDeep: boolean): void {
  if (!(next.shapeFlag & old.shapeFlag & ShapeFlag.ArrayChildren) || next.kind === Kind.Component) return
  const children = ownChildren(next)
  children.forEach((child, index) => {
    const before = (old.children as VNode[])[index]
    if (before === undefined) return
    if (child.patchFlag === PatchFlag.Cached || child.kind === Kind.Static) children[index] = before
    else if (child !== before && child.dynamicChildren === null) {
      child.el ??= before.el
      child.anchor ??= before.anchor
      if (isDeep) inheritStaticNodes(before, child, true)
    }
  })
}
