/** Inserts and removes an element that has a transition. */
import type { HostNode, Renderer, VNode } from '../model'
import { Order, queueCallbackWhenShown } from '../scheduler'

export function insertEntering(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
  const { host } = renderer
  // Entering cuts short the leave of a namesake, which may be the very anchor.
  const marker = host.createText('')
  host.insert(marker, container, anchor)
  startEntering(renderer, vnode)
  host.insert(vnode.el, container, marker)
  host.remove(marker)
}

/** An element that is made off the screen enters when it is first shown, if it is still there by then. */
export function startEntering(renderer: Renderer, { el, transition }: VNode): void {
  const { host, parent, branch } = renderer
  if (branch?.isHolding(parent))
    queueCallbackWhenShown(renderer, () => host.parentNode(el) && transition!.beforeEnter(el), Order.First)
  else transition!.beforeEnter(el)
  queueCallbackWhenShown(renderer, () => transition!.enter(el))
}

export function removeLeaving({ host, parent, branch }: Renderer, { el, transition }: VNode): void {
  if (branch?.isHolding(parent)) host.remove(el)
  else transition!.leave(el, () => host.remove(el))
}
