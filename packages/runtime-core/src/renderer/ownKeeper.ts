/** Serves the components with `__isKeepAlive` that page-stack libraries bring, which keep their children themselves. */
import { callLifecycle } from '../composables/lifecycle'
import { ShapeFlag } from '../flags'
import type { HostNode, Instance, Renderer, VNode } from '../model'
import { createTask, queuePostCallback, queueWhenShown } from '../scheduler'
import { animatedRoot } from '../vnode/roots'
import { playLeave } from './animated'

/** What such a keeper puts on its `ctx`, to be called in place of a mount and of an unmount. */
export interface OwnKeeper {
  activate(vnode: VNode, container: HostNode, anchor: HostNode, namespace: unknown): void
  deactivate(vnode: VNode): unknown
}

const enum MoveKind {
  Enter,
  Leave,
}

export const keeperAt = ({ parent }: Renderer): OwnKeeper => parent!.ctx as unknown as OwnKeeper

/** The keeper sees to all the later ones. A lazy page is there when what it loads is. */
export function queueFirstActivation(instance: Instance): void {
  const page = instance.parent?.type.__async ? instance.parent : instance
  if (page.vnode.shapeFlag & ShapeFlag.IsKept && !instance.type.__async)
    queueWhenShown(
      createTask(() => callLifecycle(page, 'activated')),
      instance.branch,
      instance,
    )
}

/** Gives the keeper the renderer, under Vue's short names. */
export function lendRenderer(instance: Instance, outer: Renderer): void {
  const renderer = outer.derive(instance, outer.namespace, null)
  instance.ctx.renderer = {
    o: outer.host,
    p: (old: VNode | null, next: VNode, container: HostNode, anchor: HostNode) =>
      old ? renderer.patch(old, next) : renderer.mount(next, container, anchor),
    um: (vnode: VNode, _parent: unknown, _suspense: unknown, removesNodes = false) =>
      renderer.unmount(vnode, removesNodes),
    m(vnode: VNode, container: HostNode, anchor: HostNode, kind: MoveKind) {
      const move = (): void => renderer.move(vnode, container, anchor)
      const root = kind <= MoveKind.Leave ? animatedRoot(vnode) : undefined
      if (root && kind === MoveKind.Leave) return playLeave(root, move)
      root?.transition!.beforeEnter(root.el)
      move()
      if (root) queuePostCallback(() => root.transition!.enter(root.el))
    },
  }
}
