/** `<Teleport>`, which renders its children into another element. */
import type { Loose } from '@vuelo/shared'
import { Kind, ShapeFlag, VNodeState } from '../../flags'
import { Marker } from '../../hydration/markers'
import type { Behaviour, VNode } from '../../model'
import type { BuiltIn } from '../../types/component'
import { hooksWithin, passThrough } from '../../vnode/transitions'
import { ownChildren, setPlainChildren } from '../../vnode/vnode'
import { createMarker } from '../marker'
import { adoptTeleport } from './adopt'
import { Portal, type TeleportVNode } from './portal'
import { ssrRenderTeleport } from './server'

export interface TeleportProps {
  /** A selector, or the element itself. */
  to: string | Record<string | symbol, Loose> | null | undefined
  /** Renders the content in place. */
  disabled?: boolean
  /** Looks for the target only when the rest of the update has been rendered. */
  defer?: boolean
}

const teleport: Behaviour = {
  prepare(vnode, children) {
    setPlainChildren(vnode, children)
    if (!(vnode.shapeFlag & ShapeFlag.ArrayChildren)) vnode.children = vnode.children ? [vnode.children] : []
    vnode.shapeFlag = ShapeFlag.Teleport | ShapeFlag.ArrayChildren
    vnode.state |= VNodeState.BorrowedChildren
  },

  mount(renderer, vnode, container, anchor) {
    const { host } = renderer
    host.insert((vnode.el = __DEV__ ? host.createComment(Marker.TeleportStart) : createMarker(host)), container, anchor)
    host.insert(
      (vnode.anchor = __DEV__ ? host.createComment(Marker.TeleportEnd) : createMarker(host)),
      container,
      anchor,
    )
    passTransitionOn(vnode)
    new Portal(renderer, vnode).mount()
  },

  patch(_renderer, old: TeleportVNode, next) {
    next.el = old.el
    next.anchor = old.anchor
    passTransitionOn(next)
    old.portal!.patch(next)
  },

  move: (_renderer, vnode: TeleportVNode, container, anchor) => vnode.portal!.move(container, anchor),

  unmount: (_renderer, vnode: TeleportVNode, removesNodes) => vnode.portal!.unmount(removesNodes),

  hydrate(hydrator, renderer, vnode) {
    passTransitionOn(vnode)
    return adoptTeleport(hydrator, renderer, vnode)
  },

  serve(vnode, push, parent, write) {
    const { to, disabled } = vnode.props ?? {}
    ssrRenderTeleport(push, into => ownChildren(vnode).forEach(child => write(child, into)), to, disabled, parent)
  },
}

/** A `Transition` around it animates what it teleports. */
function passTransitionOn(vnode: VNode): void {
  const child = vnode.transition && ownChildren(vnode).find(({ kind }) => kind !== Kind.Comment)
  if (!child) return
  child.transition = hooksWithin(vnode.transition!, child)
  if (child.kind === Kind.Fragment) passThrough(child, child.transition)
}

/** Renders its children into the element that `to` names. They remain descendants of the component that wrote them. */
export const Teleport = { name: 'Teleport', __isTeleport: true, __behaviour: teleport } as unknown as BuiltIn<
  TeleportProps,
  { default(): VNode[] }
> & { __isTeleport: true }
