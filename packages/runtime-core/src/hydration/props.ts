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
  toAttributeName,
} from '@vuelo/shared'
import type { Data, Instance, Renderer, VNode } from '../model'
import { namespaceOf } from '../renderer/element'
import { mergeProps } from '../vnode/props'
import { isRootOf } from '../vnode/roots'
import { reportMismatch } from './mismatch'
import { asParsed } from './parser'

const isInvisible = (key: string): boolean => isHandlerKey(key) || key[0] === '.'

/** @param isLate State may have changed since the page was rendered, so attributes are set rather than trusted. */
export function adoptProps(renderer: Renderer, vnode: VNode, el: Element, isLate: boolean): void {
  const { host, parent } = renderer
  const { props, dynamicProps } = vnode
  const type = vnode.type as string
  const set = (key: string): void => host.patchProp(el, key, null, props![key], namespaceOf(renderer, vnode), parent)
  for (const key in props) {
    if (isReservedProp(key) || key === 'value') continue
    const value: unknown = props[key]
    const isRepairable = isLate || dynamicProps?.includes(key)
    // What a web component has added to its own classes and styles stays.
    const isForProperty = key !== 'class' && key !== 'style' && (type.includes('-') || needsProperty(el, key, value))
    if (isInvisible(key) || isForProperty || (isRepairable && !isAlreadySet(el, key, value))) set(key)
  }
  // Last, since `min`, `max` and `type` limit it. A control keeps the bound value itself, for `v-model`.
  if (
    props &&
    'value' in props &&
    (/^(input|option|select)$|-/.test(type) || isLate || dynamicProps?.includes('value'))
  )
    set('value')
}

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
  return (key === 'innerHTML' ? el.innerHTML : el.getAttribute(key)) === (value == null ? null : String(value))
}

interface Difference {
  name: string
  actual: string | null
  expected: string | null
}

/** As in Vue, a difference is reported and left as it is. To be called before any hook has changed the element. */
export function checkAttributes(el: Element, vnode: VNode, instance: Instance | null): void {
  for (const { name, actual, expected } of Object.keys(vnode.props!).flatMap(
    key => compare(el, key, vnode, instance) ?? [],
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

function compare(el: Element, key: string, vnode: VNode, instance: Instance | null): Difference | undefined {
  const type = vnode.type as string
  const isCustom = type.includes('-')
  // A web component's property need not have an attribute, and a user may have opened or closed a disclosure.
  const isProperty = isCustom ? key in el && !(key in HTMLElement.prototype) : key === 'open' && type === 'details'
  if (isReservedProp(key) || isInvisible(key) || isProperty) return
  const name =
    key[0] === '^' ? key.slice(1) : el.namespaceURI?.endsWith('xhtml') && !isCustom ? toAttributeName(key) : key
  const actual =
    name === 'value' && type === 'textarea' ? (el as HTMLTextAreaElement).defaultValue : el.getAttribute(name)
  // A web component adds classes and styles to itself, and a directive may have done so in a page that was prerendered.
  const mayHaveMore = isCustom || !!vnode.dirs?.some(({ dir }) => dir.created)
  const differenceFrom = (value: unknown): Difference | undefined => {
    const expected = expectedAttribute(type, name, value)
    return expected === undefined || isSame(el, name, actual, expected, mayHaveMore)
      ? undefined
      : { name, actual, expected }
  }
  // Directives are asked only if they could matter, since their `getSSRProps` may expect a server.
  const mayBeHidden = key === 'style' && vnode.dirs?.some(({ dir }) => 'name' in dir && dir.name === 'show')
  const difference = differenceFrom(vnode.props![key])
  return difference || mayBeHidden ? differenceFrom(servedProps(vnode, instance)[key]) : undefined
}

/** The props with what directives add on a server: the element's own, and those of the components that it is the root of. */
function servedProps(vnode: VNode, instance: Instance | null): Data {
  const dirs = new Set(vnode.dirs)
  for (let root = vnode; instance && isRootOf(instance, root); instance = instance.parent)
    (root = instance.vnode).dirs?.forEach(binding => dirs.add(binding))
  return mergeProps(vnode.props, ...[...dirs].map(binding => binding.dir.getSSRProps?.(binding, vnode)))
}

/** `null` if there should be no attribute, and `undefined` if the prop is not one that a server writes. */
function expectedAttribute(tag: string, name: string, value: unknown): string | null | undefined {
  if (name === 'class') return normalizeClass(value)
  if (name === 'style') return stringifyStyle(normalizeStyle(value))
  if (/^(innerhtml|textcontent|(true|false)-value)$/i.test(name) || (value != null && !isAttributeValue(value))) return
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
