/**
 * Walks two versions of some state from the root down, and lists what differs as patches.
 *
 * Invariant: the patches give the right values both on a tree, such as a JSON copy, and on state in which
 * several paths lead to one container.
 */
import type { Changes, Patch } from './types'

/** A path that shares its beginning with its siblings. The root's is `undefined`. */
export type Path = { parent: Path; key: unknown } | undefined

export interface Edit {
  op: Patch['op']
  path: Path
  before: unknown
  after: unknown
  /** A Set's member is named by its value, in removals too. */
  isMember?: boolean
}

/** Two values at one path that still have to be compared. */
export type Pair = [before: unknown, after: unknown, path: Path]

export type Pairs = Generator<Pair, void>

/** The range of edits that comparing two containers gave. It has no end while the comparison is under way. */
interface Visit {
  path: Path
  start: number
  end?: number
}

/** Repeating edits for each path to a shared container could grow exponentially, so only a few are. */
const MAX_REPEATED_EDITS = 100

export abstract class Comparison {
  private readonly edits: Edit[] = []
  private readonly visits = new Map<unknown, Map<unknown, Visit>>()

  /** Each comparison yields the pairs inside it instead of recursing, so depth is no limit. */
  run(before: unknown, after: unknown): Edit[] {
    const stack = [this.compare(before, after, undefined)]
    while (stack.length > 0) {
      const step = stack[stack.length - 1].next()
      if (step.done) stack.pop()
      else stack.push(this.compare(...step.value))
    }
    return this.edits
  }

  protected abstract compare(before: unknown, after: unknown, path: Path): Pairs

  /** Goes through the `contents` of two containers, unless another path has led to them already. */
  protected *enter(before: unknown, after: unknown, path: Path, contents: () => Iterable<Pair>): Pairs {
    const visits = this.visits.get(before) ?? new Map<unknown, Visit>()
    const earlier = visits.get(after)
    if (earlier) return this.revisit(earlier, path, before, after)
    const visit: Visit = { path, start: this.edits.length }
    this.visits.set(before, visits.set(after, visit))
    yield* contents()
    visit.end = this.edits.length
  }

  protected record(op: Patch['op'], path: Path, before: unknown, after: unknown, isMember?: boolean): void {
    this.edits.push({ op, path, before, after, isMember })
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
}

const OPPOSITE = { add: 'remove', remove: 'add', replace: 'replace' } as const

export function toChanges(edits: Edit[]): Changes {
  return {
    patches: edits.map(edit => toPatch(edit, edit.op, edit.before, edit.after)),
    inverse: edits.map(edit => toPatch(edit, OPPOSITE[edit.op], edit.after, edit.before)).reverse(),
  }
}

function toPatch({ path, isMember }: Edit, op: Patch['op'], from: unknown, to: unknown): Patch {
  if (op !== 'remove') return { op, path: keysOf(path), value: to }
  return isMember ? { op, path: keysOf(path), value: from } : { op, path: keysOf(path) }
}

function keysOf(path: Path, base?: Path): unknown[] {
  const keys = []
  for (; path && path !== base; path = path.parent) keys.push(path.key)
  return keys.reverse()
}
