/** Decides how a prop reaches an element: as a class, a style, a listener, a property or an attribute. */
import { type ElementNamespace, ErrorCodes, handleError, type Instance } from '@vuelo/runtime-core'
import {
  camelize,
  type Indexable,
  isFunction,
  isHandlerKey,
  isPresent,
  isString,
  type StyleObject,
} from '@vuelo/shared'
import { patchClass } from './class'
import { patchListener } from './listeners'
import { patchStyle } from './style'

/** A control's values as they were bound. The DOM keeps only their text, and `v-model` wants them back. */
export interface BoundValues {
  _value?: unknown
  _trueValue?: unknown
  _falseValue?: unknown
}

/** A custom element of ours has a method under this key, which takes the values of its props as they are. */
export const TAKE_PROP: unique symbol = /* @__PURE__ */ Symbol.for('vuelo.takeProp')

interface PropTaker {
  /** Returns false if `key` is none of its props. */
  [TAKE_PROP]?(key: string, value: unknown): boolean
}

/** Properties that are readonly, or that take a boolean where the attribute takes a keyword. */
const ATTRIBUTES_ONLY = /^(form|list|spellcheck|draggable|translate|autocorrect|sandbox)$/

/** Other boolean attributes are set through the property of the same name, on the elements that have them. */
const BOOLEANS_WITHOUT_PROPERTY = /^(readonly|novalidate|formnovalidate|allowfullscreen|ismap|itemscope|nomodule)$/

/** Brings one prop of an element from `previous` to `next`. */
export function patchProp(
  el: Element & PropTaker,
  key: string,
  previous: unknown,
  next: unknown,
  namespace?: ElementNamespace,
  parent?: Instance | null,
): void {
  try {
    if (key === 'class') patchClass(el, next as string | null, !!namespace)
    else if (key === 'style') patchStyle(el as HTMLElement, previous, next as StyleObject | string | null)
    else if (isHandlerKey(key)) patchListener(el, key, next, parent)
    else if (key[0] === '.') setProperty(el, key.slice(1), next)
    else if (key[0] === '^') setAttribute(el, key.slice(1), next, namespace)
    else if (el[TAKE_PROP]?.(key, next)) return
    else if (isProperty(el, key, next, namespace)) setProperty(el, key, next)
    else if (key.includes('-') && !isString(next) && el.localName.includes('-') && camelize(key) in el)
      setProperty(el, camelize(key), next)
    else setAttribute(el, key, next, namespace)
  } catch (error) {
    // A name or value that the DOM refuses must not leave the rest of the tree half-built.
    handleError(error, parent, ErrorCodes.COMPONENT_UPDATE)
  }
}

function isProperty(el: Element, key: string, value: unknown, namespace: ElementNamespace): boolean {
  if (!(key in el)) return false
  if (key === 'innerHTML' || key === 'textContent') return true
  if (key.startsWith('on')) return isFunction(value) || (value == null && !el.hasAttribute(key))
  if (namespace === 'svg' || ATTRIBUTES_ONLY.test(key)) return false
  // These are numbers as properties, which would lose a value such as "50%".
  if (key === 'width' || key === 'height') return !/^(img|video|canvas|source)$/.test(el.localName)
  return key !== 'type' || el.localName !== 'textarea'
}

function setAttribute(el: Element & BoundValues, key: string, value: unknown, namespace: ElementNamespace): void {
  if (key === 'true-value') el._trueValue = value
  if (key === 'false-value') el._falseValue = value
  const isBoolean = BOOLEANS_WITHOUT_PROPERTY.test(key)
  if (value == null || (isBoolean && !isPresent(value))) el.removeAttribute(key)
  else if (namespace && key.startsWith('xlink:')) el.setAttributeNS('http://www.w3.org/1999/xlink', key, String(value))
  else el.setAttribute(key, isBoolean ? '' : String(value))
}

function setProperty(el: Element, key: string, value: unknown): void {
  const target = el as unknown as Indexable
  const isBuiltIn = !el.localName.includes('-')
  if (key === 'value' && isBuiltIn && el.localName !== 'progress') return setValue(el as HTMLInputElement, value)
  const type = typeof target[key]
  if (type === 'boolean' && (value == null || value === '')) value = value === ''
  if (value != null) target[key] = value
  else {
    // Some properties refuse to be emptied, as `maxLength` and `contentEditable` do. Without the attribute they are.
    try {
      target[key] = type === 'string' ? '' : type === 'number' ? 0 : value
    } catch {
      /* See above. */
    }
    el.removeAttribute(key)
  }
  // These properties do not show in their attributes, which is what a form is reset to.
  if (isBuiltIn && (key === 'checked' || key === 'selected')) el.toggleAttribute(key, !!target[key])
}

function setValue(el: HTMLInputElement & BoundValues, value: unknown): void {
  const text = value == null ? (el.type === 'checkbox' ? 'on' : '') : String(value)
  // Assigning the same text would move the caret. An option without the attribute reports its label instead.
  if ((el.localName === 'option' ? el.getAttribute('value') : el.value) !== text) el.value = text
  if (value == null) el.removeAttribute('value')
  else if (el.getAttribute('value') !== text) el.setAttribute('value', text)
  el._value = value
}
