/** Attaches directives to vnodes, and calls their hooks and the vnodes' own. */
import { Flag, runningSubscriber, traverse } from '@vuelo/reactivity'
import { type AnyFunction, EMPTY_OBJ, isFunction, type Loose } from '@vuelo/shared'
import { renderingInstance } from '../current'
import { warn } from '../dev/warning'
import { callDetached, callWithAsyncErrorHandling, ErrorCodes } from '../errorHandling'
import { Kind } from '../flags'
import type { Directive, Instance, Place, VNode } from '../model'
import { queueCallbackWhenShown, queuePostCallback } from '../scheduler'

export type DirectiveArguments = [
  directive: Directive | undefined,
  value?: Loose,
  arg?: Loose,
  modifiers?: Record<string, boolean>,
][]

/**
 * Puts directives on a vnode, and returns it.
 *
 * @example
 * withDirectives(h('input'), [[vFocus], [vTooltip, 'Your name', 'top', { delayed: true }]])
 */
export function withDirectives<T extends VNode>(vnode: T, directives: DirectiveArguments): T {
  const owner = renderingInstance()
  if (__DEV__ && !owner)
    warn('withDirectives() was called outside a render function, so its directives have no component.')
  const instance = owner && owner.publicFace
  for (const given of directives) {
    const directive = given[0]
    if (!directive) continue
    const dir = isFunction(directive) ? { mounted: directive, updated: directive } : directive
    const binding = {
      dir,
      instance,
      value: given[1],
      oldValue: undefined,
      arg: given[2],
      modifiers: given[3] ?? EMPTY_OBJ,
    }
    if (dir.deep) traverse(binding.value)
    vnode.dirs = vnode.dirs ? [...vnode.dirs, binding] : [binding]
  }
  return vnode
}

const VNODE_HOOKS = {
  created: '',
  beforeMount: 'onVnodeBeforeMount',
  mounted: 'onVnodeMounted',
  beforeUpdate: 'onVnodeBeforeUpdate',
  updated: 'onVnodeUpdated',
  beforeUnmount: 'onVnodeBeforeUnmount',
  unmounted: 'onVnodeUnmounted',
}

export type Moment = keyof typeof VNODE_HOOKS

/** A quick test that spares most vnodes all the calls below. */
export function hasHooks({ props, dirs }: VNode): boolean {
  if (dirs !== null) return true
  if (props !== null) for (const key in props) if (key.length > 13 && key.startsWith('onVnode')) return true
  return false
}

/** Calls the vnode's hook for this moment, and then, for an element, those of its directives. */
export function callHooks(moment: Moment, vnode: VNode, old: VNode | null, parent: Instance | null): void {
  // What is written just before an update is part of it, and causes no other.
  const render = moment === 'beforeUpdate' ? runningSubscriber() : undefined
  const recursion = (render?._flags ?? 0) & Flag.MayRecurse
  if (render) render._flags &= ~Flag.MayRecurse
  try {
    callVNodeHook(moment, vnode, old, parent)
    // A component hands its directives to its root element.
    if (vnode.dirs && vnode.kind === Kind.Element) callDirectives(moment, vnode, old, parent)
  } finally {
    if (render) render._flags |= recursion
  }
}

export function callVNodeHook(moment: Moment, vnode: VNode, old: VNode | null, parent: Instance | null): void {
  const own = vnode.props?.[VNODE_HOOKS[moment]] as AnyFunction | undefined
  // The render follows what a vnode's own hook reads, but not what a directive does.
  if (own) callWithAsyncErrorHandling(own, parent, ErrorCodes.VNODE_HOOK, [vnode, old])
}

function callDirectives(moment: Moment, vnode: VNode, old: VNode | null, parent: Instance | null): void {
  const dirs = vnode.dirs!
  for (let index = 0; index < dirs.length; index++) {
    const binding = dirs[index]
    if (old || moment === 'mounted') binding.oldValue = old?.dirs?.[index]?.value
    const hook = binding.dir[moment]
    if (hook) callDetached(hook, parent, ErrorCodes.DIRECTIVE_HOOK, [vnode.el, binding, vnode, old])
  }
}

/**
 * An element may be updated before it is first shown, and its directives then start with the latest values.
 * @param enter Starts its transition, which the vnode's own hook may prepare.
 */
export function queueMountedHooks(vnode: VNode, place: Place, enter?: () => void): void {
  const mounting = (vnode.mounting = { latest: vnode })
  queueCallbackWhenShown(place, () => {
    const { latest } = mounting
    vnode.mounting = latest.mounting = undefined
    callVNodeHook('mounted', latest, null, place.parent)
    enter?.()
    if (latest.dirs) callDirectives('mounted', latest, null, place.parent)
  })
}

/** An element that nobody has seen may never get `mounted`. A directive without that hook need not wait for it. */
export function queueUnmountedHooks(vnode: VNode, place: Place): void {
  const { branch, parent } = place
  if (!vnode.dirs || !branch?.isHolding(parent) || branch.isAbandoned)
    return queueHooks('unmounted', vnode, null, place)
  const part = (waits: boolean): VNode => ({ ...vnode, dirs: vnode.dirs!.filter(({ dir }) => !!dir.mounted === waits) })
  queuePostCallback(() => callDirectives('unmounted', part(false), null, parent))
  queueHooks('unmounted', part(true), null, place)
}

export function queueHooks(moment: Moment, vnode: VNode, old: VNode | null, place: Place): void {
  queueCallbackWhenShown(place, () => callHooks(moment, vnode, old, place.parent))
}
