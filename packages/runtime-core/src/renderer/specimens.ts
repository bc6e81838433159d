/**
 * Mounts the fixed parts of a template that come again and again, as in the rows of a list, by copying their nodes.
 *
 * The vnodes inside a copy never learn their nodes. Should it have to be compared after all, it is replaced.
 */
import { Kind, PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { HostNode, Renderer, VNode } from '../model'
import { cloneVNode } from '../vnode/vnode'

/** A copy of the nodes that a fixed vnode has made, or `null` if they cannot be copied. */
const specimens = /* @__PURE__ */ new WeakMap<VNode, HostNode>()

/** Appends a child that a template has written inside an element, so that it is the root of no component or slot. */
export function appendCompiled(renderer: Renderer, given: VNode, container: HostNode): VNode {
  const isFixedTree = given.patchFlag === PatchFlag.Cached && given.shapeFlag & ShapeFlag.ArrayChildren
  const { host } = renderer
  // Devtools mark each element with its owner, and the last two differ from place to place.
  if (!isFixedTree || !host.copy || __DEVTOOLS__ || renderer.slotScopeIds || renderer.namespace)
    return renderer.mount(given, container, null)

  const specimen = specimens.get(given)
  if (specimen) {
    const copy = cloneVNode(given)
    copy.origin = given
    copy.state |= VNodeState.PartlyPatched
    host.insert((copy.el = host.copy(specimen)), container, null)
    return copy
  }
  const vnode = renderer.mount(given, container, null)
  // Most are mounted once only, and are spared the copy.
  if (specimen === undefined && given.state & VNodeState.MountedBefore)
    specimens.set(given, isCopyable(renderer, vnode) ? host.copy(vnode.el) : null)
  given.state |= VNodeState.MountedBefore
  return vnode
}

function isCopyable(renderer: Renderer, { kind, el, props, dirs, ref, shapeFlag, children }: VNode): boolean {
  if (kind !== Kind.Element) return kind === Kind.Text || kind === Kind.Comment
  if (dirs || ref || !renderer.host.isCopyable?.(el, props)) return false
  return !(shapeFlag & ShapeFlag.ArrayChildren) || (children as VNode[]).every(child => isCopyable(renderer, child))
}
