/** Keeps the template refs of a `v-for` in the order in which their rows are shown. */
import { toRaw } from '@vuelo/reactivity'
import { Kind, ShapeFlag, VNodeState } from '../flags'
import type { Instance, VNode } from '../model'
import { createTask, Order, Phase, queueTask } from '../scheduler'
import { shownBy } from './roots'

/** What a template ref to the vnode holds. */
export const refValueOf = (vnode: VNode): unknown => (vnode.component?.proxy ? vnode.component.publicFace : vnode.el)

/** Has the owner's lists put in order after this render, and their readers told if they have changed. */
export function queueOrdering(owner: Instance | null): void {
  const lists = owner?.refLists
  if (lists) queueTask((lists.task ??= createTask(() => order(owner), Order.First)), Phase.Post)
}

function order(owner: Instance): void {
  const places = owner.scope.active ? placesIn(owner) : undefined
  const placeOf = (value: unknown): number => places!.get(toRaw(value)) ?? places!.size
  for (const [list, announce] of owner.refLists!.all) {
    if (toRaw(list).length === 0) owner.refLists!.all.delete(list)
    if (!places || toRaw(list).every((value, index, all) => index === 0 || placeOf(all[index - 1]) <= placeOf(value)))
      continue
    list.sort((a, b) => placeOf(a) - placeOf(b))
    announce()
  }
}

/** Numbers the values of the refs in a component's tree, and in the slots that it has passed to others. */
function placesIn(owner: Instance): Map<unknown, number> {
  const places = new Map<unknown, number>()
  const seen = new Set<VNode>()
  const pending = [owner.subTree]
  for (let vnode; (vnode = pending.pop());) {
    // A block lists an element's dynamic descendants beside that element.
    if (seen.has(vnode)) continue
    seen.add(vnode)
    if (vnode.ref !== null) places.set(toRaw(refValueOf(vnode)), places.size)
    const inner = innerVNodes(vnode)
    for (let index = inner.length - 1; index >= 0; index--) pending.push(inner[index])
  }
  return places
}

function innerVNodes(vnode: VNode): VNode[] {
  const shown = shownBy(vnode)
  if (shown)
    return vnode.kind !== Kind.Component || vnode.children !== null || vnode.component!.type.__async ? [shown] : []
  if (vnode.state & VNodeState.PartlyPatched) return vnode.dynamicChildren ?? []
  return vnode.shapeFlag & ShapeFlag.ArrayChildren && vnode.el !== null && !(vnode.state & VNodeState.BorrowedChildren)
    ? vnode.children
    : []
}
