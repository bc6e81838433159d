/**
 * Turns tracking off and on within a run.
 *
 * Invariant: a pause belongs to the run that made it, so one left open by an exception cannot outlive that run.
 */
import { Flag, type Subscriber } from './node'
import { runningSubscriber } from './tracking'

const saved: { runId: number; wasTracking: boolean }[] = []

/** Ignores reads until the matching `resetTracking`. */
export function pauseTracking(): void {
  pushTracking(false)
}

/** Tracks reads until the matching `resetTracking`, even within a pause. */
export function enableTracking(): void {
  pushTracking(true)
}

/** Undoes the latest `pauseTracking` or `enableTracking`. */
export function resetTracking(): void {
  const subscriber = runningSubscriber()
  if (!subscriber) return
  // Later runs have ended by now, so whatever they left here was never going to be reset.
  while (saved.length && saved[saved.length - 1].runId > subscriber.runId) saved.pop()
  const isOurs = saved.length > 0 && saved[saved.length - 1].runId === subscriber.runId
  setTracking(subscriber, isOurs ? saved.pop()!.wasTracking : true)
}

/**
 * Calls `fn` and returns its result, without subscribing to what it reads.
 *
 * @example
 * effect(() => log(message.value, untrack(() => user.value)))
 */
export function untrack<T>(fn: () => T): T {
  const subscriber = runningSubscriber()
  if (!subscriber || subscriber._flags & Flag.Untracked) return fn()
  setTracking(subscriber, false)
  try {
    return fn()
  } finally {
    setTracking(subscriber, true)
  }
}

function pushTracking(isTracking: boolean): void {
  const subscriber = runningSubscriber()
  if (!subscriber) return
  saved.push({ runId: subscriber.runId, wasTracking: !(subscriber._flags & Flag.Untracked) })
  setTracking(subscriber, isTracking)
}

function setTracking(subscriber: Subscriber, isTracking: boolean): void {
  if (isTracking) subscriber._flags &= ~Flag.Untracked
  else subscriber._flags |= Flag.Untracked
}
