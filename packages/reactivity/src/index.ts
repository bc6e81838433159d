export * from './public'

// For Vuelo's other packages only.
export { callAll, type Failure, forEachSafely, keepFirst, MAX_RUNS, runawayError } from './errors'
export { Flag } from './graph/node'
export { startNewWave } from './graph/push'
export { runDetached, swapSubscriber } from './graph/tracking'
export { swapOwner } from './membership'
export type { CommonEffectOptions } from './effect'
export type { WatchCallbackOptions } from './watch/types'
export { Stage, Watcher } from './watch/watcher'
