/**
 * Brings one list of children to match another.
 *
 * Invariant: a keyed child keeps its host nodes, and as few children move as possible.
 */
import { checkList } from '../dev/checkKeys'
import type { HostNode, Renderer, VNode } from '../model'
import { longestIncreasing } from './longestIncreasing'
import { queueOrdering } from '../vnode/refOrder'
import { staysFor } from '../vnode/reuse'

/** As much of a renderer as a list needs. */
export type Placer = Pick<Renderer, 'host' | 'mount' | 'patch' | 'move' | 'unmount'>

export const isSameVNode = (a: VNode, b: VNode): boolean => a === b || (a.type === b.type && a.key === b.key)

export function mountChildren(
  renderer: Placer,
  children: VNode[],
  container: HostNode,
  anchor: HostNode,
  start = 0,
  end = children.length,
): void {
  for (let index = start; index < end; index++) children[index] = renderer.mount(children[index], container, anchor)
}

export function unmountChildren(
  renderer: Placer,
  children: VNode[],
  removesNodes: boolean,
  start = 0,
  end = children.length,
): void {
  for (let index = start; index < end; index++) renderer.unmount(children[index], removesNodes)
}

/** A fragment knows only its end. Asking the host for the container is slow, so that waits until it is needed. */
const containerOf = ({ host }: Placer, container: HostNode, anchor: HostNode): HostNode =>
  container ?? host.parentNode(anchor)

/** For a `v-for` without keys: children are matched by position. */
export function patchByPosition(
  renderer: Placer,
  old: VNode[],
  next: VNode[],
  container: HostNode,
  anchor: HostNode,
): void {
  const common = Math.min(old.length, next.length)
  for (let index = 0; index < common; index++) next[index] = renderer.patch(old[index], next[index])
  unmountChildren(renderer, old, true, common)
  if (next.length > common) mountChildren(renderer, next, containerOf(renderer, container, anchor), anchor, common)
}

export function patchByKey(renderer: Placer, old: VNode[], next: VNode[], container: HostNode, anchor: HostNode): void {
  let start = 0
  let oldEnd = old.length
  let nextEnd = next.length

  for (; start < oldEnd && start < nextEnd && isSameVNode(old[start], next[start]); start++) {
    next[start] = renderer.patch(old[start], next[start])
  }
  while (start < oldEnd && start < nextEnd && isSameVNode(old[oldEnd - 1], next[nextEnd - 1])) {
    nextEnd--
    next[nextEnd] = renderer.patch(old[--oldEnd], next[nextEnd])
  }
  if (start === nextEnd) return unmountChildren(renderer, old, true, start, oldEnd)
  container = containerOf(renderer, container, anchor)
  if (start === oldEnd) return mountChildren(renderer, next, container, next[nextEnd]?.el ?? anchor, start, nextEnd)

  if (__DEV__) checkList(next.slice(start, nextEnd), container)
  const oldPositions = matchMiddle(renderer, old, next, start, oldEnd, nextEnd)
  const staying = longestIncreasing(oldPositions)
  // Backwards, so that each child's successor is already in place to serve as its anchor.
  for (let index = nextEnd - 1, stayer = staying.length - 1; index >= start; index--) {
    const successor: HostNode = index + 1 < next.length ? next[index + 1].el : anchor
    if (oldPositions[index - start] === 0) next[index] = renderer.mount(next[index], container, successor)
    else if (stayer >= 0 && staying[stayer] === index - start) stayer--
    else {
      renderer.move(next[index], container, successor)
      queueOrdering(next[index].ctx)
    }
  }
}

/** Patches the old children that live on and unmounts the rest. Gives each new child its old index plus one, or 0. */
function matchMiddle(
  renderer: Placer,
  old: VNode[],
  next: VNode[],
  start: number,
  oldEnd: number,
  nextEnd: number,
): Int32Array {
  // As when two rows of many are swapped. These need no look-up.
  const isInPlace = (index: number): boolean => index < oldEnd && index < nextEnd && old[index].key === next[index].key
  const oldPositions = new Int32Array(nextEnd - start)
  const byKey = new Map<unknown, number>()
  const unkeyedByType = new Map<unknown, number[]>()
  for (let index = nextEnd - 1; index >= start; index--) {
    // The very same vnode, as `v-memo` and fine-grained lists give, needs no patch either.
    if (index < oldEnd && old[index] === next[index] && staysFor(old[index], next[index])) {
      oldPositions[index - start] = index + 1
      continue
    }
    const { key, type } = next[index]
    if (key !== null) {
      if (!isInPlace(index)) byKey.set(key, index)
    } else if (unkeyedByType.has(type)) unkeyedByType.get(type)!.push(index)
    else unkeyedByType.set(type, [index])
  }
  for (let oldIndex = start; oldIndex < oldEnd; oldIndex++) {
    if (oldIndex < nextEnd && oldPositions[oldIndex - start] === oldIndex + 1) continue
    const child = old[oldIndex]
    const index =
      child.key === null ? unkeyedByType.get(child.type)?.pop() : isInPlace(oldIndex) ? oldIndex : byKey.get(child.key)
    if (index === undefined || oldPositions[index - start] !== 0) {
      renderer.unmount(child, true)
    } else {
      oldPositions[index - start] = oldIndex + 1
      next[index] = renderer.patch(child, next[index])
    }
  }
  return oldPositions
}
