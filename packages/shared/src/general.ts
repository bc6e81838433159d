/** Small values and functions that have no better home. */

/** Accepts every function. Parameters are contravariant, so `unknown[]` would accept almost none. */
export type AnyFunction = (...args: Loose[]) => Loose

/** Accepts every class. TypeScript derives a class only from a constructor of this form. */
export type AnyConstructor<Instance = unknown> = abstract new (...args: Loose[]) => Instance

/** `any`, for the public types that must accept whatever Vue's accept. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any

/** `Yes` if `T` is `any`, otherwise `No`. */
export type IfAny<T, Yes, No> = 0 extends 1 & T ? Yes : No

/** A stand-in for "no options". Frozen, since everyone shares it. */
export const EMPTY_OBJ: Readonly<Record<string, never>> = /* @__PURE__ */ Object.freeze({})

export const NOOP = (): void => {}

export const extend = Object.assign

/** Whether two values differ. `NaN` equals itself; `0` and `-0` differ. */
export function hasChanged(value: unknown, other: unknown): boolean {
  // `Object.is` is a call into the engine, so it is kept for the two cases that `!==` gets wrong.
  return value !== other ? value === value || other === other : value === 0 && !Object.is(value, other)
}

export const hasOwn = (object: object, key: PropertyKey): boolean => Object.prototype.hasOwnProperty.call(object, key)

export const isEnumerable = (object: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(object, key)

/** Creates an ordinary property. Assigning instead could run an inherited setter, such as `__proto__`. */
export function defineValue(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
}

/** `{ ...object }`. V8 spreads key by key once it has seen many shapes, but assigns to an empty object in one go. */
export function shallowCopy<T extends object>(object: T): T {
  const copy = Object.assign({}, object)
  // Assigning takes a key called `__proto__` for the prototype.
  return Object.getPrototypeOf(copy) === Object.prototype ? copy : { ...object }
}

/** `Object.entries`, with those that are inherited. */
export function allEntries(object: object): [string, unknown][] {
  const entries: [string, unknown][] = []
  for (const key in object) entries.push([key, object[key as keyof object]])
  return entries
}

export const enumerableSymbols = (object: object): symbol[] =>
  Object.getOwnPropertySymbols(object).filter(key => isEnumerable(object, key))

/** The keys that spreading the object would copy. */
export const enumerableKeys = (object: object): PropertyKey[] => [...Object.keys(object), ...enumerableSymbols(object)]

/** Engines take about 100,000 arguments, and the caller may have used most of that stack already. */
const MAX_SPREAD = 5000

/** Like `slice`, but the result is a plain array: a subclass's constructor may take anything. */
export function plainSlice<T>(array: readonly T[], start = 0, end = array.length): T[] {
  const copy = new Array<T>(Math.max(Math.min(end, array.length) - start, 0))
  for (let index = 0; index < copy.length; index++) {
    const item = array[start + index]
    if (item !== undefined || start + index in array) copy[index] = item
  }
  return copy
}

/** `array.splice(start, count, ...items)` for any number of items. It calls no subclass's constructor. */
export function spliceAll<T>(array: T[], start: number, count: number, items: T[]): T[] {
  if (items.length <= MAX_SPREAD && array.constructor === Array) return array.splice(start, count, ...items)
  const removed = plainSlice(array, start, start + count)
  const rest = plainSlice(array, start + removed.length)
  array.length = start
  array.length += items.length + rest.length
  items.forEach((item, index) => (array[start + index] = item))
  rest.forEach((item, index) => (array[start + items.length + index] = item))
  return removed
}
