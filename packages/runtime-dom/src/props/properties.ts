/** Sets the DOM properties of an element. */
import { type Instance, warnAbout } from '@vuelo/runtime-core'
import { type Indexable, isString, toAttributeName } from '@vuelo/shared'
import { toTrustedHtml } from '../trustedTypes'

/** A built-in control's value as it was bound. The DOM keeps only its text, and `v-model` wants it back. */
export interface BoundValue {
  _value?: unknown
}

export const isCustomElement = ({ localName }: Element): boolean => isString(localName) && localName.includes('-')

export function setProperty(
  el: Element,
  key: string,
  previous: unknown,
  value: unknown,
  parent?: Instance | null,
): void {
  try {
    if (key === 'innerHTML' || key === 'textContent') setContent(el, key, previous, value)
    else if (isCustomElement(el) && !(key in HTMLElement.prototype)) setOwn(el, key, value)
    else if (key === 'value' && el.localName !== 'progress') setValue(el as HTMLInputElement, value)
    else setBuiltIn(el, key, value)
  } catch (error) {
    // Such as a `size` of 0, or a property that is readonly. The rest of the element is as good without it.
    if (__DEV__ && ((value ?? '') !== '' || (error as Error)?.name === 'TypeError'))
      warnAbout(parent ?? null, `<${el.localName}> refused the value of "${key}". ${String(error)}`)
    else if (isCustomElement(el) && value != null) console.error(error)
  }
}

/** Which of the two props has last filled an element. */
const contentKeys = /* @__PURE__ */ new WeakMap<Element, string>()

/** One that was never given leaves the children alone, and so does one that the other has just replaced. */
function setContent(el: Element, key: 'innerHTML' | 'textContent', previous: unknown, value: unknown): void {
  if (value == null) {
    if (previous != null && (contentKeys.get(el) ?? key) === key) el.textContent = ''
    return
  }
  // Only an update can be such a switch, and most elements never have one.
  if (el.parentNode !== null) contentKeys.set(el, key)
  if (key === 'textContent') el.textContent = value as string
  // An object may be markup that the page's own policy has approved.
  else el.innerHTML = isTrusted(value) ? (value as string) : toTrustedHtml(String(value))
}

const isTrusted = (value: unknown): boolean =>
  !!(globalThis as { trustedTypes?: { isHTML?(value: unknown): boolean } }).trustedTypes?.isHTML?.(value)

/** What an absent or empty value means to a property that now holds one of this type. */
function toTypeOf(current: unknown, value: unknown): unknown {
  if (typeof current === 'boolean') return value === ''
  return typeof current === 'string' ? '' : typeof current === 'number' ? 0 : value
}

function setOwn(el: Element, key: string, value: unknown): void {
  const target = el as unknown as Indexable
  const isEmpty = value == null || value === ''
  const typed = isEmpty ? toTypeOf(target[key], value) : value
  // A server may have written the attribute.
  if (value == null || value === false) el.removeAttribute(key)
  target[key] = typed
  // The element may reflect what stands in for no value.
  if (isEmpty && (value == null || typed !== value) && typeof typed !== 'boolean') el.removeAttribute(key)
}

function setBuiltIn(el: Element, key: string, value: unknown): void {
  const target = el as unknown as Indexable
  const typed = value == null || value === '' ? toTypeOf(target[key], value) : value
  try {
    target[key] = typed
  } finally {
    // Some properties refuse to be emptied, as `maxLength` and `contentEditable` do. Without the attribute they are.
    if (value == null || (value === '' && typed === 0)) el.removeAttribute(toAttributeName(key))
  }
  // These properties do not show in their attributes, which is what a form is reset to.
  if (key === 'checked' || key === 'selected') el.toggleAttribute(key, !!typed)
}

function setValue(el: HTMLInputElement & BoundValue, value: unknown): void {
  const text = String(value ?? '')
  // These have no value apart from their attribute, so assigning would write it.
  const isAttributeOnly = /^(option|button)$/.test(el.localName) || /^(checkbox|radio|hidden)$/.test(el.type)
  // Objects all have the same text, and a select learns of a new one only through the attribute.
  const isOtherObject = el._value !== value && typeof value === 'object'
  el._value = value
  // Assigning the same text would move the caret.
  if (!isAttributeOnly && String(el.value) !== text) el.value = text
  if (value == null) el.removeAttribute('value')
  else if (isOtherObject || el.getAttribute('value') !== text) el.setAttribute('value', text)
}
