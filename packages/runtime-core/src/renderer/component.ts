/** Vnodes that are components. */
import { isObject, looseEqual } from '@vuelo/shared'
import { reportComponent } from '../dev/devtools'
import { isHotUpdating, registerHot, unregisterHot } from '../dev/hmr'
import { startPhase } from '../dev/timing'
import { isDeclaredListener } from '../component/declarations'
import { InternalInstance } from '../component/instance'
import { callLifecycle } from '../composables/lifecycle'
import { setupComponent } from '../component/setup'
import { hasSameSlots, hasSwappedSlots } from '../component/slots'
import { handleError } from '../errorHandling'
import { PatchFlag, Presence, ShapeFlag, VNodeState } from '../flags'
import type { Instance, VNode, VNodeKind } from '../model'
import { createTask, Phase, queueTask } from '../scheduler'
import { callHooks, hasHooks, queueHooks } from '../vnode/directives'
import { mountWhenReady } from './asyncSetup'
import { keeperAt, lendRenderer } from './ownKeeper'
import { startRendering } from './renderEffect'

export const component: VNodeKind = {
  mount(renderer, vnode, container, anchor) {
    if (vnode.shapeFlag & ShapeFlag.IsReturning)
      return keeperAt(renderer).activate(vnode, container, anchor, renderer.namespace)
    const instance: Instance = new InternalInstance(vnode, renderer.parent, renderer.branch)
    // A hot update mounts a vnode that has been patched before.
    vnode.state &= ~VNodeState.SameSlots
    // Libraries put these on a popup.
    vnode.slotScopeIds = renderer.slotScopeIds
    if (instance.type.__isKeepAlive) lendRenderer(instance, renderer)
    if (__DEV__) registerHot(instance)
    const endPhase = __DEV__ ? startPhase(instance, 'mount') : undefined
    const pendingSetup = setupComponent(instance)
    if (pendingSetup) mountWhenReady(instance, renderer, pendingSetup, container, anchor)
    else startRendering(instance, renderer, (inner, tree) => inner.mount(tree, container, anchor))
    if (__DEV__) endPhase?.()
  },

  patch(_renderer, old, next, isInBlock) {
    const instance = (next.component = old.component!)
    const isCompiled =
      (isInBlock || next.dynamicChildren !== null) &&
      !(next.state & VNodeState.Distrusted) &&
      !(__DEV__ && isHotUpdating())
    next.el = old.el
    next.slotScopeIds = old.slotScopeIds
    if (isCompiled && hasSameSlots(old, next)) next.state |= VNodeState.SameSlots
    else if (!isCompiled && hasSwappedSlots(old, next)) next.state |= VNodeState.Distrusted
    if (!needsUpdate(old, next, isCompiled)) instance.vnode = next
    else if (instance.dormancy) instance.dormancy.update(next)
    else instance.effect!.receive(next)
  },

  move(renderer, vnode, container, anchor) {
    renderer.move(vnode.component!.subTree, container, anchor)
  },

  unmount(renderer, vnode, removesNodes) {
    if (vnode.shapeFlag & ShapeFlag.IsKept && keeperAt(renderer).deactivate(vnode)) return
    const instance = vnode.component!
    const isHooked = hasHooks(vnode) && !instance.type.__async
    if (__DEV__) unregisterHot(instance)
    if (isHooked) callHooks('beforeUnmount', vnode, null, instance.parent)
    instance.dormancy?.cancel()
    callLifecycle(instance, 'beforeUnmount')
    stopScope(instance)
    ;(instance.effect?.renderer ?? renderer).unmount(instance.subTree, removesNodes)
    instance.branch?.forget(instance)
    const isAbandoned = instance.presence === Presence.Unseen && instance.branch?.isAbandoned
    const farewell = createTask(() => {
      if (!isAbandoned) callLifecycle(instance, 'unmounted')
      instance.isUnmounted = true
    })
    if (!instance.branch?.postpone(farewell)) queueTask(farewell, Phase.Post)
    if (isHooked) queueHooks('unmounted', vnode, null, instance)
    if (__DEVTOOLS__) reportComponent('removed', instance)
  },
}

export function stopScope(instance: Instance): void {
  try {
    instance.scope.stop()
  } catch (error) {
    handleError(error, instance, 'scope disposer')
  }
}

function needsUpdate(old: VNode, next: VNode, isCompiled: boolean): boolean {
  const { patchFlag } = next
  if (next.dirs || next.transition) return true
  if (!isCompiled || patchFlag < 0) {
    if ((old.children ?? next.children) !== null && !next.children?.$stable) return true
    return havePropsChanged(old, next)
  }
  if (patchFlag & PatchFlag.DynamicSlots) return true
  if ((patchFlag | Math.max(old.patchFlag, 0)) & PatchFlag.FullProps) return havePropsChanged(old, next)
  if (patchFlag & PatchFlag.Props) for (const key of next.dynamicProps!) if (hasPropChanged(old, next, key)) return true
  return false
}

function havePropsChanged(old: VNode, next: VNode): boolean {
  if (old.props === next.props) return false
  if (!old.props || !next.props) return true
  let count = 0
  for (const key in next.props) {
    if (!(key in old.props) || hasPropChanged(old, next, key)) return true
    count++
  }
  for (const _ in old.props) count--
  return count !== 0
}

/** A declared event's listener is looked up when it is needed, so a new one calls for no render. */
function hasPropChanged(old: VNode, next: VNode, key: string): boolean {
  const before: unknown = old.props![key]
  const after: unknown = next.props![key]
  if (before === after || (key === 'style' && isSameStyle(before, after))) return false
  return !isDeclaredListener(old.component!.declarations, key)
}

/** A template makes its style object anew at each render, so only its contents can tell. */
const isSameStyle = (before: unknown, after: unknown): boolean =>
  isObject(before) && isObject(after) && looseEqual(before, after)
