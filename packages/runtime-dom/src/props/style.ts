/**
 * Sets inline styles.
 *
 * Invariant: a text is the whole inline style, and an object only the declarations that it names. What `v-show` and
 * `v-bind()` in CSS have set outlasts both.
 */
import { warn } from '@vuelo/runtime-core'
import {
  camelize,
  capitalize,
  hyphenate,
  isArray,
  isObject,
  isString,
  splitDeclarations,
  type StyleObject,
  toCssName,
} from '@vuelo/shared'
import { type Applied, appliedTo, isAllApplied, isApplied, noteApplied } from './styleWatch'

export type BoundStyle = StyleObject | string | null | undefined

/** While `v-show` hides an element: the `display` that it has when shown. */
export const shownDisplays = /* @__PURE__ */ new WeakMap<Element, string>()

/** The variables of `v-bind()` in CSS that an element has been given. */
const boundVariables = /* @__PURE__ */ new WeakMap<Element, Map<string, string>>()

/** A style with more declarations than this, such as a theme's variables, is worth watching from the start. */
const FEW = 8

/** A form's control, or a web component's field, may be called `style`. */
export function styleOf(el: Element): CSSStyleDeclaration {
  const { style } = el as HTMLElement
  return typeof style?.setProperty === 'function'
    ? style
    : (Reflect.get(HTMLElement.prototype, 'style', el) as CSSStyleDeclaration)
}

export function patchStyle(el: Element, previous: BoundStyle, next: BoundStyle): void {
  if (!isObject(next) && (previous === next || (!previous && !isString(next)))) return
  const applied = isObject(previous) && isObject(next) && !('cssText' in next) ? appliedTo(el) : undefined
  if (applied && isAllApplied(applied, next as StyleObject)) return
  const style = styleOf(el)
  const isHidden = shownDisplays.has(el)
  const shownDisplay = isHidden && [previous, next].some(maySetDisplay) ? shownDisplays.get(el) : undefined
  if (shownDisplay !== undefined) setDisplay(style, shownDisplay)
  if (isObject(next)) setDeclarations(el, style, previous, next, applied)
  else if (isString(next)) style.cssText = next
  // Chromium writes the attribute lazily, and would bring back one that it has not been asked for.
  else if (el.hasAttribute('style')) el.removeAttribute('style')
  if (!isObject(next) || 'cssText' in next)
    boundVariables.get(el)?.forEach((value, name) => style.setProperty(name, value))
  if (shownDisplay !== undefined) shownDisplays.set(el, style.display)
  if (isHidden) style.display = 'none'
  // A small style that keeps changing is cheaper to set than to watch.
  if (isObject(next) && (style.length > FEW || (isObject(previous) && hasSameValues(previous, next))))
    noteApplied(el, next)
}

/** Otherwise the `none` of `v-show` keeps its place among the declarations, which snapshots show. */
const maySetDisplay = (bound: BoundStyle): boolean =>
  !isObject(bound) || 'display' in bound || 'all' in bound || 'cssText' in bound

export function setVariables(el: Element, variables: [name: string, value: string][]): void {
  const style = styleOf(el)
  boundVariables.set(el, new Map([...(boundVariables.get(el) ?? []), ...variables]))
  for (const [name, value] of variables) if (style.getPropertyValue(name) !== value) style.setProperty(name, value)
}

/** In place of a `none`, which must go even if the browser refuses the value. */
export function setDisplay(style: CSSStyleDeclaration, display: string): void {
  style.display = display
  if (style.display === 'none' && display !== 'none') style.display = ''
}

/** The `display` that a binding gives. */
export const displayOf = (bound: BoundStyle): string =>
  String([toObject(bound).display || ''].flat().at(-1)).replace(/\s*!.*/, '')

function toObject(bound: BoundStyle): StyleObject {
  if (!isString(bound)) return bound || {}
  const values: Record<string, string[]> = Object.create(null)
  for (const [name, value] of splitDeclarations(bound))
    (values[name.startsWith('--') ? name : name.toLowerCase()] ??= []).push(value)
  return values
}

/** To a custom property, `false` is a value like any other. */
const isAbsent = (name: string, value: unknown): boolean =>
  value == null || value === '' || (value === false && !name.startsWith('--'))

function hasSameValues(old: StyleObject, next: StyleObject): boolean {
  const oldNames = Object.keys(old)
  let index = 0
  for (const name in next) if (name !== oldNames[index++] || next[name] !== old[name]) return false
  return index === oldNames.length
}

/**
 * Sets the unchanged ones too, which a script or a shorthand may have altered. Removals come first, as they may be part
 * of a shorthand. No shorthand reaches a custom property, so one that is known to be in place is left.
 */
function setDeclarations(
  el: Element,
  style: CSSStyleDeclaration,
  previous: BoundStyle,
  next: StyleObject,
  applied: Applied | undefined,
): void {
  const old = toObject(previous)
  if (previous || style.length > 0) {
    for (const name in old) if (isAbsent(name, next[name]) && !isAbsent(name, old[name])) setStyle(style, name, '')
    for (const name in next) if ((next[name] ?? '') === '') setStyle(style, name, '')
  }
  let place = -1
  for (const name in next) {
    const value = next[name]
    place++
    if (isAbsent(name, value)) continue
    const stays = name.startsWith('--')
      ? applied && isApplied(applied, place, name, value)
      : value === old[name] && isResized(el, name, value)
    if (!stays) setStyle(style, name, value)
  }
}

/** Whether the user may have dragged the element to the size that it has. */
function isResized(el: Element, name: string, bound: unknown): boolean {
  if (name !== 'width' && name !== 'height') return false
  const size = styleOf(el)[name]
  if (el.localName === 'textarea') return size !== ''
  const isOther = size.endsWith('px') && !(Math.abs(parseFloat(size) - parseFloat(bound as string)) < 1)
  return isOther && !/^(none)?$/.test(getComputedStyle(el).resize ?? '')
}

function setStyle(style: CSSStyleDeclaration, name: string, value: unknown): void {
  // Of several values, the last that the browser understands wins.
  if (isArray(value)) return value.forEach(each => setStyle(style, name, each))
  const text = String(value)
  if (name === 'cssText') return void (style.cssText = text)
  if (__DEV__ && /[^\\];$/.test(text.trimEnd()))
    warn(`The value of the style "${name}" ends in a semicolon, so the browser ignores it: ${text}`)
  const important = text.includes('!') ? text.search(/!\s*important\s*$/i) : -1
  if (important < 0) style.setProperty(supportedName(style, name), text)
  else style.setProperty(supportedName(style, name), text.slice(0, important).trimEnd(), 'important')
}

const supportedNames = /* @__PURE__ */ new Map<string, string>()

/** The CSS name of a property, with a vendor's prefix if the browser knows it by no other. */
function supportedName(style: CSSStyleDeclaration, name: string): string {
  if (name.startsWith('--')) return name
  let supported = supportedNames.get(name)
  if (supported === undefined) {
    const camel = name.startsWith('-') ? hyphenate(name) : camelize(name)
    const spellings = [camel, `Webkit${capitalize(camel)}`, `Moz${capitalize(camel)}`]
    supportedNames.set(name, (supported = toCssName(spellings.find(each => each in style) ?? camel)))
  }
  return supported
}
