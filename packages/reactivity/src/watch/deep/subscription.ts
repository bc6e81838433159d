/**
 * One source that stands for everything reachable from a value.
 *
 * A write re-links only the keys that it touched. What that brings into reach, or cuts off, is dealt with when
 * the subscription is next checked, so the work follows the change and not the size of the state.
 */
import { isEnumerable, isObject, spliceAll } from '@vuelo/shared'
import { type Failure, keepFirst } from '../../errors'
import { announceRead } from '../../graph/debug'
import { Flag, type Link } from '../../graph/node'
import { isDirty, needsCheck, refresh } from '../../graph/pull'
import { markDirty } from '../../graph/push'
import { swapSubscriber, trackSource } from '../../graph/tracking'
import { ITERATE_KEY, type ListenerHandle, type View, type WriteListener } from '../../proxy/view'
import type { Cell, CellOwner } from './cell'
import { ContainerTree } from './containerTree'
import { DeepNode, identify, Kind, SCAN, type Slot } from './node'

/** The stale cells that hold containers, and so may let go of them, by the node that they belong to. */
type Gates = Map<DeepNode, Cell[]>

export class DeepSubscription extends ContainerTree implements CellOwner, WriteListener {
  _flags: number = Flag.Derived | Flag.Active | Flag.Stale | Flag.Dirty
  _version = 0
  readIn = 0
  _sources: Link | undefined = undefined
  _cursor: Link | undefined = undefined
  runId = 0
  _stamp = -1
  _subscribers: Link | undefined = undefined
  readonly rootSlot: Slot
  protected readonly handle: ListenerHandle<DeepSubscription>
  private hasChanged = false
  private isTidyDue = false
  private failure: Failure = undefined
  private readonly failedCells: Cell[] = []
  /** Stale cells whose containers may have left the state. They wait for the repair, which ends them if so. */
  private readonly deferredCells: Cell[] = []
  /** For the nodes that have been asked about since the last repair, whether the tree still leads to them. */
  private ways: Map<DeepNode, boolean> | undefined = undefined

  constructor(getter: () => unknown, depth: number) {
    super(new DeepNode(Kind.Ref, getter, undefined), depth)
    this.handle = this.createHandle()
    this.rootSlot = this.addSlot(this.root, 'value', getter)
  }

  deref(): this {
    return this
  }

  /** Subscribes the running effect, and returns the getter's value. Throws what a getter on the way threw. */
  read(): unknown {
    const link = trackSource(this)
    if (needsCheck(this) && !(this._flags & Flag.Busy)) refresh(this)
    if (link) link.version = this._version
    const { failure, rootSlot } = this
    if (__DEV__ && isObject(rootSlot.value)) announceRead(rootSlot.value, 'iterate', ITERATE_KEY)
    if (!failure) return rootSlot.value
    this.failure = undefined
    // A failed slot still holds its old value, which must not be served: the next read tries again.
    for (const cell of this.failedCells.splice(0)) this.reread(cell)
    throw failure.error
  }

  _update(): void {
    const reader = swapSubscriber(undefined)
    this._flags = (this._flags & ~Flag.Dirty) | Flag.Running
    try {
      do {
        this.refreshCells()
        for (const node of this.doubted) this.recheck(node)
        this.grow()
        // New cells may lead back to orphans, which saves releasing those only to open them again.
        if (this.staleCells.size + this.doubted.size > 0) continue
        this.repair()
        this.resumeCells()
      } while (this.staleCells.size + this.doubted.size > 0)
    } catch (error) {
      this.fail(error)
      this.resumeCells()
    }
    this._flags &= ~Flag.Running
    swapSubscriber(reader)
    this.updates++
    if (this.hasChanged) this._version++
    this.hasChanged = false
  }

  stop(): void {
    for (const node of this.nodes.values()) if (node.isOpen) this.close(node)
    this.close(this.root)
    this.nodes.clear()
    this.doubted.clear()
    this.clearPending()
    this.rootSlot.value = undefined
  }

  keyChanged(view: View, key: unknown, wasRemoved: boolean): void {
    const node = this.nodes.get(view)!
    if (node.kind === Kind.Array) return
    if (node.slots?.has(SCAN)) return this.rescanLater(node)
    if (node.kind !== Kind.Object) this.scanEntry(node, key)
    else if (isEnumerable(node.raw, key as PropertyKey) || wasRemoved || node.slots?.has(key))
      this.scanProperty(node, key as PropertyKey)
    else return this.hiddenKeyChanged(node, key as PropertyKey)
    this.noteWrite(node)
  }

  spliced(view: View, start: number, removed: readonly unknown[], added: number): void {
    const node = this.nodes.get(view)!
    if (node.slots?.has(SCAN)) return this.rescanLater(node)
    const children = node.children as (DeepNode | undefined)[]
    // Someone may have changed or reordered the raw array behind the proxy's back.
    const hasSameLength = children.length - removed.length + added === (node.raw as unknown[]).length
    if (!hasSameLength || !this.mirrorsItems(node, start, removed)) return this.replaced(view)
    const fresh = this.linkItems(node, start, added)
    for (const child of spliceAll(children, start, removed.length, fresh)) if (child) this.unlink(node, child)
    this.noteWrite(node)
  }

