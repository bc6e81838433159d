/** Compares values by what a snapshot would show of them. Prototypes do not count, since a message has lost them. */
import { enumerableKeys, hasChanged, type Indexable, isObject, isString, typeTag } from '@vuelo/shared'
import { isRef, toRaw } from '../../marks'
import { Kind, kindOf } from '../../watch/deep/node'
import type { Budget } from './budget'
import { refuse } from './refusal'

/** A digest looks this deep, which also ends a cycle. */
const DIGEST_DEPTH = 12

/** Matching the members of Sets is the one comparison that recurses. */
const MAX_NESTED_SETS = 200

export const plain = (value: unknown): unknown => toRaw(isRef(value) ? value.value : value)

/** The kind of a container that patches look into. */
export const kindOfContents = (value: unknown): Kind | undefined =>
  isObject(value) && !value.__v_skip ? kindOf(value) : undefined

const timeOf = (value: unknown): number | undefined =>
  isObject(value) && typeTag(value) === '[object Date]' ? (value as unknown as Date).getTime() : undefined

/** Holes count as `undefined`. */
export function entriesOf(container: object, kind: Kind | undefined): Iterable<[unknown, unknown]> {
  if (kind !== Kind.Object) return (container as Map<unknown, unknown>).entries()
  return enumerableKeys(container).map(key => [key, (container as Indexable)[key]])
}

const mix = (digest: number, more: number): number => {
  const product = Math.imul(digest ^ more, 0x5bd1e995)
  return product ^ (product >>> 15)
}

function digestOfLeaf(value: unknown): number {
  const time = timeOf(value)
  const text = isString(value) ? value : Object(value) === value ? String(time) : String(value)
  let digest = text.length
  for (let index = 0; index < text.length; index++) digest = mix(digest, text.charCodeAt(index))
  return digest
}

/** Remembers digests, and so is good only while nothing is written. */
export class Contents {
  private readonly digests: Map<object, number>[] = []
  /** The pairs that are taken to be equal, since their comparison is under way or has shown it. */
  private readonly assumed = new Map<object, Set<object>>()
  private readonly trail: [object, object][] = []

  private nestedSets = 0

  /** @param budget Bounds the comparisons, for a sender whose values all have one digest. */
  constructor(private readonly budget?: Budget) {}

  /** A number that equal values have in common. */
  digest(given: unknown, depth = DIGEST_DEPTH): number {
    const value = plain(given)
    const kind = kindOfContents(value)
    if (kind === undefined) return digestOfLeaf(value)
    if (depth === 0) return kind
    const known = (this.digests[depth] ??= new Map())
    let digest = known.get(value as object)
    if (digest !== undefined) return digest
    digest = kind
    // A sum, since the order of keys and members does not count.
    for (const [key, item] of entriesOf(value as object, kind)) {
      const place = kind === Kind.Set ? 1 : mix(digestOfLeaf(key), 1)
      digest = (digest + mix(place, this.digest(item, depth - 1))) | 0
    }
    known.set(value as object, digest)
    return digest
  }

  areEqual(first: unknown, second: unknown): boolean {
    const start = this.trail.length
    const pairs: [unknown, unknown][] = [[first, second]]
    for (const [one, other] of pairs) {
      if (this.mayBeEqual(plain(one), plain(other), pairs)) continue
      for (const [key, partner] of this.trail.splice(start)) this.assumed.get(key)!.delete(partner)
      return false
    }
    return true
  }

  /** Compares the top level, and adds the pairs that are left to compare. */
  private mayBeEqual(one: unknown, other: unknown, pairs: [unknown, unknown][]): boolean {
    if (!hasChanged(one, other)) return true
    const kind = kindOfContents(one)
    if (kind === undefined) return timeOf(one) !== undefined && Object.is(timeOf(one), timeOf(other))
    if (kind !== kindOfContents(other)) return false
    if (!this.assume(one as object, other as object)) return true
    const entries = [...entriesOf(other as object, kind)]
    this.budget?.visit(entries.length)
    if (kind === Kind.Set) return this.haveEqualMembers(one as Set<unknown>, other as Set<unknown>)
    const others = new Map(entries.map(([key, item]) => [toRaw(key), item]))
    for (const [key, item] of entriesOf(one as object, kind)) {
      pairs.push([item, others.get(toRaw(key))])
      if (!others.delete(toRaw(key))) return false
    }
    return others.size === 0
  }

  /** Returns false if they are assumed to be equal already. */
  private assume(one: object, other: object): boolean {
    const partners = this.assumed.get(one) ?? new Set()
    if (partners.has(other)) return false
    this.assumed.set(one, partners.add(other))
    this.trail.push([one, other])
    return true
  }

  private haveEqualMembers(one: Set<unknown>, other: Set<unknown>): boolean {
    if (one.size !== other.size) return false
    if (this.nestedSets === MAX_NESTED_SETS)
      return this.budget ? refuse(`has Sets nested more than ${MAX_NESTED_SETS} deep`, 'the member') : false
    const unmatched = new Map<number, unknown[]>()
    for (const member of other) addTo(unmatched, this.digest(member), member)
    this.nestedSets++
    const areMatched = [...one].every(member => {
      const candidates = unmatched.get(this.digest(member)) ?? []
      let index = candidates.length - 1
      while (index >= 0 && !this.areEqual(member, candidates[index])) index--
      return index >= 0 && candidates.splice(index, 1).length > 0
    })
    this.nestedSets--
    return areMatched
  }
}

export function addTo<T>(groups: Map<number, T[]>, digest: number, item: T): void {
  if (!groups.get(digest)?.push(item)) groups.set(digest, [item])
}
