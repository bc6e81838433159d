/** Keeps `instance.slots` in step with the children that the parent passes. */
import { type AnyFunction, isArray, isFunction } from '@vuelo/shared'
import { ShapeFlag, VNodeState } from '../flags'
import type { Data, Instance, Slot, VNode, VNodeChild } from '../model'
import { withCtx } from '../vnode/slots'
import { type CompiledSlot, toVNode } from '../vnode/vnode'

export function updateSlots({ vnode, slots }: Instance): void {
  if (vnode.children === null && !('default' in slots) && Object.keys(slots).length === 0) return
  const given: Data =
    vnode.shapeFlag & ShapeFlag.SlotsChildren
      ? vnode.children
      : vnode.children === null
        ? {}
        : { default: vnode.children }
  for (const name in slots) if (given[name] == null) delete slots[name]
  // The hint promises that the slots' dynamic nodes end up in the outlet's block, which only `withCtx` sees to.
  let hint = vnode.state & VNodeState.Distrusted ? undefined : given._
  for (const name in given) {
    if (name === '_' || name === '$stable' || given[name] == null) continue
    slots[name] = toSlot(given[name], vnode.ctx)
    if (!(slots[name] as CompiledSlot)._c) hint = undefined
  }
  // It is hidden, so that it is not passed on with the slots.
  if ((slots as Data)._ !== hint) Object.defineProperty(slots, '_', { value: hint, configurable: true })
}

/** A slot written by hand may return anything renderable, or be that content itself. */
function toSlot(slot: unknown, owner: Instance | null): Slot {
  if (!isFunction(slot)) return () => toVNodes(slot as VNodeChild)
  if ((slot as CompiledSlot)._n) return slot
  const normalised: AnyFunction = (...args) => toVNodes(slot(...args))
  const wrapped = withCtx(normalised, owner) as CompiledSlot
  // Whatever it calls, its structure is its own affair, so it adds nothing to the caller's block.
  wrapped._c = false
  return wrapped as Slot
}

function toVNodes(content: VNodeChild): VNode[] {
  return isArray(content) ? content.map(toVNode) : [toVNode(content)]
}
