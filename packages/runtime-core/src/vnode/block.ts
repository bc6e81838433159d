/**
 * Collects the dynamic vnodes of a compiled template into blocks.
 *
 * Invariant: a block's structure never changes, so two renders of it list the same nodes in the same order.
 */
import { type AnyFunction, isArray } from '@vuelo/shared'
import { renderingInstance } from '../current'
import { checkForVue } from '../dev/secondRuntime'
import { VNodeState } from '../flags'
import type { VNode, VNodeChild } from '../model'

const NO_NODES: VNode[] = []

const outerBlocks: (VNode[] | null)[] = []
let block: VNode[] | null = null
let trackingLevel = 1
/** The open blocks that have met `v-once`. */
const blocksWithOnce = /* @__PURE__ */ new Set<VNode[]>()

/** Starts a block. Compiled code passes `true` for a `v-for`, whose children are compared in full anyway. */
export function openBlock(collectsNothing = false): void {
  // A template that none of our components renders may be in the hands of Vue's renderer.
  if (__DEV__ && !renderingInstance()) checkForVue()
  outerBlocks.push(block)
  block = collectsNothing ? null : []
}

/** Turns collecting off (with -1) and on again (with 1). */
export function setBlockTracking(change: number, isOnce = false): void {
  trackingLevel += change
  if (isOnce && change < 0 && block) blocksWithOnce.add(block)
}

/** False inside a slot that a render function has called, and inside `h` and `v-once`. */
export const isTrackingBlocks = (): boolean => trackingLevel > 0

export function addToBlock(vnode: VNode): void {
  if (trackingLevel > 0 && block !== null) block.push(vnode)
}

/**
 * Takes the vnodes that were just made, and what is in them, off the open block's list. A built-in renders its children
 * itself, and is a block of its own everywhere but in a `v-for` over a constant.
 */
export function withdrawFromBlock(children: unknown): void {
  if (!block?.length || !isArray(children)) return
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index] as VNode | null
    if (child === block.at(-1)) block.pop()
    if (child?.dynamicChildren === null) withdrawFromBlock(child.children)
  }
}

/** Makes `vnode` the root of the open block, and a dynamic node of the block around it. */
export function closeBlock(vnode: VNode): VNode {
  if (trackingLevel > 0) vnode.dynamicChildren = block ?? NO_NODES
  if (blocksWithOnce.size > 0 && blocksWithOnce.delete(block!)) vnode.state |= VNodeState.HasOnce
  block = outerBlocks.pop() ?? null
  addToBlock(vnode)
  return vnode
}

/** Calls a render function or slot, with `change` added to the tracking. Blocks that an exception leaves open are closed. */
export function guardBlocks(render: AnyFunction, self: unknown, args: unknown[], change = 0): VNodeChild {
  const depth = outerBlocks.length
  const level = trackingLevel
  trackingLevel += change
  try {
    return render.apply(self, args)
  } catch (error) {
    while (outerBlocks.length > depth) {
      blocksWithOnce.delete(block!)
      block = outerBlocks.pop()!
    }
    throw error
  } finally {
    trackingLevel = level
  }
}
