/** `<Transition>`. */
import { BaseTransition, createVNode, type FunctionalComponent, type Slots, type VNode } from '@vuelo/runtime-core'
import { declareTransitionProps, toBaseProps, type TransitionProps } from './cssHooks'

/** Animates its one child, with CSS classes or script hooks, when that comes, goes or is swapped. */
export const Transition: FunctionalComponent<TransitionProps> = /* @__PURE__ */ Object.assign(
  function Transition(props: TransitionProps, { slots }: { slots: Slots }): VNode {
    return createVNode(BaseTransition, toBaseProps(props), slots)
  },
  // Vue Test Utils and libraries that extend its props read these.
  { displayName: 'Transition', props: /* @__PURE__ */ declareTransitionProps() },
)