  replaced(view: View): void {
    const node = this.nodes.get(view)!
    if (node.slots?.has(SCAN)) return this.rescanLater(node)
    this.rescan(node)
    this.noteWrite(node)
  }

  /** Has a cell run again at the next read, without telling the subscribers. */
  protected reread(cell: Cell): void {
    if (!(cell._flags & Flag.Active)) return
    cell._flags |= Flag.Dirty
    this.staleCells.add(cell)
    this._flags |= Flag.Dirty
  }

  /** The same for a container that reports no writes. */
  protected doubt(node: DeepNode): void {
    this.doubted.add(node)
    this._flags |= Flag.Dirty
  }

  /** How containers and cells are to hold this subscription. */
  protected createHandle(): ListenerHandle<DeepSubscription> {
    return this
  }

  /** Called when a node's own contents have changed. The slot is given if it is what has a new value. */
  protected touch(_node: DeepNode, _slot?: Slot): void {
    this.hasChanged = true
  }

  /** Called for a write to a key that the node's object does not list. */
  protected hiddenKeyChanged(_node: DeepNode, _key: PropertyKey): void {}

  /** Brings the tree in step with the writes so far. It runs no getter. */
  protected tidy(): void {
    this.grow()
    this.repair()
  }

  protected noteWrite(node: DeepNode): void {
    this.touch(node)
    if (!(this._flags & Flag.Running)) markDirty(this)
    if (this.hasOrphans) this.tidySoon()
  }

  /** The next check may be far off, as under a paused watcher. What has been removed must not wait for it. */
  protected tidySoon(): void {
    if (this.isTidyDue) return
    this.isTidyDue = true
    void Promise.resolve().then(() => {
      this.isTidyDue = false
      try {
        this.tidy()
      } catch (error) {
        this.fail(error)
      }
      this.updates++
    })
  }

  /** The traps of someone else's proxy are not to run in mid-write. */
  private rescanLater(node: DeepNode): void {
    this.reread(node.slots!.get(SCAN)!.cell)
    this.noteWrite(node)
  }

  private fail(error: unknown): void {
    this.failure = keepFirst(this.failure, error)
    this.hasChanged = true
  }

  /** Runs no getter of an object that has left the state, since what that relies on has often gone with it. */
  private refreshCells(): void {
    const { staleCells } = this
    const gates = staleCells.size > 1 ? this.findGates() : undefined
    const mayHaveLeft = gates !== undefined || this.hasOrphans || this.doubted.size > 0
    for (const cell of staleCells) {
      if (!mayHaveLeft || this.settleWayTo(this.slotsByCell.get(cell)!.node, gates) || !this.hasOrphans) {
        if (staleCells.has(cell)) this.refreshCell(cell)
      } else if (staleCells.delete(cell)) this.deferredCells.push(cell)
    }
  }

  private findGates(): Gates | undefined {
    let gates: Gates | undefined
    for (const cell of this.staleCells) {
      const { node, key } = this.slotsByCell.get(cell)!
      if (key !== SCAN && !(node.children as Map<unknown, DeepNode> | undefined)?.has(key)) continue
      gates ??= new Map()
      if (!gates.get(node)?.push(cell)) gates.set(node, [cell])
    }
    return gates
  }

  /** Updates the containers from the root down to `target`, for as long as each holds the next. Says if they all do. */
  private settleWayTo(target: DeepNode, gates: Gates | undefined): boolean {
    const ways = (this.ways ??= new Map<DeepNode, boolean>())
    const way: DeepNode[] = []
    let above: DeepNode | undefined = target
    for (; above && !ways.has(above); above = above.parent) way.push(above)
    let isHeld = above ? ways.get(above)! : way.at(-1) === this.root
    for (let node; (node = way.pop()); above = node) {
      isHeld &&= node.parent === above
      ways.set(node, isHeld)
      if (!isHeld) continue
      if (this.doubted.has(node)) this.recheck(node)
      for (const cell of gates?.get(node) ?? []) if (this.staleCells.has(cell)) this.refreshCell(cell)
    }
    return isHeld
  }

  private resumeCells(): void {
    this.ways = undefined
    if (this.deferredCells.length === 0) return
    for (const cell of this.deferredCells.splice(0)) if (cell._flags & Flag.Active) this.staleCells.add(cell)
  }

  protected refreshCell(cell: Cell): void {
    this.staleCells.delete(cell)
    const slot = this.slotsByCell.get(cell)!
    if (!isDirty(cell)) return
    if (slot.key === SCAN) return this.recheck(slot.node)
    try {
      // Telling what the value is runs the traps of someone else's proxy too.
      cell.run(() => identify((slot.value = slot.read()), false))
    } catch (error) {
      this.failedCells.push(cell)
      this.fail(error)
    }
    if (!(cell._flags & Flag.Active)) return
    this.setChild(slot.node, slot.key, slot.value, false)
    this.touch(slot.node, slot)
  }

  private recheck(node: DeepNode): void {
    this.doubted.delete(node)
    if (!node.isOpen) return
    this.rescan(node)
    this.touch(node)
  }
}
