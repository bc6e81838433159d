/**
 * One source that stands for everything reachable from a value.
 *
 * A write re-links only the keys that it touched. What that brings into reach, or cuts off, is dealt with when
 * the subscription is next checked, so the work follows the change and not the size of the state.
 */
import { enumerableSymbols, type Indexable, isArray, isEnumerable, isObject, spliceAll } from '@vuelo/shared'
import { type Failure, keepFirst } from '../../errors'
import { announceRead } from '../../graph/debug'
import { deactivate } from '../../graph/links'
import { Flag, type Link } from '../../graph/node'
import { isDirty, needsCheck, refresh } from '../../graph/pull'
import { markDirty } from '../../graph/push'
import { swapSubscriber, trackSource } from '../../graph/tracking'
import { isRef } from '../../marks'
import { addListener, removeListener } from '../../proxy/listeners'
import { ITERATE_KEY, type ListenerHandle, Mode, type View, type WriteListener } from '../../proxy/view'
import type { Ref } from '../../types'
import { Cell, type CellOwner } from './cell'
import { createNode, DeepNode, identify, Kind, type Slot } from './node'
import { ReachTree } from './reachTree'

export class DeepSubscription extends ReachTree<DeepNode> implements CellOwner, WriteListener {
  flags: number = Flag.Derived | Flag.Active | Flag.Stale | Flag.Dirty
  version = 0
  readIn = 0
  sources: Link | undefined = undefined
  cursor: Link | undefined = undefined
  runId = 0
  stamp = -1
  subscribers: Link | undefined = undefined
  readonly staleCells = new Set<Cell>()
  readonly rootSlot: Slot
  protected readonly handle: ListenerHandle<DeepSubscription>
  private readonly nodes = new Map<object, DeepNode>()
  private readonly slotsByCell = new Map<Cell, Slot>()
  private hasChanged = false
  private failure: Failure = undefined
  private readonly failedCells: Cell[] = []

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
    if (needsCheck(this) && !(this.flags & Flag.Busy)) refresh(this)
    if (link) link.version = this.version
    const { failure, rootSlot } = this
    if (__DEV__ && isObject(rootSlot.value)) announceRead(rootSlot.value, 'iterate', ITERATE_KEY)
    if (!failure) return rootSlot.value
    this.failure = undefined
    // A failed slot still holds its old value, which must not be served: the next read tries again.
    for (const cell of this.failedCells.splice(0)) this.reread(cell)
    throw failure.error
  }

  update(): void {
    const reader = swapSubscriber(undefined)
    this.flags = (this.flags & ~Flag.Dirty) | Flag.Running
    try {
      do {
        for (const cell of this.staleCells) this.refreshCell(cell)
        this.grow()
        // New cells may lead back to orphans, which saves releasing those only to open them again.
        if (this.staleCells.size === 0) this.repair()
      } while (this.staleCells.size > 0)
    } catch (error) {
      this.fail(error)
    }
    this.flags &= ~Flag.Running
    swapSubscriber(reader)
    if (this.hasChanged) this.version++
    this.hasChanged = false
  }

  stop(): void {
    for (const node of this.nodes.values()) if (node.isOpen) this.close(node)
    this.close(this.root)
    this.nodes.clear()
    this.clearPending()
    this.rootSlot.value = undefined
  }

  keyChanged(view: View, key: unknown, wasRemoved: boolean): void {
    const node = this.nodes.get(view)!
    if (node.kind === Kind.Array) return
    if (node.kind !== Kind.Object) this.scanEntry(node, key)
    else if (isEnumerable(node.raw, key as PropertyKey) || wasRemoved || node.slots?.has(key))
      this.scanProperty(node, key as PropertyKey)
    else return
    this.noteWrite(node)
  }

  spliced(view: View, start: number, removed: number, added: number): void {
    const node = this.nodes.get(view)!
    const children = node.children as (DeepNode | undefined)[]
    // The lengths disagree if someone has changed the raw array behind the proxy's back.
    if (children.length - removed + added !== (node.raw as unknown[]).length) return this.replaced(view)
    const fresh = this.linkItems(node, start, added)
    for (const child of spliceAll(children, start, removed, fresh)) if (child) this.unlink(node, child)
    this.noteWrite(node)
  }

  replaced(view: View): void {
    const node = this.nodes.get(view)!
    this.rescan(node)
    this.noteWrite(node)
  }

  /** Has a cell run again at the next read, without telling the subscribers. */
  protected reread(cell: Cell): void {
    if (!(cell.flags & Flag.Active)) return
    cell.flags |= Flag.Dirty
    this.staleCells.add(cell)
    this.flags |= Flag.Dirty
  }

  /** How containers and cells are to hold this subscription. */
  protected createHandle(): ListenerHandle<DeepSubscription> {
    return this
  }

  /** Called when a node's own contents have changed. */
  protected touch(_node: DeepNode): void {
    this.hasChanged = true
  }

  protected createNode(identity: object): DeepNode | undefined {
    return createNode(identity)
  }

  protected open(node: DeepNode): void {
    if (node.view) addListener(node.view, this.handle)
    this.scan(node)
  }

  protected close(node: DeepNode): void {
    if (node.view) removeListener(node.view, this.handle)
    node.slots?.forEach(slot => this.removeSlot(slot))
    node.children = undefined
  }

  protected forget(node: DeepNode): void {
    this.nodes.delete(node.view ?? node.raw)
  }

  protected forEachChild(node: DeepNode, visit: (child: DeepNode) => void): void {
    for (const child of node.children?.values() ?? []) if (child) visit(child)
  }

  private noteWrite(node: DeepNode): void {
    this.touch(node)
    if (!(this.flags & Flag.Running)) markDirty(this)
  }

  private fail(error: unknown): void {
    this.failure = keepFirst(this.failure, error)
    this.hasChanged = true
  }

  private refreshCell(cell: Cell): void {
    this.staleCells.delete(cell)
    const slot = this.slotsByCell.get(cell)!
    const isFirstRun = cell.runId === 0
    if (!isDirty(cell)) return
    try {
      slot.value = cell.run(slot.read)
    } catch (error) {
      this.failedCells.push(cell)
      this.fail(error)
    }
    if (!(cell.flags & Flag.Active)) return
    const child = this.setChild(slot.node, slot.key, slot.value, false)
    if (child && !isFirstRun) this.rescanUnreactive(child)
    this.touch(slot.node)
  }

  /** Containers that are not reactive report nothing, so they are read again when their holder is, as on `triggerRef`. */
  private rescanUnreactive(start: DeepNode): void {
    const found = new Set([start])
    for (const node of found) {
      if (node.view || node.kind === Kind.Ref || !node.isOpen) continue
      this.rescan(node)
      this.touch(node)
      this.forEachChild(node, child => found.add(child))
    }
  }

  private rescan(node: DeepNode): void {
    const oldChildren = [...(node.children?.values() ?? [])]
    node.slots?.forEach(slot => this.removeSlot(slot))
    node.children = undefined
    this.scan(node)
    for (const child of oldChildren) if (child) this.unlink(node, child)
  }

  private scan(node: DeepNode): void {
    const { kind, raw } = node
    if (kind === Kind.Object) {
      for (const key in raw) this.scanProperty(node, key)
      for (const key of enumerableSymbols(raw)) this.scanProperty(node, key)
    } else if (isArray(raw)) node.children = this.linkItems(node, 0, raw.length)
    else if (kind === Kind.Ref) this.addSlot(node, 'value', () => (raw as Ref).value)
    else (raw as Map<unknown, unknown>).forEach((value, key) => this.setChild(node, key, value, isDeep(node)))
  }

  private scanProperty(node: DeepNode, key: PropertyKey): void {
    const { raw, view } = node
    const slot = node.slots?.get(key)
    if (slot) this.removeSlot(slot)
    const own = Reflect.getOwnPropertyDescriptor(raw, key)
    const value: unknown = own?.enumerable ? own.value : undefined
    if (own ? own.enumerable && own.get : isInherited(raw, key)) {
      this.addSlot(node, key, () => ((view?.toProxy() ?? raw) as Indexable)[key])
    } else if (isObject(value) && isRef(value) && isDeep(node)) {
      this.addSlot(node, key, () => value.value)
    } else {
      this.setChild(node, key, value, isDeep(node))
    }
  }

  private scanEntry(node: DeepNode, key: unknown): void {
    const raw = node.raw as Map<unknown, unknown>
    const value = !raw.has(key) ? undefined : node.kind === Kind.Map ? raw.get(key) : key
    this.setChild(node, key, value, isDeep(node))
  }

  private linkItems(node: DeepNode, start: number, count: number): (DeepNode | undefined)[] {
    const children = []
    for (let index = start; index < start + count; index++) {
      children.push(this.linkValue(node, (node.raw as unknown[])[index], isDeep(node)))
    }
    return children
  }

  /** Links before it unlinks, so that a value which stays is never orphaned. */
  private setChild(node: DeepNode, key: unknown, value: unknown, isInReactive: boolean): DeepNode | undefined {
    const children = node.children as Map<unknown, DeepNode> | undefined
    const old = children?.get(key)
    const child = this.linkValue(node, value, isInReactive)
    if (child) node.children = (children ?? new Map<unknown, DeepNode>()).set(key, child)
    else if (old) children!.delete(key)
    if (old) this.unlink(node, old)
    return child
  }

  private linkValue(node: DeepNode, value: unknown, isInReactive: boolean): DeepNode | undefined {
    const identity = identify(value, isInReactive)
    if (identity === undefined) return
    let child = this.nodes.get(identity)
    if (child === undefined) {
      child = this.createNode(identity)
      if (child === undefined) return
      this.nodes.set(identity, child)
    }
    this.link(node, child)
    return child
  }

  private addSlot(node: DeepNode, key: unknown, read: () => unknown): Slot {
    const slot: Slot = { node, key, read, value: undefined, cell: new Cell(this.handle) }
    node.slots ??= new Map()
    node.slots.set(key, slot)
    this.slotsByCell.set(slot.cell, slot)
    this.staleCells.add(slot.cell)
    return slot
  }

  private removeSlot({ node, key, cell }: Slot): void {
    node.slots!.delete(key)
    this.slotsByCell.delete(cell)
    this.staleCells.delete(cell)
    deactivate(cell)
  }
}

const isDeep = (node: DeepNode): boolean => node.view?.mode === Mode.Reactive

/** Whether `for...in` would visit a key that the object does not have itself. */
function isInherited(object: object, key: PropertyKey): boolean {
  let holder = Reflect.getPrototypeOf(object)
  while (holder && !Reflect.getOwnPropertyDescriptor(holder, key)) holder = Reflect.getPrototypeOf(holder)
  return holder !== null && isEnumerable(holder, key)
}
