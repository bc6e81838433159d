/**
 * Mirrors the state's containers as nodes and edges.
 *
 * Invariant: reading a container calls no getter. A value that takes one to find becomes a slot, whose cell is left
 * stale for the subscription to run. The traps of someone else's proxy cannot be avoided, so what they read is followed.
 */
import { enumerableSymbols, type Indexable, isArray, isEnumerable, NOOP } from '@vuelo/shared'
import { deactivate } from '../../graph/links'
import { isRef } from '../../marks'
import { addListener, removeListener } from '../../proxy/listeners'
import { type ListenerHandle, Mode, type WriteListener } from '../../proxy/view'
import type { Ref } from '../../types'
import { Cell, type CellOwner } from './cell'
import { createNode, type DeepNode, identify, Kind, SCAN, type Slot } from './node'
import { ReachTree } from './reachTree'

export abstract class ContainerTree extends ReachTree<DeepNode> {
  protected readonly staleCells = new Set<Cell>()
  protected readonly nodes = new Map<object, DeepNode>()
  protected readonly slotsByCell = new Map<Cell, Slot>()
  /** Containers that report no writes. Each is read again when something is linked to it anew. */
  protected readonly doubted = new Set<DeepNode>()
  protected updates = 1
  /** Listens to each scan, and is kept by the container if that reads anything. */
  private spareCell: Cell | undefined = undefined

  /** What containers and cells are given, to report their changes to. */
  protected abstract readonly handle: ListenerHandle<WriteListener & CellOwner>

  noteStale(cell: Cell): void {
    this.staleCells.add(cell)
  }

  protected identify(value: unknown, isInReactive: boolean): object | undefined {
    return identify(value, isInReactive)
  }

  /** Whether a ref in a reactive object is a slot of that object, rather than a node. */
  protected inlinesRefs(): boolean {
    return true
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
    this.doubted.delete(node)
  }

  protected forEachChild(node: DeepNode, visit: (child: DeepNode) => void): void {
    for (const child of node.children?.values() ?? []) if (child) visit(child)
  }

  protected rescan(node: DeepNode): void {
    const oldChildren = [...(node.children?.values() ?? [])]
    node.slots?.forEach(slot => this.removeSlot(slot))
    node.children = undefined
    this.scan(node)
    for (const child of oldChildren) if (child) this.unlink(node, child)
  }

  private scan(node: DeepNode): void {
    const cell = this.spareCell ?? new Cell(this.handle)
    this.spareCell = undefined
    node.scannedIn = this.updates
    try {
      cell.run(() => this.scanContents(node))
    } finally {
      if (cell._sources === undefined) this.spareCell = cell
      else this.addSlot(node, SCAN, NOOP, cell)
    }
  }

  private scanContents(node: DeepNode): void {
    const { kind, raw } = node
    if (kind === Kind.Object) {
      for (const key in raw) this.scanProperty(node, key)
      for (const key of enumerableSymbols(raw)) this.scanProperty(node, key)
    } else if (isArray(raw)) node.children = this.linkItems(node, 0, raw.length)
    else if (kind === Kind.Ref) this.addSlot(node, 'value', () => (raw as Ref).value)
    else (raw as Map<unknown, unknown>).forEach((value, key) => this.setChild(node, key, value, isDeep(node)))
  }

  protected scanProperty(node: DeepNode, key: PropertyKey): void {
    const { raw, view } = node
    const slot = node.slots?.get(key)
    if (slot) this.removeSlot(slot)
    const own = Reflect.getOwnPropertyDescriptor(raw, key)
    if (own ? own.enumerable && own.get : isInherited(raw, key))
      return void this.addSlot(node, key, () => ((view?.toProxy() ?? raw) as Indexable)[key])
    // Not the descriptor's value, which a proxy may leave out.
    const value: unknown = own?.enumerable ? (raw as Indexable)[key] : undefined
    if (isRef(value) && isDeep(node) && this.inlinesRefs()) {
      this.addSlot(node, key, () => value.value)
    } else {
      this.setChild(node, key, value, isDeep(node))
    }
  }

  protected scanEntry(node: DeepNode, key: unknown): void {
    const raw = node.raw as Map<unknown, unknown>
    const value = !raw.has(key) ? undefined : node.kind === Kind.Map ? raw.get(key) : key
    this.setChild(node, key, value, isDeep(node))
  }

  protected linkItems(node: DeepNode, start: number, count: number): (DeepNode | undefined)[] {
    const children = []
    for (let index = start; index < start + count; index++) {
      children.push(this.linkValue(node, (node.raw as unknown[])[index], isDeep(node)))
    }
    return children
  }

  /** Whether an array's children from `start` on are those of `items`. */
  protected mirrorsItems(node: DeepNode, start: number, items: readonly unknown[]): boolean {
    const children = node.children as (DeepNode | undefined)[]
    for (let index = 0; index < items.length; index++) {
      const child = children[start + index]
      if (child?.raw === items[index]) continue
      const identity = this.identify(items[index], isDeep(node))
      if (child !== (identity && this.nodes.get(identity))) return false
    }
    return true
  }

  /** Links before it unlinks, so that a value which stays is never orphaned. */
  protected setChild(node: DeepNode, key: unknown, value: unknown, isInReactive: boolean): DeepNode | undefined {
    const children = node.children as Map<unknown, DeepNode> | undefined
    const old = children?.get(key)
    const child = this.linkValue(node, value, isInReactive)
    if (child) node.children = (children ?? new Map<unknown, DeepNode>()).set(key, child)
    else if (old) children!.delete(key)
    if (old) this.unlink(node, old)
    return child
  }

  private linkValue(node: DeepNode, value: unknown, isInReactive: boolean): DeepNode | undefined {
    const identity = this.identify(value, isInReactive)
    if (identity === undefined) return
    let child = this.nodes.get(identity)
    if (child === undefined) {
      child = this.createNode(identity)
      if (child === undefined) return
      this.nodes.set(identity, child)
    } else if (child.view === undefined && this.mayBeOutdated(child)) this.doubted.add(child)
    this.link(node, child)
    return child
  }

  private mayBeOutdated({ isOpen, kind, raw, scannedIn }: DeepNode): boolean {
    return isOpen && kind !== Kind.Ref && scannedIn !== this.updates && !Object.isFrozen(raw)
  }

  protected addSlot(node: DeepNode, key: unknown, read: () => unknown, cell = new Cell(this.handle)): Slot {
    const slot: Slot = { node, key, read, value: undefined, cell }
    node.slots ??= new Map()
    node.slots.set(key, slot)
    this.slotsByCell.set(slot.cell, slot)
    if (key !== SCAN) this.staleCells.add(slot.cell)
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
