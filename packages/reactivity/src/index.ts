export * from './public'

// For Vuelo's other packages only.
export { checkOrigin, reportSecondCopy } from './copies'
export { callAll, type Failure, forEachSafely, keepFirst } from './errors'
export { type Cause, isSuspect, MAX_RUNS, runawayError, timesAmong } from './runaway'
export { Flag } from './graph/node'
export { startNewWave } from './graph/push'
export { runDetached, runningSubscriber, swapSubscriber, trackingSubscriber } from './graph/tracking'
export { swapOwner } from './effects/membership'
export type { CommonEffectOptions } from './effects/effect'
export type { WatchCallbackOptions } from './watch/types'
export { Stage, Watcher } from './watch/watcher'
