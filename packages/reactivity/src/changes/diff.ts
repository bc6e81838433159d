/**
 * Describes the difference between two snapshots as patches.
 *
 * Invariant: the patches give the right values both on a tree, such as a JSON copy, and on state in which
 * several paths lead to one container.
 */
import { enumerableKeys, hasChanged, type Indexable, isEnumerable, isObject, plainSlice } from '@vuelo/shared'
import { Kind, kindOf } from '../watch/deep/node'
import { originOf } from './origin'
import type { Changes, Patch } from './types'

/** A path that shares its beginning with its siblings. The root's is `undefined`. */
type Path = { parent: Path; key: unknown } | undefined

interface Edit {
  op: Patch['op']
  path: Path
  before: unknown
  after: unknown
  /** A Set's member is named by its value, in removals too. */
  isMember?: boolean
}

/** Two values at one path that still have to be compared. */
type Pair = [before: unknown, after: unknown, path: Path]

/** The range of edits that comparing two containers gave. It has no end while the comparison is under way. */
interface Visit {
  path: Path
  start: number
  end?: number
}

/** Repeating edits for each path to a shared container could grow exponentially, so only a few are. */
const MAX_REPEATED_EDITS = 100

/**
 * The patches that turn `before` into `after`, and those that turn it back, in Immer's format.
 * Parts that the snapshots share are skipped.
 */
export function diffSnapshots(before: unknown, after: unknown): Changes {
  const edits = new Comparison(before, after).run()
  return {
    patches: edits.map(edit => toPatch(edit, edit.op, edit.before, edit.after)),
    inverse: edits.map(edit => toPatch(edit, OPPOSITE[edit.op], edit.after, edit.before)).reverse(),
  }
}

const OPPOSITE = { add: 'remove', remove: 'add', replace: 'replace' } as const

function toPatch({ path, isMember }: Edit, op: Patch['op'], from: unknown, to: unknown): Patch {
  if (op !== 'remove') return { op, path: keysOf(path), value: to }
  return isMember ? { op, path: keysOf(path), value: from } : { op, path: keysOf(path) }
}

function keysOf(path: Path, base?: Path): unknown[] {
  const keys = []
  for (; path && path !== base; path = path.parent) keys.push(path.key)
  return keys.reverse()
}

class Comparison {
  private readonly edits: Edit[] = []
  private readonly visits = new Map<object, Map<object, Visit>>()
  /** Whether both snapshots are of the same state, so that origins tell which containers are the same one. */
  private readonly trustsOrigins: boolean

  constructor(
    private readonly before: unknown,
    private readonly after: unknown,
  ) {
    this.trustsOrigins = originOf(before) !== undefined && originOf(before) === originOf(after)
  }

  /** Each comparison yields the pairs inside it instead of recursing, so depth is no limit. */
  run(): Edit[] {
    const stack = [this.compare(this.before, this.after, undefined)]
    while (stack.length > 0) {
      const step = stack[stack.length - 1].next()
      if (step.done) stack.pop()
      else stack.push(this.compare(...step.value))
    }
    return this.edits
  }

  private *compare(before: unknown, after: unknown, path: Path): Generator<Pair, void> {
    if (!hasChanged(before, after)) return
    const kind = isObject(before) && isObject(after) ? this.commonKind(before, after) : undefined
    if (kind === undefined) return this.record('replace', path, before, after)

    const visits = this.visits.get(before as object) ?? new Map<object, Visit>()
    const earlier = visits.get(after as object)
    if (earlier) return this.revisit(earlier, path, before, after)
    const visit: Visit = { path, start: this.edits.length }
    this.visits.set(before as object, visits.set(after as object, visit))

    if (kind === Kind.Array) yield* this.compareArrays(before as unknown[], after as unknown[], path)
    else if (kind === Kind.Set) this.compareSets(before as Set<unknown>, after as Set<unknown>, path)
    else if (kind === Kind.Map) yield* this.compareKeyed(before as Keyed, after as Keyed, path)
    else yield* this.compareKeyed(asKeyed(before as Indexable), asKeyed(after as Indexable), path)
    visit.end = this.edits.length
  }

  /** The kind of two containers whose contents are worth comparing, as opposed to replacing one by the other. */
  private commonKind(before: Indexable, after: Indexable): Kind | undefined {
    if (this.trustsOrigins)
      return originOf(before) !== undefined && originOf(before) === originOf(after) ? kindOf(before) : undefined
    const kind = kindOf(before)
    if (before.__v_skip || after.__v_skip || kind !== kindOf(after)) return
    return before.constructor?.name === after.constructor?.name || kind !== Kind.Object ? kind : undefined
  }

  /** A replacement may be applied twice to a shared container without harm. An insertion or removal may not. */
  private revisit({ path: firstPath, start, end }: Visit, path: Path, before: unknown, after: unknown): void {
    if (end === undefined) return
    const edits = end - start <= MAX_REPEATED_EDITS ? this.edits.slice(start, end) : undefined
    if (!edits?.every(edit => edit.op === 'replace')) return this.record('replace', path, before, after)
    for (const edit of edits) {
      const rebased = keysOf(edit.path, firstPath).reduce<Path>((parent, key) => ({ parent, key }), path)
      this.edits.push({ ...edit, path: rebased })
    }
  }

  private *compareKeyed(before: Keyed, after: Keyed, parent: Path): Generator<Pair, void> {
    for (const key of before.keys()) {
      if (!after.has(key)) this.record('remove', { parent, key }, before.get(key), undefined)
      else if (hasChanged(before.get(key), after.get(key))) yield [before.get(key), after.get(key), { parent, key }]
    }
    for (const key of after.keys()) if (!before.has(key)) this.record('add', { parent, key }, undefined, after.get(key))
  }

  /** Lines the items up by identity, so that an insertion or removal does not look like a change to all that follow. */
  private *compareArrays(before: unknown[], after: unknown[], parent: Path): Generator<Pair, void> {
    let start = 0
    let [beforeEnd, afterEnd] = [before.length, after.length]
    while (start < beforeEnd && start < afterEnd && !hasChanged(before[start], after[start])) start++
    while (start < beforeEnd && start < afterEnd && !hasChanged(before[beforeEnd - 1], after[afterEnd - 1])) {
      beforeEnd--
      afterEnd--
    }
    const identify = (item: unknown): unknown => (this.trustsOrigins && originOf(item) ? `\0${originOf(item)}` : item)
    const oldItems = new Set(plainSlice(before, start, beforeEnd).map(identify))
    const newItems = new Set(plainSlice(after, start, afterEnd).map(identify))

    for (let from = start, key = start; from < beforeEnd || key < afterEnd;) {
      const stays = from < beforeEnd && newItems.has(identify(before[from]))
      const wasThere = key < afterEnd && oldItems.has(identify(after[key]))
      if (key === afterEnd || (from < beforeEnd && !stays && wasThere)) {
        this.record('remove', { parent, key }, before[from++], undefined)
      } else if (from === beforeEnd || (stays && !wasThere)) {
        this.record('add', { parent, key }, undefined, after[key++])
      } else {
        if (hasChanged(before[from], after[key])) yield [before[from], after[key], { parent, key }]
        from++
        key++
      }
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

  private record(op: Patch['op'], path: Path, before: unknown, after: unknown, isMember?: boolean): void {
    this.edits.push({ op, path, before, after, isMember })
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
