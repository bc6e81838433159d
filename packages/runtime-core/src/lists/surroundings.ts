/**
 * Knows the slot props and `v-for` aliases that are in scope, which a row's function closes over.
 *
 * Invariant: they are all that can differ between two functions that one component has made from the same text.
 */
import { isReactive, isRef } from '@vuelo/reactivity'
import { type AnyFunction, hasChanged, isArray, isObject, type Loose } from '@vuelo/shared'
import type { Instance } from '../model'
import { type Alias, type Outline, outlineOf } from './outline'

/** One call of a slot's or a row's function. */
export interface Surroundings {
  fn: AnyFunction
  /** Not looked up for a function without parameters, until a list needs it. */
  outline: Outline | undefined
  /** Those of the outline's aliases. */
  values: unknown[]
  outer: Surroundings | undefined
  /** The component that shows the row which this call is, or is a part of. */
  host: Instance | undefined
}

let current: Surroundings | undefined

export const currentSurroundings = (): Surroundings | undefined => current

/** Begins a call of `fn`, which was written in `outer`. Returns what `leave` has to be given. */
export function enter(
  fn: AnyFunction,
  outline: Outline | undefined,
  args: unknown[],
  outer: Surroundings | undefined,
  host = current?.host,
): Surroundings | undefined {
  const caller = current
  current = { fn, outline, values: outline?.takesApart ? valuesOf(outline.aliases!, args) : args, outer, host }
  return caller
}

export function leave(caller: Surroundings | undefined): void {
  current = caller
}

/** Wraps `fn`, so that the lists inside it know its arguments, and those of the functions that it is written in. */
export function surround(fn: AnyFunction, outline?: Outline): AnyFunction {
  const outer = current
  return (...args) => {
    const host = current?.host
    if (fn.length > 0 || host) outline ??= outlineOf(fn)
    if (host && outline!.hasOnce) host.rendersWhole = true
    const caller = enter(fn, outline, args, outer)
    try {
      return fn(...args)
    } finally {
      leave(caller)
    }
  }
}

function valuesOf(aliases: Alias[], args: Loose[]): unknown[] {
  return aliases.map(({ position, member }) => {
    const given: Loose = args[position]
    if (member === undefined) return given
    // What an iterator has given cannot be asked for again, and so equals nothing.
    return typeof member === 'number' && !isArray(given) ? {} : given?.[member]
  })
}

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
