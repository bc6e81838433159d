/** What a deep subscription keeps for each container that it reaches, and which values count as containers. */
import { isArray, isObject, typeTag } from '@vuelo/shared'
import { isRef } from '../../marks'
import { homeOf } from '../../proxy/reactive'
import { findHome } from '../../proxy/registry'
import { Mode, View, viewOf } from '../../proxy/view'
import type { Cell } from './cell'
import { UNREACHED, type TreeNode } from './reachTree'

export const enum Kind {
  Object,
  Array,
  Map,
  Set,
  Ref,
}

/** The key of a slot that stands for what scanning a container has read, as the traps of someone else's proxy do. */
export const SCAN: unique symbol = /* @__PURE__ */ Symbol()

/** A value that can only be had by running code: a ref's, an accessor's, or that of the watcher's getter. */
export interface Slot {
  node: DeepNode
  key: unknown
  read: () => unknown
  value: unknown
  cell: Cell
}

export class DeepNode implements TreeNode<DeepNode> {
  parent: DeepNode | undefined = undefined
  otherParents: Map<DeepNode, number> | undefined = undefined
  depth = UNREACHED
  isOpen = false
  verdict = 0
  /** The update in which it was last read in full. */
  scannedIn = 0
  /** For an array, a list that runs parallel to it. Keys that hold no container are left out. */
  children: Map<unknown, DeepNode> | (DeepNode | undefined)[] | undefined = undefined
  slots: Map<unknown, Slot> | undefined = undefined

  /** @param view Absent if the container is not reactive, in which case it reports no writes. */
  constructor(
    readonly kind: Kind,
    readonly raw: object,
    readonly view: View | undefined,
  ) {}
}

/** Whether it is a container that reports no writes. */
export const isPlain = ({ view, kind }: Pick<DeepNode, 'view' | 'kind'>): boolean => !view && kind !== Kind.Ref

/** Visits a node, and the parents of each node for which `visit` returns true. */
export function climb(start: DeepNode, visit: (node: DeepNode) => boolean): void {
  for (let stack = [start], node; (node = stack.pop());) {
    if (visit(node)) for (const parent of parentsOf(node)) stack.push(parent)
  }
}

export const edgesBetween = (parent: DeepNode, child: DeepNode): number =>
  (child.parent === parent ? 1 : 0) + (child.otherParents?.get(parent) ?? 0)

export function parentsOf({ parent, otherParents }: DeepNode): DeepNode[] {
  if (!otherParents) return parent ? [parent] : []
  return parent && !otherParents.has(parent) ? [parent, ...otherParents.keys()] : [...otherParents.keys()]
}

/**
 * What identifies `value` as a node: its view if it is reactive, or else the raw object or ref.
 *
 * @param isInReactive Whether reading the value from its container would make it reactive.
 */
export function identify(value: unknown, isInReactive: boolean): object | undefined {
  if (!isObject(value) || value.__v_skip) return
  const view = findHome(value)?.proxy ? undefined : viewOf(value)
  // Someone else's proxy around ours may show other keys, or another object later.
  if (view?.proxy === value)
    return view.mode & Mode.Tracked && !isRef(view.raw)
      ? view.withMode(view.mode & Mode.Reactive)
      : identify(view.raw, false)
  return (isInReactive && !isRef(value) && homeOf(value)) || value
}

export function createNode(identity: object): DeepNode | undefined {
  const view = identity instanceof View ? identity : undefined
  const raw = view ? view.raw : identity
  const kind = kindOf(raw)
  return kind === undefined ? undefined : new DeepNode(kind, raw, view)
}

export function kindOf(raw: object): Kind | undefined {
  if (isArray(raw)) return Kind.Array
  switch (typeTag(raw)) {
    case '[object Object]':
      return isRef(raw) ? Kind.Ref : Kind.Object
    case '[object Map]':
      return Kind.Map
    case '[object Set]':
      return Kind.Set
  }
}

export function emptyOf(kind: Kind): object {
  return kind === Kind.Array ? [] : kind === Kind.Map ? new Map() : kind === Kind.Set ? new Set() : {}
}
