/** The DOM, as the renderer needs it. */
import type { Data, ElementNamespace, RendererOptions } from '@vuelo/runtime-core'
import { patchProp } from './props/patchProp'
import { toTrustedHtml } from './trustedTypes'

const NAMESPACES = { svg: 'http://www.w3.org/2000/svg', mathml: 'http://www.w3.org/1998/Math/MathML' }

/** Elements that load nothing, run nothing, and have no state apart from their attributes. */
const INERT_TAGS =
  /^([abip]|div|span|t[dhr]|li|[ou]l|d[dlt]|h\d|em|strong|small|label|button|[bh]r|svg|g|path|circle|rect)$/

/** Not `node.remove()`: a form's control, or a web component's method, may have that name. */
const remove = (node: Node): void => void node.parentNode?.removeChild(node)

/** All of the DOM's host but `patchProp`, to build a renderer of your own on. */
export const nodeOps: Omit<RendererOptions<Node, Element>, 'patchProp'> = {
  namespaceInside,
  querySelector: selector => document.querySelector(selector),

  createElement(tag, namespace, is, props) {
    if (namespace) return document.createElementNS(NAMESPACES[namespace], tag)
    const el = is ? document.createElement(tag, { is }) : document.createElement(tag)
    // Its options are inserted before its props are set, and a single select would keep only one selected.
    if (tag === 'select' && (props?.multiple || props?.multiple === '')) el.setAttribute('multiple', '')
    return el
  },

  createText: text => document.createTextNode(text),
  createComment: text => document.createComment(text),
  setText: (node, text) => void (node.nodeValue = text),
  setElementText: (el, text) => void (el.textContent = text),
  insert: (node, parent, anchor) => void parent.insertBefore(node, anchor ?? null),
  remove,
  parentNode: node => node.parentNode as Element | null,
  nextSibling: node => node.nextSibling,
  setScopeId: (el, id) => el.setAttribute(id, ''),

  // The markup is the compiler's, made from a template's fixed parts. No data ever gets here.
  insertStaticContent(content, parent, anchor, namespace) {
    const template = document.createElement('template')
    const wrapper = namespace === 'mathml' ? 'math' : namespace
    template.innerHTML = toTrustedHtml(wrapper ? `<${wrapper}>${content}</${wrapper}>` : content)
    const nodes = [...(wrapper ? template.content.firstChild! : template.content).childNodes]
    if (nodes.length === 0) nodes.push(document.createTextNode(''))
    for (const node of nodes) parent.insertBefore(node, anchor)
    return [nodes[0], nodes[nodes.length - 1]]
  },
}

/** These are not among `nodeOps`, since they would go past the `createElement`, `patchProp` and `insert` of a renderer built on them. */
export const domHost: RendererOptions<Node, Element> = /* @__PURE__ */ Object.assign(
  { patchProp, move, isCopyable, copy },
  nodeOps,
)

function move(node: Node, parent: Element, anchor: Node | null = null): void {
  const focused = node.nodeType === 1 && (node.getRootNode() as Document).activeElement
  const holdsFocus = focused && parent.isConnected && parent.ownerDocument.contains.call(node, focused)
  // Inserting takes a node out of the page first, and the focus with it.
  if (holdsFocus && 'moveBefore' in parent && parent.ownerDocument === node.ownerDocument)
    parent.moveBefore(node, anchor)
  else {
    parent.insertBefore(node, anchor)
    if (holdsFocus) (focused as HTMLElement).focus({ preventScroll: true })
  }
}

function isCopyable(el: Element, props: Data | null): boolean {
  const isAttribute = (key: string): boolean => !/^(on|is$|style$)/.test(key) && el.hasAttribute(key)
  return INERT_TAGS.test(el.localName) && Object.keys(props ?? {}).every(isAttribute)
}

function copy(el: Element): Element {
  return el.cloneNode(true) as Element
}

export function namespaceInside(container: Element | ShadowRoot): ElementNamespace {
  const { namespaceURI, localName } = container as Element
  if (namespaceURI?.endsWith('svg')) return localName === 'foreignObject' ? undefined : 'svg'
  return namespaceURI?.endsWith('MathML') ? 'mathml' : undefined
}
