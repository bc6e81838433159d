/** What slots and slot outlets compile to. */
import { type AnyFunction, cached, isArray, isSymbol } from '@vuelo/shared'
import { renderingInstance, swapRenderingInstance } from '../current'
import { devtools, reportComponent } from '../dev/devtools'
import { Kind, PatchFlag, SlotFlag } from '../flags'
import type { Data, Slots, VNode, VNodeChild } from '../model'
import { guardBlocks, openBlock } from './block'
import { callInPlace, type CompiledSlot, createFragmentBlock, isCalledInPlace, isVNode } from './vnode'

/** Ties a slot to the component that wrote it, whose refs and scoped styles apply wherever it is rendered. */
export function withCtx(slot: AnyFunction, owner = renderingInstance()): AnyFunction {
  const tied: CompiledSlot = (...args) => {
    // A render function may rearrange what the slot returns, so then no blocks are made.
    const tracking = isCalledInPlace(tied) ? 0 : -1
    // One that was written outside a render belongs to whoever calls it.
    const outer = swapRenderingInstance(owner ?? renderingInstance())
    try {
      return guardBlocks(slot, undefined, args, tracking)
    } finally {
      swapRenderingInstance(outer)
      // Its author may use some state nowhere else, and so never render for it.
      if (__DEVTOOLS__ && devtools && owner) reportComponent('updated', owner)
    }
  }
  tied._n = tied._c = true
  tied.source = slot
  return tied
}

/** What templates compiled before Vue 3.2 call. The style id is now taken from the slot's component. */
export function withScopeId(_id: string): (render: AnyFunction) => AnyFunction {
  return render => (renderingInstance() ? withCtx(render) : render)
}

interface DynamicSlot {
  name: string
  fn: AnyFunction
  /** Tells the branches of a `v-if` apart. */
  key?: string
}

/** Adds the slots that depend on `v-if` or `v-for` to the fixed ones. */
export function createSlots(slots: Data, dynamicSlots: (DynamicSlot | DynamicSlot[] | undefined)[]): Data {
  for (const slot of dynamicSlots.flat()) {
    if (slot) slots[slot.name] = slot.key && slot.fn ? asBranch(slot.fn, slot.key) : slot.fn
  }
  return slots
}

/** On Vue, all that is in a slot under `v-if` updates with it, and programs show plain data by that. So it makes no blocks. */
function asBranch(slot: CompiledSlot, branchKey: string): AnyFunction {
  const owner = renderingInstance()
  const keepsBlocks = slot._c && (owner?.fineGrainedLists || owner?.server)
  return Object.assign(keepsBlocks ? slot : (...args: unknown[]) => slot(...args), { branchKey, _n: slot._n })
}

const keyOfSlot = /* @__PURE__ */ cached(name => `_${name}`)

/**
 * Renders a `<slot>` outlet, or its fallback if the slot gives nothing but comments.
 *
 * @param outletKey The key of the `v-if` branch or `<template v-for>` that the outlet is all of.
 */
export function renderSlot(
  slots: Slots,
  name: string,
  props?: Data | null,
  fallback?: () => VNodeChild[],
  skipsSlottedStyles?: boolean,
  outletKey?: PropertyKey,
): VNode {
  const host = renderingInstance()?.elementHost
  if (host) return host.renderOutlet(name, props ?? {}, fallback)
  const slot = slots[name] as (CompiledSlot & { branchKey?: string }) | undefined
  openBlock()
  const content = slot && callInPlace(slot, props ?? {})
  const isFilled = hasContent(content)
  const givenKey = props?.key || outletKey || (isFilled && slot!.branchKey)
  const key = !givenKey || isSymbol(givenKey) ? keyOfSlot(name) : String(givenKey)
  const isStable = isFilled && (slots as Data)._ === SlotFlag.Stable
  const vnode = createFragmentBlock(
    { key: !isFilled && fallback ? `${key}_fb` : key },
    isFilled ? content : fallback?.(),
    isStable ? PatchFlag.StableFragment : PatchFlag.Bail,
  )
  if (vnode.scopeId && !skipsSlottedStyles) vnode.slotScopeIds = [`${vnode.scopeId}-s`]
  return vnode
}

export function hasContent(content: VNodeChild): boolean {
  // Only a vnode can be empty. The `false` of a nested list is content, as it is on Vue.
  if (isArray(content)) return content.some(child => !isVNode(child) || hasContent(child))
  if (!isVNode(content)) return content != null && typeof content !== 'boolean'
  if (content.kind !== Kind.Fragment) return content.kind !== Kind.Comment
  return content.behaviour ? content.behaviour.hasContent!(content) : hasContent(content.children)
}
