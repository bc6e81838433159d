/** Copies the values of patches, so that the state and a patch cannot change each other afterwards. */
import { defineValue, enumerableKeys, type Indexable, isArray, isEnumerable, isObject } from '@vuelo/shared'
import { emptyOf } from '../../watch/deep/node'
import type { Budget } from './budget'
import { kindOfContents, plain } from './contents'
import { describe, isMark, refuse } from './refusal'

interface Copy {
  copy: object
  depth: number
  /** The value that it was last made for. */
  turn: number
}

/** The marks that are read before an object's keys are. */
const TELLING_MARKS = ['__v_skip', '__v_raw', '__v_isRef']

export class Importer {
  private readonly copies = new Map<object, Copy>()
  private turn = 0

  constructor(private readonly budget: Budget) {}

  /** A deep copy that keeps cycles, shared parts and prototypes. What is never made reactive is not copied. */
  copyIn(value: unknown): unknown {
    if (!isObject(value)) return value
    const turn = ++this.turn
    const unfilled: [original: object, copy: Copy, isRepeat: boolean][] = []
    const copyOf = (item: unknown, depth: number): unknown => {
      if (!isObject(item)) return item
      checkMarks(item)
      const raw = plain(item)
      const kind = kindOfContents(raw)
      if (!isObject(raw) || kind === undefined) return raw
      const earlier = this.copies.get(raw)
      if (earlier?.turn === turn) return earlier.copy
      this.budget.checkDepth(depth, 'its value')
      const made = { copy: emptyOf(kind), depth, turn }
      this.copies.set(raw, made)
      unfilled.push([raw, made, earlier !== undefined])
      return made.copy
    }
    const result = copyOf(value, 1)
    // The loop also reaches the entries that it adds itself.
    for (const [original, { copy, depth }, isRepeat] of unfilled) {
      this.fill(copy, original, isRepeat, item => copyOf(item, depth + 1))
      Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(original))
    }
    return result
  }

  private fill(copy: object, original: object, isRepeat: boolean, copyOf: (item: unknown) => unknown): void {
    const pay = (count: number): void => (isRepeat ? this.budget.claim(count) : this.budget.spend(count))
    if (copy instanceof Map || copy instanceof Set) {
      pay((original as Set<unknown>).size)
      ;(original as Map<unknown, unknown>).forEach((item, key) =>
        copy instanceof Map ? copy.set(checkMarks(key), copyOf(item)) : copy.add(copyOf(item)),
      )
    } else if (isArray(original) && !hasHole(original)) {
      pay(original.length)
      for (let index = 0; index < original.length; index++) (copy as unknown[]).push(copyOf(original[index]))
    } else {
      const keys = enumerableKeys(original)
      pay(keys.length)
      if (isArray(original)) this.stretch(copy as unknown[], original.length, keys.length)
      for (const key of keys) {
        if (isMark(key)) refuseMark(key)
        defineValue(copy, key, copyOf((original as Indexable)[key]))
      }
    }
  }

  private stretch(copy: unknown[], length: number, filled: number): void {
    this.budget.claim(Math.max(length - filled, 0))
    // Setting the length instead would have the engine make room for every hole.
    copy[length - 1] = undefined
    delete copy[length - 1]
  }
}

/** A real ref, proxy or `markRaw` object has its marks where no message can put them. */
export function checkMarks<T>(value: T, subject?: string): T {
  if (!isObject(value)) return value
  for (const mark of TELLING_MARKS)
    if (value[mark] && isEnumerable(value, mark) && isBare(value)) refuseMark(mark, subject)
  return value
}

/** Whether it is of none of the app's classes, in whichever realm it was made. */
function isBare(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object)
  return !prototype || !Reflect.getPrototypeOf(prototype) || isArray(prototype)
}

function refuseMark(key: unknown, subject = 'its value'): never {
  refuse(`has the reserved key "${describe(key)}"`, subject)
}

function hasHole(array: unknown[]): boolean {
  for (let index = 0; index < array.length; index++) if (array[index] === undefined && !(index in array)) return true
  return false
}
