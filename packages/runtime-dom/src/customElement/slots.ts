/** A custom element's slots: native ones in a shadow root, and without one, its children moved to where they belong. */
import {
  type Behaviour,
  createBlock,
  createVNode,
  type Data,
  Fragment,
  nodeRange,
  openBlock,
  PatchFlag,
  type VNode,
  type VNodeChild,
} from '@vuelo/runtime-core'

type Fallback = (() => VNodeChild[]) | undefined
type Filling = { nodes: ChildNode[]; store: DocumentFragment | undefined }

/** A block of its own, as any outlet is, so that the fallback's nodes stay out of the template's. */
function outlet(name: string, render: () => VNodeChild[]): VNode {
  openBlock()
  return createBlock(Fragment, { key: `_${name}` }, render(), PatchFlag.Bail)
}

export const renderNativeSlot = (name: string, props: Data, fallback: Fallback): VNode =>
  outlet(name, () => [createVNode('slot', name === 'default' ? props : { ...props, name }, fallback?.())])

/** The children of an element without a shadow root. While no outlet shows them, they wait in fragments. */
export class LightChildren {
  /** As they were when they were taken, by slot. */
  readonly given: Record<string, Node[]> = Object.create(null)
  private readonly bySlot = new Map<string, DocumentFragment>()
  /** What has taken the place of `<slot>` elements, with the store that it came from. */
  private fillings: Filling[] = []
  /** Those among the children belong to a shadow root further out. */
  private readonly outerSlots = new Set<Element>()

  constructor(private readonly el: HTMLElement) {}

  take(): void {
    for (const slot of this.el.querySelectorAll('slot')) this.outerSlots.add(slot)
    for (const node of [...this.el.childNodes]) {
      const name = (node as Element).getAttribute?.('slot') || 'default'
      if (!this.bySlot.has(name)) this.bySlot.set(name, new DocumentFragment())
      this.bySlot.get(name)!.append(node)
      ;(this.given[name] ??= []).push(node)
    }
  }

  /** A render function has no outlets, and makes `<slot>` elements as it would in a shadow root. */
  fillNativeSlots(): void {
    // What has left with the element around it waits for the next slot of its name.
    this.takeBack(({ nodes }) => !nodes.some(node => this.el.contains(node)))
    for (const slot of this.el.querySelectorAll('slot')) {
      if (this.outerSlots.has(slot)) continue
      const store = this.bySlot.get(slot.getAttribute('name') || 'default')
      const nodes = [...(store ?? slot).childNodes]
      slot.replaceWith(...nodes)
      this.fillings.push({ nodes, store })
    }
  }

  private takeBack(isDue: (filling: Filling) => boolean): void {
    const due = this.fillings.filter(isDue)
    for (const { nodes, store = new DocumentFragment() } of due) store.append(...nodes)
    this.fillings = this.fillings.filter(filling => !due.includes(filling))
  }

  giveBack(): void {
    this.takeBack(() => true)
    for (const nodes of this.bySlot.values()) this.el.appendChild(nodes)
    this.bySlot.clear()
  }

  renderOutlet(name: string, fallback: Fallback): VNode {
    const store = this.bySlot.get(name)
    return outlet(name, () => (store ? [createVNode(Projection, { store })] : (fallback?.() ?? [])))
  }
}

/** It owns whatever lies between its two markers, since those who wrote the children may add and remove some. */
const projection: Behaviour = {
  prepare() {},
  hydrate: () => false,
  move: (...args) => nodeRange.move(...args),

  mount({ host }, vnode, container, anchor) {
    const store: DocumentFragment = vnode.props!.store
    if (vnode.scopeId) for (const el of store.querySelectorAll('*')) el.setAttribute(`${vnode.scopeId}-s`, '')
    for (const node of [(vnode.el = host.createText('')), store, (vnode.anchor = host.createText(''))])
      host.insert(node, container, anchor)
  },

  patch(_renderer, old, next) {
    next.el = old.el
    next.anchor = old.anchor
  },

  unmount(renderer, vnode, removesNodes) {
    while (vnode.el.nextSibling !== vnode.anchor) vnode.props!.store.append(vnode.el.nextSibling)
    nodeRange.unmount(renderer, vnode, removesNodes, false)
  },
}

const Projection = { name: 'Projection', __behaviour: projection }
