/** Compares a hydrated element's attributes with its props, and gives it what HTML could not carry. */
import {
  type Indexable,
  isAttributeValue,
  isBooleanAttribute,
  isHandlerKey,
  isPresent,
  isReservedProp,
  normalizeClass,
  normalizeStyle,
  parseStyle,
  stringifyStyle,
} from '@vuelo/shared'
import type { Instance, Renderer, VNode } from '../model'
import { namespaceOf } from '../renderer/element'
import { isRootOf } from '../vnode/roots'
import { reportMismatch } from './mismatch'
import { asParsed } from './parser'

const isInvisible = (key: string): boolean => isHandlerKey(key) || key[0] === '.'

/** What a web component loads or parses anew whenever it is given it. */
const LOADS = /^(src|srcset|href|poster|innerHTML|textContent)$/

export function adoptProps(renderer: Renderer, vnode: VNode, el: Element): void {
  const { host, parent } = renderer
  const { props, dynamicProps } = vnode
  const type = vnode.type as string
  const set = (key: string): void => host.patchProp(el, key, null, props![key], namespaceOf(renderer, vnode), parent)
  for (const key in props) {
    if (isReservedProp(key) || key === 'value') continue
    const value: unknown = props[key]
    const isDue =
      key === 'class' || key === 'style'
        ? type.includes('-') && needsLook(el, key, value)
        : (type.includes('-') && !(LOADS.test(key) && isAlreadySet(el, key, value))) ||
          isInvisible(key) ||
          needsProperty(el, key, value)
    if (isDue || (dynamicProps?.includes(key) && !isAlreadySet(el, key, value))) set(key)
  }
  // Last, since `min`, `max` and `type` limit it. A control keeps the bound value itself, for `v-model`.
  if (props && 'value' in props && (/^(input|option|select)$|-/.test(type) || dynamicProps?.includes('value')))
    set('value')
}

/** A web component gets the client's class and style. If it has all that already, what it has added itself stays. */
const needsLook = (el: Element, name: string, value: unknown): boolean =>
  !isSame(el, name, el.getAttribute(name), expectedAttribute('', name, value)!, el.matches(':defined'))

/** Such as a video's `srcObject` or `volume`, for which there is no attribute. */
function needsProperty(el: Element, key: string, value: unknown): boolean {
  if (!isAttributeValue(value) || key === 'indeterminate') return value != null
  // No attribute has a capital letter.
  const mayLackAttribute = typeof value === 'number' || (/[A-Z]/.test(key) && key !== 'innerHTML')
  const current = mayLackAttribute ? (el as unknown as Indexable)[key] : undefined
  return typeof current === typeof value && current !== value
}

/** Setting `src` or `innerHTML` to what it already is would load or parse it again. */
function isAlreadySet(el: Element, key: string, value: unknown): boolean {
  return (
    (key === 'innerHTML' || key === 'textContent' ? el[key] : el.getAttribute(key)) ===
    (value == null ? null : String(value))
  )
}

interface Difference {
  name: string
  actual: string | null
  expected: string | null
}

/** As in Vue, a difference is reported and left as it is. To be called before any hook has changed the element. */
export function checkAttributes(el: Element, vnode: VNode, instance: Instance | null): void {
  const dirs = directivesOf(vnode, instance)
  // What these have made of the element, on a server or in a page that was prerendered, cannot be known here.
  if (dirs.some(({ dir }) => dir.created ?? (dir.getSSRProps && !isShow(dir)))) return
  const isHidden = dirs.some(({ dir, value }) => isShow(dir) && !value)
  for (const { name, actual, expected } of Object.keys(vnode.props!).flatMap(
    key => compare(el, key, vnode, isHidden) ?? [],
  )) {
    const quote = (text: string | null): string | null => (text === null ? null : `${name}="${text}"`)
    reportMismatch(
      name === 'class' || name === 'style' ? name : 'attribute',
      el,
      instance,
      quote(actual),
      quote(expected),
    )
  }
}

