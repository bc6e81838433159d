/** Undoes what the HTML parser does to the nodes that a server has written. */
import { escapeStyleSheet } from '@vuelo/shared'
import { Kind, ShapeFlag } from '../flags'
import type { Renderer, VNode } from '../model'
import { mountChildren } from '../renderer/children'
import { ownChildren } from '../vnode/vnode'
import { NodeType } from './markers'
import { reportMismatch } from './mismatch'

/** What the parser makes of a text. */
export const asParsed = (text: string): string =>
  /[\r\0]/.test(text) ? text.replace(/\r\n?/g, '\n').replace(/\0/g, '') : text

/** It puts a template's children into its content, whereas the renderer puts them into the element. */
export function moveContentOut(template: HTMLTemplateElement): Element {
  template.append(template.content)
  return template
}

/** It drops a newline at the start of a `<pre>`. */
export function restoreNewline(pre: Element, vnode: VNode): void {
  const first = ownChildren(vnode).find(({ kind, children }) => kind !== Kind.Text || children !== '')
  const text = first?.kind === Kind.Text ? asParsed(first.children) : ''
  if (text[0] !== '\n') return
  const node = pre.firstChild
  if (node?.nodeType !== NodeType.Text) pre.prepend('\n')
  else if (!node.nodeValue!.startsWith(text) || !/[^\n]/.test(text)) node.nodeValue = `\n${node.nodeValue}`
}

/** In these it sees no tags, and in all but the last two no entities either. */
export function isParsedAsText({ type, shapeFlag }: VNode): boolean {
  if (type === 'style' || type === 'script' || type === 'noscript' || type === 'iframe') return true
  return (type === 'textarea' || type === 'title') && (shapeFlag & ShapeFlag.ArrayChildren) !== 0
}

/** For such an element. There are no nodes to adopt, so they are made. */
export function remountText(renderer: Renderer, vnode: VNode, el: Element): void {
  const found = el.textContent
  const { host } = renderer
  const isText = vnode.shapeFlag & ShapeFlag.TextChildren
  if (!isText || found !== vnode.children) {
    // Node by node, since Trusted Types refuse any `textContent` for a script.
    while (el.firstChild) host.remove(el.firstChild)
    if (isText) host.insert(host.createText(vnode.children), el, null)
    else mountChildren(renderer, ownChildren(vnode), el, null)
  }
  const text = asParsed(el.textContent)

  const forms = vnode.type === 'style' ? [text, escapeStyleSheet(text)] : [text, text.replace(/^\n/, '')]
  // These keep the server's escapes, and so cannot be compared.
  if (!forms.includes(found) && !/script|iframe/.test(vnode.type as string))
    reportMismatch('text', el, renderer.parent, `"${found}"`, `"${text}"`)
}

/** The markup that it would make these nodes from. */
export function markupOf(nodes: Node[]): string {
  const toMarkup = (node: Node): string => {
    if (node.nodeType === NodeType.Element) return (node as Element).outerHTML
    if (node.nodeType === NodeType.Comment) return `<!--${node.nodeValue}-->`
    return node.nodeValue!.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  }
  return nodes.map(toMarkup).join('')
}
