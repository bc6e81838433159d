/**
 * The methods of a collection that overrides standard ones.
 *
 * An override runs on the raw collection, where it may touch any key unseen: a cache evicts, a map with defaults
 * inserts. So a write that changed such a collection notifies all its readers, but for those of an entry that is as it was.
 */
import { type AnyFunction, hasChanged, hasOwn, type Indexable, typeName } from '@vuelo/shared'
import {
  access,
  type Collection,
  type CollectionAccess,
  type Methods,
  methodsFor,
  storedKey,
} from './collectionMethods'
import { mapIterator } from './iterator'
import { allSources } from './keyTable'
import { toStored } from './registry'
import { ITERATE_KEY, Mode } from './view'

/** In any realm, the built-in prototype is the last one before `Object.prototype`. */
export function hasOverrides(raw: Collection): boolean {
  for (let holder: object = raw; ; holder = Reflect.getPrototypeOf(holder)!) {
    const next = Reflect.getPrototypeOf(holder)
    if (!next || !Reflect.getPrototypeOf(next)) return false
    if (holder !== raw && Reflect.ownKeys(methodsFor(raw)).some(name => hasOwn(holder, name))) return isGenuine(raw)
  }
}

/** A class may only call itself a Map. Its methods are then the standard ones, as far as we can know. */
function isGenuine(raw: Collection): boolean {
  try {
    builtInOf(raw).has.call(raw, undefined)
    return true
  } catch {
    return false
  }
}

type Keyed = 'get' | 'has' | 'set' | 'add' | 'delete' | 'clear'

const builtInOf = (raw: Collection): Collection => globalThis[typeName(raw) as 'Map'].prototype as Collection

/** What the collection really has under `key`, or `ITERATE_KEY` for nothing. It calls no override. */
function peek(raw: Collection, key: unknown): unknown {
  const builtIn = builtInOf(raw)
  return builtIn.has.call(raw, key) ? builtIn.get?.call(raw, key) : ITERATE_KEY
}

/** An override may look for an absent key under another, and keys that are objects cannot be listed to be checked. */
function trackRead(view: CollectionAccess, name: 'get' | 'has', key: unknown): void {
  const { raw } = view
  if (!view.isTracking()) return
  const isPlain = Object(key) !== key && (raw[name] === builtInOf(raw)[name] || peek(raw, key) !== ITERATE_KEY)
  if (isPlain) view.track(name, key)
  else view.track('iterate', ITERATE_KEY)
}

function keyed(name: Keyed): AnyFunction {
  const isWrite = name !== 'get' && name !== 'has'
  return function (this: Collection, ...args: unknown[]): unknown {
    const view = access(this)
    const { raw, home } = view
    if (isWrite && view.refuses(name, args[0])) return name === 'delete' ? false : name === 'clear' ? undefined : this
    if (args.length > 0) args[0] = storedKey(view, args[0])
    if (!isWrite) trackRead(view, name, args[0])
    if (name === 'set' && view.mode === Mode.Reactive) args[1] = toStored(args[1])
    const ask = (): unknown =>
      isWrite && name !== 'clear' && raw.has(args[0]) ? name !== 'set' || raw.get(args[0]) : ITERATE_KEY
    const [size, before] = [raw.size, ask()]
    const held = isWrite ? new Map(allSources(home).map(({ key }) => [key, peek(raw, key)])) : undefined
    const isSpared = (key: unknown): boolean =>
      key !== args[0] && typeof key !== 'symbol' && !!held?.has(key) && !hasChanged(held.get(key), peek(raw, key))
    try {
      const result: unknown = (raw[name] as AnyFunction)(...args)
      return result === raw ? this : view.wrap(result)
    } finally {
      if (size !== raw.size || hasChanged(ask(), before)) home.notifyAll(raw, isSpared)
    }
  }
}

function iterate(this: Collection): Iterator<unknown> {
  const view = access(this)
  const { raw } = view
  view.track('iterate', ITERATE_KEY)
  const wrapEntry = (entry: unknown): unknown =>
    view.isKeyed && Array.isArray(entry) ? entry.map(part => view.wrap(part)) : view.wrap(entry)
  return mapIterator(raw[Symbol.iterator](), wrapEntry)
}

const methodsByTable = /* @__PURE__ */ new Map<Methods, Methods>()

export function overridingMethodsFor(raw: Collection): Methods {
  const standard = methodsFor(raw)
  if (!methodsByTable.has(standard)) {
    const methods: Indexable = Object.create(standard)
    for (const name of ['get', 'has', 'set', 'add', 'delete', 'clear'] as const)
      if (name in standard) methods[name] = keyed(name)
    if (Symbol.iterator in standard) methods[Symbol.iterator] = iterate
    methodsByTable.set(standard, methods as Methods)
  }
  return methodsByTable.get(standard)!
}
