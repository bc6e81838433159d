/**
 * Sets inline styles.
 *
 * Invariant: only a declaration that the binding has changed is touched, so what a user, a directive, `v-show` or
 * `v-bind()` in CSS has put on the element stays.
 */
import { warn } from '@vuelo/runtime-core'
import {
  camelize,
  capitalize,
  isArray,
  isObject,
  isString,
  splitDeclarations,
  type StyleObject,
  toCssName,
} from '@vuelo/shared'

export type BoundStyle = StyleObject | string | null | undefined

/** While `v-show` hides an element: the `display` that it has when shown. */
export const shownDisplays = /* @__PURE__ */ new WeakMap<Element, string>()

/** A form's control, or a web component's field, may be called `style`. */
export function styleOf(el: Element): CSSStyleDeclaration {
  const { style } = el as HTMLElement
  return typeof style?.setProperty === 'function'
    ? style
    : (Reflect.get(HTMLElement.prototype, 'style', el) as CSSStyleDeclaration)
}

export function patchStyle(el: Element, previous: BoundStyle, next: BoundStyle): void {
  if (isUnchanged(previous, next)) return
  const style = styleOf(el)
  const shownDisplay = shownDisplays.get(el)
  if (shownDisplay !== undefined) style.display = shownDisplay
  if (isString(next) && style.length === 0) style.cssText = next
  // An object that was changed in place leaves nothing to compare with.
  else applyChanges(style, previous && previous !== next ? toObject(previous) : undefined, toObject(next))
  if (shownDisplay !== undefined) {
    shownDisplays.set(el, style.display)
    style.display = 'none'
  }
  // Chromium writes the attribute lazily, and would bring back one that it has not been asked for.
  if (previous && !next && style.length === 0 && el.hasAttribute('style')) el.removeAttribute('style')
}

/** The `display` that a binding gives. */
export const displayOf = (bound: BoundStyle): string => String([toObject(bound).display || ''].flat().at(-1))

function toObject(bound: BoundStyle): StyleObject {
  if (!isString(bound)) return bound || {}
  const values: Record<string, string[]> = Object.create(null)
  for (const [name, value] of splitDeclarations(bound))
    (values[name.startsWith('--') ? name : name.toLowerCase()] ??= []).push(value)
  return values
}

const isAbsent = (value: unknown): boolean => value == null || value === false || value === ''

const isSame = (a: unknown, b: unknown): boolean => a === b || ((isArray(a) || isArray(b)) && String(a) === String(b))

/** A server writes it, and it is not the same as none. */
const isEmptyVariable = (name: string, value: unknown): boolean => value === '' && name.startsWith('--')

/** A quick test that spares most renders the DOM. */
function isUnchanged(old: BoundStyle, next: BoundStyle): boolean {
  if (!isObject(old) || !isObject(next)) return old === next || (old ?? next) == null
  if (old === next) return false
  const oldNames = Object.keys(old)
  let index = 0
  for (const name in next)
    if (name !== oldNames[index++] || next[name] !== old[name] || isEmptyVariable(name, next[name])) return false
  return index === oldNames.length
}

function applyChanges(style: CSSStyleDeclaration, old: StyleObject | undefined, next: StyleObject): void {
  for (const name in next) {
    if (isEmptyVariable(name, next[name])) style.removeProperty(name)
    else if (old === undefined && !isAbsent(next[name])) setStyle(style, name, next[name])
  }
  if (old === undefined) return
  const names = Object.keys(next).filter(name => !isAbsent(next[name]))

  const oldNames = Object.keys(old).filter(name => !isAbsent(old[name]))
  const kept = names.filter(name => isSame(old[name], next[name]))
  const isReordered = oldNames.filter(name => isSame(old[name], next[name])).some((name, index) => name !== kept[index])
  if (!isReordered && kept.length === names.length && kept.length === oldNames.length) return

  // A shorthand and its parts overwrite each other, so a kept value is set again if this update has disturbed it.
  const read = (name: string): string => style.getPropertyValue(supportedName(style, name))
  const before = new Map(isReordered ? [] : kept.map(name => [name, read(name)]))
  for (const name of oldNames) if (isAbsent(next[name])) setStyle(style, name, '')
  for (const name of names) if (!before.get(name) || before.get(name) !== read(name)) setStyle(style, name, next[name])
}

function setStyle(style: CSSStyleDeclaration, name: string, value: unknown): void {
  // Of several values, the last that the browser understands wins.
  if (isArray(value)) return value.forEach(each => setStyle(style, name, each))
  const text = String(value)
  if (__DEV__ && /[^\\];$/.test(text.trimEnd()))
    warn(`The value of the style "${name}" ends in a semicolon, so the browser ignores it: ${text}`)
  const important = text.includes('!') ? text.search(/!\s*important\s*$/i) : -1
  if (important < 0) style.setProperty(supportedName(style, name), text)
  else style.setProperty(supportedName(style, name), text.slice(0, important).trimEnd(), 'important')
}

const supportedNames = /* @__PURE__ */ new Map<string, string>()

/** The CSS name of a property, with a vendor's prefix if the browser knows it by no other. */
function supportedName(style: CSSStyleDeclaration, name: string): string {
  if (name.startsWith('-')) return name
  let supported = supportedNames.get(name)
  if (supported === undefined) {
    const camel = camelize(name)
    const spellings = [camel, `Webkit${capitalize(camel)}`, `Moz${capitalize(camel)}`]
    supportedNames.set(name, (supported = toCssName(spellings.find(each => each in style) ?? camel)))
  }
  return supported
}
