/** The forgiving comparisons of `v-model`, for which a control's value is always a string. */
import { hasOwn } from './general'
import {
  type Indexable,
  isArray,
  isDate,
  isFunction,
  isMap,
  isObject,
  isSet,
  isString,
  isSymbol,
  typeTag,
} from './guards'

type Pair = [unknown, unknown]

const rawOf = (value: unknown): unknown => (isObject(value) && value.__v_raw ? rawOf(value.__v_raw) : value)

/** Whether the two are one value, though either may be a proxy of it. */
export const isIdentical = (a: unknown, b: unknown): boolean => a === b || rawOf(a) === rawOf(b)

/** Functions do, so that an option that is built afresh with its callback still matches. */
const hasText = (value: unknown): boolean => !isObject(value) && !isSymbol(value)

/** Compares primitives and functions by their text, and everything else by its contents. Cycles and long chains are no limit. */
export const looseEqual = (a: unknown, b: unknown): boolean => isEqualWithin(a, b, [])

/** @param collections The pairs whose members are being matched, which count as equal meanwhile. */
function isEqualWithin(a: unknown, b: unknown, collections: Pair[]): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return hasText(a) && hasText(b) && String(a) === String(b)
  const pending: Pair[] = [[a, b]]
  const compared = new Map<object, Set<object>>()
  for (const [left, right] of pending) {
    if (!isObject(left) || !isObject(right)) {
      if (!looseEqual(left, right)) return false
    } else if (!isIdentical(left, right) && !compared.get(left)?.has(right)) {
      compared.set(left, (compared.get(left) ?? new Set()).add(right))
      if (!matchContents(left, right, pending, collections)) return false
    }
  }
  return true
}

/** Whether the two could be equal. What that depends on is added to `pending`. */
function matchContents(a: Indexable, b: Indexable, pending: Pair[], collections: Pair[]): boolean {
  if (typeTag(a) !== typeTag(b)) return false
  if (isDate(a)) return Object.is(a.getTime(), (b as unknown as Date).getTime())
  if (isSet(a) || isMap(a)) return matchMembers(a, b as unknown as Set<unknown>, pending, collections)
  const keys = Object.keys(a)
  if (keys.length !== Object.keys(b).length || !keys.every(key => hasOwn(b, key))) return false
  for (const key of keys) pending.push([a[key], b[key]])
  if (isArray(a)) return a.length === b.length
  // What has its state out of sight, as a URL or a file does, is told by its text, or else only equals itself.
  if (describesItself(a) && describesItself(b)) return String(a) === String(b)
  return keys.length > 0 || (isLiteral(a) && isLiteral(b))
}

/** The members of a Set or a Map may come in any order. */
function matchMembers(a: Iterable<unknown>, b: Iterable<unknown>, pending: Pair[], collections: Pair[]): boolean {
  if (collections.some(([left, right]) => left === a && right === b)) return true
  const [members, unmatched] = [[...a], [...b].reverse()]
  if (members.length !== unmatched.length) return false
  if (members.length === 1) return pending.push([members[0], unmatched[0]]) > 0
  const within: Pair[] = [...collections, [a, b]]
  return members.every(member => {
    // From the end, so that members in the same order cost one comparison each.
    let index = unmatched.length - 1
    while (index >= 0 && !isEqualWithin(member, unmatched[index], within)) index--
    return index >= 0 && unmatched.splice(index, 1)
  })
}

const describesItself = (value: Indexable): boolean =>
  isFunction(value.toString) && !String(value).startsWith('[object ')

const isLiteral = (value: object): boolean => !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)

/** The number that a string starts with, or else the value itself. */
export function looseToNumber(value: unknown): unknown {
  const number = isString(value) ? parseFloat(value) : NaN
  return Number.isNaN(number) ? value : number
}

/** Whether a member of a group's model stands for `value`. A Set tells objects apart by identity. */
export function standsFor(model: unknown[] | Set<unknown>, member: unknown, value: unknown): boolean {
  return isObject(value) && isSet(model) ? isIdentical(member, value) : looseEqual(member, value)
}

/** Whether the model of a group of checkboxes or options holds `value`. */
export function looseIncludes(model: unknown[] | Set<unknown>, value: unknown): boolean {
  if (isArray(model) ? model.includes(value) : model.has(value)) return true
  for (const member of model) if (standsFor(model, member, value)) return true
  return false
}

/** The props that show `model` in the HTML of an input with these props. */
export function modelProps(props: Record<string, unknown>, model: unknown): Record<string, unknown> | undefined {
  const { type, value } = props
  if (type !== 'radio' && type !== 'checkbox') return { value: model }
  if (type === 'radio') return looseEqual(model, value) ? { checked: true } : undefined
  const isGroup = isArray(model) || isSet(model)
  const isChecked = isGroup
    ? looseIncludes(model, value)
    : 'true-value' in props
      ? looseEqual(model, props['true-value'])
      : model
  return isChecked || 'checked' in props ? { checked: !!isChecked } : undefined
}
