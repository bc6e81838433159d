/** `<BaseTransition>`: a transition of one child that runs script hooks, and knows nothing of CSS. */
import { toRaw } from '@vuelo/reactivity'
import { shallowCopy } from '@vuelo/shared'
import { currentInstance } from '../../current'
import { warnOnce } from '../../dev/warning'
import { Kind, VNodeState } from '../../flags'
import type { Definition, Instance, Slots, VNode, VNodeChild } from '../../model'
import type { BuiltIn } from '../../types/component'
import { claim, cloneVNode, createCommentVNode, ownChildren, toVNode } from '../../vnode/vnode'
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

/** The children without the fragments of `v-for` and slots around them, each with a key that is unique among them all. */
export function getTransitionRawChildren(
  children: VNode[],
  keepsComments = false,
  parentKey: VNode['key'] = null,
): VNode[] {
  const found: VNode[] = []
  children.forEach((each, index) => {
    const child = toVNode(each)
    const key = parentKey === null ? child.key : String(parentKey) + String(child.key ?? index)
    if (child.kind === Kind.Fragment) {
      const given = ownChildren(child)
      const isMixed = typeof key === 'string' && key[0] === '_' && leavesMarkers(given, parentKey === null)
      for (const inner of getTransitionRawChildren(given, keepsComments, key)) {
        if (isMixed) inner.state |= VNodeState.AmidMarkers
        found.push(inner)
      }
    } else if (child.kind !== Kind.Comment || keepsComments)
      found.push(key === child.key && !isMemoRow(child) ? child : cloneVNode(child, { key: key! }))
  })
  return found
}

/** For a fragment in or of a slot outlet. A server unwraps the outlet's lone list or forwarded slot, but no branch of a `v-if`. */
function leavesMarkers(children: VNode[], isOutlet: boolean): boolean {
  if (children.length !== 1) return children.some(({ kind }) => kind === Kind.Fragment || kind === Kind.Comment)
  return children[0].kind === Kind.Fragment && (!isOutlet || typeof children[0].key === 'number')
}

/** On Vue `v-memo` holds nothing back in a group, so its values may well be incomplete. A row that is copied is never reused. */
const isMemoRow = ({ memo, cacheIndex, key }: VNode): boolean =>
  memo !== undefined && cacheIndex === undefined && key !== null

/** Calls script hooks when its one child comes, goes or is swapped. `Transition` adds the CSS classes to it. */
export const BaseTransition = {
  name: 'BaseTransition',
  props: /* @__PURE__ */ (() => ({ ...BaseTransitionPropsValidators, resolveHooks: Function }))(),
  setup,
} as unknown as BuiltIn<BaseTransitionProps, { default(): VNode[] }>
