export * from './public'

// For Vuelo's other packages only.
export { callAll, type Failure, forEachSafely, keepFirst, MAX_RUNS, runawayError } from './errors'
export { Flag } from './graph/node'
export { startNewWave } from './graph/push'
export { runDetached, swapSubscriber } from './graph/tracking'
export { swapOwner } from './effects/membership'
export type { CommonEffectOptions } from './effects/effect'
export type { WatchCallbackOptions } from './watch/types'
export { Stage, Watcher } from './watch/watcher'
