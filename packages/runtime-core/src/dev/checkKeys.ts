/** Warns of duplicate keys among a vnode's children. Development only. */
import { Kind, PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { HostNode, VNode } from '../model'
import { warnOnce } from './warning'

export function checkKeys(vnode: VNode, container: HostNode): void {
  if (vnode.kind === Kind.Component || !(vnode.shapeFlag & ShapeFlag.ArrayChildren) || !isList(vnode)) return
  const keys = new Set<unknown>()
  for (const child of vnode.children as (Partial<VNode> | null)[]) {
    // Children that were written by hand may be anything renderable.
    const { key = null, kind } = child ?? {}
    // A slot's outlet is keyed by its name, and may well be there twice.
    if (key === null || (kind === Kind.Fragment && String(key).startsWith('_'))) continue
    if (keys.has(key))
      return warnOnce(
        vnode.ctx,
        `Duplicate keys in one list: ${String(key)}. Give each child its own.`,
        vnode.ctx ?? (container as object),
      )
    keys.add(key)
  }
}

/** A `v-for`, or children written by hand. The fixed children of a template may share the keys that the compiler gives. */
function isList({ patchFlag, state, dynamicChildren }: VNode): boolean {
  if (patchFlag > 0 && patchFlag & PatchFlag.KeyedFragment) return true
  return (
    (state & VNodeState.BorrowedChildren) !== 0 && dynamicChildren === null && (patchFlag & ~PatchFlag.FullProps) === 0
  )
}
