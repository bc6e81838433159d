/** Looks through the vnodes that have no nodes of their own. */
import { Kind, PatchFlag, ShapeFlag } from '../flags'
import type { HostNode, Instance, VNode } from '../model'
import { ownChildren } from './vnode'

/** An author's comment is no root, but the one that holds the place of a `v-if` is. */
export const countsAsRoot = ({ kind, children }: VNode): boolean => kind !== Kind.Comment || children === 'v-if'

/** The one child that counts, in a root that is a fragment only for the sake of its comments. */
export function soleChild(root: VNode): VNode | undefined {
  if (root.patchFlag <= 0 || !(root.patchFlag & PatchFlag.DevRootFragment)) return
  const children = ownChildren(root).filter(countsAsRoot)
  return children.length === 1 ? children[0] : undefined
}

/** The one child that counts, in a slot outlet or a list that a transition reaches through. */
export function wrappedRoot(vnode: VNode): VNode | undefined {
  if (vnode.transition === null || vnode.kind !== Kind.Fragment) return
  const children = ownChildren(vnode).filter(({ kind }) => kind !== Kind.Comment)
  return children.length === 1 ? children[0] : undefined
}

/** A component that a compiled template renders on a server has no tree, and so no root. */
export function isRootOf({ subTree }: Instance, vnode: VNode): boolean {
  for (let root: VNode | undefined = subTree; root; root = soleChild(root))
    if (root === vnode || root.behaviour?.hasRoot?.(root, vnode)) return true
  return false
}

/** What a mounted component or built-in shows in its place. */
export function shownBy(vnode: VNode): VNode | undefined {
  return vnode.kind === Kind.Component ? vnode.component?.subTree : vnode.behaviour?.shownBy?.(vnode)
}

/** The first node, unless that only marks the comments that development keeps beside the root. */
export function rootNode(vnode: VNode): HostNode {
  let { el } = vnode
  if (el === null) return el
  for (let inner; (inner = shownBy(vnode) ?? soleChild(vnode));) el = (vnode = inner).el ?? el
  return el
}

export function lastNode(vnode: VNode): HostNode {
  for (let inner; (inner = shownBy(vnode));) vnode = inner
  return vnode.anchor ?? vnode.el
}

/** What a `Teleport` has passed its transition on to. */
function teleportedRoot(vnode: VNode): VNode | undefined {
  if (vnode.transition === null || !(vnode.shapeFlag & ShapeFlag.Teleport)) return
  return ownChildren(vnode).find(({ kind, el }) => kind !== Kind.Comment && el !== null)
}

/** One step from a mounted vnode towards the element that a transition on it animates. */
export const innerRoot = (vnode: VNode): VNode | undefined =>
  shownBy(vnode) ?? soleChild(vnode) ?? wrappedRoot(vnode) ?? teleportedRoot(vnode)

/** The element that a transition animates when the mounted vnode comes or goes, if there is one. */
export function animatedRoot(vnode: VNode): VNode | undefined {
  for (let inner; (inner = innerRoot(vnode));) vnode = inner
  return vnode.kind === Kind.Element && isAnimated(vnode) ? vnode : undefined
}

export const isAnimated = ({ transition }: VNode): boolean => transition !== null && !transition.persisted
