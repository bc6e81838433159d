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

const NOT_COLLECTING = -1

/** The nodes of all the open blocks, the innermost last. Each takes its own out as it closes, in an array of just that size. */
const collected: (VNode | undefined)[] = []
let size = 0
/** Where the open block's nodes begin, and where those of the blocks around it do. */
let start = NOT_COLLECTING
const outerStarts: number[] = []
let tracking = 1
let cachings = 0
/** The depths of the open blocks that have met `v-once`. */
const blocksWithOnce = /* @__PURE__ */ new Set<number>()

/** Starts a block. Compiled code passes `true` for a `v-for`, whose children are compared in full anyway. */
export function openBlock(collectsNothing = false): void {
  // A template that none of our components renders may be in the hands of Vue's renderer.
  if (__DEV__ && !renderingInstance()) checkForVue()
  outerStarts.push(start)
  start = collectsNothing ? NOT_COLLECTING : size
}

/** Turns collecting off (with -1) and on again (with 1). */
export function setBlockTracking(change: number, isOnce = false): void {
  tracking += change
  if (isOnce) noteCaching()
  if (isOnce && change < 0 && start !== NOT_COLLECTING) blocksWithOnce.add(outerStarts.length)
}

/** Counts the uses of a template's cache by `v-once` and `v-memo`. */
export const timesCached = (): number => cachings
export const noteCaching = (): void => void cachings++

/** Whether the open block is that of a `v-for` whose rows are compared in full. */
export const isInListBlock = (): boolean => start === NOT_COLLECTING && outerStarts.length > 0

export const blockDepth = (): number => outerStarts.length

/** Whether a compiled template is at work. */
export const isInBlock = (): boolean => outerStarts.length > 0 && tracking > 0

export const trackingLevel = (): number => tracking

/** False inside a slot that a render function has called, and inside `h` and `v-once`. */
export const isTrackingBlocks = (): boolean => tracking > 0

export function addToBlock(vnode: VNode): void {
  if (tracking > 0 && start !== NOT_COLLECTING) collected[size++] = vnode
}

/**
 * Takes the vnodes that were just made, and what is in them, off the open block's list. A built-in renders its children
 * itself, and is a block of its own everywhere but in a `v-for` over a constant.
 */
export function withdrawFromBlock(children: unknown): void {
  if (start === NOT_COLLECTING || !isArray(children)) return
  for (let index = children.length - 1; index >= 0 && size > start; index--) {
    const child = children[index] as VNode | null
    if (child === collected[size - 1]) collected[--size] = undefined
    if (child?.dynamicChildren === null) withdrawFromBlock(child.children)
  }
}

/** Makes `vnode` the root of the open block, and a dynamic node of the block around it. */
export function closeBlock(vnode: VNode): VNode {
  if (blocksWithOnce.size > 0 && blocksWithOnce.delete(outerStarts.length)) vnode.state |= VNodeState.HasOnce
  const nodes = leaveBlock()
  if (tracking > 0) vnode.dynamicChildren = nodes
  addToBlock(vnode)
  return vnode
}

export function leaveBlock(): VNode[] {
  const nodes = start === NOT_COLLECTING ? NO_NODES : new Array<VNode>(size - start)
  for (let index = nodes.length - 1; index >= 0; index--) {
    nodes[index] = collected[--size]!
    collected[size] = undefined
  }
  start = outerStarts.pop() ?? NOT_COLLECTING
  return nodes
}

/** Calls a render function or slot, with `change` added to the tracking. Blocks that an exception leaves open are closed. */
export function guardBlocks(render: AnyFunction, self: unknown, args: unknown[], change = 0): VNodeChild {
  const depth = outerStarts.length
  const level = tracking
  tracking += change
  try {
    return render.apply(self, args)
  } catch (error) {
    while (outerStarts.length > depth) {
      blocksWithOnce.delete(outerStarts.length)
      leaveBlock()
    }
    throw error
  } finally {
    tracking = level
  }
}
