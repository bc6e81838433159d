/**
 * Spares the components in a row an update that they would get only because their slots use the row's aliases.
 *
 * The compiler has to assume that those change at every render. A row knows when they have not.
 */
import { Kind, PatchFlag, ShapeFlag } from '../flags'
import type { Data, VNode } from '../model'
import { canPatchAsBlock } from '../renderer/block'
import { isSameVNode } from '../renderer/children'

/** For two renders of a row with the same aliases. A fragment is left alone, since it may bring aliases of its own. */
export function steadySlots(old: VNode, next: VNode): void {
  if (next.kind === Kind.Component) {
    const isSuspected = next.patchFlag > 0 && next.patchFlag & PatchFlag.DynamicSlots
    if (
      isSuspected &&
      isSameVNode(old, next) &&
      old.shapeFlag & ShapeFlag.SlotsChildren &&
      areSame(old.children, next.children)
    )
      next.patchFlag &= ~PatchFlag.DynamicSlots
  } else if (
    next.kind === Kind.Element &&
    next.dynamicChildren?.length &&
    isSameVNode(old, next) &&
    canPatchAsBlock(old, next)
  ) {
    const { dynamicChildren } = next
    for (let index = 0; index < dynamicChildren.length; index++)
      steadySlots(old.dynamicChildren![index], dynamicChildren[index])
  }
}

function areSame(old: Data, next: Data): boolean {
  const [oldNames, names] = [Object.keys(old), Object.keys(next)]
  const isFixed = (slot: unknown): boolean => !('branchKey' in Object(slot))
  return (
    names.length === oldNames.length &&
    names.every((name, index) => name === oldNames[index] && isFixed(old[name]) && isFixed(next[name]))
  )
}
