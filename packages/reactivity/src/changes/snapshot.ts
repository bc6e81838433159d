/**
 * Immutable copies of reactive state.
 *
 * Invariant: a node has a copy only if everything that it reaches has one. A write drops the copies on the
 * paths up to the root, and the next snapshot makes only those again.
 */
import { defineValue, enumerableKeys, hasOwn, type Indexable, isObject, plainSlice } from '@vuelo/shared'
import type { Link } from '../graph/node'
import { untrack } from '../graph/pausing'
import { toRaw } from '../marks'
import { View } from '../proxy/view'
import type { Cell } from '../watch/deep/cell'
import { climb, type DeepNode, isPlain, Kind } from '../watch/deep/node'
import { DeepSubscription } from '../watch/deep/subscription'
import { setOrigin } from './origin'
import { areSame, contentsOf } from './plainContents'
import { isFreeToRead } from './refKinds'
import type { Snapshot } from './types'

interface CopiedNode extends DeepNode {
  /** A ref has no copy of its own, and holds itself here to say that it is up to date. */
  copy?: object
  origin?: number
}

/** Holds a copier weakly, except while something subscribes to it and so needs it to keep listening. */
class CopierHandle extends WeakRef<Copier> {
  _subscribers: Link | undefined = undefined
}

const copiers = /* @__PURE__ */ new WeakMap<object, Copier>()
let lastOrigin = 0

/**
 * A deep copy of reactive state, without proxies or refs. Parts that have not changed are the very objects of
 * the previous snapshot. Inside an effect or getter it subscribes to all of the state.
 *
 * @example
 * watch(() => snapshot(form), (now, before) => save(diffSnapshots(before, now).patches))
 */
export function snapshot<T>(state: T): Snapshot<T> {
  if (!isObject(state)) return state as Snapshot<T>
  let copier = copiers.get(state)
  if (!copier) copiers.set(state, (copier = new Copier(() => state, Infinity)))
  return copier.take() as Snapshot<T>
}

class Copier extends DeepSubscription {
  /** The containers that report no writes, each with what it held at the last snapshot. */
  private readonly plain = new Map<DeepNode, unknown[] | undefined>()
  /** Those of them that have been read again, and may well be unchanged. */
  private readonly suspects = new Set<DeepNode>()

  take(): unknown {
    untrack(() => this.doubtPlainData())
    this.read()
    untrack(() => this.checkSuspects())
    const unfilled: CopiedNode[] = []
    const result = this.copyOf(this.root, unfilled)
    for (const node of unfilled) this.fill(node, unfilled)
    return result
  }

  override noteStale(cell: Cell): void {
    super.noteStale(cell)
    this.tidySoon()
  }

  /** The next snapshot may never come, so what a ref has let go of is let go of here too. */
  protected override tidy(): void {
    for (const cell of this.staleCells) if (isFreeToRead(this.slotsByCell.get(cell)!)) this.refreshCell(cell)
    super.tidy()
  }

  protected override open(node: DeepNode): void {
    super.open(node)
    if (!isPlain(node)) return
    this.plain.set(node, undefined)
    this.suspects.add(node)
  }

  protected override close(node: DeepNode): void {
    super.close(node)
    this.plain.delete(node)
    this.suspects.delete(node)
  }

  protected override createHandle(): CopierHandle {
    const handle = new CopierHandle(this)
    // The list of subscribers lives on the handle. Its links point back here, so the state holds us through them.
    Object.defineProperty(this, '_subscribers', {
      get: () => handle._subscribers,
      set: (link: Link | undefined) => (handle._subscribers = link),
    })
    return handle
  }

  /** A frozen object is never made reactive, and is shared like a date. */
  protected override createNode(identity: object): DeepNode | undefined {
    return identity instanceof View || Object.isExtensible(identity) ? super.createNode(identity) : undefined
  }

