/** Follows each patch's path through the drafts, and collects the writes. */
import { type Indexable, isArray, isObject, NOOP } from '@vuelo/shared'
import { isReactive, isReadonly, isRef, isShallow, type Marked, toRaw } from '../../marks'
import { ValueRef } from '../../refs/ref'
import { Kind, kindOf } from '../../watch/deep/node'
import { isReadonlyRef } from '../refKinds'
import type { Patch } from '../types'
import { type Holder, wake } from '../writes'
import { ArrayDraft } from './arrayDraft'
import { Box } from './box'
import { Budget } from './budget'
import { Contents, entriesOf, kindOfContents } from './contents'
import { Importer } from './copyIn'
import { type Draft, MapDraft, NONE, ObjectDraft, type Write } from './drafts'
import { describe, refuse } from './refusal'
import { SetDraft } from './setDraft'

/** What a path has met on its way. */
interface Route {
  /** It is inside what a computed or a getter has made, which will be made again. */
  isDerived: boolean
  /** Whose readers have to be woken, if the container in hand is not reactive. */
  holder: Holder | undefined
  /** The object behind the first readonly view. */
  lock: object | undefined
}

export class Plan {
  /** The patch and the segment that are in hand. */
  index = 0
  depth = 0
  private readonly budget = new Budget()
  private readonly importer = new Importer(this.budget)
  private readonly contents = new Contents(this.budget)
  private readonly drafts = new Map<object, Draft>()
  /** The drafts of derived data, which are never written. */
  private readonly sketches = new Map<object, Draft>()
  private readonly boxes = new Map<object, Box>()
  private readonly writes: Write[] = []
  private readonly setters = new Set<Box>()
  private readonly holders = new Map<object, Set<unknown>>()
  /** The objects that a path has come to without passing a readonly view. */
  private readonly reached = new Set<unknown>()
  private readonly locks: { lock: object; index: number; depth: number }[] = []

  constructor(private readonly state: object) {}

  add(patch: Patch, index: number): void {
    this.index = index
    this.depth = 0
    if (!isObject(patch) || !isArray(patch.path)) refuse('is an object with an op and a path array', 'a patch')
    const { op, path } = patch
    if (op !== 'add' && op !== 'remove' && op !== 'replace')
      refuse('is not add, remove or replace', `"${describe(op)}"`)
    this.budget.checkDepth(path.length, 'its path')
    this.budget.spend(1)
    this.budget.visit(path.length)

    const route: Route = { isDerived: false, holder: undefined, lock: undefined }
    if (path.length === 0)
      return op === 'replace' ? this.replaceRoot(route, patch.value) : refuse('can only be replaced')
    let value = this.unbox(route, this.state)
    // The caller has chosen the root, even if it is a computed.
    route.isDerived = false
    for (; this.depth < path.length - 1; this.depth++) value = this.descend(route, value, path[this.depth])
    this.edit(route, value, op, path[this.depth], this.importer.copyIn(patch.value))
  }

  /** The writes, in their order. */
  finish(): Write[] {
    // An edit is listed under every path to its object. Under a readonly one it counts only as such a repeat.
    const locked = this.locks.find(({ lock }) => !this.reached.has(lock))
    if (locked) {
      this.index = locked.index
      this.depth = locked.depth
      refuse('is in a readonly object')
    }
    const setters = [...this.setters].map(box => () => callSetter(box))
    // Waking only marks, so it can come first, while the arrays' indexes are still the old ones.
    return [() => this.wakeHolders(), ...this.writes, ...setters]
  }

  private wakeHolders(): ReturnType<Write> {
    for (const [holder, keys] of this.holders) for (const key of keys) wake([holder, key])
    return NOOP
  }

  private descend(route: Route, value: unknown, segment: unknown): unknown {
    const container = this.enter(route, value)
    const draft = this.draftOf(route, container)
    const held = draft.get(segment)
    const key = draft.realKey(segment)
    if (key === NONE) route.holder = undefined
    else if (isReactive(container)) route.holder = [toRaw(container), key]
    if (isShallow(value) && route.lock === toRaw(container)) route.lock = undefined
    return this.unbox(route, held)
  }