/** Libraries fill `aria-*`, `data-*` and the like with ids of their own, and take a difference there to be silent. */
const COMPARED =
  /^(class|style|id|title|href|src(set)?|sizes|alt|name|type|value|for|tabindex|placeholder|width|height|lang|dir|rel|target|action|min|max(length)?|step|(col|row)span|rows|cols|content|loading|label|poster|datetime|draggable|hidden|disabled|checked|selected|open|readonly|required|multiple|d|c?[xy]|r|points|fill|stroke(-width)?|viewBox|transform)$/

function compare(el: Element, name: string, vnode: VNode, isHidden: boolean): Difference | undefined {
  const type = vnode.type as string
  const isCustom = type.includes('-')
  // A web component's property need not have an attribute, and a user may have opened or closed a disclosure.
  const isProperty = isCustom ? name in el && !(name in HTMLElement.prototype) : name === 'open' && type === 'details'
  const isMathAttribute = el.namespaceURI?.endsWith('MathML') && name !== 'class' && name !== 'style'
  if (!COMPARED.test(name) || isProperty || isMathAttribute) return
  const actual =
    name === 'value' && type === 'textarea' ? (el as HTMLTextAreaElement).defaultValue : el.getAttribute(name)
  const value: unknown = vnode.props![name]
  const expected = expectedAttribute(type, name, name === 'style' && isHidden ? [value, { display: 'none' }] : value)
  // A web component adds classes and styles to itself.
  if (expected !== undefined && !isSame(el, name, actual, expected, isCustom)) return { name, actual, expected }
}

const isShow = (dir: object): boolean => 'name' in dir && dir.name === 'show'

/** The element's own, and those of the components that it is the root of. */
function directivesOf(vnode: VNode, instance: Instance | null): NonNullable<VNode['dirs']> {
  const dirs = [...(vnode.dirs ?? [])]
  for (let root = vnode; instance && isRootOf(instance, root); instance = instance.parent)
    dirs.push(...((root = instance.vnode).dirs ?? []))
  return dirs
}

/** `null` if there should be no attribute, and `undefined` if the prop is not one that a server writes. */
function expectedAttribute(tag: string, name: string, value: unknown): string | null | undefined {
  if (name === 'class') return normalizeClass(value)
  if (name === 'style') return stringifyStyle(normalizeStyle(value))
  if (value != null && !isAttributeValue(value)) return
  if (name === 'value' && (tag === 'select' || (tag === 'textarea' && value == null))) return
  if (isBooleanAttribute(name, value)) return isPresent(value) ? '' : null
  return value == null ? null : String(value)
}

function isSame(
  el: Element,
  name: string,
  actual: string | null,
  expected: string | null,
  mayHaveMore: boolean,
): boolean {
  const parsed = expected && asParsed(expected.replace(/\0/g, '\ufffd'))
  if (name === 'class' || name === 'style') {
    const wanted = name === 'class' ? new Set(parsed?.match(/\S+/g)) : declarationsOf(parsed)
    const found = name === 'class' ? new Set(actual?.match(/\S+/g)) : declarationsOf(actual)
    // The variables of `v-bind()` in CSS are no prop.
    const isExcused = (extra: string): boolean => mayHaveMore || (name === 'style' && extra.startsWith('--'))
    return [...wanted].every(each => found.has(each)) && [...found].every(each => wanted.has(each) || isExcused(each))
  }
  if (actual === null || parsed === null) return actual === parsed

  if (name === 'hidden') return /^until-found$/i.test(actual) === /^until-found$/i.test(parsed)
  return (
    actual === parsed || isBooleanAttribute(name, true) || (el.localName === 'textarea' && `\n${actual}` === parsed)
  )
}

const declarationsOf = (style: string | null): Set<string> =>
  new Set(Object.entries(parseStyle(style ?? '')).flatMap(([name, value]) => (value ? `${name}:${value}` : [])))
