/** The shadow of an object, a Map or a Set, or of a ref, which has the one key `value`. */
import { enumerableKeys, hasChanged, type Indexable } from '@vuelo/shared'
import { type DeepNode, Kind } from '../../watch/deep/node'
import { ABSENT, type KeyChange, Shadow } from './shadow'

/** Stands for a property with a getter. */
export class Accessor {
  constructor(
    readonly descriptor: PropertyDescriptor,
    readonly value: unknown,
  ) {}

  isDefinedBy(other: PropertyDescriptor | undefined): boolean {
    return this.descriptor.get === other?.get && this.descriptor.set === other?.set
  }
}

/** The value of a getter or ref that has thrown, or that is no longer followed. */
export const UNKNOWN: unique symbol = /* @__PURE__ */ Symbol()

export function attempt(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return UNKNOWN
  }
}

/** Up to this size, going through a whole container counts as taking no time. */
const SMALL = 1000

export class KeyedShadow extends Shadow<KeyChange> {
  entries: Map<unknown, unknown>
  /** The keys that were written, each with whether it was removed. */
  private written: Map<unknown, boolean> | undefined = undefined
  private isDoubted = false
  /** All that it holds now, if it has been doubted. A collection with overrides cannot be asked for single keys. */
  private current: Map<unknown, unknown> | undefined = undefined
  /** Whether the keys that it still has may have changed their order. */
  private isShuffled = false

  constructor(node: DeepNode) {
    super(node)
    this.entries = this.readAll()
  }

  wrote(key: unknown, wasRemoved: boolean): void {
    if (this.current) return this.doubt()
    const written = (this.written ??= new Map<unknown, boolean>())
    if (written.get(key)) this.isShuffled = true
    if (wasRemoved && !this.entries.has(key)) written.delete(key)
    else written.set(key, wasRemoved)
  }

  doubt(): void {
    this.isDoubted = this.isShuffled = true
    this.current = undefined
  }

  hasChanged(): boolean {
    for (const key of this.suspects()) {
      if (this.changeOf(key)) return true
      this.written!.delete(key)
    }
    return false
  }

  changes(): KeyChange[] {
    const changes = []
    for (const key of this.suspects()) {
      const change = this.changeOf(key)
      if (change) changes.push(change)
    }
    return changes
  }

  advance(changes: KeyChange[]): void {
    if (this.current || (this.isShuffled && this.isSmall(changes.length))) this.entries = this.current ?? this.readAll()
    else {
      for (const { key, after } of changes) {
        if (after === ABSENT) this.entries.delete(key)
        else this.entries.set(key, after)
      }
    }
    this.written = this.current = undefined
    this.isShuffled = false
  }

  values(): Iterable<unknown> {
    return this.entries.values()
  }

  /** Whether going through all of it is in proportion to so many changes. */
  isSmall(changes: number): boolean {
    return this.entries.size <= SMALL + 10 * changes
  }

  /** Its old keys from the first that is out of place, unless undoing the `changes` is enough or it is large. */
  formerOrder(changes: KeyChange[]): unknown[] | undefined {
    if (!(this.isShuffled || changes.some(({ after }) => after === ABSENT)) || !this.isSmall(changes.length)) return
    const [before, after] = [[...this.entries.keys()], this.currentKeys()]
    const start = before.findIndex((key, index) => hasChanged(key, after[index]))
    return start < 0 ? undefined : before.slice(start)
  }

  currentKeys(): unknown[] {
    return [...(this.current ?? this.readAll()).keys()]
  }

  /** What is under a key now. */
  read(key: unknown): unknown {
    const { kind, raw, current } = this
    if (current) return current.has(key) ? current.get(key) : ABSENT
    if (kind === Kind.Ref) return this.valueOfSlot(key)
    if (kind === Kind.Object) return this.readProperty(key as PropertyKey)
    const collection = raw as Map<unknown, unknown>
    return !collection.has(key) ? ABSENT : kind === Kind.Map ? collection.get(key) : key
  }

  private readAll(): Map<unknown, unknown> {
    const { kind, raw } = this
    const entries = new Map<unknown, unknown>()
    if (kind === Kind.Ref) entries.set('value', this.valueOfSlot('value'))
    else if (kind === Kind.Object) for (const key of enumerableKeys(raw)) entries.set(key, this.readProperty(key))
    else (raw as Map<unknown, unknown>).forEach((value, key) => entries.set(key, value))
    return entries
  }

  private readProperty(key: PropertyKey): unknown {
    const own = Reflect.getOwnPropertyDescriptor(this.raw, key)
    if (!own?.enumerable) return ABSENT
    // Not the descriptor's value, which a proxy may leave out.
    return own.get ? new Accessor(own, this.valueOfSlot(key)) : (this.raw as Indexable)[key]
  }

  private valueOfSlot(key: unknown): unknown {
    const slot = this.nodes[0]?.slots?.get(key)
    if (slot) return slot.value
    return this.kind === Kind.Ref ? attempt(() => (this.raw as Indexable).value) : UNKNOWN
  }

  private suspects(): Iterable<unknown> {
    if (this.isDoubted) {
      this.isDoubted = false
      this.current = this.readAll()
      this.written = new Map()
      for (const keys of [this.entries.keys(), this.current.keys()])
        for (const key of keys) this.written.set(key, false)
    }
    return this.written?.keys() ?? []
  }

  private changeOf(key: unknown): KeyChange | undefined {
    const before = this.entries.has(key) ? this.entries.get(key) : ABSENT
    const after = this.read(key)
    const isSame =
      before instanceof Accessor && after instanceof Accessor
        ? before.isDefinedBy(after.descriptor) && !hasChanged(before.value, after.value)
        : !this.differ(before, after)
    return isSame ? undefined : { key, before, after }
  }
}