  protected override touch(changed: CopiedNode): void {
    super.touch(changed)
    if (this.plain.has(changed)) this.suspects.add(changed)
    else climb(changed, dropCopy)
  }

  private doubtPlainData(): void {
    this.plain.forEach((contents, node) => {
      node.slots?.forEach(slot => this.reread(slot.cell))
      if (contents && !areSame(contents, contentsOf(node))) this.doubt(node)
    })
  }

  private checkSuspects(): void {
    for (const node of this.suspects) {
      const contents = contentsOf(node)
      if (!areSame(this.plain.get(node) ?? [], contents)) climb(node, dropCopy)
      this.plain.set(node, contents)
    }
    this.suspects.clear()
  }

  private childOf(ref: DeepNode): DeepNode | undefined {
    return (ref.children as Map<unknown, DeepNode> | undefined)?.get('value')
  }

  /** A new copy is shallow at first, and is filled in later: that keeps cycles, and needs no recursion. */
  private copyOf(node: CopiedNode, unfilled: CopiedNode[]): unknown {
    if (node.kind === Kind.Ref) return this.copyOfRef(node, unfilled)
    if (!node.copy) {
      node.copy = shallowCopy(node)
      setOrigin(node.copy, (node.origin ??= ++lastOrigin))
      unfilled.push(node)
    }
    return node.copy
  }

  private copyOfRef(first: CopiedNode, unfilled: CopiedNode[]): unknown {
    // Refs can hold refs, even in a circle, which has no value.
    const chain = new Set([first])
    for (const ref of chain) {
      ref.copy = ref
      const child = this.childOf(ref)
      if (!child) return toRaw(ref.slots!.get('value')!.value)
      if (child.kind !== Kind.Ref) return this.copyOf(child, unfilled)
      chain.add(child)
    }
  }

  private fill(node: CopiedNode, unfilled: CopiedNode[]): void {
    const { kind, children } = node
    if (kind === Kind.Array) {
      const items = children as (DeepNode | undefined)[]
      const copy = node.copy as unknown[]
      for (let index = 0; index < items.length; index++) {
        const child = items[index]
        if (child !== undefined) copy[index] = this.copyOf(child, unfilled)
      }
      return
    }
    const byKey = children as Map<unknown, DeepNode> | undefined
    if (kind === Kind.Object) {
      const copy = node.copy as Indexable
      byKey?.forEach((child, key) => {
        if (hasOwn(copy, key as PropertyKey)) copy[key as PropertyKey] = this.copyOf(child, unfilled)
        // An inherited value is not copied, but has to count as up to date for later writes to be passed up.
        else this.copyOf(child, unfilled)
      })
      return
    }
    ;(node.raw as Map<unknown, unknown>).forEach((value, key) => {
      const child = byKey?.get(key)
      const item = child ? this.copyOf(child, unfilled) : toRaw(value)
      if (kind === Kind.Map) Map.prototype.set.call(node.copy, toRaw(key), item)
      else Set.prototype.add.call(node.copy, item)
    })
  }
}

function dropCopy(node: CopiedNode): boolean {
  const hadCopy = node.copy !== undefined
  node.copy = undefined
  return hadCopy
}

function shallowCopy({ kind, raw, slots }: DeepNode): object {
  let copy: object
  if (kind === Kind.Array) copy = plainSlice(raw as unknown[])
  else if (kind !== Kind.Object) copy = Object.assign(kind === Kind.Map ? new Map() : new Set(), raw)
  else if (!slots?.size) copy = { ...raw }
  else {
    // Spreading would call the getters again.
    copy = {}
    for (const key of enumerableKeys(raw)) {
      defineValue(copy, key, toRaw(slots.has(key) ? slots.get(key)!.value : (raw as Indexable)[key]))
    }
  }
  const prototype = Reflect.getPrototypeOf(raw)
  if (prototype !== Reflect.getPrototypeOf(copy)) Reflect.setPrototypeOf(copy, prototype)
  return copy
}
