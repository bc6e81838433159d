/**
 * Knows the slot props and `v-for` aliases that are in scope, which a row's function closes over.
 *
 * Invariant: they are all that can differ between two functions that one component has made from the same text.
 */
import { isReactive, isRef } from '@vuelo/reactivity'
import { type AnyFunction, hasChanged, isArray, isObject, type Loose } from '@vuelo/shared'
import { type Alias, type Outline, outlineOf } from './outline'

/** One call of a slot's or a row's function. */
export interface Surroundings {
  fn: AnyFunction
  /** Not looked up for a function without parameters, until a list inside it asks. */
  outline: Outline | undefined
  /** Those of the outline's aliases. */
  values: unknown[]
  outer: Surroundings | undefined
}

let current: Surroundings | undefined

export const currentSurroundings = (): Surroundings | undefined => current

/** Wraps `fn`, so that the lists inside it know its arguments, and those of the functions that it is written in. */
export function surround(fn: AnyFunction, outline?: Outline): AnyFunction {
  const outer = current
  return (...args) => {
    const caller = current
    if (fn.length > 0) outline ??= outlineOf(fn)
    current = { fn, outline, values: valuesOf(outline?.aliases, args), outer }
    try {
      return fn(...args)
    } finally {
      current = caller
    }
  }
}

function valuesOf(aliases: Alias[] | undefined, args: Loose[]): unknown[] {
  if (aliases === undefined || aliases.every(isWhole)) return args
  return aliases.map(({ position, member }) => {
    const given: Loose = args[position]
    if (member === undefined) return given
    // What an iterator has given cannot be asked for again, and so equals nothing.
    return typeof member === 'number' && !isArray(given) ? {} : given?.[member]
  })
}

const isWhole = ({ member, position }: Alias, index: number): boolean => member === undefined && position === index

/** The names and values of the variables in scope that a function uses, or nothing if they cannot be told. */
export function capturedBy({ words }: Outline): unknown[] | undefined {
  const captured: unknown[] = []
  for (let each = current; each; each = each.outer) {
    const { aliases } = each.outline ?? outlineOf(each.fn)
    if (aliases === undefined) return
    for (const [index, { name }] of aliases.entries()) if (words.has(name)) captured.push(name, each.values[index])
  }
  return captured
}

/** Whether a row hears of all changes to the value. A plain object may have changed without a word. */
export const isObservable = (value: unknown): boolean => !isObject(value) || isReactive(value) || isRef(value)

export function areUnchanged(before: unknown[] | undefined, now: unknown[] | undefined): boolean {
  if (before === undefined || before.length !== now?.length) return false
  return now.every((value, index) => !hasChanged(value, before[index]) && isObservable(value))
}
