/** Vnodes that are a list of children between two empty text nodes. */
import { Kind, PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { HostNode, Renderer, VNode, VNodeKind } from '../model'
import { animatedRoot, innerRoot } from '../vnode/roots'
import { ownChildren } from '../vnode/vnode'
import { canPatchAsBlock, isBlock, patchBlock, unmountContents } from './block'
import { mountChildren, patchByKey, patchByPosition, type Placer, unmountChildren } from './children'
import { forEachNode, moveNode, nodeRange } from './leaves'

export const fragment: VNodeKind = {
  mount(renderer, vnode, container, anchor) {
    const { host } = renderer
    host.insert((vnode.el = host.createText('')), container, anchor)
    host.insert((vnode.anchor = host.createText('')), container, anchor)
    if (vnode.patchFlag === PatchFlag.Bail) distrustComponents(ownChildren(vnode))
    mountChildren(rendererInSlot(renderer, vnode), ownChildren(vnode), container, vnode.anchor)
  },

  patch(outer, old, next) {
    const renderer = rendererInSlot(outer, next)
    next.el = old.el
    next.anchor = old.anchor
    if (canPatchAsBlock(old, next)) return patchBlock(renderer, old, next)
    if (hasGrown(old, next)) {
      patchBlock(renderer, old, next)
      const container: HostNode = renderer.host.parentNode(next.el) ?? next.container
      return mountChildren(renderer, ownChildren(next), container, next.anchor, old.children.length)
    }
    old.behaviour?.giveWay!()
    if (next.patchFlag === PatchFlag.Bail) distrustComponents(ownChildren(next))
    patchChildren(renderer, old.state & VNodeState.PartlyPatched ? salvage(renderer, old) : ownChildren(old), next)
  },

  unmount(renderer, vnode, removesNodes) {
    if (vnode.children[0]?.memo) forgetMemos(vnode)
    const root = removesNodes && !(vnode.state & VNodeState.PartlyPatched) && innerRoot(vnode)
    if (root && animatedRoot(root)) return unmountAround(renderer, vnode, root)
    // A host without text nodes has no range to remove.
    if (!vnode.el) return unmountChildren(renderer, ownChildren(vnode), removesNodes)
    unmountContents(renderer, vnode, false)
    nodeRange.unmount(renderer, vnode, removesNodes, false)
  },

  // Child by child: other code may have dragged one out of the range, or put a node of its own there.
  move(renderer, vnode, container, anchor) {
    const children = ownChildren(vnode)
    if (!children.every(canMoveAlone)) return nodeRange.move(renderer, vnode, container, anchor)
    moveNode(renderer.host, vnode.el, container, anchor)
    for (const child of children) renderer.move(child, container, anchor)
    moveNode(renderer.host, vnode.anchor, container, anchor)
  },
}

/** A `v-for` over a constant is a block, whose rows are all alike. One that has gained rows still begins as it did. */
function hasGrown(old: VNode, next: VNode): boolean {
  if (old.key !== null || !(old.state & VNodeState.PartlyPatched) || !isBlock(old) || !isBlock(next)) return false
  const rows = ownChildren(next)
  return rows.length > old.children.length && ownChildren(old).every(({ key }, index) => key === rows[index].key)
}

/** The children of a block that has lost sight of its static nodes, as far as they can still be compared with others. */
function salvage(renderer: Renderer, vnode: VNode): VNode[] {
  const children = ownChildren(vnode)
  if (!children.every(canMoveAlone)) return empty(renderer, vnode)
  for (const child of children) if (hasLostNodes(child)) child.state |= VNodeState.PartlyPatched
  return children
}

const hasLostNodes = (vnode: VNode): boolean =>
  vnode.kind !== Kind.Component &&
  vnode.dynamicChildren === null &&
  (vnode.shapeFlag & ShapeFlag.ArrayChildren) !== 0 &&
  ownChildren(vnode).some(child => child.el === null || hasLostNodes(child))

/** Its ends stay, as others may hold them. */
function empty(renderer: Renderer, vnode: VNode): VNode[] {
  unmountContents(renderer, vnode, false)
  forEachNode(renderer, vnode, node => node !== vnode.el && node !== vnode.anchor && renderer.host.remove(node))
  return []
}

/** What a block has passed over may not know its nodes. */
const canMoveAlone = ({ el, kind, component }: VNode): boolean =>
  el !== null && (kind !== Kind.Component || component !== null)

/** Brings what is between a fragment's ends from `old` to its own children. */
export function patchChildren(placer: Placer, old: VNode[], next: VNode): void {
  const isUnkeyed = next.patchFlag > 0 && next.patchFlag & PatchFlag.UnkeyedFragment
  ;(isUnkeyed ? patchByPosition : patchByKey)(placer, old, ownChildren(next), next.container, next.anchor)
}

/** The rows of a `v-for` with `v-memo` are in their template's cache, where they would keep their nodes. */
function forgetMemos({ ctx, children }: VNode): void {
  const index = ctx?.renderCache.indexOf(children) ?? -1
  if (index >= 0) ctx!.renderCache[index] = undefined
}

/** Takes away the comments and markers around a root, and lets the root leave in its own time. */
function unmountAround(renderer: Renderer, vnode: VNode, root: VNode): void {
  const { el } = animatedRoot(root)!
  renderer.unmount(root, true)
  forEachNode(renderer, vnode, node => node !== el && renderer.host.remove(node))
}

/** A slot that is not stable may have been swapped for another, whose components only look the same. */
export function distrustComponents(children: VNode[]): void {
  for (const child of children) {
    if (child.kind === Kind.Component || (child.kind === Kind.Fragment && child.behaviour))
      child.state |= VNodeState.Distrusted
    else if (child.shapeFlag & ShapeFlag.ArrayChildren && !isBlock(child)) distrustComponents(ownChildren(child))
  }
}

/** The renderer for a slot outlet's content, which also gets the outlet's `:slotted` style id. */
export function rendererInSlot(renderer: Renderer, { slotScopeIds }: VNode): Renderer {
  if (!slotScopeIds) return renderer
  return renderer.derive(renderer.parent, renderer.namespace, [...(renderer.slotScopeIds ?? []), ...slotScopeIds])
}
