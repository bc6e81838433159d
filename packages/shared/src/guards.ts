/** Type guards. Built-ins are told by their tag, so that values from another realm pass too. */
import type { AnyFunction } from './general'

/** An object read by arbitrary keys. */
export type Indexable = Record<PropertyKey, unknown>

export const typeTag = (value: unknown): string => Object.prototype.toString.call(value)

/** `'Map'` for a Map, `'Null'` for `null`, and so on. */
export const typeName = (value: unknown): string => typeTag(value).slice('[object '.length, -1)

export const isArray: (value: unknown) => value is unknown[] = Array.isArray

export const isObject = (value: unknown): value is Indexable => typeof value === 'object' && value !== null

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function'

export const isString = (value: unknown): value is string => typeof value === 'string'

export const isSymbol = (value: unknown): value is symbol => typeof value === 'symbol'

export const isMap = (value: unknown): value is Map<unknown, unknown> => typeTag(value) === '[object Map]'

export const isSet = (value: unknown): value is Set<unknown> => typeTag(value) === '[object Set]'

export const isDate = (value: unknown): value is Date => typeTag(value) === '[object Date]'

/** An object literal or a class instance, as opposed to a built-in such as a date or a DOM node. */
export const isPlainObject = (value: unknown): value is Indexable => typeTag(value) === '[object Object]'

export const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && isFunction(value.then) && isFunction(value.catch)

/** Whether a property key is an array index in its canonical spelling: `'7'`, not `'07'` or `'-7'`. */
export function isIndexKey(key: unknown): key is string {
  // Most keys that are not indexes fail on the first character, which spares the conversions.
  return isString(key) && key.charCodeAt(0) <= 57 && String(+key >>> 0) === key
}
