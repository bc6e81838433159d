/**
 * Array methods that mutate. Each works on the raw array and then reports one splice.
 *
 * Those that change the length track nothing, or two effects that push would wake each other for ever.
 */
import { type AnyFunction, isFunction, plainSlice, spliceAll } from '@vuelo/shared'
import { batch } from '../graph/batch'
import { now } from '../graph/clock'
import { untrack } from '../graph/pausing'
import { type ArrayAccess, callNative } from './arrayAccess'
import { toStored } from './registry'
import { Mode, viewOf } from './view'

type Writer = (view: ArrayAccess, args: unknown[]) => unknown

const NOTHING: readonly unknown[] = []

const overrides = /* @__PURE__ */ new WeakMap<AnyFunction, AnyFunction>()

/** Makes a method that writes through the traps count as one change. */
export function asOneChange(method: AnyFunction): AnyFunction {
  let wrapped = overrides.get(method)
  if (!wrapped) {
    wrapped = function (this: unknown, ...args: unknown[]): unknown {
      return batch(() => untrack(() => method.apply(this, args)))
    }
    overrides.set(method, wrapped)
  }
  return wrapped
}

function store(view: ArrayAccess, items: unknown[]): unknown[] {
  if (view.mode === Mode.Reactive)
    for (let index = 0; index < items.length; index++) items[index] = toStored(items[index])
  return items
}

/** Resolves an index argument as the array methods do. */
function position(argument: unknown, length: number, fallback: number): number {
  const index = argument === undefined ? fallback : Math.trunc(Number(argument)) || 0
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length)
}

const push: Writer = (view, items) => {
  const { raw } = view
  const start = raw.length
  store(view, items)
  for (let index = 0; index < items.length; index++) raw.push(items[index])
  view.home.notifySplice(start, NOTHING, items.length)
  return start + items.length
}

const pop: Writer = view => {
  const { raw } = view
  if (raw.length === 0) return
  const removed = raw.length - 1 in raw ? [raw.pop()] : spliceAll(raw, raw.length - 1, 1, [])
  view.home.notifySplice(raw.length, removed, 0)
  return view.wrap(removed[0])
}

const shift: Writer = view => {
  const { raw } = view
  if (raw.length === 0) return
  const removed = 0 in raw ? [raw.shift()] : spliceAll(raw, 0, 1, [])
  view.home.notifySplice(0, removed, 0)
  return view.wrap(removed[0])
}

const unshift: Writer = (view, items) => {
  spliceAll(view.raw, 0, 0, store(view, items))
  const { length } = view.raw
  view.home.notifySplice(0, NOTHING, items.length)
  return length
}

const splice: Writer = (view, args) => {
  const { raw } = view
  const start = position(args[0], raw.length, 0)
  const count = args.length === 1 ? raw.length : Math.max(Math.trunc(Number(args[1])) || 0, 0)
  const items = store(view, args.slice(2))
  // Of a subclass, the caller is owed an instance.
  const removed =
    Object.getPrototypeOf(raw) === Array.prototype
      ? spliceAll(raw, start, count, items)
      : raw.splice(start, count, ...items)
  const before = plainSlice(removed)
  before.forEach((item, index) => (removed[index] = view.wrap(item)))
  view.home.notifySplice(start, before, items.length)
  return removed
}

/** The result of these methods is the array, so their caller depends on it. Tracked last, to have the new version. */
function rearrange(view: ArrayAccess, start: number, end: number, edit: () => unknown): unknown {
  view.editRange(start, end, edit)
  view.readAll()
  return view.proxy
}

const sort: Writer = (view, [compare]) => {
  const { raw } = view
  if (!isFunction(compare)) return rearrange(view, 0, raw.length, () => callNative('sort', raw, [compare]))
  return rearrange(view, 0, raw.length, () => raw.sort((a, b) => compare(view.wrap(a), view.wrap(b))))
}

const reverse: Writer = view => rearrange(view, 0, view.raw.length, () => view.raw.reverse())

const fill: Writer = (view, [value, from, to]) => {
  const { raw } = view
  const [start, end] = [position(from, raw.length, 0), position(to, raw.length, raw.length)]
  return rearrange(view, start, end, () => raw.fill(store(view, [value])[0], start, end))
}

const copyWithin: Writer = (view, [to, from, until]) => {
  const { raw } = view
  const [target, start, end] = [
    position(to, raw.length, 0),
    position(from, raw.length, 0),
    position(until, raw.length, raw.length),
  ]
  return rearrange(view, target, target + Math.max(end - start, 0), () => raw.copyWithin(target, start, end))
}

/** What a method returns when it has changed nothing. */
function unchangedResult(name: string, array: unknown[]): unknown {
  if (name === 'push' || name === 'unshift') return untrack(() => array.length)
  if (name === 'pop' || name === 'shift') return undefined
  return name === 'splice' ? [] : array
}

function writeDirectly(writer: Writer, view: ArrayAccess, args: unknown[]): unknown {
  const startedAt = now()
  try {
    return writer(view, args)
  } catch (error) {
    // A locked item stops the engine half-way through moving the others, before anything has been reported.
    if (now() === startedAt && (writer === shift || writer === unshift || writer === splice)) view.home.notifyAll()
    throw error
  }
}

function define(writers: Record<string, Writer>): Record<string, AnyFunction> {
  const methods: Record<string, AnyFunction> = {}
  for (const [name, writer] of Object.entries(writers)) {
    methods[name] = function (this: unknown[], ...args: unknown[]): unknown {
      const view = viewOf<ArrayAccess>(this)
      if (view?.refuses('call', name)) return unchangedResult(name, this)
      if (view?.proxy === this && Object.isExtensible(view.raw)) return writeDirectly(writer, view, args)
      // A user's proxy has to see each write, and a sealed array may fail half-way: let the traps report them.
      const result = batch(() => untrack(() => callNative(name, this, args)))
      if (result === this) view?.readAll()
      return result
    }
  }
  return methods
}

export const arrayWriters = /* @__PURE__ */ define({
  push,
  pop,
  shift,
  unshift,
  splice,
  sort,
  reverse,
  fill,
  copyWithin,
})
