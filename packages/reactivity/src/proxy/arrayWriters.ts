/**
 * Array methods that mutate. Each works on the raw array and then reports one splice.
 *
 * Those that change the length track nothing, or two effects that push would wake each other for ever.
 */
import { type AnyFunction, hasChanged, isFunction, isObject, plainSlice, spliceAll } from '@vuelo/shared'
import { batch } from '../graph/batch'
import { now } from '../graph/clock'
import { untrack } from '../graph/pausing'
import { type ArrayAccess, callNative } from './arrayAccess'
import { toStored } from './registry'
import { Mode, viewOf } from './view'

type Writer = (view: ArrayAccess, args: unknown[]) => unknown

const NOTHING: readonly unknown[] = []

const changesLength = (name: string): boolean => ['push', 'pop', 'shift', 'unshift', 'splice'].includes(name)

/** Makes the call of a method that writes through the traps count as one change. */
export function asOneChange(name: string, call: () => unknown): unknown {
  return batch(changesLength(name) ? () => untrack(call) : call)
}

function store(view: ArrayAccess, items: unknown[], start = 0, end = items.length): unknown[] {
  if (view.mode !== Mode.Reactive) return items
  for (let index = start; index < end; index++) {
    const item = items[index]
    const stored = toStored(item)
    if (hasChanged(stored, item)) items[index] = stored
  }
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
  return view.wrap(removed[0], raw.length)
}

const shift: Writer = view => {
  const { raw } = view
  if (raw.length === 0) return
  const removed = 0 in raw ? [raw.shift()] : spliceAll(raw, 0, 1, [])
  view.home.notifySplice(0, removed, 0)
  return view.wrap(removed[0], 0)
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
  // An object that takes the place of its own proxy is no change.
  const before = store(view, plainSlice(removed))
  before.forEach((item, index) => (removed[index] = view.wrap(item, start + index)))
  view.home.notifySplice(start, before, items.length)
  return removed
}

function rearrange(view: ArrayAccess, start: number, end: number, edit: () => unknown): unknown {
  store(view, view.raw, start, end)
  view.editRange(start, end, edit)
  return view.proxy
}

/** Subscribes the caller to what the method had to read. That comes after the write, to have the new versions. */
function trackReads(view: ArrayAccess, name: string, args: unknown[]): void {
  if (!view.isTracking()) return
  if (name === 'sort' || name === 'reverse') view.readAll()
  if (name !== 'fill' && name !== 'copyWithin') return
  view.track('get', 'length')
  if (name === 'fill') return
  const [, start, count] = copiedRange(view.raw, args)
  for (let index = start; index < start + count; index++) view.track('get', String(index))
}

const byText = (a: unknown, b: unknown): number => (`${a}` < `${b}` ? -1 : `${a}` > `${b}` ? 1 : 0)

const sort: Writer = (view, [given]) => {
  const { raw } = view
  // Turning an item into text reads what is in it.
  const compare = given === undefined && view.isTracking() && raw.some(isObject) ? byText : given
  if (!isFunction(compare)) return rearrange(view, 0, raw.length, () => callNative('sort', raw, [compare]))
  return rearrange(view, 0, raw.length, () => raw.sort((a, b) => compare(view.wrap(a), view.wrap(b))))
}

const reverse: Writer = view => rearrange(view, 0, view.raw.length, () => view.raw.reverse())

const fill: Writer = (view, [value, from, to]) => {
  const { raw } = view
  const [start, end] = [position(from, raw.length, 0), position(to, raw.length, raw.length)]
  return rearrange(view, start, end, () => raw.fill(store(view, [value])[0], start, end))
}

function copiedRange(
  { length }: unknown[],
  [to, from, until]: unknown[],
): [target: number, start: number, count: number] {
  const [target, start] = [position(to, length, 0), position(from, length, 0)]
  return [target, start, Math.max(Math.min(position(until, length, length) - start, length - target), 0)]
}

const copyWithin: Writer = (view, args) => {
  const [target, start, count] = copiedRange(view.raw, args)
  return rearrange(view, target, target + count, () => view.raw.copyWithin(target, start, start + count))
}

/** What a method that has been refused would have returned. */
function refusedResult(name: string, array: unknown[], args: unknown[]): unknown {
  if (!changesLength(name)) return array
  return untrack(() => callNative(name, plainSlice(array), args))
}

function write(
  name: string,
  writer: Writer,
  view: ArrayAccess | undefined,
  array: unknown[],
  args: unknown[],
): unknown {
  if (view?.refuses('call', name)) return refusedResult(name, array, args)
  if (view?.proxy === array && Object.isExtensible(view.raw)) return writeDirectly(writer, view, args)
  // A user's proxy has to see each write, and a sealed array may fail half-way: let the traps report them.
  return asOneChange(name, () => callNative(name, array, args))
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
      const result = write(name, writer, view, this, args)
      if (view && result === this) trackReads(view, name, args)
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
