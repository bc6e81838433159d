/** Vnodes that are a list of children between two empty text nodes. */
import { Kind, PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { Renderer, VNode, VNodeKind } from '../model'
import { animatedRoot, soleChild } from '../vnode/roots'
import { ownChildren } from '../vnode/vnode'
import { canPatchAsBlock, isBlock, patchBlock, unmountContents } from './block'
import { mountChildren, patchByKey, patchByPosition, type Placer, unmountChildren } from './children'
import { forEachNode, nodeRange } from './leaves'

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
    old.behaviour?.giveWay!()
    if (next.patchFlag === PatchFlag.Bail) distrustComponents(ownChildren(next))
    patchChildren(renderer, ownChildren(old), next)
  },

  unmount(renderer, vnode, removesNodes) {
    if (vnode.children[0]?.memo) forgetMemos(vnode)
    const root = removesNodes && !(vnode.state & VNodeState.PartlyPatched) && soleChild(vnode)
    if (root && animatedRoot(root)) return unmountAround(renderer, vnode, root)
    unmountContents(renderer, vnode, false)
    nodeRange.unmount(renderer, vnode, removesNodes, false)
  },

  move: (...args) => nodeRange.move(...args),
}

/** Brings what is between a fragment's ends from `old` to its own children. */
export function patchChildren(placer: Placer, old: VNode[], next: VNode): void {
  const { host } = placer
  const children = ownChildren(next)
  if (children.length === 0 && old.length > 0 && host.removeBetween && !old.some(animatedRoot)) {
    unmountChildren(placer, old, false)
    return host.removeBetween(next.el, next.anchor)
  }
  const isUnkeyed = next.patchFlag > 0 && next.patchFlag & PatchFlag.UnkeyedFragment
  ;(isUnkeyed ? patchByPosition : patchByKey)(placer, old, children, null, next.anchor)
}

/** The rows of a `v-for` with `v-memo` are in their template's cache, where they would keep their nodes. */
function forgetMemos({ ctx, children }: VNode): void {
  const index = ctx?.renderCache.indexOf(children) ?? -1
  if (index >= 0) ctx!.renderCache[index] = undefined
}

/** Takes away the comments that development keeps beside a root, and lets the root leave in its own time. */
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
  if (slotScopeIds === null) return renderer
  return renderer.derive(renderer.parent, renderer.namespace, [...(renderer.slotScopeIds ?? []), ...slotScopeIds])
}
