/**
 * What one container held when the open step began, and where it may have changed since.
 *
 * Invariant: a write only notes its place. Values are compared when they are asked for, so writes that cancel out
 * leave nothing behind, and what merely passes through is not held.
 */
import { hasChanged } from '@vuelo/shared'
import { toStored } from '../../proxy/registry'
import { Mode, type View } from '../../proxy/view'
import type { DeepNode, Kind } from '../../watch/deep/node'

/** The value of a key that is not there. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

/** A key of an object or a collection, or the `value` of a ref. */
export interface KeyChange {
  key: unknown
  before: unknown
  after: unknown
}

/** The `before` items at `from` in the old array have given way to the `after` items at `to` in the new. */
export interface RangeChange {
  from: number
  to: number
  before: unknown[]
  after: unknown[]
}

export abstract class Shadow<Change = unknown> {
  /** The nodes that stand for it: one for each way in which the state holds it, and none once it has left. */
  nodes: DeepNode[]
  readonly kind: Kind
  readonly raw: object
  readonly view: View | undefined
  /** A deep copy of it as it was, for patches. It has one only if everything that it reaches has. */
  copy: object | undefined = undefined

  constructor(node: DeepNode) {
    this.nodes = [node]
    this.kind = node.kind
    this.raw = node.raw
    this.view = node.view
  }

  /** Notes that anything in it may have changed. */
  abstract doubt(): void
  /** Quick to ask again and again, since it stops at the first difference. */
  abstract hasChanged(): boolean
  abstract changes(): Change[]
  /** Begins the next step. It has to be given its latest `changes`. */
  abstract advance(changes: Change[]): void
  abstract values(): Iterable<unknown>

  protected differ(one: unknown, other: unknown): boolean {
    return hasChanged(one, other) && hasChanged(this.identify(one), this.identify(other))
  }

  /** A deep container gives the same for an object and for its proxy. */
  protected identify(value: unknown): unknown {
    return this.view?.mode === Mode.Reactive ? toStored(value) : value
  }
}
