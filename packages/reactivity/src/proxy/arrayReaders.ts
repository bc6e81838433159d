/** Array methods that read every item. Each tracks one source and works on the raw array. */
import { type AnyFunction, isArray, isFunction, isObject, plainSlice } from '@vuelo/shared'
import { toRaw } from '../marks'
import { type ArrayAccess, callNative } from './arrayAccess'
import { mapIterator } from './iterator'
import { findHome } from './registry'
import { Mode, viewOf } from './view'

type Reader = (view: ArrayAccess, args: unknown[], name: PropertyKey, self: unknown[]) => unknown

/** The raw array behind a proxy, with all its items tracked. Anything else is returned as it is. */
export function shallowReadArray<T>(array: T[]): T[] {
  return (viewOf<ArrayAccess>(array)?.readAll() ?? array) as T[]
}

/** Like `shallowReadArray`, with each item as it would read through the proxy. */
export function reactiveReadArray<T>(array: T[]): T[] {
  const view = viewOf<ArrayAccess>(array)
  return (view ? readWrapped(view) : array) as T[]
}

function readWrapped(view: ArrayAccess): unknown[] {
  const raw = view.readAll()
  if (!(view.mode & Mode.Deep)) return raw
  return (raw.constructor === Array ? raw : plainSlice(raw)).map(item => view.wrap(item))
}

const visit: Reader = (view, args, name, self) => {
  const callback = args[0]
  const thisArg = args[1]
  if (!isFunction(callback)) return callNative(name, view.raw, [callback])
  const call = thisArg === undefined ? callback : callback.bind(thisArg)
  args[0] = (item: unknown, index: number): unknown => call(view.wrap(item), index, self)
  return callNative(name, view.readAll(), args)
}

const find: Reader = (view, ...rest) => view.wrap(visit(view, ...rest))

const filter: Reader = (view, ...rest) => {
  const kept = visit(view, ...rest) as unknown[]
  for (let index = 0; index < kept.length; index++) kept[index] = view.wrap(kept[index])
  return kept
}

const reduce: Reader = (view, args, name, self) => {
  const callback = args[0]
  // Without an initial value, the first total is an item.
  let isTotalRaw = args.length < 2
  if (isFunction(callback)) {
    args[0] = (total: unknown, item: unknown, index: number): unknown => {
      if (isTotalRaw) total = view.wrap(total)
      isTotalRaw = false
      return callback(total, view.wrap(item), index, self)
    }
  }
  const result = callNative(name, view.readAll(), args)
  return isTotalRaw ? view.wrap(result) : result
}

/** A subclass is read through its proxy, so that the result is of the class that the raw array's would be. */
const copy: Reader = (view, args, name, self) =>
  callNative(name, view.raw.constructor === Array ? readWrapped(view) : self, args)

const concat: Reader = (view, args, name, self) =>
  copy(
    view,
    args.map(other => (isArray(other) ? reactiveReadArray(other) : other)),
    name,
    self,
  )

/** An array can hold an object or its proxy, and be asked for either. */
const search: Reader = (view, args, name) => {
  const raw = view.readAll()
  const wanted = args[0]
  if (!isObject(wanted)) return callNative(name, raw, args)
  const target = rawIfReadable(wanted)
  const proxy = findHome(target)?.proxy
  let best = -1
  for (const form of [target, proxy, wanted === target || wanted === proxy ? undefined : wanted]) {
    if (form === undefined) continue
    args[0] = form
    const index = callNative(name === 'includes' ? 'indexOf' : name, raw, args) as number
    const isNearer = name === 'lastIndexOf' ? index > best : index < best
    if (index >= 0 && (best < 0 || isNearer)) best = index
  }
  return name === 'includes' ? best >= 0 : best
}

function rawIfReadable(value: object): object {
  try {
    return toRaw(value)
  } catch {
    // Another origin's window, as when the source of a message is looked up.
    return value
  }
}

const values: Reader = view => mapIterator(view.readAll().values(), item => view.wrap(item))

const entries: Reader = view => mapIterator(view.readAll().entries(), ([index, item]) => [index, view.wrap(item)])

/** Joining an array that contains itself must end, and the engine only sees a cycle in the very same array. */
const join: Reader = (view, args, name, self) => callNative(name, view.readAll().some(isObject) ? self : view.raw, args)

function define(groups: [Reader, PropertyKey[]][]): Record<PropertyKey, AnyFunction> {
  const methods: Record<PropertyKey, AnyFunction> = {}
  for (const [reader, names] of groups) {
    for (const name of names) {
      methods[name] = function (this: unknown[], ...args: unknown[]): unknown {
        const view = viewOf<ArrayAccess>(this)
        return view?.proxy === this ? reader(view, args, name, this) : callIndirectly(view, reader, name, this, args)
      }
    }
  }
  return methods
}

/** Behind a user's proxy the items are read through that proxy, so that its traps see them. */
function callIndirectly(
  view: ArrayAccess | undefined,
  reader: Reader,
  name: PropertyKey,
  self: unknown[],
  args: unknown[],
): unknown {
  return view && reader === search ? search(view, args, name, self) : callNative(name, self, args)
}

export const arrayReaders = /* @__PURE__ */ define([
  [visit, ['forEach', 'map', 'flatMap', 'some', 'every', 'findIndex', 'findLastIndex']],
  [find, ['find', 'findLast']],
  [filter, ['filter']],
  [reduce, ['reduce', 'reduceRight']],
  [copy, ['flat', 'toReversed', 'toSorted', 'toSpliced', 'with']],
  [concat, ['concat']],
  [join, ['join']],
  [search, ['includes', 'indexOf', 'lastIndexOf']],
  [values, ['values', Symbol.iterator]],
  [entries, ['entries']],
])
