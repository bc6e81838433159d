/** Compares the state before a step with the state after it, along only the paths that lead to a change. */
import { hasChanged, isObject } from '@vuelo/shared'
import { toRaw } from '../../marks'
import { Kind } from '../../watch/deep/node'
import { Comparison, type Pairs, type Path } from '../comparison'
import { unwrap } from './copies'
import { Accessor, type KeyedShadow } from './keyedShadow'
import type { Recorder, Step } from './recorder'
import { ABSENT, type KeyChange, type RangeChange, type Shadow } from './shadow'

/** The containers that have changed or that reach a change, each with the keys that lead on. */
export type Trails = Map<Shadow, Set<unknown>>

/** Immer cannot find a Set's member from a copy of it, so a Set of objects is replaced whole while that is cheap. */
const MAX_REPLACED_MEMBERS = 100
/** How many values of a member are searched for a way back to its Set. */
const MAX_SEARCHED = 10_000

export class StepComparison extends Comparison {
  constructor(
    private readonly recorder: Recorder,
    private readonly changes: Step['changes'],
    private readonly trails: Trails,
  ) {
    super()
  }

  protected *compare(storedBefore: unknown, storedAfter: unknown, path: Path): Pairs {
    const { recorder } = this
    const before = unwrap(recorder, storedBefore, ref => ref.entries.get('value'))
    const after = unwrap(recorder, storedAfter, ref => ref.read('value'))
    const shadow = recorder.shadowOf(after)
    if (shadow ? shadow !== recorder.shadowOf(before) : hasChanged(toRaw(before), toRaw(after)))
      this.record('replace', path, before, after)
    else if (shadow && this.trails.has(shadow))
      yield* this.enter(shadow.raw, shadow.raw, path, () => this.compareContents(shadow, path))
  }

  private *compareContents(shadow: Shadow, path: Path): Pairs {
    const [changes, trail] = [this.changes.get(shadow) ?? [], this.trails.get(shadow)!]
    if (shadow.kind === Kind.Array)
      return yield* this.compareRanges(withTrail(changes as RangeChange[], trail, shadow.raw as unknown[]), path)
    const keyed = shadow as KeyedShadow
    const byKey = new Map((changes as KeyChange[]).map(change => [change.key, change]))
    for (const key of trail) {
      const value = keyed.entries.get(key)
      // A value that is inherited has no entry, and no path.
      if (!byKey.has(key) && keyed.entries.has(key)) byKey.set(key, { key, before: value, after: value })
    }
    if (shadow.kind === Kind.Set) this.compareMembers(keyed, inOrder(keyed, byKey), path)
    else yield* this.compareKeys(inOrder(keyed, byKey), path)
  }

  private *compareKeys(changes: KeyChange[], parent: Path): Pairs {
    for (const { key, before, after } of changes) {
      const path = { parent, key: toRaw(key) }
      if (before === ABSENT) this.record('add', path, undefined, after)
      else if (after === ABSENT) this.record('remove', path, before, undefined)
      else yield [before, after, path]
    }
  }

  private *compareRanges(changes: RangeChange[], parent: Path): Pairs {
    for (const { to, before, after } of changes) {
      const common = Math.min(before.length, after.length)
      for (let index = 0; index < common; index++) yield [before[index], after[index], { parent, key: to + index }]
      for (let index = common; index < before.length; index++)
        this.record('remove', { parent, key: to + common }, before[index], undefined)
      for (let index = common; index < after.length; index++)
        this.record('add', { parent, key: to + index }, undefined, after[index])
    }
  }

  /** A member that has been edited is removed and added again, since no path leads into it. */
  private compareMembers(set: KeyedShadow, changes: KeyChange[], parent: Path): void {
    const { size } = set.raw as Set<unknown>
    const objects = changes.map(({ key }) => key).filter(isObject)
    if (objects.length > 0 && (Math.max(size, set.entries.size) <= MAX_REPLACED_MEMBERS || this.leadsTo(objects, set)))
      return this.record('replace', parent, set.raw, set.raw)

    const removed = changes.filter(({ before }) => before !== ABSENT)
    const added = changes.filter(({ after }) => after !== ABSENT)
    // A position only informs, and is not worth a search in a large Set.
    const oldMembers = removed.length > 0 && set.isSmall(changes.length) ? [...set.entries.keys()] : []
    const positions = new Map(oldMembers.map((member, position) => [member, position]))
    for (const { key } of removed) this.record('remove', { parent, key: positions.get(key) ?? 0 }, key, undefined, true)
    for (const [index, { key }] of added.entries())
      this.record('add', { parent, key: size - added.length + index }, undefined, key, true)
  }

  /** A member that reaches its Set would bring a copy of it along, and could not be told by its contents for long. */
  private leadsTo(members: object[], set: Shadow): boolean {
    const reached = new Set(members.map(member => this.recorder.shadowOf(member)))
    let left = MAX_SEARCHED
    for (const shadow of reached) {
      if (shadow === set) return true
      for (const value of shadow?.values() ?? []) {
        if (left-- === 0) return false
        reached.add(this.recorder.shadowOf(value instanceof Accessor ? value.value : value))
      }
    }
    return false
  }
}

/** Adds a range for each item that has stayed and leads to a change. */
function withTrail(changes: RangeChange[], trail: Set<unknown>, items: unknown[]): RangeChange[] {
  const merged: RangeChange[] = []
  let [next, end] = [0, 0]
  for (const to of ([...trail] as number[]).sort((a, b) => a - b)) {
    for (; next < changes.length && changes[next].to <= to; next++) {
      merged.push(changes[next])
      end = changes[next].to + changes[next].after.length
    }
    if (to >= end) merged.push({ from: to, to, before: [items[to]], after: [items[to]] })
  }
  return merged.concat(changes.slice(next))
}

/** In the order of the old keys, if that is cheap to find, and then the new ones. */
function inOrder(shadow: KeyedShadow, byKey: Map<unknown, KeyChange>): KeyChange[] {
  const changes = [...byKey.values()]
  if (changes.length < 2 || !shadow.isSmall(changes.length)) return changes
  const old = [...shadow.entries.keys()].flatMap(key => byKey.get(key) ?? [])
  return old.concat(changes.filter(({ before }) => before === ABSENT))
}
