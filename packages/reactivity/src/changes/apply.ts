/**
 * Applies patches to state.
 *
 * Invariant: every patch is tried on drafts first, so a bad one leaves the state untouched and runs no effect.
 */
import { enumerableKeys, type Indexable, isArray, isObject } from '@vuelo/shared'
import { batch } from '../graph/batch'
import { untrack } from '../graph/pausing'
import { isReadonly, isRef, toRaw } from '../marks'
import { Kind, kindOf } from '../watch/deep/node'
import { copyIn } from './copyIn'
import { createDraft, type Draft, SegmentError, type Write } from './drafts'
import type { Patch } from './types'

/**
 * Applies all the patches in one batch, or none of them. Values are copied in. An unknown `op`, a missing path
 * or a path towards a prototype throws an error that names the patch and the segment.
 */
export function applyPatches(state: object, patches: readonly Patch[]): void {
  if (!isObject(state)) throw new TypeError(`applyPatches() needs an object to change, not ${String(state)}.`)
  if (!isArray(patches)) throw new TypeError('applyPatches() needs an array of patches.')
  untrack(() => {
    const plan = new Plan(state)
    for (const [index, patch] of patches.entries()) plan.add(patch, index)
    batch(() => commit(plan.writes))
  })
}

/** Only a user's setter can still fail here. */
function commit(writes: Write[]): void {
  const undos = []
  try {
    for (const write of writes) undos.push(write())
  } catch (error) {
    for (const undo of undos.reverse()) undo()
    throw error
  }
}

class Plan {
  readonly writes: Write[] = []
  private readonly drafts = new Map<object, Draft>()
  /** Differs from `state` once a patch has given a ref a new value. */
  private root: unknown

  constructor(private readonly state: object) {
    this.root = state
  }

  add(patch: Patch, index: number): void {
    const fail = (reason: string): never => {
      const path =
        isObject(patch) && isArray(patch.path) ? ` (${String(patch.op)} /${patch.path.map(describe).join('/')})` : ''
      throw new Error(`Cannot apply patch ${index}${path}: ${reason}.`)
    }
    if (!isObject(patch) || !isArray(patch.path)) fail('a patch is an object with an op and a path array')
    const { op, path } = patch
    if (op !== 'add' && op !== 'remove' && op !== 'replace') fail(`"${String(op)}" is not add, remove or replace`)

    let depth = 0
    try {
      if (path.length === 0)
        return op === 'replace' ? this.replaceRoot(copyIn(patch.value)) : fail('the root can only be replaced')
      let container = this.root
      for (; depth < path.length - 1; depth++) container = this.draftOf(container).get(path[depth])
      if (isReadonly(unwrap(container))) throw new SegmentError('is in a readonly object')
      this.writes.push(this.draftOf(container).plan(op, path[depth], copyIn(patch.value)))
    } catch (error) {
      if (!(error instanceof SegmentError)) throw error
      fail(`${path.length ? `"${describe(path[depth])}"` : 'the root'} ${error.message}`)
    }
  }

  private draftOf(value: unknown): Draft {
    const container = unwrap(value)
    const raw = toRaw(container)
    const kind = isObject(raw) && !raw.__v_skip && !isPrototype(raw) ? kindOf(raw) : undefined
    if (!isObject(raw) || kind === undefined) throw new SegmentError('is inside something that patches cannot enter')
    if (!this.drafts.has(raw)) this.drafts.set(raw, createDraft(kind, container as object))
    return this.drafts.get(raw)!
  }

  private replaceRoot(value: unknown): void {
    const { state } = this
    if (isReadonly(state)) throw new SegmentError('is readonly')
    if (isRef(state)) {
      this.root = value
      this.writes.push(createDraft(Kind.Object, { value: state }).plan('replace', 'value', value))
      return
    }
    // Others hold the state itself, so it stays, and gets the value's contents.
    const kind = kindOf(toRaw(state))
    if (!isObject(value) || kindOf(value) !== kind)
      throw new SegmentError('can only be replaced by its own kind of container')
    const draft = this.draftOf(state)
    const wanted = new Map(entriesOf(value, kind))
    for (const key of draft.keys().reverse()) {
      if (kind === Kind.Array || !wanted.has(key)) this.writes.push(draft.plan('remove', key, key))
    }
    wanted.forEach((item, key) => this.writes.push(draft.plan('add', key, item)))
  }
}

function entriesOf(container: object, kind: Kind | undefined): Iterable<[unknown, unknown]> {
  if (kind !== Kind.Object) return (container as Map<unknown, unknown>).entries()
  return enumerableKeys(container).map(key => [key, (container as Indexable)[key]])
}

function unwrap(value: unknown): unknown {
  return isRef(value) ? value.value : value
}

/** State that holds a prototype as an ordinary value must still not open a way to it. */
function isPrototype(object: Indexable): boolean {
  return (object.constructor as { prototype?: unknown } | undefined)?.prototype === object
}

function describe(segment: unknown): string {
  return isObject(segment) ? '[object]' : String(segment)
}
