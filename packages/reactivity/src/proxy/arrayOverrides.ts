/** Array methods that a subclass or a polyfill has replaced. They run on the proxy, for their reads and writes to be seen. */
import { type AnyFunction, hasOwn, isObject } from '@vuelo/shared'
import { arrayWriters, asOneChange } from './arrayWriters'
import { viewOf } from './view'

const adapted = /* @__PURE__ */ new WeakMap<AnyFunction, AnyFunction>()

/** What the proxy gives in place of the method, if it needs anything. */
export function adaptOverride(name: PropertyKey, method: AnyFunction): AnyFunction | undefined {
  const isWriter = hasOwn(arrayWriters, name)
  if (!isWriter && name !== 'includes' && name !== 'indexOf' && name !== 'lastIndexOf') return
  if (!adapted.has(method)) adapted.set(method, isWriter ? asWriter(name as string, method) : asSearch(method))
  return adapted.get(method)
}

function asWriter(name: string, method: AnyFunction): AnyFunction {
  return function (this: unknown, ...args: unknown[]): unknown {
    return asOneChange(name, () => method.apply(this, args))
  }
}

/** The method sees the items as the proxy gives them, and may be asked for a raw one. */
function asSearch(method: AnyFunction): AnyFunction {
  return function (this: unknown[], ...args: unknown[]): unknown {
    const result: unknown = method.apply(this, args)
    if ((result !== -1 && result !== false) || !isObject(args[0])) return result
    const shown = viewOf(this)?.wrap(args[0]) ?? args[0]
    return shown === args[0] ? result : method.call(this, shown, ...args.slice(1))
  }
}
