/** The draft of an array. All of its patches make one write, so that many removals need not move the tail many times. */
import { isIndexKey, plainSlice } from '@vuelo/shared'
import { toRaw } from '../../marks'
import { Rope } from '../rope'
import type { Patch } from '../types'
import { type Splice, spliceMany } from '../writes'
import { type Draft, NONE, targetOf, type Write } from './drafts'
import { refuse } from './refusal'

export class ArrayDraft implements Draft {
  private readonly rope: Rope<unknown>
  private isEdited = false

  constructor(private readonly array: unknown[]) {
    this.rope = new Rope(array.length)
  }

  keys(): unknown[] {
    return Array.from({ length: this.rope.length }, (_, index) => index)
  }

  get(segment: unknown): unknown {
    const { from, value } = this.rope.at(this.indexFor(segment, 0))
    return from < 0 ? value : this.array[from]
  }

  overwrittenBy(op: Patch['op'], segment: unknown): unknown {
    return op === 'replace' && segment !== 'length' ? this.get(segment) : NONE
  }

  realKey(segment: unknown): unknown {
    const { from } = this.rope.at(this.indexFor(segment, 0))
    return from < 0 ? NONE : from
  }

  plan(op: Patch['op'], segment: unknown, value: unknown): Write | undefined {
    const { array, rope } = this
    const isCut = op === 'replace' && segment === 'length'
    if (!Object.isExtensible(array) && (op !== 'replace' || isCut || Object.isFrozen(array)))
      refuse('cannot be changed')
    if (isCut) rope.splice(this.lengthFor(value), rope.length, 0)
    else if (op === 'add') rope.splice(segment === '-' ? rope.length : this.indexFor(segment, 1), 0, 1, value)
    else rope.splice(this.indexFor(segment, 0), 1, op === 'replace' ? 1 : 0, value)
    if (this.isEdited) return
    this.isEdited = true
    return () => this.write()
  }

  private write(): () => unknown {
    const { rope } = this
    const array = targetOf(this.array)
    const splices: Splice[] = []
    const opposites: Splice[] = []
    for (const { from, removed, to, added } of rope.gaps()) {
      const items = Array.from({ length: added }, (_, offset) => rope.at(to + offset).value)
      splices.push({ start: from, count: removed, items })
      opposites.push({ start: to, count: added, items: plainSlice(toRaw(array), from, from + removed) })
    }
    spliceMany(array, splices)
    return () => spliceMany(array, opposites)
  }

  /** Immer up to version 9 shortens an array so. */
  private lengthFor(value: unknown): number {
    const { length } = this.rope
    const isValid = Number.isInteger(value) && (value as number) >= 0 && (value as number) <= length
    return isValid ? (value as number) : refuse(`can only be set to a whole number from 0 to ${length}`)
  }

  /** @param room How far beyond the last item it may be. */
  private indexFor(segment: unknown, room: number): number {
    const { length } = this.rope
    const key = typeof segment === 'number' ? String(segment) : segment
    if (!isIndexKey(key)) refuse('is not an array index')
    return +key < length + room ? +key : refuse(`is past the end of an array of ${length}`)
  }
}
