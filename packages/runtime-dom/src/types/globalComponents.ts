import type { BaseTransition, KeepAlive, Suspense, Teleport } from '@vuelo/runtime-core'
import type { Transition } from '../transition/transition'
import type { TransitionGroup } from '../transition/transitionGroup'

/** The components that templates use without importing them. Augment it with those that are registered on the app. */
export interface GlobalComponents {
  BaseTransition: typeof BaseTransition
  KeepAlive: typeof KeepAlive
  Suspense: typeof Suspense
  Teleport: typeof Teleport
  Transition: typeof Transition
  TransitionGroup: typeof TransitionGroup
}
