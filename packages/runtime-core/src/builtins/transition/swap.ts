/** Decides, as a transition's child gives way to another, by which hooks the old one leaves and which of them waits. */
import { Flag, runDetached } from '@vuelo/reactivity'
import { isFunction } from '@vuelo/shared'
import { Kind, ShapeFlag, VNodeState } from '../../flags'
import type { Instance, TransitionHooks, VNode, VNodeChild } from '../../model'
import { isSameVNode } from '../../renderer/children'
import { isRendering } from '../../scheduler'
import { animatedRoot } from '../../vnode/roots'
import { setTransitionHooks } from '../../vnode/transitions'
import { createCommentVNode, ownChildren, setPlainChildren, toVNode } from '../../vnode/vnode'
import { identityOf } from './passage'
import type { TransitionState } from './state'
import { trafficOf } from './traffic'

/** A transition as of its latest render. */
export interface Swapper {
  hooks: TransitionHooks
  state: TransitionState
  owner: Instance
}

/**
 * What `instance`, which is the transition or a `KeepAlive` right under it, should render in place of `root`. Under
 * `out-in` that is nothing, until its old root has left.
 */
export function admit({ hooks, state, owner }: Swapper, instance: Instance, root: VNode): VNode {
  const old: VNode | null = instance.subTree
  if (!old) return root
  const [before, after] = [subjectOf(old), subjectOf(root)]
  if (isSameVNode(before, after)) return root
  // The old child leaves by the latest props, and by this transition even if it has entered by one further out.
  setTransitionHooks(before, hooks.clone(before))
  if (hooks.mode !== 'out-in' && hooks.mode !== 'in-out') return root
  const traffic = trafficOf(state, owner)
  traffic.reviewSoon()
  if (after.kind === Kind.Comment) return root
  // A `Teleport` without a target has children that were never mounted.
  const leaver = before.el !== null && !instance.branch?.isHolding(instance) ? animatedRoot(before) : undefined
  if (hooks.mode === 'in-out') {
    const names = { identity: identityOf(before), successor: identityOf(after) }
    if (leaver)
      leaver.transition!.delayLeave = (el, remove, start) => traffic.afterEntering(el, { ...names, start, remove })
    return root
  }
  if (!leaver && !state.isLeaving) return root
  state.isLeaving = true
  traffic.afterLeaving(() => {
    state.isLeaving = false
    renderAgain(instance)
  })
  return createCommentVNode()
}

/** To a transition right around a keeper, it is the page that comes and goes. The keeper gets only what is admitted. */
export function admitPages(swapper: Swapper, vnode: VNode): void {
  const slots = vnode.shapeFlag & ShapeFlag.SlotsChildren ? vnode.children : { default: vnode.children }
  const given = slots.default
  const slot = (...args: unknown[]): VNodeChild => {
    const content = [isFunction(given) ? given(...args) : (given ?? [])].flat().map(toVNode)
    const pages = content.filter(({ kind }) => kind !== Kind.Comment)
    const keeper = swapper.owner.subTree?.component
    if (pages.length > 1 || !(keeper?.effect && keeper.effect.flags & Flag.Running)) return content
    return admit(swapper, keeper, pages[0] ?? content[0] ?? toVNode(null))
  }
  setPlainChildren(vnode, { ...slots, default: slot, _: undefined })
  vnode.state |= VNodeState.AdmitsPages
}

function renderAgain({ effect }: Instance): void {
  if (isRendering() || effect!.flags & Flag.Running) effect!.forceUpdate()
  else if (effect!.active) runDetached(() => effect!.run())
}

/** What is animated: the child itself, or what it teleports. */
function subjectOf(vnode: VNode): VNode {
  if (!(vnode.shapeFlag & ShapeFlag.Teleport)) return vnode
  const children = ownChildren(vnode)
  return children.find(({ kind }) => kind !== Kind.Comment) ?? children[0] ?? vnode
}
