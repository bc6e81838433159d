/** `<BaseTransition>`: a transition of one child that runs script hooks, and knows nothing of CSS. */
import { toRaw } from '@vuelo/reactivity'
import { shallowCopy } from '@vuelo/shared'
import { currentInstance } from '../../current'
import { warnOnce } from '../../dev/warning'
import { Kind } from '../../flags'
import type { Definition, Instance, Slots, VNode, VNodeChild } from '../../model'
import type { BuiltIn } from '../../types/component'
import { claim, createCommentVNode } from '../../vnode/vnode'
import { getTransitionRawChildren } from './children'
import { resolveTransitionHooks } from './hooks'
import { type BaseTransitionProps, BaseTransitionPropsValidators } from './props'
import { useTransitionState } from './state'
import { admit, admitPages, type Swapper } from './swap'

function setup(_props: BaseTransitionProps, { slots }: { slots: Slots }): () => VNodeChild {
  const instance = currentInstance()!
  const state = useTransitionState()
  return () => {
    // A copy, since a page further down leaves by the props of the render that last showed it.
    const props: BaseTransitionProps = shallowCopy(toRaw(instance.props))
    const children = getTransitionRawChildren(slots.default?.() ?? [], true)
    const shown = children.filter(({ kind }) => kind !== Kind.Comment)
    if (__DEV__) check(instance, props, shown.length)
    const child = claim(shown[0] ?? children[0] ?? createCommentVNode())
    const hooks = (child.transition = resolveTransitionHooks(child, props, state, instance))
    const swapper: Swapper = { hooks, state, owner: instance }
    if ((child.type as Definition).__isKeepAlive) admitPages(swapper, child)
    return admit(swapper, instance, child)
  }
}

function check(instance: Instance, { mode }: BaseTransitionProps, count: number): void {
  if (count > 1)
    warnOnce(
      instance,
      `<Transition> takes one child, but has ${count}, and shows only the first. For a list, use <TransitionGroup>.`,
    )
  if (mode && !['in-out', 'out-in', 'default'].includes(mode))
    warnOnce(instance, `The mode of <Transition> is "in-out" or "out-in", not "${mode}".`)
}

/** Calls script hooks when its one child comes, goes or is swapped. `Transition` adds the CSS classes to it. */
export const BaseTransition = {
  name: 'BaseTransition',
  props: /* @__PURE__ */ (() => ({ ...BaseTransitionPropsValidators, resolveHooks: Function }))(),
  setup,
} as unknown as BuiltIn<BaseTransitionProps, { default(): VNode[] }>
