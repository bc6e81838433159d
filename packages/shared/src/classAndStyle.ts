/** Brings the many forms of `class` and `style` down to one each. */
import { isArray, isObject, isString } from './guards'
import { hyphenate } from './names'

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

export function parseStyle(text: string): Record<string, string> {
  const style: Record<string, string> = {}
  // A semicolon within quotes or brackets, as in a data URL, does not end a declaration.
  for (const declaration of text.replace(/\/\*[^]*?\*\//g, '').match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g) ?? []) {
    const colon = declaration.indexOf(':')
    if (colon > 0) style[declaration.slice(0, colon).trim()] = declaration.slice(colon + 1).trim()
  }
  return style
}

export const toCssName = (name: string): string => (name.startsWith('--') ? name : hyphenate(name))

export function stringifyStyle(style: StyleObject | string | undefined): string {
  if (style === undefined || isString(style)) return style ?? ''
  let text = ''
  for (const name in style) {
    const value = style[name]
    if (isString(value) || typeof value === 'number') text += `${toCssName(name)}:${value};`
  }
  return text
}

/** A value of `v-bind()` in CSS. An absent one must not be inherited from an outer instance of the component. */
export function toCssVariable(value: unknown): string {
  return value == null ? 'initial' : value === '' ? ' ' : String(value)
}
