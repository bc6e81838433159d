/** What a transition component knows of itself. */
import { onBeforeUnmount, onMounted } from '../../composables/lifecycle'
import { closeTraffic } from './traffic'

export interface TransitionState {
  isMounted: boolean
  /** Whether `out-in` is holding a new child back. */
  isLeaving: boolean
  isUnmounting: boolean
  /** For a transition of your own to use. Vuelo keeps nothing in it. */
  leavingVNodes: Map<unknown, unknown>
}

/** The state that `resolveTransitionHooks` needs, for a transition component of your own. Call it in `setup`. */
export function useTransitionState(): TransitionState {
  const state: TransitionState = { isMounted: false, isLeaving: false, isUnmounting: false, leavingVNodes: new Map() }
  onMounted(() => (state.isMounted = true))
  // Element Plus takes this hook away from a tag, so that it plays its leave.
  onBeforeUnmount(() => {
    state.isUnmounting = true
    closeTraffic(state)
  })
  return state
}
