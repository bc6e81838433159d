/**
 * The methods of a collection that overrides standard ones.
 *
 * An override runs on the raw collection, where it may touch any key unseen: a cache evicts, a map with defaults
 * inserts. So such a collection is one source, and a write that changed it notifies all its readers.
 */
import { type AnyFunction, hasChanged, hasOwn, type Indexable } from '@vuelo/shared'
import { access, type Collection, type Methods, methodsFor, storedKey } from './collectionMethods'
import { mapIterator } from './iterator'
import { toStored } from './registry'
import { ITERATE_KEY, Mode } from './view'

/** In any realm, the built-in prototype is the last one before `Object.prototype`. */
export function hasOverrides(raw: Collection): boolean {
  for (let holder: object = raw; ; holder = Reflect.getPrototypeOf(holder)!) {
    const next = Reflect.getPrototypeOf(holder)
    if (!next || !Reflect.getPrototypeOf(next)) return false
    if (holder !== raw && Reflect.ownKeys(methodsFor(raw)).some(name => hasOwn(holder, name))) return true
  }
}

function keyed(name: 'get' | 'has' | 'set' | 'add' | 'delete' | 'clear'): AnyFunction {
  const isWrite = name !== 'get' && name !== 'has'
  return function (this: Collection, ...args: unknown[]): unknown {
    const view = access(this)
    const { raw } = view
    if (isWrite && view.refuses(name, args[0])) return name === 'delete' ? false : name === 'clear' ? undefined : this
    if (!isWrite) view.track('iterate', ITERATE_KEY)
    if (args.length > 0) args[0] = storedKey(view, args[0])
    if (name === 'set' && view.mode === Mode.Reactive) args[1] = toStored(args[1])
    const peek = (): unknown =>
      isWrite && name !== 'clear' && raw.has(args[0]) ? name !== 'set' || raw.get(args[0]) : ITERATE_KEY
    const [size, before] = [raw.size, peek()]
    try {
      const result: unknown = (raw[name] as AnyFunction)(...args)
      return result === raw ? this : view.wrap(result)
    } finally {
      if (size !== raw.size || hasChanged(peek(), before)) view.home.notifyAll()
    }
  }
}

function iterate(this: Collection): Iterator<unknown> {
  const view = access(this)
  const { raw } = view
  view.track('iterate', ITERATE_KEY)
  const wrapEntry = (entry: unknown): unknown =>
    'get' in raw && Array.isArray(entry) ? entry.map(part => view.wrap(part)) : view.wrap(entry)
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
