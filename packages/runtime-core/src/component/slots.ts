/** Keeps `instance.slots` in step with the children that the parent passes. */
import { trackingSubscriber, trigger } from '@vuelo/reactivity'
import { type AnyFunction, isArray, isFunction } from '@vuelo/shared'
import { SlotsKey } from '../composables/setupContext'
import { currentInstance } from '../current'
import { isHotUpdating } from '../dev/hmr'
import { warnOnce } from '../dev/warning'
import { PatchFlag, ShapeFlag, SlotFlag, VNodeState } from '../flags'
import type { Data, Instance, Slot, VNode, VNodeChild } from '../model'
import { isLive } from '../vnode/props'
import { withCtx } from '../vnode/slots'
import { unlessOwnCause } from '../scheduler'
import { cloneVNode, type CompiledSlot, needsCopy, toVNode } from '../vnode/vnode'

export const hasStableHint = ({ children, state }: VNode): boolean =>
  children?._ === SlotFlag.Stable && !(state & VNodeState.Distrusted)

const hasDynamicSlots = ({ patchFlag }: VNode): boolean => patchFlag > 0 && (patchFlag & PatchFlag.DynamicSlots) !== 0

/** For two renders of one place in a template. */
export const hasSameSlots = (old: VNode, next: VNode): boolean =>
  hasStableHint(old) && hasStableHint(next) && !hasDynamicSlots(next)

/** A render function may put the slots from another place of a template here. Their promise holds for their own place only. */
export function hasSwappedSlots(old: VNode, next: VNode): boolean {
  if (!hasStableHint(next)) return false
  return !areFromOnePlace(old.children, next.children)
}

function areFromOnePlace(old: Data | null, next: Data): boolean {
  const textOf = (slot: unknown): string => String((slot as CompiledSlot | undefined)?.source)
  return Object.keys(next).every(name => textOf(old?.[name]) === textOf(next[name]))
}

/** Such slots are new functions at each render too, but give what the old ones would, whoever has handled their vnode. */
function giveTheSame(slots: Data, given: Data, vnode: VNode): boolean {
  if (hasDynamicSlots(vnode)) return false
  if (given.$stable) return true
  const isCompiled =
    given._ === SlotFlag.Stable && !isLive(given) && Object.keys(slots).every(name => (given[name] as CompiledSlot)?._c)
  return isCompiled && (hasStableHint(vnode) || areFromOnePlace(slots, given))
}

/** Some compilers of Vue 3.5 write a list as `__`, and a copy of Vue that a library has bundled adds `_ctx`. */
const isMark = (name: string): boolean => name === '_' || name === '$stable' || name === '__' || name === '_ctx'

/** Optimised JSX leaves the `false` of `condition && slot` among them. */
const isGiven = (given: Data, name: string): boolean =>
  !isMark(name) && given[name] != null && !(given[name] === false && given._)

/** Slots that are the same keep their functions, since one that is shown as a component would be mounted afresh. */
export function updateSlots(instance: Instance): void {
  const { vnode, slots } = instance
  if (vnode.state & VNodeState.SameSlots) return
  if (!vnode.children && !('default' in slots) && Object.keys(slots).length === 0) return
  const given: Data =
    vnode.shapeFlag & ShapeFlag.SlotsChildren ? vnode.children : !vnode.children ? {} : { default: vnode.children }
  let haveNamesChanged = false
  const isStable = !instance.areSlotsFollowed || giveTheSame(slots, given, vnode)
  if (__DEV__ && !instance.type.__isKeepAlive) checkSlots(instance, given)
  if (!given.$stable) for (const name in slots) if (!isGiven(given, name)) haveNamesChanged = delete slots[name]
  // The hint promises that the slots' dynamic nodes end up in the outlet's block, which only `withCtx` sees to.
  let hint = hasStableHint(vnode) ? SlotFlag.Stable : undefined
  for (const name in given) {
    const slot = given[name]
    if (!isGiven(given, name)) continue
    haveNamesChanged ||= slots[name] === undefined
    slots[name] = given._ && isFunction(slot) ? slot : toSlot(slot, name, vnode.slotAuthor ?? vnode.ctx)
    if (!(slots[name] as CompiledSlot)._c) hint = undefined
  }
  // It is hidden, so that it is not passed on with the slots.
  if ((slots as Data)._ !== hint) Object.defineProperty(slots, '_', { value: hint, configurable: true })
  if (instance.trackedSlots === undefined) return
  if (haveNamesChanged || (__DEV__ && isHotUpdating())) trigger(slots, 'clear')
  // What follows the slots may feed the parent's render, which makes new functions every time.
  else if (!isStable) unlessOwnCause(slots, () => trigger(slots, 'set', SlotsKey.Functions))
}

function checkSlots(instance: Instance, given: Data): void {
  for (const name in given) {
    if (isGiven(given, name) && !isFunction(given[name]))
      warnOnce(
        instance,
        `The ${name} slot was given content instead of a function, so it updates only with the parent.`,
      )
  }
}

/** A slot written by hand may return anything renderable, or be that content itself. */
function toSlot(slot: unknown, name: string, owner: Instance | null): Slot {
  if (!isFunction(slot)) {
    const content = toVNodes(slot as VNodeChild)
    return () => content
  }
  if ((slot as CompiledSlot)._n) return slot
  const normalised: AnyFunction = (...args) => {
    if (__DEV__ && currentInstance() && !trackingSubscriber() && !currentInstance()!.server)
      warnOnce(
        currentInstance(),
        `The ${name} slot was invoked outside of the render function, so nothing follows what it reads.`,
      )
    return toVNodes(slot(...args))
  }
  const wrapped = withCtx(normalised, owner) as CompiledSlot
  // Whatever it calls, its structure is its own affair, so it adds nothing to the caller's block.
  wrapped._c = false
  return wrapped as Slot
}

function toVNodes(content: VNodeChild): VNode[] {
  return isArray(content) ? content.map(toOwnVNode) : [toOwnVNode(content)]
}

/** The caller may assign to it, which must not pile up on one that is kept from render to render. */
function toOwnVNode(child: VNodeChild): VNode {
  const vnode = toVNode(child)
  // A block that has lost sight of its static nodes can be compared with nothing but itself.
  const mustStay = vnode.cacheIndex !== undefined || vnode.memo !== undefined || vnode.state & VNodeState.PartlyPatched
  return needsCopy(vnode) && !mustStay ? cloneVNode(vnode) : vnode
}
