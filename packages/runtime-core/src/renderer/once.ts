/**
 * Finds the blocks that hold `v-once` content without knowing of it.
 *
 * Only the render that fills a template's cache notices a `v-once`. A slot that is shown twice, or a second row, gets
 * the cached vnode unannounced, and its block would neither list it nor unmount it.
 */
import { Kind, PatchFlag, VNodeState } from '../flags'
import type { VNode } from '../model'
import { isBlock } from './block'

/** Whether the vnode that is being placed has such content, with nothing but plain elements in between. */
let holdsOnce = false

/** Returns what `endPlacing` has to be given. */
export function startPlacing(): boolean {
  const outer = holdsOnce
  holdsOnce = false
  return outer
}

export function endPlacing(vnode: VNode, outer: boolean): void {
  const isUnaware =
    vnode.dynamicChildren !== null && vnode.kind !== Kind.Component && !(vnode.state & VNodeState.HasOnce)
  if (holdsOnce && isUnaware && isBlock(vnode)) giveUpBlock(vnode)
  else if (vnode.kind === Kind.Element && vnode.dynamicChildren === null) outer ||= holdsOnce
  holdsOnce = outer || (vnode.cacheIndex !== undefined && vnode.memo === undefined)
}

export function giveUpBlock(vnode: VNode): void {
  vnode.state |= VNodeState.NoBlock
  vnode.dynamicChildren = null
  vnode.patchFlag = PatchFlag.Bail
}
