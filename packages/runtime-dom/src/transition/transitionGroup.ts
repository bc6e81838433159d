/** `<TransitionGroup>`. */
import {
  type BaseTransitionProps,
  type BuiltIn,
  type ComponentInternalInstance,
  createVNode,
  Fragment,
  getCurrentInstance,
  getTransitionRawChildren,
  Kind,
  onBeforeUpdate,
  onUpdated,
  ownChildren,
  resolveTransitionHooks,
  setTransitionHooks,
  ShapeFlag,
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

/** For each group that is being updated: the glides of the groups within it. */
const followers = /* @__PURE__ */ new WeakMap<object, (() => void)[]>()

function setup(props: TransitionGroupProps, { slots }: { slots: Slots }): () => VNode {
  const instance = getCurrentInstance()!
  const state = useTransitionState()
  // One object for all renders, so that an item which is removed leaves by the latest props.
  const baseProps: BaseTransitionProps = {}
  let before: Positions | undefined

  const shownChildren = (): VNode[] => {
    const root: VNode | null = instance.subTree
    return root && root.kind !== Kind.Comment ? ownChildren(root).filter(({ el }) => el?.nodeType === 1) : []
  }
  const elements = (): HTMLElement[] => shownChildren().map(({ el }) => el)

  onBeforeUpdate(() => {
    before ??= measure(elements())
    if (!followers.has(instance)) followers.set(instance, [])
  })
  onUpdated(() => {
    const [positions, inner] = [before, followers.get(instance)]
    before = undefined
    followers.delete(instance)
    afterOuterGroups(instance, () => {
      if (positions) glide(positions, elements(), props.moveClass || `${props.name || 'v'}-move`)
      inner?.forEach(start => start())
    })
  })

  return () => {
    Object.assign(baseProps, toBaseProps(props))
    // A child without a key plays its leave, but not its enter.
    for (const child of shownChildren())
      if (child.key === null) setTransitionHooks(child, resolveTransitionHooks(child, baseProps, state, instance))
    const children = getTransitionRawChildren(slots.default?.() ?? [])
    for (const child of children) {
      if (child.shapeFlag & ShapeFlag.Teleport) continue
      if (child.key !== null) child.transition = resolveTransitionHooks(child, baseProps, state, instance)
      else if (__DEV__ && child.kind !== Kind.Text) warnOnce(instance, 'Each child of <TransitionGroup> needs a key.')
    }
    return createVNode(props.tag || Fragment, null, children)
  }
}

/** An item is measured once the one around it is shown at its old place, so that it does not make that way twice. */
function afterOuterGroups({ parent }: ComponentInternalInstance, start: () => void): void {
  while (parent && !followers.has(parent)) parent = parent.parent
  if (parent) followers.get(parent)!.push(start)
  else start()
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
