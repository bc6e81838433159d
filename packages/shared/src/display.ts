/** Turns any value into the text that `{{ }}` shows. */
import { isArray, isFunction, isMap, isObject, isPlainObject, isSet, isString, isSymbol } from './guards'

/** Nothing for `null` and `undefined`, JSON for arrays and objects without a `toString` of their own. */
export function toDisplayString(value: unknown): string {
  if (isString(value)) return value
  if (!isObject(value)) return value == null ? '' : String(value)
  if (value.__v_isRef === true) return toDisplayString(value.value)
  const describesItself = !isArray(value) && isFunction(value.toString) && value.toString !== Object.prototype.toString
  return describesItself ? String(value) : JSON.stringify(value, (_key, item) => toJson(item), 2)
}

function toJson(value: unknown): unknown {
  if (!isObject(value)) return nameSymbol(value)
  if (value.__v_isRef === true) return toJson(value.value)
  if (isSet(value)) return { [`Set(${value.size})`]: [...value].map(member => nameSymbol(member)) }
  if (isMap(value)) {
    const entries = [...value].map(([key, item], index) => [`${String(nameSymbol(key, index))} =>`, item])
    return { [`Map(${value.size})`]: Object.fromEntries(entries) as unknown }
  }
  return isArray(value) || isPlainObject(value) ? value : String(value)
}

function nameSymbol(value: unknown, fallback: number | string = ''): unknown {
  return isSymbol(value) ? `Symbol(${value.description ?? fallback})` : value
}
