/** Brings the many forms of `class` and `style` down to one each. */
import { parseStyle, staysInDeclaration, toCssName } from './css'
import { isArray, isObject, isString } from './guards'
import { cached } from './names'

export type StyleObject = Record<string, unknown>

/** Joins strings, arrays and `{ name: condition }` objects into one class list. */
export function normalizeClass(value: unknown): string {
  if (isString(value)) return value.trim()
  let names = ''
  if (isArray(value)) {
    for (const item of value) {
      const name = normalizeClass(item)
      if (name) names = names ? `${names} ${name}` : name
    }
  } else if (isObject(value)) {
    for (const name in value) if (value[name]) names = names ? `${names} ${name}` : name
    return names.trim()
  }
  return names
}

/** Merges an array of styles into one object. A string or an object is returned as it is. */
export function normalizeStyle(value: unknown): StyleObject | string | undefined {
  if (!isArray(value)) return isString(value) || isObject(value) ? value : undefined
  const merged: StyleObject = {}
  for (const item of value) Object.assign(merged, isString(item) ? parseStyle(item) : normalizeStyle(item))
  return merged
}

/** What a browser would refuse as one value is left out, so that a user's colour cannot bring other styles along. */
export function stringifyStyle(style: StyleObject | string | undefined): string {
  if (style === undefined || isString(style)) return style ?? ''
  let text = ''
  for (const name in style) text += stringifyDeclaration(name, style[name])
  return text
}

function stringifyDeclaration(name: string, value: unknown): string {
  if (isArray(value)) return value.reduce<string>((text, fallback) => text + stringifyDeclaration(name, fallback), '')
  if (!isString(value) && typeof value !== 'number') return ''
  // A semicolon at the very end brings nothing along.
  const text = isString(value) && value.includes(';') ? value.trimEnd().replace(/([^\\]);$/, '$1') : String(value)
  const written = staysInDeclaration(text) ? writtenName(name) : ''
  return written && `${written}:${text};`
}

/** Nothing, for a name that is no identifier of CSS. */
const writtenName = /* @__PURE__ */ cached(name =>
  /^(?:[\w\x80-\uffff-]|\\[ -~])+$/.test(name) ? toCssName(name) : '',
)

/** A value of `v-bind()` in CSS. An absent one must not be inherited from an outer instance of the component. */
export function toCssVariable(value: unknown): string {
  return value == null ? 'initial' : value === '' ? ' ' : String(value)
}
