/** What the renderer needs for a vnode that is given to it more than once. */
import { isProxy } from '@vuelo/reactivity'
import { Kind, ShapeFlag, VNodeState } from '../flags'
import type { VNode } from '../model'
import { hasHooks } from './directives'
import { isVNode, unmountedCopy } from './vnode'

/** Whether the mounted vnode can stay for the given one, with nothing to do. */
export function staysFor(old: VNode, given: VNode): boolean {
  if (old !== given && old.origin !== given) return false
  if (given.cacheIndex !== undefined || given.memo !== undefined) return true
  // One that a render function has kept is patched against a copy, which updates its components and directives.
  return old === given ? given.dynamicChildren !== null : isUnaltered(old, given)
}

/** A render function may have changed the fixed content of a slot since it was copied. */
function isUnaltered(copy: VNode, original: VNode): boolean {
  if (copy.origin !== original || copy.props !== original.props || copy.type !== original.type) return false
  if (copy.key !== original.key || original.ref || original.transition || copy.dirs || hasHooks(original)) return false
  const { children } = original
  if (copy.children === children) return true
  if (!(copy.shapeFlag & original.shapeFlag & ShapeFlag.ArrayChildren) || copy.children.length !== children.length)
    return false
  for (let index = 0; index < children.length; index++)
    if (!isUnaltered(copy.children[index], children[index])) return false
  return true
}

/** Gives a copy the mounted descendants of the vnode that it follows, so that its patch finds nothing to do in them. */
export function takeContents(copy: VNode, { children, dynamicChildren, state }: VNode): void {
  Object.assign(copy, { children, dynamicChildren, state })
}

/** Puts the vnodes that were mounted into the array that their originals came in, whose holder looks for their nodes. */
export function handBackChildren(vnode: VNode): void {
  const { heldChildren: held, children } = vnode
  vnode.heldChildren = null
  // Writing to a reactive array would render its readers again.
  if (held!.length !== children.length || isProxy(held) || Object.isFrozen(held)) return
  for (let index = 0; index < children.length; index++) if (isVNode(held![index])) held![index] = children[index]
}

/** Makes a vnode that has been mounted fit to be mounted again itself. Returns what has to stand in its old place. */
export function renew(vnode: VNode): VNode {
  const standIn = { ...vnode }
  if (vnode.kind === Kind.Component && vnode.component!.vnode === vnode) vnode.component!.vnode = standIn
  Object.assign(vnode, unmountedCopy(vnode)).state &= ~VNodeState.NoBlock
  return standIn
}
