/**
 * Knows which subscriber is running, and records what it reads.
 *
 * Invariant: after a run, a subscriber's links are that run's reads in order. Runs tend to read the same
 * things in the same order, so links are reused where they stand.
 */
import { announceCopy } from '../copies'
import { attach, dropSourcesAfter } from './links'
import { Flag, type Link, type Source, type Subscriber } from './node'

let active: Subscriber | undefined
let lastRunId = 0

// Here, since no bundle that tracks anything can leave this file out.
if (__DEV__ && !__STANDALONE__) announceCopy()

/** The innermost running subscriber, even if its tracking is paused. */
export const runningSubscriber = (): Subscriber | undefined => active

/** The subscriber that a read made now would subscribe. */
export const trackingSubscriber = (): Subscriber | undefined =>
  active !== undefined && !(active._flags & Flag.Untracked) ? active : undefined

/** Returns the subscriber that was running, for the caller to put back in `finally`. */
export function swapSubscriber(subscriber: Subscriber | undefined): Subscriber | undefined {
  const outer = active
  active = subscriber
  return outer
}

/** Runs code that belongs to no subscriber, such as a cleanup or a callback. */
export function runDetached<T>(fn: () => T): T {
  const outer = swapSubscriber(undefined)
  try {
    return fn()
  } finally {
    active = outer
  }
}

/** Returns the outer subscriber, to be handed to `endRun`. */
export function startRun(subscriber: Subscriber): Subscriber | undefined {
  subscriber._flags = (subscriber._flags & ~(Flag.Dirty | Flag.Untracked)) | Flag.Running
  subscriber._cursor = undefined
  subscriber.runId = ++lastRunId
  return swapSubscriber(subscriber)
}

export function endRun(subscriber: Subscriber, outer: Subscriber | undefined): void {
  active = outer
  subscriber._flags &= ~Flag.Running
  const last = subscriber._flags & Flag.Active ? subscriber._cursor : undefined
  if (last === undefined || last.nextSource !== undefined) dropSourcesAfter(subscriber, last)
}

/** What the running subscriber read at this point of its last run, and will most likely read now. */
export function expectedSource(): Source | undefined {
  const { _cursor: cursor, _sources: sources } = active!
  return (cursor === undefined ? sources : cursor.nextSource)?.source
}

/** Records that the running subscriber read `source`. Returns the link if this is the run's first such read. */
export function trackSource(source: Source): Link | undefined {
  const subscriber = active
  if (subscriber === undefined || source.readIn === subscriber.runId || subscriber._flags & Flag.Untracked) return
  source.readIn = subscriber.runId
  const last = subscriber._cursor
  const next = last === undefined ? subscriber._sources : last.nextSource
  if (next === undefined || next.source !== source) return addLink(source, subscriber, last, next)
  next.version = source._version
  return (subscriber._cursor = next)
}

function addLink(source: Source, subscriber: Subscriber, last: Link | undefined, next: Link | undefined): Link {
  const link: Link = {
    source,
    subscriber,
    version: source._version,
    nextSource: next,
    previousSubscriber: undefined,
    nextSubscriber: undefined,
  }
  if (last) last.nextSource = link
  else subscriber._sources = link
  if (subscriber._flags & Flag.Attached) attach(link)
  else source._flags |= Flag.Remembered
  return (subscriber._cursor = link)
}
