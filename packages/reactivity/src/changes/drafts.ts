/**
 * A draft shows a container as it would be after the patches so far, without touching it.
 *
 * Invariant: whatever can be known to fail does so here, before anything is written.
 */
import { defineValue, enumerableKeys, hasOwn, type Indexable, isIndexKey, isObject, spliceAll } from '@vuelo/shared'
import { isReadonly, isRef, toRaw } from '../marks'
import type { Ref } from '../types'
import { Kind } from '../watch/deep/node'
import { copyIn } from './copyIn'
import { diffSnapshots } from './diff'
import type { Patch } from './types'

/** Makes one change for real, and returns the function that takes it back. */
export type Write = () => () => unknown

/** Says what is wrong with one segment of a path. */
export class SegmentError extends Error {}

export interface Draft {
  /** The value under a key, which has to exist. */
  get(key: unknown): unknown
  keys(): unknown[]
  plan(op: Patch['op'], key: unknown, value: unknown): Write
}

export function createDraft(kind: Kind, container: object): Draft {
  if (kind === Kind.Array) return new ArrayDraft(container as unknown[])
  if (kind === Kind.Map) return new MapDraft(container as Map<unknown, unknown>)
  if (kind === Kind.Set) return new SetDraft(container as Set<unknown>)
  return new ObjectDraft(container as Indexable)
}

function refuse(reason: string): never {
  throw new SegmentError(reason)
}

const REMOVED = {}

function keysAfter(keys: Iterable<unknown>, edited: Map<unknown, unknown>): unknown[] {
  return [...new Set([...keys, ...edited.keys()])].filter(key => edited.get(key) !== REMOVED)
}

/** Assigns through a ref that the container does not unwrap, since a snapshot shows only the ref's value. */
function assign(held: unknown, value: unknown, store: (value: unknown) => unknown): () => unknown {
  if (!isRef(held)) {
    store(value)
    return () => store(held)
  }
  const old: unknown = held.value
  held.value = value
  return () => ((held as Ref).value = old)
}

function checkAssignable(held: unknown): void {
  if (isRef(held) && isReadonly(held)) refuse('is a readonly ref')
}

class ObjectDraft implements Draft {
  private readonly edited = new Map<PropertyKey, unknown>()

  constructor(private readonly object: Indexable) {}

  keys(): unknown[] {
    return keysAfter(enumerableKeys(this.object), this.edited)
  }

  get(segment: unknown): unknown {
    const key = this.keyFor(segment, true)
    return this.edited.has(key) ? this.edited.get(key) : this.object[key]
  }

  plan(op: Patch['op'], segment: unknown, value: unknown): Write {
    const { object } = this
    const key = this.keyFor(segment, op !== 'add')
    if (!this.edited.has(key)) this.checkWritable(op, key)
    this.edited.set(key, op === 'remove' ? REMOVED : value)
    return () => {
      const old = Reflect.getOwnPropertyDescriptor(toRaw(object), key)
      if (old && op !== 'remove') return assign(object[key], value, item => (object[key] = item))
      if (op === 'remove') delete object[key]
      // Defined rather than assigned, so that no inherited setter runs.
      else defineValue(object, key, value)
      return () => (old ? Object.defineProperty(object, key, old) : delete object[key])
    }
  }

  private keyFor(segment: unknown, mustExist: boolean): PropertyKey {
    if (!['string', 'number', 'symbol'].includes(typeof segment)) refuse('is not a property name')
    const key = typeof segment === 'symbol' ? segment : String(segment)
    if (key === '__proto__') refuse('would reach a prototype')
    if (typeof key === 'string' && key.startsWith('__v_')) refuse('is reserved')
    const exists = this.edited.has(key) ? this.edited.get(key) !== REMOVED : hasOwn(this.object, key)
    if (mustExist && !exists) refuse(key in this.object && !this.edited.has(key) ? 'is inherited' : 'does not exist')
    return key
  }

  private checkWritable(op: Patch['op'], key: PropertyKey): void {
    const own = Reflect.getOwnPropertyDescriptor(toRaw(this.object), key)
    const isAllowed = !own
      ? Object.isExtensible(this.object)
      : op === 'remove'
        ? own.configurable
        : own.writable || own.set
    if (!isAllowed) refuse('cannot be changed')
    if (op !== 'remove') checkAssignable(own?.value)
  }
}

class ArrayDraft implements Draft {
  /** What has been planned, latest last. Indexes are traced back through it, which spares copying a long array. */
  private readonly history: { op: Patch['op']; index: number; value: unknown }[] = []
  private items: unknown[] | undefined
  private length: number