  private edit(route: Route, value: unknown, op: Patch['op'], segment: unknown, given: unknown): void {
    const container = this.enter(route, value)
    const draft = this.draftOf(route, container)
    const held = draft.overwrittenBy(op, segment)
    const box = this.boxOf(held)
    if (route.lock && !route.isDerived && !box?.isDerived)
      this.locks.push({ lock: route.lock, index: this.index, depth: this.depth })
    if (box) return this.fill(route, box, given)
    const write = draft.plan(op, segment, given)
    if (route.isDerived) return
    if (write) this.writes.push(write)
    if (!route.lock && isObject(held)) this.reached.add(toRaw(held))
    if (route.holder && !isReactive(container)) {
      const [holder, key] = route.holder
      this.holders.set(holder, (this.holders.get(holder) ?? new Set()).add(key))
    }
  }

  private fill(route: Route, box: Box, value: unknown): void {
    const isValueRef = box.holder instanceof ValueRef
    if (!box.isDerived && (!route.isDerived || (isValueRef && !route.lock))) {
      if (!isValueRef) this.setters.add(box)
      else if (!box.isFilled) this.writes.push(() => box.write())
      if (isValueRef && !route.lock) this.reached.add(toRaw(box.value))
    }
    box.fill(value)
  }

  private replaceRoot(route: Route, given: unknown): void {
    const { state } = this
    const value = this.importer.copyIn(given)
    if (isReadonly(state)) refuse('is readonly')
    if (isRef(state)) return this.fill(route, this.boxOf(state)!, value)
    // Others hold the state itself, so it stays, and gets the value's contents.
    const kind = kindOf(toRaw(state))
    if (!isObject(value) || kindOf(value) !== kind) refuse('can only be replaced by its own kind of container')
    const keys = this.draftOf(route, this.enter(route, state)).keys()
    this.budget.visit(keys.length)
    const wanted = new Map(entriesOf(value, kind))
    for (const key of keys.reverse())
      if (kind === Kind.Array || !wanted.has(key)) this.edit(route, state, 'remove', key, key)
    wanted.forEach((item, key) => this.edit(route, state, 'add', key, item))
  }

  private boxOf(held: unknown): Box | undefined {
    if (held instanceof Box) return held
    if (!isRef(held)) return
    if (!this.boxes.has(held)) this.boxes.set(held, new Box(held as object as Indexable, 'value', isReadonlyRef(held)))
    return this.boxes.get(held)
  }

  private unbox(route: Route, held: unknown): unknown {
    // Refs can hold refs, even in a circle.
    for (let box, steps = 1; (box = this.boxOf(held)); held = box.value) {
      this.budget.checkDepth(steps++, 'a chain of refs')
      if (box.isDerived) route.isDerived = true
      if (box.isFilled) route.holder = undefined
      else if (isRef(box.holder)) route.holder = [box.holder]
    }
    return held
  }

  /** Gives the container in a form that takes writes. */
  private enter(route: Route, value: unknown): object {
    const raw = toRaw(value)
    const isContainer = isObject(raw) && kindOfContents(raw) !== undefined && !isPrototype(raw)
    if (!isContainer) refuse('is inside something that patches cannot enter')
    if (isReadonly(value)) {
      route.lock ??= raw
      return route.isDerived ? (value as object) : ((value as Marked).__v_raw as object)
    }
    if (isReactive(value)) route.isDerived = false
    if (!route.lock) this.reached.add(raw)
    return value as object
  }

  private draftOf(route: Route, container: object): Draft {
    const [drafts, raw] = [route.isDerived ? this.sketches : this.drafts, toRaw(container)]
    if (!drafts.has(raw)) drafts.set(raw, this.createDraft(container))
    return drafts.get(raw)!
  }

  private createDraft(container: object): Draft {
    const kind = kindOf(toRaw(container))
    if (kind === Kind.Array) return new ArrayDraft(container as unknown[])
    if (kind === Kind.Map) return new MapDraft(container as Map<unknown, unknown>)
    if (kind === Kind.Set) return new SetDraft(container as Set<unknown>, this.contents)
    return new ObjectDraft(container as Indexable)
  }
}

/** A setter may stand for data that the patches have too, and may not give that back as it was. */
function callSetter(box: Box): ReturnType<Write> {
  return new Contents().areEqual(box.holder[box.key], box.value) ? NOOP : box.write()
}

/** State that holds a prototype as an ordinary value must still not open a way to it. */
function isPrototype(object: Indexable): boolean {
  return (object.constructor as { prototype?: unknown } | undefined)?.prototype === object
}
