/**
 * A deep subscription that also knows what has changed since the last step, and what was there before. Patches and
 * history are two readings of its steps.
 *
 * Invariant: when a step begins, there is a shadow for each container in the state, and for no other.
 */
import { isObject } from '@vuelo/shared'
import { runDetached } from '../../graph/tracking'
import { isRef } from '../../marks'
import { toStored } from '../../proxy/registry'
import { View } from '../../proxy/view'
import { type DeepNode, identify, Kind, type Slot } from '../../watch/deep/node'
import { DeepSubscription } from '../../watch/deep/subscription'
import { ArrayShadow } from './arrayShadow'
import { KeyedShadow } from './keyedShadow'
import { Places } from './places'
import type { Shadow } from './shadow'

export interface Step {
  /** What has changed in the containers that are still there. */
  changes: Map<Shadow, unknown[]>
  /** The containers that have left the state, as they were in it. */
  departed: Shadow[]
}

export abstract class Recorder extends DeepSubscription {
  protected readonly places = new Places()
  private readonly shadows = new Map<object, Shadow>()
  private readonly written = new Set<Shadow>()
  private readonly departed = new Set<Shadow>()
  /** They get their shadows when the step ends, if they are still there. */
  private readonly arrived = new Set<DeepNode>()

  constructor(protected readonly state: object) {
    super(() => state, Infinity)
  }

  /** Whether the open step has changed anything. Like `collect`, it expects the subscription to have been read. */
  hasChanges(): boolean {
    return runDetached(() => {
      for (const shadow of this.written) {
        if (shadow.hasChanged()) return true
        this.written.delete(shadow)
      }
      return false
    })
  }

  shadowOf(value: unknown): Shadow | undefined {
    const identity = this.identify(value, false)
    return identity && this.shadows.get(identity instanceof View ? identity.raw : identity)
  }

  shadowOfNode(node: DeepNode): Shadow | undefined {
    return this.shadows.get(node.raw)
  }

  override stop(): void {
    super.stop()
    for (const collection of [this.shadows, this.written, this.departed, this.arrived]) collection.clear()
  }

  override keyChanged(view: View, key: unknown, wasRemoved: boolean): void {
    const shadow = this.shadows.get(view.raw)
    if (shadow instanceof KeyedShadow) this.note(shadow).wrote(key, wasRemoved)
    super.keyChanged(view, key, wasRemoved)
  }

  override spliced(view: View, start: number, removed: readonly unknown[], added: number): void {
    const shadow = this.shadows.get(view.raw) as ArrayShadow | undefined
    // An array that is held both deeply and shallowly reports each splice twice.
    if (shadow?.nodes.find(node => node.view)!.view === view) this.note(shadow).spliced(start, removed.length, added)
    super.spliced(view, start, removed, added)
  }

  /** The open step. Until `advance`, the shadows still show the state as it was, and new containers as they are. */
  protected collect(): Step {
    for (const node of this.arrived) {
      const twin = this.shadows.get(node.raw)
      if (twin) twin.nodes.push(node)
      else this.shadows.set(node.raw, node.kind === Kind.Array ? new ArrayShadow(node) : new KeyedShadow(node))
    }
    this.arrived.clear()
    const changes: Step['changes'] = new Map()
    for (const shadow of this.written) {
      const own = shadow.changes()
      if (own.length > 0) changes.set(shadow, own)
    }
    return { changes, departed: [...this.departed] }
  }

  protected advance({ changes, departed }: Step): void {
    for (const shadow of this.written) shadow.advance(changes.get(shadow) ?? [])
    for (const { raw } of departed) this.shadows.delete(raw)
    this.written.clear()
    this.departed.clear()
  }

  /** A ref is a container of its own, so that a property which gets another ref can be told from a ref that is set. */
  protected override inlinesRefs(): boolean {
    return false
  }

  /** A frozen object is never made reactive, and counts as a value like a date. */
  protected override identify(value: unknown, isInReactive: boolean): object | undefined {
    if (!isObject(value)) return
    if (isRef(value)) return toStored(value)
    const identity = identify(value, isInReactive)
    return identity && (identity instanceof View || Object.isExtensible(identity) || this.shadows.has(identity))
      ? identity
      : undefined
  }

  protected override open(node: DeepNode): void {
    const shadow = this.shadows.get(node.raw)
    if (!shadow) this.arrived.add(node)
    else {
      // It has been away, where its writes went unheard.
      shadow.nodes.push(node)
      this.departed.delete(shadow)
      this.note(shadow).doubt()
    }
    super.open(node)
    this.places.index(node)
  }

  protected override close(node: DeepNode): void {
    super.close(node)
    this.places.forget(node)
    const shadow = this.arrived.delete(node) ? undefined : this.shadows.get(node.raw)
    if (!shadow) return
    shadow.nodes = shadow.nodes.filter(each => each !== node)
    if (shadow.nodes.length > 0) return
    this.written.delete(shadow)
    this.departed.add(shadow)
  }

  protected override rescan(node: DeepNode): void {
    const shadow = this.shadows.get(node.raw)
    if (shadow) this.note(shadow).doubt()
    super.rescan(node)
  }

  protected override touch(node: DeepNode, slot?: Slot): void {
    super.touch(node)
    const shadow = slot && this.shadows.get(node.raw)
    if (shadow) this.note(shadow as KeyedShadow).wrote(slot.key, false)
  }

  protected override setChild(node: DeepNode, key: unknown, value: unknown, isDeep: boolean): DeepNode | undefined {
    const child = super.setChild(node, key, value, isDeep)
    this.places.linked(node, child, key)
    return child
  }

  protected override linkItems(node: DeepNode, start: number, count: number): (DeepNode | undefined)[] {
    const children = super.linkItems(node, start, count)
    children.forEach((child, offset) => this.places.linked(node, child, start + offset))
    return children
  }

  protected override unlink(parent: DeepNode, child: DeepNode): void {
    super.unlink(parent, child)
    this.places.unlinked(parent, child)
  }

  private note<S extends Shadow>(shadow: S): S {
    this.written.add(shadow)
    return shadow
  }
}
