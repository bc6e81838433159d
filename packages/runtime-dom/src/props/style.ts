/** Sets inline styles, without disturbing what `v-show` and `v-bind()` in CSS have put there. */
import { capitalize, camelize, isArray, isString, parseStyle, type StyleObject, toCssName } from '@vuelo/shared'

export interface StyledElement extends HTMLElement {
  /** While `v-show` is on the element: the `display` that it has when shown. */
  _shownDisplay?: string
  _isHidden?: boolean
  _cssVariables?: Record<string, string>
  /** The style object as last applied. The caller's may since have been changed in place. */
  _style?: StyleObject
}

export function patchStyle(el: StyledElement, previous: unknown, next: StyleObject | string | null | undefined): void {
  const { style } = el
  if (el._isHidden) style.display = el._shownDisplay!
  if (next && !isString(next)) {
    // A hydrated element has no record, since a server wrote its style.
    const old = isString(previous) ? parseStyle(previous) : (el._style ?? (previous as StyleObject | null))
    for (const name in old) if (next[name] == null) setStyle(style, name, '')
    // All are set, changed or not, since a shorthand may have overwritten its parts.
    for (const name in next) if (next[name] != null) setStyle(style, name, next[name])
    el._style = { ...next }
  } else {
    if (isString(next)) style.cssText = next
    else if (previous) el.removeAttribute('style')
    el._style = undefined
    for (const name in el._cssVariables) style.setProperty(name, el._cssVariables[name])
  }
  if (el._shownDisplay !== undefined) el._shownDisplay = style.display
  if (el._isHidden) style.display = 'none'
}

function setStyle(style: CSSStyleDeclaration, name: string, value: unknown): void {
  // Of several values, the last that the browser understands wins.
  if (isArray(value)) return value.forEach(each => setStyle(style, name, each))
  const text = String(value)
  const important = text.search(/\s*!important$/)
  style.setProperty(
    supportedName(style, name),
    important < 0 ? text : text.slice(0, important),
    important < 0 ? '' : 'important',
  )
}

const supportedNames = /* @__PURE__ */ new Map<string, string>()

/** The CSS name of a property, with a vendor's prefix if the browser knows it by no other. */
function supportedName(style: CSSStyleDeclaration, name: string): string {
  if (name.startsWith('--')) return name
  let supported = supportedNames.get(name)
  if (supported === undefined) {
    const camel = camelize(name)
    const prefixed =
      camel in style
        ? camel
        : (['Webkit', 'Moz'].map(prefix => prefix + capitalize(camel)).find(each => each in style) ?? camel)
    supported = toCssName(prefixed)
      .replace(/^(webkit|moz)-/, '-$&')
      .replace('css-float', 'float')
    supportedNames.set(name, supported)
  }
  return supported
}
