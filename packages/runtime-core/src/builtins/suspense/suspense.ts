/** `<Suspense>`, which shows its content once all the async components in it are ready. */
import { isArray, isFunction, isObject } from '@vuelo/shared'
import { assertNumber, warnOnce } from '../../dev/warning'
import { Kind, ShapeFlag, VNodeState } from '../../flags'
import type { Behaviour, VNode, VNodeChild } from '../../model'
import type { Push } from '../../serverRender'
import type { BuiltIn } from '../../types/component'
import { isTrackingBlocks, leaveBlock, openBlock } from '../../vnode/block'
import { countsAsRoot } from '../../vnode/roots'
import {
  callInPlace,
  type CompiledSlot,
  createCommentVNode,
  createFragmentBlock,
  isVNode,
  toVNode,
} from '../../vnode/vnode'
import { Boundary } from './boundary'

export interface SuspenseProps {
  /** Called when new content has finished loading. */
  onResolve?: () => void
  /** Called when it starts to wait. */
  onPending?: () => void
  /** Called when the fallback is shown. */
  onFallback?: () => void
  /** Milliseconds after which the fallback replaces the old content. Without it, that stays until the new is ready. */
  timeout?: string | number
  /** Has the `Suspense` around it wait for its content too. */
  suspensible?: boolean
}

const boundaryOf = (vnode: VNode): Boundary => vnode.suspense as Boundary

const suspense: Behaviour = {
  prepare(vnode, children) {
    const slots = isObject(children) && !isArray(children) && !isVNode(children) ? children : { default: children }
    vnode.children = slots
    vnode.shapeFlag = ShapeFlag.Suspense | ShapeFlag.SlotsChildren
    vnode.ssContent = renderSoleRoot(vnode, 'default', slots.default)
    vnode.ssFallback = renderSoleRoot(vnode, 'fallback', slots.fallback)
  },

  mount(renderer, vnode, container, anchor) {
    const timeout: unknown = vnode.props?.timeout
    if (__DEV__ && timeout != null) assertNumber(Number(timeout), 'The timeout of <Suspense>', renderer.parent)
    new Boundary(renderer, vnode).mount(container, anchor)
  },

  patch(_renderer, old, next) {
    next.el = old.el
    boundaryOf(old).patch(next)
  },

  move: (renderer, vnode, container, anchor) => renderer.move(boundaryOf(vnode).occupant, container, anchor),

  unmount: (_renderer, vnode, removesNodes) => boundaryOf(vnode).unmount(removesNodes),

  hydrate(hydrator, renderer, vnode) {
    new Boundary(renderer, vnode).hydrate(hydrator)
    return true
  },

  serve: (vnode, push, _parent, write) => write(vnode.ssContent!, push),

  shownBy: vnode => boundaryOf(vnode).occupant,

  hasRoot: (vnode, inner) => inner === vnode.ssContent || inner === vnode.ssFallback,
}

/** A compiled slot is a block, whose dynamic nodes go to its root. */
function renderSoleRoot(vnode: VNode, name: string, slot: unknown): VNode {
  if (!isFunction(slot)) return soleRootOf(vnode, name, slot as VNodeChild)
  if (!(slot as CompiledSlot)._c || !isTrackingBlocks()) return soleRootOf(vnode, name, slot() as VNodeChild)
  // The outer one keeps the block off the list of the template around it.
  openBlock(true)
  openBlock()
  const content = callInPlace(slot)
  const block = createFragmentBlock(null, null, 0)
  leaveBlock()
  const root = soleRootOf(vnode, name, content)
  if (
    root.dynamicChildren === null &&
    root.patchFlag >= 0 &&
    root.cacheIndex === undefined &&
    root.kind !== Kind.Fragment
  ) {
    root.dynamicChildren = block.dynamicChildren!.filter(node => node !== root)
    root.state |= block.state & VNodeState.HasOnce
  }
  return root
}

/** Several roots are shown as one fragment, so that nothing is lost. */
function soleRootOf(vnode: VNode, name: string, content: VNodeChild): VNode {
  if (!isArray(content)) return toVNode(content)
  const roots = content.map(toVNode).filter(countsAsRoot)
  if (roots.length <= 1) return roots[0] ?? createCommentVNode()
  if (__DEV__) warnOnce(vnode.ctx, `The ${name} slot of <Suspense> takes one root, but has ${roots.length}.`)
  return toVNode(content)
}

/** What `<Suspense>` compiles to on a server, which waits for all content anyway. */
export function ssrRenderSuspense(push: Push, slots: Record<string, (() => void) | undefined>): void {
  if (slots.default) slots.default()
  else push('<!---->')
}

/** Shows its default slot when every async `setup` and async component in it is ready, and its fallback until then. */
export const Suspense = { name: 'Suspense', __isSuspense: true, __behaviour: suspense } as unknown as BuiltIn<
  SuspenseProps,
  { default(): VNode[]; fallback(): VNode[] }
> & { __isSuspense: true }
