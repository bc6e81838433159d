/**
 * The deep subscription of a watcher. It follows whatever the watcher's getter last gave.
 *
 * A write to a raw object tells nobody. What it added is found at a `triggerRef`, or when it is first read from its container.
 */
import { hasOwn, isEnumerable, isObject } from '@vuelo/shared'
import { lastForcedAt, now } from '../../graph/clock'
import { Flag } from '../../graph/node'
import { refresh } from '../../graph/pull'
import { markDirty } from '../../graph/push'
import { isReadonly } from '../../marks'
import { Mode, type View, viewOf } from '../../proxy/view'
import type { Cell } from './cell'
import { type DeepNode, Kind } from './node'
import { UNREACHED } from './reachTree'
import { DeepSubscription } from './subscription'

export class WatchedState extends DeepSubscription {
  private readonly held: { value: unknown }
  private followedVersion = 0
  private walkedAt = now()

  /** @param birth That of its watcher. */
  constructor(
    depth: number,
    readonly birth: number,
  ) {
    const held = { value: undefined }
    super(() => held.value, depth)
    this.held = held
  }

  /** Subscribes the running watcher to all that `value` reaches. */
  follow(value: unknown): void {
    // With no news from here, the run is due to the getter's own sources, and plain data may have changed along with them.
    if (value !== this.held.value || this._version === this.followedVersion) this.reread(this.rootSlot.cell)
    if (this.rootSlot.cell._flags & Flag.Active) this.held.value = value
    try {
      this.read()
    } finally {
      this.followedVersion = this._version
    }
  }

  override stop(): void {
    super.stop()
    this.held.value = undefined
  }

  wake(): void {
    if (!(this._flags & Flag.Running)) markDirty(this)
  }

  doubtAll(): void {
    this.walkedAt = now()
    for (const node of this.nodes.values()) if (node.isOpen && node.kind !== Kind.Ref) this.doubt(node)
  }

  foundUnknown(view: View, key: PropertyKey | undefined): void {
    const node = this.nodes.get(view)!
    const { raw, kind } = node
    if (this._flags & Flag.Busy) return
    if (kind === Kind.Object && !(isEnumerable(raw, key!) && 'value' in Reflect.getOwnPropertyDescriptor(raw, key!)!))
      return
    const { _version: version, _flags: flags } = this
    this.doubt(node)
    if (flags & Flag.Dirty) return
    // No write has been made yet, so the watcher has nothing to hear.
    refresh(this)
    this._version = version
  }

  /** A readonly view unwraps refs that its object does not. Where levels are counted, it is read as it shows itself. */
  protected override identify(value: unknown, isInReactive: boolean): object | undefined {
    const identity = super.identify(value, isInReactive)
    const view = identity && this.limit < UNREACHED && isReadonly(value) ? viewOf(value as object) : undefined
    return view && (view.mode & Mode.Deep) === Mode.DeeplyProtected ? (value as object) : identity
  }

  /** A key that the object does not have is that of a class's setter, which may keep its value anywhere. */
  protected override hiddenKeyChanged(node: DeepNode, key: PropertyKey): void {
    if (!hasOwn(node.raw, key)) this.noteWrite(node)
  }

  protected override refreshCell(cell: Cell): void {
    const slot = this.slotsByCell.get(cell)!
    const { value } = slot
    const { runId } = cell
    super.refreshCell(cell)
    if (cell.runId === runId || slot.value !== value || !isObject(value) || lastForcedAt() <= this.walkedAt) return
    // It gave the same object again after a `triggerRef`, so the change may be anywhere.
    this.doubtAll()
  }
}
