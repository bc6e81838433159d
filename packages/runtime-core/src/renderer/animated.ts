/** Inserts and removes an element that has a transition. */
import { NOOP } from '@vuelo/shared'
import type { HostNode, Renderer, VNode } from '../model'
import { queueMountedHooks } from '../vnode/directives'

export function insertEntering(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void {
  const place = anchorAfter(renderer, anchor, () => startEntering(renderer, vnode))
  renderer.host.insert(vnode.el, container, place)
}

/** Runs `beforeEnter` hooks, and gives the anchor to use then. They end the leave of a namesake, which may be the anchor. */
export function anchorAfter({ host }: Renderer, anchor: HostNode, callHooks: () => void): HostNode {
  const spare: HostNode = anchor && host.nextSibling(anchor)
  const container: HostNode = anchor && host.parentNode(anchor)
  callHooks()
  return anchor && host.parentNode(anchor) !== container ? spare : anchor
}

/** Also queues the element's `mounted` hooks. */
export function startEntering(renderer: Renderer, vnode: VNode): void {
  const { parent, branch } = renderer
  const { el, transition } = vnode
  if (branch?.isHolding(parent)) {
    enterWhenShown(renderer, vnode)
    return queueMountedHooks(vnode, renderer)
  }
  transition!.beforeEnter(el)
  queueMountedHooks(vnode, renderer, () => transition!.enter(el))
}

/** An element that is made off the screen enters when it is first shown, if it is still there by then. */
export function enterWhenShown({ host, parent, branch }: Renderer, { el, transition }: VNode): void {
  const begin = (): boolean => {
    if (!host.parentNode(el)) return false
    transition!.beforeEnter(el)
    return true
  }
  branch!.holdEntrance({ owner: parent, begin, enter: () => transition!.enter(el) })
}

export function removeLeaving({ host, parent, branch }: Renderer, vnode: VNode): void {
  const { el } = vnode
  const remove = (): void => host.remove(el)
  // What nobody has seen must not turn up in mid-leave. Its hooks are called all the same.
  const isUnseen = branch?.isHolding(parent)
  playLeave(vnode, isUnseen ? NOOP : remove)
  if (isUnseen) remove()
}

/** Calls `takeAway` when the element has left. */
export function playLeave({ el, transition }: VNode, takeAway: () => void): void {
  const remove = (): void => {
    takeAway()
    transition!.afterLeave?.()
  }
  const start = (): void => transition!.leave(el, remove)
  if (transition!.delayLeave) transition!.delayLeave(el, remove, start)
  else start()
}
