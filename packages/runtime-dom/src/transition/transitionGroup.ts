/** `<TransitionGroup>`. */
import {
  type BaseTransitionProps,
  type BuiltIn,
  createVNode,
  Fragment,
  getCurrentInstance,
  getTransitionRawChildren,
  Kind,
  onBeforeUpdate,
  onUpdated,
  ownChildren,
  resolveTransitionHooks,
  type Slots,
  useTransitionState,
  type VNode,
  warnOnce,
} from '@vuelo/runtime-core'
import { declareTransitionProps, toBaseProps, type TransitionProps } from './cssHooks'
import { glide, measure, type Positions } from './moves'

export type TransitionGroupProps = Omit<TransitionProps, 'mode'> & {
  /** The element to put around the children. Without it there is none. */
  tag?: string
  /** The class of an item while it moves. `<name>-move` by default. */
  moveClass?: string
}

function setup(props: TransitionGroupProps, { slots }: { slots: Slots }): () => VNode {
  const instance = getCurrentInstance()!
  const state = useTransitionState()
  // One object for all renders, so that an item which is removed leaves by the latest props.
  const baseProps: BaseTransitionProps = {}
  let before: Positions | undefined

  const elements = (): HTMLElement[] =>
    instance.subTree.kind === Kind.Comment
      ? []
      : ownChildren(instance.subTree).flatMap(({ el, transition }) => (transition && el?.nodeType === 1 ? el : []))

  onBeforeUpdate(() => (before ??= measure(elements())))
  onUpdated(() => {
    if (before) glide(before, elements(), props.moveClass ?? `${props.name ?? 'v'}-move`)
    before = undefined
  })

  return () => {
    Object.assign(baseProps, toBaseProps(props))
    const children = getTransitionRawChildren(slots.default?.() ?? [])
    for (const child of children) {
      if (child.key !== null) child.transition = resolveTransitionHooks(child, baseProps, state, instance)
      else if (__DEV__ && child.kind !== Kind.Text) warnOnce(instance, 'Each child of <TransitionGroup> needs a key.')
    }
    return createVNode(props.tag || Fragment, null, children)
  }
}

function declareProps(): Record<string, unknown> {
  const { mode, ...shared } = declareTransitionProps()
  return { ...shared, tag: String, moveClass: String }
}

/** Animates the items of a list as they enter, leave and move. Each needs a key. */
export const TransitionGroup = {
  name: 'TransitionGroup',
  props: /* @__PURE__ */ declareProps(),
  setup,
} as unknown as BuiltIn<TransitionGroupProps, { default(): VNode[] }>
