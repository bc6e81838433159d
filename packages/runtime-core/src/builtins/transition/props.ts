/** The props that every transition has, whatever its host. */
import type { Loose } from '@vuelo/shared'

type Hook<Args extends unknown[]> = ((...args: Args) => void) | ((...args: Args) => void)[]

export interface BaseTransitionProps<Element = Loose> {
  /** Whether the old child leaves before the new one enters, or after it has. By default both go at once. */
  mode?: 'in-out' | 'out-in' | 'default'
  /** Plays the entering at the first render too. */
  appear?: boolean
  /** Leaves it to a directive, such as `v-show`, to start the transitions. The compiler sets it. */
  persisted?: boolean
  onBeforeEnter?: Hook<[el: Element]>
  /** If it takes `done`, the entering lasts until that is called. */
  onEnter?: Hook<[el: Element, done: () => void]>
  onAfterEnter?: Hook<[el: Element]>
  onEnterCancelled?: Hook<[el: Element]>
  onBeforeLeave?: Hook<[el: Element]>
  /** If it takes `done`, the leaving lasts until that is called. */
  onLeave?: Hook<[el: Element, done: () => void]>
  onAfterLeave?: Hook<[el: Element]>
  onLeaveCancelled?: Hook<[el: Element]>
  onBeforeAppear?: Hook<[el: Element]>
  onAppear?: Hook<[el: Element, done: () => void]>
  onAfterAppear?: Hook<[el: Element]>
  onAppearCancelled?: Hook<[el: Element]>
}

export interface LazyTransitionProps extends BaseTransitionProps {
  /** Gives the hooks in place of the props above. It is called each time that an element comes or goes, and only then. */
  resolveHooks?: () => BaseTransitionProps
}

const HOOK = [Function, Array]

/** The declarations of `BaseTransitionProps`, for a transition of your own. */
export const BaseTransitionPropsValidators: Record<string, Loose> = {
  mode: String,
  appear: Boolean,
  persisted: Boolean,
  onBeforeEnter: HOOK,
  onEnter: HOOK,
  onAfterEnter: HOOK,
  onEnterCancelled: HOOK,
  onBeforeLeave: HOOK,
  onLeave: HOOK,
  onAfterLeave: HOOK,
  onLeaveCancelled: HOOK,
  onBeforeAppear: HOOK,
  onAppear: HOOK,
  onAfterAppear: HOOK,
  onAppearCancelled: HOOK,
}
