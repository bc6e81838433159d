/**
 * A draft shows a container as it would be after the patches so far, without touching it.
 *
 * Invariant: whatever can be known to fail does so in a draft, before anything is written.
 */
import { defineValue, enumerableKeys, hasOwn, type Indexable } from '@vuelo/shared'
import { isProxy, isRef, toRaw } from '../../marks'
import type { Patch } from '../types'
import { writerOf } from '../writes'
import { Box } from './box'
import { checkMarks } from './copyIn'
import { isMark, refuse } from './refusal'

/** Makes a change for real, and returns the function that takes it back. */
export type Write = () => () => unknown

/** Stands for a value that is not there, or a key that the real container does not have it under. */
export const NONE = {}

export interface Draft {
  /** What is under a key, which has to exist. A ref is not unwrapped, and an accessor is given as a box. */
  get(segment: unknown): unknown
  /** What `op` would overwrite, in the same form, or `NONE`. */
  overwrittenBy(op: Patch['op'], segment: unknown): unknown
  /** The key under which the real container has what `get` gives, or `NONE` if a patch has brought that. */
  realKey(segment: unknown): unknown
  keys(): unknown[]
  /** Gives no write if an earlier one will see to this too. */
  plan(op: Patch['op'], segment: unknown, value: unknown): Write | undefined
}

/** A plain object may have a proxy elsewhere, whose readers have to hear of the write. */
export const targetOf = <T extends object>(container: T): T => (isProxy(container) ? container : writerOf(container))

export function keysAfter(keys: Iterable<unknown>, edited: Map<unknown, unknown>): unknown[] {
  return [...new Set([...keys, ...edited.keys()])].filter(key => edited.get(key) !== NONE)
}

export class ObjectDraft implements Draft {
  private readonly edited = new Map<PropertyKey, unknown>()
  private boxes: Map<PropertyKey, Box> | undefined = undefined

  constructor(private readonly object: Indexable) {}

  keys(): unknown[] {
    return keysAfter(enumerableKeys(this.object), this.edited)
  }

  get(segment: unknown): unknown {
    return this.read(this.keyFor(segment, true))
  }

  overwrittenBy(op: Patch['op'], segment: unknown): unknown {
    return op === 'remove' ? NONE : this.read(this.keyFor(segment, op === 'replace'))
  }

  realKey(segment: unknown): unknown {
    const key = this.keyFor(segment, true)
    return this.edited.has(key) ? NONE : key
  }

  plan(op: Patch['op'], segment: unknown, value: unknown): Write {
    const key = this.keyFor(segment, op !== 'add')
    if (!this.edited.has(key)) this.checkWritable(op, key)
    this.edited.set(key, op === 'remove' ? NONE : value)
    return () => {
      const object = targetOf(this.object)
      const old = Reflect.getOwnPropertyDescriptor(toRaw(object), key)
      if (op === 'remove') delete object[key]
      else if (old) object[key] = value
      // Defined rather than assigned, so that no inherited setter runs.
      else defineValue(object, key, value)
      return () => (old ? Object.defineProperty(object, key, old) : delete object[key])
    }
  }

  private read(key: PropertyKey): unknown {
    const { object } = this
    if (this.edited.has(key)) return this.edited.get(key)
    const own = Reflect.getOwnPropertyDescriptor(toRaw(object), key)
    if (!own) return NONE
    if ('value' in own) return isRef(own.value) ? own.value : object[key]
    this.boxes ??= new Map()
    if (!this.boxes.has(key)) this.boxes.set(key, new Box(object, key, !own.set))
    return this.boxes.get(key)
  }

  private keyFor(segment: unknown, mustExist: boolean): PropertyKey {
    if (!['string', 'number', 'symbol'].includes(typeof segment)) refuse('is not a property name')
    const key = typeof segment === 'symbol' ? segment : String(segment)
    if (key === '__proto__') refuse('would reach a prototype')
    if (isMark(key)) refuse('is reserved')
    const exists = this.edited.has(key) ? this.edited.get(key) !== NONE : hasOwn(this.object, key)
    if (mustExist && !exists) refuse(key in this.object && !this.edited.has(key) ? 'is inherited' : 'does not exist')
    return key
  }

  private checkWritable(op: Patch['op'], key: PropertyKey): void {
    const own = Reflect.getOwnPropertyDescriptor(toRaw(this.object), key)
    const isAllowed = !own ? Object.isExtensible(this.object) : op === 'remove' ? own.configurable : own.writable
    if (!isAllowed) refuse('cannot be changed')
  }
}

export class MapDraft implements Draft {
  private readonly edited = new Map<unknown, unknown>()

  constructor(private readonly map: Map<unknown, unknown>) {}

  keys(): unknown[] {
    return keysAfter([...this.map.keys()].map(toRaw), this.edited)
  }

  get(key: unknown): unknown {
    const value = this.read(key)
    return value === NONE ? refuse('does not exist') : value
  }

  overwrittenBy(op: Patch['op'], key: unknown): unknown {
    return op === 'remove' ? NONE : this.read(key)
  }

  realKey(key: unknown): unknown {
    return this.edited.has(toRaw(key)) ? NONE : key
  }

  plan(op: Patch['op'], key: unknown, value: unknown): Write {
    if (op !== 'add') this.get(key)
    this.edited.set(toRaw(key), op === 'remove' ? NONE : value)
    return () => {
      const map = targetOf(this.map)
      const had = map.has(key)
      const old = had && map.get(key)
      if (op === 'remove') map.delete(key)
      else map.set(key, value)
      return () => (had ? map.set(key, old) : map.delete(key))
    }
  }

  private read(key: unknown): unknown {
    const raw = toRaw(checkMarks(key, 'its path'))
    return this.edited.has(raw) ? this.edited.get(raw) : this.map.has(key) ? this.map.get(key) : NONE
  }
}