  constructor(private readonly array: unknown[]) {
    this.length = array.length
  }

  keys(): unknown[] {
    return Array.from({ length: this.length }, (_, index) => index)
  }

  get(segment: unknown): unknown {
    let index = this.indexFor(segment, this.length - 1)
    if (this.items) return this.items[index]
    for (const edit of [...this.history].reverse()) {
      if (edit.index === index && edit.op !== 'remove') return edit.value
      if (edit.index <= index) index += edit.op === 'add' ? -1 : edit.op === 'remove' ? 1 : 0
    }
    return this.array[index]
  }

  plan(op: Patch['op'], segment: unknown, value: unknown): Write {
    const { array } = this
    if (Object.isFrozen(array) || (op !== 'replace' && !Object.isExtensible(array))) refuse('cannot be changed')
    const index =
      op === 'add' && segment === '-'
        ? this.length
        : this.indexFor(segment, op === 'add' ? this.length : this.length - 1)
    if (op === 'replace') checkAssignable(this.get(index))
    this.note(op, index, value)
    return () => {
      if (op === 'replace') return assign(array[index], value, item => (array[index] = item))
      const removed = op === 'add' ? spliceAll(array, index, 0, [value]) : spliceAll(array, index, 1, [])
      return () => spliceAll(array, index, op === 'add' ? 1 : 0, removed)
    }
  }

  private note(op: Patch['op'], index: number, value: unknown): void {
    this.length += op === 'add' ? 1 : op === 'remove' ? -1 : 0
    this.history.push({ op, index, value })
    if (!this.items && this.history.length <= 16) return
    // Tracing has become dearer than a copy.
    this.items ??= [...this.array]
    for (const edit of this.history.splice(0)) {
      if (edit.op === 'replace') this.items[edit.index] = edit.value
      else if (edit.op === 'add') this.items.splice(edit.index, 0, edit.value)
      else this.items.splice(edit.index, 1)
    }
  }

  private indexFor(segment: unknown, last: number): number {
    const key = typeof segment === 'number' ? String(segment) : segment
    if (!isIndexKey(key)) refuse('is not an array index')
    return +key <= last ? +key : refuse(`is past the end of an array of ${this.length}`)
  }
}

class MapDraft implements Draft {
  private readonly edited = new Map<unknown, unknown>()

  constructor(private readonly map: Map<unknown, unknown>) {}

  keys(): unknown[] {
    return keysAfter(this.map.keys(), this.edited)
  }

  get(key: unknown): unknown {
    const value = this.edited.has(key) ? this.edited.get(key) : this.map.has(key) ? this.map.get(key) : REMOVED
    return value === REMOVED ? refuse('does not exist') : value
  }

  plan(op: Patch['op'], key: unknown, value: unknown): Write {
    const { map } = this
    const held = op === 'add' ? undefined : this.get(key)
    if (op === 'replace') checkAssignable(held)
    this.edited.set(key, op === 'remove' ? REMOVED : value)
    return () => {
      const [had, old] = [map.has(key), map.get(key)]
      if (had && op !== 'remove') return assign(old, value, item => map.set(key, item))
      if (op === 'remove') map.delete(key)
      else map.set(key, value)
      return () => (had ? map.set(key, old) : map.delete(key))
    }
  }
}

/** A Set's patches name the member by `value`. The last segment is its position, which only informs. */
class SetDraft implements Draft {
  private readonly edited = new Map<unknown, unknown>()

  constructor(private readonly set: Set<unknown>) {}

  keys(): unknown[] {
    return keysAfter(this.set, this.edited)
  }

  get(): never {
    refuse('is inside a Set, whose members have no path')
  }

  plan(op: Patch['op'], _position: unknown, value: unknown): Write {
    const { set } = this
    if (op === 'replace') refuse('is a member of a Set, which can only be added or removed')
    const member = op === 'add' ? value : this.find(value)
    this.edited.set(member, op === 'add' ? member : REMOVED)
    return () => {
      const had = set.has(member)
      if (op === 'add') set.add(member)
      else set.delete(member)
      return () => (had ? set.add(member) : set.delete(member))
    }
  }

  private find(value: unknown): unknown {
    if (this.edited.has(value) ? this.edited.get(value) !== REMOVED : this.set.has(value)) return value
    const isEqual = (member: unknown): boolean => diffSnapshots(copyIn(member), copyIn(value)).patches.length === 0
    return (isObject(value) && this.keys().find(isEqual)) || refuse('names a member that the Set lacks')
  }
}
