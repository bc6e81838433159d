/** The forgiving comparisons of `v-model`, for which a control's value is always a string. */
import { hasOwn } from './general'
import { isArray, isDate, isMap, isObject, isSet, isString, isSymbol } from './guards'

/** Compares primitives by their text, and everything else by its contents. */
export function looseEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (isSymbol(a) || isSymbol(b)) return false
  if (!isObject(a) || !isObject(b)) return !isObject(a) && !isObject(b) && String(a) === String(b)
  if (isDate(a) || isDate(b)) return isDate(a) && isDate(b) && a.getTime() === b.getTime()
  if (isSet(a) || isMap(a)) return (isSet(b) || isMap(b)) && looseEqual([...a], [...b])
  if (isArray(a) || isArray(b)) {
    return isArray(a) && isArray(b) && a.length === b.length && a.every((item, index) => looseEqual(item, b[index]))
  }
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every(key => hasOwn(b, key) && looseEqual(a[key], b[key]))
}

export const looseIndexOf = (list: unknown[], value: unknown): number => list.findIndex(item => looseEqual(item, value))

/** The number that a string starts with, or else the value itself. */
export function looseToNumber(value: unknown): unknown {
  const number = isString(value) ? parseFloat(value) : NaN
  return Number.isNaN(number) ? value : number
}

/** Whether the model of a group of checkboxes or options holds `value`. */
export function looseIncludes(model: unknown[] | Set<unknown>, value: unknown): boolean {
  return isSet(model) ? model.has(value) : looseIndexOf(model, value) >= 0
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
  return isChecked ? { checked: true } : undefined
}
