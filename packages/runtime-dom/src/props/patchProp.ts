/** Decides how a prop reaches an element: as a class, a style, a listener, a property or an attribute. */
import { type ElementNamespace, ErrorCodes, handleError, type Instance } from '@vuelo/runtime-core'
import { cached, camelize, isFunction, isHandlerKey, isObject, isPresent, isString, isSymbol } from '@vuelo/shared'
import { patchClass } from './class'
import { isOffByAbsence } from './falseAttributes'
import { patchListener } from './listeners'
import { isCustomElement, setProperty } from './properties'
import { type BoundStyle, patchStyle } from './style'
import { passProp, type VueBuilt } from './vueBuilt'

/** Boolean attributes whose property is spelled otherwise. The rest are set through theirs, where they apply. */
const isBooleanWithoutProperty = /* @__PURE__ */ cached(key =>
  /^(readonly|(form)?novalidate|allowfullscreen|ismap|itemscope|nomodule|playsinline|disable(pictureinpicture|remoteplayback))$/.test(
    key,
  ),
)

/** Brings one prop of an element from `previous` to `next`. */
export function patchProp(
  el: Element & VueBuilt,
  key: string,
  previous: unknown,
  next: unknown,
  namespace?: ElementNamespace,
  parent?: Instance | null,
): void {
  try {
    if (key === 'class') patchClass(el, next as string | null, !!namespace)
    else if (key === 'style') patchStyle(el, previous as BoundStyle, next as BoundStyle)
    else if (isHandlerKey(key)) patchListener(el, key, next, parent)
    else if (key[0] === '.') setProperty(el, key.slice(1), previous, next, parent)
    else if (key[0] === '^') setAttribute(el, key.slice(1), next, namespace)
    else if (el._isVueCE && passProp(el, key, next)) return
    else if (isAlwaysAttribute(key)) setAttribute(el, key, next, namespace)
    else if (isProperty(el, key, next, namespace)) setProperty(el, key, previous, next, parent)
    else if (isRich(next ?? previous) && isCustomElement(el) && camelize(key) in el) setObject(el, key, next)
    else setAttribute(el, key, next, namespace)
  } catch (error) {
    // A name that the DOM refuses must not leave the rest of the tree half-built.
    handleError(error, parent, ErrorCodes.COMPONENT_UPDATE)
  }
}

/** Spares the commonest attributes the questions below, each of which is a call into the DOM. */
const isAlwaysAttribute = /* @__PURE__ */ cached(key => /^(aria|data)-/.test(key))

function isProperty(el: Element, key: string, value: unknown, namespace: ElementNamespace): boolean {
  if (!(key in el)) return false
  if (key === 'innerHTML' || key === 'textContent') return true
  // As in `onclick`. Text is code for the attribute.
  if (key.startsWith('on') && (isString(value) || (value == null && el.hasAttribute(key)))) return false
  if (namespace === 'svg') return key.startsWith('on')
  switch (key) {
    // The attribute takes a keyword, where the property takes a boolean or is readonly.
    case 'spellcheck':
    case 'draggable':
    case 'translate':
    case 'autocorrect':
    case 'form':
      return false
    case 'list':
      return el.localName !== 'input'
    case 'sandbox':
      return el.localName !== 'iframe'
    case 'type':
      return el.localName !== 'textarea'
    // These are numbers as properties, which would lose a value such as "50%".
    case 'width':
    case 'height':
      return !/^(img|video|canvas|source)$/.test(el.localName)
  }
  // A form has a property for each of its controls.
  return el.localName !== 'form' || key in Object.getPrototypeOf(el)
}

const isRich = (value: unknown): boolean => isObject(value) || isFunction(value)

/** `row-data` is the property `rowData` to a web component, unless that keeps the attribute's text. */
function setObject(el: Element, key: string, value: unknown): void {
  const name = camelize(key)
  const hasText =
    value == null || (isObject(value) && isFunction(value.toString) && !String(value).includes('[object '))
  if (hasText) setAttribute(el, key, value, undefined)
  if (!hasText || !isString(Reflect.get(el, name))) Reflect.set(el, name, value)
}

/** The value goes to the DOM as it is, since it may be a trusted type. */
function setAttribute(el: Element, key: string, value: unknown, namespace: ElementNamespace): void {
  const isBoolean = isBooleanWithoutProperty(key)
  const isOff = isBoolean ? !isPresent(value) : value === false && isOffByAbsence(el, key)
  const text = (isBoolean ? '' : isSymbol(value) ? String(value) : value) as string
  if (value == null || isOff) el.removeAttribute(key)
  else if (namespace && key.startsWith('xlink:')) el.setAttributeNS('http://www.w3.org/1999/xlink', key, text)
  else el.setAttribute(key, text)
}
