/** The methods of reactive collections. Each tracks or notifies, and calls the raw collection's own. */
import { type AnyFunction, hasChanged, isMap, isObject, typeName } from '@vuelo/shared'
import type { TrackOpTypes } from '../enums'
import { warn } from '../errors'
import { toRaw } from '../marks'
import { mapIterator } from './iterator'
import type { WriteType } from './objectView'
import { findHome, toStored } from './registry'
import { ITERATE_KEY, MAP_KEY_ITERATE_KEY, Mode, type View, viewOf } from './view'

/** Any of the four. A method is only handed out if the raw collection has it. */
export type Collection = Map<unknown, unknown> & Pick<Set<unknown>, 'add'>

export interface CollectionAccess extends View<Collection> {
  /** Whether it is a Map or WeakMap. A subclass of Set may have a `get` of its own. */
  readonly isKeyed: boolean
  track(type: `${TrackOpTypes}`, key: unknown): void
  notify(type: WriteType, key: unknown, value?: unknown, oldValue?: unknown): void
  notifyAll(before?: Collection, isSpared?: (key: unknown) => boolean): void
}

type SetLike = Pick<Set<unknown>, 'size' | 'has' | 'keys'>

/** Every method needs its proxy's view, and this is several times as fast as asking through a trap. */
export const collectionViews = /* @__PURE__ */ new WeakMap<object, CollectionAccess>()

export function access(collection: Collection): CollectionAccess {
  const view = collectionViews.get(collection) ?? viewOf<CollectionAccess>(collection)
  if (view === undefined) throw new TypeError('A method of a reactive collection was called on something else.')
  return view
}

/** The form in which the collection holds `key` (as given, raw or reactive), or else would store it. */
export function storedKey(view: CollectionAccess, key: unknown): unknown {
  if (!isObject(key)) return key
  const { raw, mode } = view
  if (raw.has(key)) {
    if (__DEV__ && toRaw(key) !== key && raw.has(toRaw(key)))
      warn(`This ${typeName(raw)} holds both an object and its proxy, as two keys. Use one of them only.`)
    return key
  }
  const target = toRaw(key)
  if (target !== key && raw.has(target)) return target
  const proxy = findHome(target)?.proxy
  if (proxy !== undefined && raw.has(proxy)) return proxy
  // A Set hands its members back, so it keeps a readonly or shallow view as it is.
  return view.isKeyed ? target : mode & Mode.DeeplyTracked ? toStored(key) : key
}

function iterate(collection: Collection, kind: 'keys' | 'values' | 'entries'): IterableIterator<unknown> {
  const view = access(collection)
  view.track('iterate', kind === 'keys' ? MAP_KEY_ITERATE_KEY : ITERATE_KEY)
  if (kind !== 'entries') return mapIterator(view.raw[kind](), value => view.wrap(value))
  return mapIterator(view.raw.entries(), entry => [view.wrap(entry[0]), view.wrap(entry[1])])
}

const basics: ThisType<Collection> & Record<string | symbol, AnyFunction> = {
  get(key: unknown) {
    const view = access(this)
    view.track('get', key)
    return view.wrap(view.raw.get(storedKey(view, key)))
  },

  has(key: unknown) {
    const view = access(this)
    view.track('has', key)
    return view.raw.has(storedKey(view, key))
  },

  set(key: unknown, value: unknown) {
    const view = access(this)
    if (view.refuses('set', key)) return this
    const { raw } = view
    key = storedKey(view, key)
    if (view.mode === Mode.Reactive) value = toStored(value)
    const had = raw.has(key)
    const oldValue = had ? raw.get(key) : undefined
    raw.set(key, value)
    if (!had) view.home.notify('add', key, value)
    else if (hasChanged(value, view.mode === Mode.Reactive ? toStored(oldValue) : oldValue))
      view.home.notify('set', key, value, oldValue)
    return this
  },

  add(value: unknown) {
    const view = access(this)
    value = storedKey(view, value)
    if (view.refuses('add', value) || view.raw.has(value)) return this
    view.raw.add(value)
    view.home.notify('add', value, value)
    return this
  },

  delete(key: unknown) {
    const view = access(this)
    if (view.refuses('delete', key)) return false
    const { raw } = view
    key = storedKey(view, key)
    const oldValue = __DEV__ && view.isKeyed && raw.has(key) ? raw.get(key) : undefined
    if (!raw.delete(key)) return false
    view.home.notify('delete', key, undefined, oldValue)
    return true
  },

  clear() {
    const view = access(this)
    const { raw, home } = view
    if (view.refuses('clear it')) return
    if (raw.size === 0) return raw.clear()
    const needsCopy = __DEV__ || home.rareSources
    const before = needsCopy ? (isMap(raw) ? new Map(raw) : new Set(raw)) : undefined
    raw.clear()
    home.notifyAll(before as Collection | undefined)
  },

  forEach(callback: AnyFunction, thisArg: unknown) {
    const view = access(this)
    view.track('iterate', ITERATE_KEY)
    view.raw.forEach((value, key) => callback.call(thisArg, view.wrap(value), view.wrap(key), this))
  },

  keys() {
    return iterate(this, 'keys')
  },

  values() {
    return iterate(this, 'values')
  },

  entries() {
    return iterate(this, 'entries')
  },

  [Symbol.iterator]() {
    return iterate(this, access(this).isKeyed ? 'entries' : 'values')
  },

  getOrInsert(key: unknown, value: unknown) {
    return basics.getOrInsertComputed.call(this, key, () => value)
  },

  getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown) {
    const view = access(this)
    if (!view.raw.has(storedKey(view, key))) this.set(key, compute(key))
    return this.get(key)
  },
}

/** Runs a Set composition on plain copies in which an object has one identity, whichever form each side holds. */
function compose(name: string): AnyFunction {
  return function (this: Collection, other: SetLike): unknown {
    const view = access(this)
    const members = new Map([...this.keys()].map(member => [toRaw(member), member]))
    const normalise = (member: unknown): unknown => members.get(toRaw(member)) ?? view.wrap(member)
    const operand: SetLike = {
      size: other.size,
      has: member => other.has(member) || other.has(toRaw(member)),
      keys: () => mapIterator(other.keys(), normalise) as SetIterator<unknown>,
    }
    return Reflect.apply(Reflect.get(view.raw, name) as AnyFunction, new Set(members.values()), [operand])
  }
}

const COMPOSITIONS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
]

export type Methods = Record<string | symbol, AnyFunction | undefined>

const methodsByKind: Record<string, Methods> = {}

/** Our stand-ins for the methods that this kind of collection has in this engine. */
export function methodsFor(raw: Collection): Methods {
  const kind = typeName(raw) as 'Map' | 'Set' | 'WeakMap' | 'WeakSet'
  const builtIn = globalThis[kind].prototype
  return (methodsByKind[kind] ??= Object.setPrototypeOf(
    Object.fromEntries(
      [...Reflect.ownKeys(basics), ...COMPOSITIONS]
        .filter(name => name in builtIn)
        .map(name => [name, basics[name] ?? compose(name as string)]),
    ),
    null,
  ) as Methods)
}
