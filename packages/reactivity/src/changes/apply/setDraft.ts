/** The draft of a Set. Its patches name the member by `value`. The last segment is a position, which only informs. */
import { isObject } from '@vuelo/shared'
import { toRaw } from '../../marks'
import type { Patch } from '../types'
import { addTo, type Contents } from './contents'
import { type Draft, keysAfter, NONE, targetOf, type Write } from './drafts'
import { refuse } from './refusal'

/** A Set's object members by their digests. Only a hint, since members come, go and change without a word to it. */
type Index = Map<number, WeakRef<object>[]>

/** Kept from call to call, for removals that come one at a time. */
const indexes = /* @__PURE__ */ new WeakMap<object, Index>()

export class SetDraft implements Draft {
  private readonly edited = new Map<unknown, unknown>()

  constructor(
    private readonly set: Set<unknown>,
    private readonly contents: Contents,
  ) {}

  keys(): unknown[] {
    return keysAfter([...toRaw(this.set)].map(toRaw), this.edited)
  }

  get(): never {
    refuse('is inside a Set, whose members have no path')
  }

  overwrittenBy(): unknown {
    return NONE
  }

  realKey(): unknown {
    return NONE
  }

  plan(op: Patch['op'], _position: unknown, value: unknown): Write {
    if (op === 'replace') refuse('is a member of a Set, which can only be added or removed')
    const member = op === 'add' ? value : this.find(value)
    this.edited.set(toRaw(member), op === 'add' ? member : NONE)
    const index = op === 'add' && indexes.get(toRaw(this.set))
    if (index) this.enter(index, member)
    return () => {
      const set = targetOf(this.set)
      const had = set.has(member)
      if (op === 'add') set.add(member)
      else set.delete(member)
      return () => (had ? set.add(member) : set.delete(member))
    }
  }

  private has(member: unknown): boolean {
    return this.edited.has(toRaw(member)) ? this.edited.get(toRaw(member)) !== NONE : this.set.has(member)
  }

  private find(value: unknown): unknown {
    if (this.has(value)) return value
    const member =
      isObject(value) && (this.lookUp(indexes.get(toRaw(this.set)), value) ?? this.lookUp(this.index(), value))
    return member || refuse('names a member that the Set lacks')
  }

  /** Drops the entry that it finds, and those of members that have gone, so that no later search pays for them. */
  private lookUp(index: Index | undefined, value: object): object | undefined {
    const digest = this.contents.digest(value)
    const candidates = index?.get(digest) ?? []
    for (let place = candidates.length - 1; place >= 0; place--) {
      const member = candidates[place].deref()
      const isThere = member !== undefined && this.has(member)
      if (isThere && !this.contents.areEqual(member, value)) continue
      candidates.splice(place, 1)
      if (candidates.length === 0) index!.delete(digest)
      if (isThere) return member
    }
  }

  private index(): Index {
    const index: Index = new Map()
    // Backwards, so that the first of several equal members is found first.
    for (const member of keysAfter(toRaw(this.set), this.edited).reverse()) this.enter(index, member)
    indexes.set(toRaw(this.set), index)
    return index
  }

  private enter(index: Index, member: unknown): void {
    if (isObject(member)) addTo(index, this.contents.digest(member), new WeakRef(member))
    // Members that the app has removed itself would pile up.
    if (index.size > 2 * (this.set.size + this.edited.size)) indexes.delete(toRaw(this.set))
  }
}
