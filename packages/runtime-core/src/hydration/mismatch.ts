/** Reports where the server's HTML differs from what the client renders. */
import {
  isAttributeValue,
  isBooleanAttribute,
  isPresent,
  normalizeClass,
  normalizeStyle,
  parseStyle,
  stringifyStyle,
  toAttributeName,
} from '@vuelo/shared'
import { isRootOf } from '../vnode/roots'
import type { Instance, VNode } from '../model'
import { warnAbout } from '../dev/warning'

export type MismatchKind = 'text' | 'children' | 'class' | 'style' | 'attribute'

/** Production builds leave the details out unless the bundler defines this flag. */
export const showsDetails = (): boolean =>
  __DEV__ || (typeof __VUE_PROD_HYDRATION_MISMATCH_DETAILS__ !== 'undefined' && __VUE_PROD_HYDRATION_MISMATCH_DETAILS__)

export const ALLOW_MISMATCH = 'data-allow-mismatch'

let hasLogged = false

/** Starts a pass, in which production says only once that there were mismatches. */
export function resetMismatchLog(): void {
  hasLogged = false
}

/** @param el The element that has the text, the children or the attribute. */
export function reportMismatch(
  kind: MismatchKind,
  el: Element,
  instance: Instance | null,
  onServer: unknown,
  onClient: unknown,
): void {
  if (isAllowed(kind, el)) return
  if (showsDetails()) {
    const sides = `\n  - rendered on server: ${describe(onServer)}\n  - expected on client: ${describe(onClient)}`
    warnAbout(instance, `Hydration ${kind} mismatch in <${el.localName}>:${sides}`, el)
  } else if (!hasLogged) {
    hasLogged = true
    console.error('Hydration completed but contains mismatches.')
  }
}

/** An allowance covers an element's descendants too, except that for children. Children include text. */
function isAllowed(kind: MismatchKind, el: Element): boolean {
  for (
    let holder: Element | null = el;
    holder?.getAttribute;
    holder = kind === 'children' ? null : holder.parentElement
  ) {
    const list = holder.getAttribute(ALLOW_MISMATCH)
    if (allows(list, kind) || (kind === 'text' && holder === el && allows(list, 'children'))) return true
  }
  return false
}

export function allows(list: unknown, kind: MismatchKind): boolean {
  return list === '' || (typeof list === 'string' && list.split(',').some(each => each.trim() === kind))
}

function describe(side: unknown): string {
  if (side == null) return '(nothing)'
  if (typeof side === 'string') return side
  const { nodeName, nodeValue, type, children } = side as Partial<Node & VNode>
  if (nodeName) return nodeValue === null ? `<${nodeName.toLowerCase()}>` : `${nodeName} "${nodeValue}"`
  if (typeof type === 'string') return `<${type}>`
  return typeof children === 'string' ? `"${children}"` : 'a fragment or component'
}

/** What the HTML parser makes of a text. */
export const asParsed = (text: string): string =>
  /[\r\0]/.test(text) ? text.replace(/\r\n?/g, '\n').replace(/\0/g, '') : text

/** Compares one prop with its attribute. As in Vue, a difference is reported and left as it is. */
export function checkAttribute(
  el: Element,
  key: string,
  value: unknown,
  vnode: VNode,
  instance: Instance | null,
): void {
  const name = key.startsWith('^')
    ? key.slice(1)
    : el.namespaceURI?.endsWith('xhtml') && !el.localName.includes('-')
      ? toAttributeName(key)
      : key
  const actual = el.getAttribute(name)
  const expected = expectedAttribute(el, name, value, vnode, instance)
  if (expected === undefined || isSameAttribute(name, actual, expected)) return
  const quote = (text: string | null): string | null => (text === null ? null : `${name}="${text}"`)
  reportMismatch(
    name === 'class' || name === 'style' ? name : 'attribute',
    el,
    instance,
    quote(actual),
    quote(expected),
  )
}

/** `null` if there should be no attribute, and `undefined` if the prop is not one that a server writes. */
function expectedAttribute(
  el: Element,
  name: string,
  value: unknown,
  vnode: VNode,
  instance: Instance | null,
): string | null | undefined {
  if (name === 'class') return normalizeClass(value)
  if (name === 'style')
    return stringifyStyle(normalizeStyle(value)) + (isHidden(vnode, instance) ? ';display:none' : '')
  if (/^(innerhtml|textcontent)$/i.test(name) || (name === 'value' && /^(textarea|select)$/.test(el.localName))) return
  if (/^(true|false)-value$/.test(name) || (value != null && !isAttributeValue(value))) return
  if (isBooleanAttribute(name, value)) return isPresent(value) ? (el.getAttribute(name) ?? '') : null
  return value == null ? null : String(value)
}

/** Whether `v-show` hides the element, directly or as the root of a component. */
function isHidden(vnode: VNode, instance: Instance | null): boolean {
  const hides = vnode.dirs?.some(binding => (binding.dir as { name?: string }).name === 'show' && !binding.value)
  return !!hides || (instance !== null && isRootOf(instance, vnode) && isHidden(instance.vnode, instance.parent))
}

function isSameAttribute(name: string, actual: string | null, expected: string | null): boolean {
  const parsed = expected && asParsed(expected.replace(/\0/g, '\ufffd'))
  if (name === 'class') return sorted(new Set(actual?.match(/\S+/g))) === sorted(new Set(parsed?.match(/\S+/g)))
  if (name !== 'style') return actual === parsed
  const wanted = parseStyle(parsed ?? '')
  // The variables of `v-bind()` in CSS are no prop of the element.
  const found = Object.entries(parseStyle(actual ?? '')).filter(
    ([property]) => property in wanted || !property.startsWith('--'),
  )
  return sorted(found) === sorted(Object.entries(wanted))
}

const sorted = (items: Iterable<unknown>): string => [...items].map(String).sort().join('\n')
