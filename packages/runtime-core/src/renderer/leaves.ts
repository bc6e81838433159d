/** Vnodes without children: text, comments and ready-made markup. */
import type { HostNode, Renderer, VNode, VNodeKind } from '../model'
import { lastNode } from '../vnode/roots'

/** Visits the host nodes that a mounted vnode shows. The visitor may move or remove each. */
export function forEachNode<Node>({ host }: Renderer, vnode: VNode<Node>, visit: (node: Node) => void): void {
  const last = lastNode(vnode)
  for (let node = vnode.el, next: Node | null; node; node = next) {
    next = node === last ? null : (host.nextSibling(node) as Node | null)
    visit(node)
  }
}

export function moveNode(host: Renderer['host'], node: HostNode, container: HostNode, anchor: HostNode): void {
  if (host.move) host.move(node, container, anchor)
  else host.insert(node, container, anchor)
}

/** For any vnode that is a run of sibling nodes. */
export const nodeRange: Pick<VNodeKind, 'move' | 'unmount'> = {
  move: (renderer, vnode, container, anchor) =>
    forEachNode(renderer, vnode, node => moveNode(renderer.host, node, container, anchor)),
  unmount(renderer, vnode, removesNodes) {
    if (removesNodes) forEachNode(renderer, vnode, node => renderer.host.remove(node))
  },
}

export const text: VNodeKind = /* @__PURE__ */ (() => ({
  ...nodeRange,
  mount({ host }, vnode, container, anchor) {
    host.insert((vnode.el = host.createText(vnode.children)), container, anchor)
  },
  patch({ host }, old, next) {
    next.el = old.el
    if (next.children !== old.children) host.setText(next.el, next.children)
  },
}))()

/** A comment keeps its first text: a host need not be able to change it. */
export const comment: VNodeKind = /* @__PURE__ */ (() => ({
  ...nodeRange,
  mount({ host }, vnode, container, anchor) {
    host.insert((vnode.el = host.createComment(vnode.children ?? '')), container, anchor)
  },
  patch: (_renderer, old, next) => void (next.el = old.el),
}))()

export const staticContent: VNodeKind = /* @__PURE__ */ (() => ({
  ...nodeRange,
  mount({ host, namespace }, vnode, container, anchor) {
    if (!host.insertStaticContent)
      throw new Error('This renderer cannot mount static markup: its host has no insertStaticContent.')
    ;[vnode.el, vnode.anchor] = host.insertStaticContent(vnode.children, container, anchor, namespace)
  },
  patch(renderer, old, next) {
    if (next.children === old.children) {
      next.el = old.el
      next.anchor = old.anchor
      return
    }
    staticContent.mount(renderer, next, renderer.host.parentNode(old.el), old.el)
    staticContent.unmount(renderer, old, true, false)
  },
  unmount(renderer, vnode, removesNodes) {
    nodeRange.unmount(renderer, vnode, removesNodes, false)
    // Markup is often kept for good, and must not keep its nodes.
    if (vnode.children !== '') vnode.el = vnode.anchor = null
  },
}))()
