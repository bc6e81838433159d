/** Describes the difference between two snapshots as patches. */
import { enumerableKeys, hasChanged, type Indexable, isEnumerable, isObject } from '@vuelo/shared'
import { Kind, kindOf } from '../watch/deep/node'
import { align } from './align'
import { Comparison, type Pairs, type Path, toChanges } from './comparison'
import { originOf } from './origin'
import type { Changes } from './types'

/**
 * The patches that turn `before` into `after`, and those that turn it back, in Immer's format.
 * Parts that the snapshots share are skipped.
 */
export function diffSnapshots(before: unknown, after: unknown): Changes {
  const areRelated = originOf(before) !== undefined && originOf(before) === originOf(after)
  return toChanges(new SnapshotComparison(areRelated).run(before, after))
}

class SnapshotComparison extends Comparison {
  /** @param trustsOrigins Whether both are of the same state, so that origins tell which containers are the same one. */
  constructor(private readonly trustsOrigins: boolean) {
    super()
  }

  protected *compare(before: unknown, after: unknown, path: Path): Pairs {
    if (!hasChanged(before, after)) return
    const kind = isObject(before) && isObject(after) ? this.commonKind(before, after) : undefined
    if (kind === undefined) this.record('replace', path, before, after)
    else yield* this.enter(before, after, path, () => this.compareContents(kind, before, after, path))
  }

  /** The kind of two containers whose contents are worth comparing, as opposed to replacing one by the other. */
  private commonKind(before: Indexable, after: Indexable): Kind | undefined {
    if (this.trustsOrigins)
      return originOf(before) !== undefined && originOf(before) === originOf(after) ? kindOf(before) : undefined
    const kind = kindOf(before)
    if (before.__v_skip || after.__v_skip || kind !== kindOf(after)) return
    return before.constructor?.name === after.constructor?.name || kind !== Kind.Object ? kind : undefined
  }

  private *compareContents(kind: Kind, before: unknown, after: unknown, path: Path): Pairs {
    if (kind === Kind.Array) yield* this.compareArrays(before as unknown[], after as unknown[], path)
    else if (kind === Kind.Set) this.compareSets(before as Set<unknown>, after as Set<unknown>, path)
    else if (kind === Kind.Map) yield* this.compareKeyed(before as Keyed, after as Keyed, path)
    else yield* this.compareKeyed(asKeyed(before as Indexable), asKeyed(after as Indexable), path)
  }

  private *compareKeyed(before: Keyed, after: Keyed, parent: Path): Pairs {
    for (const key of before.keys()) {
      if (!after.has(key)) this.record('remove', { parent, key }, before.get(key), undefined)
      else if (hasChanged(before.get(key), after.get(key))) yield [before.get(key), after.get(key), { parent, key }]
    }
    for (const key of after.keys()) if (!before.has(key)) this.record('add', { parent, key }, undefined, after.get(key))
  }

  private *compareArrays(before: unknown[], after: unknown[], parent: Path): Pairs {
    const identify = (item: unknown): unknown => (this.trustsOrigins && originOf(item) ? `\0${originOf(item)}` : item)
    for (const [op, from, key] of align(before, after, identify)) {
      if (op !== 'replace') this.record(op, { parent, key }, before[from], after[key])
      else if (hasChanged(before[from], after[key])) yield [before[from], after[key], { parent, key }]
    }
  }

  private compareSets(before: Set<unknown>, after: Set<unknown>, parent: Path): void {
    const removed = [...before].map((member, key) => ({ member, key })).filter(({ member }) => !after.has(member))
    const added = [...after].map((member, key) => ({ member, key })).filter(({ member }) => !before.has(member))
    // A patch names a member by its value, and the copy of an object is not the member that the state holds.
    if ([...removed, ...added].some(({ member }) => isObject(member)))
      return this.record('replace', parent, before, after)
    for (const { member, key } of removed) this.record('remove', { parent, key }, member, undefined, true)
    for (const { member, key } of added) this.record('add', { parent, key }, undefined, member, true)
  }
}

interface Keyed {
  keys(): Iterable<unknown>
  has(key: unknown): boolean
  get(key: unknown): unknown
}

function asKeyed(object: Indexable): Keyed {
  return {
    keys: () => enumerableKeys(object),
    has: key => isEnumerable(object, key as PropertyKey),
    get: key => object[key as PropertyKey],
  }
}
