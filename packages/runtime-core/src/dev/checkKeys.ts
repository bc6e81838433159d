/**
 * Warns of duplicate keys among a vnode's children. Development only.
 *
 * A `v-for` and children made by `h` are checked at every render. Any others only when they are rearranged, since the
 * JSX of Vuetify and others has duplicates in lists that never change.
 */
import { Kind, PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { HostNode, VNode } from '../model'
import { warnOnce } from './warning'

export const madeByHand = /* @__PURE__ */ new WeakSet<VNode>()

export function checkKeys(
  { kind, behaviour, shapeFlag, patchFlag, state, children }: VNode,
  container: HostNode,
): void {
  if (kind === Kind.Component || !(shapeFlag & ShapeFlag.ArrayChildren)) return
  // A fine-grained list has no rows yet, and checks them itself.
  if (kind === Kind.Fragment && behaviour) return
  if (patchFlag > 0 && patchFlag & PatchFlag.KeyedFragment) checkList(children, container)
  else if (state & VNodeState.BorrowedChildren)
    checkList(
      (children as VNode[]).filter(child => madeByHand.has(child)),
      container,
      true,
    )
}

/** @param isByType Whether two of different types may have one key. */
export function checkList(children: (VNode | undefined)[], container: HostNode, isByType = false): void {
  const types = new Map<unknown, unknown[]>()
  for (const child of children) {
    // A slot's outlet is keyed by its name, and may well be there twice.
    if (child?.key == null || (child.kind === Kind.Fragment && String(child.key).startsWith('_'))) continue
    const { key, type, ctx } = child
    const namesakes = types.get(key) ?? []
    if (isByType ? namesakes.includes(type) : namesakes.length > 0)
      return warnOnce(
        ctx,
        `Duplicate keys in one list: ${String(key)}. Give each child its own.`,
        ctx ?? (container as object),
      )
    types.set(key, [...namesakes, type])
  }
}
