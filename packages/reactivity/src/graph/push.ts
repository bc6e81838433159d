/**
 * The push half of an update: marks everything downstream of a write as stale. It runs no user code.
 *
 * Invariant: if a computed bears the current wave's stamp, everything below it has been told and will come
 * to check it. So a write goes no further there, and no shape of graph is walked twice.
 */
import { tick } from './clock'
import { noteTriggered } from './debug'
import { noteWrite } from './lanes'
import { type Derived, Flag, type Link, type Listener, type Source } from './node'

/** Counts down, so that a wave is never mistaken for a reading of the clock. */
let wave = -2

/** Links to come back to. */
const siblings: Link[] = []

/** Lets the next write through stale computeds again, for a listener that was told but may not check. */
export function startNewWave(): void {
  wave--
}

/** Records a change. Those who read the source directly have to run, and need no check to find that out. */
export function markChanged(source: Source): void {
  const time = tick()
  // Its own count, so that two refs with one history look alike. That never passes the clock, which a batch's versions negate.
  source._version = source._version < 0 ? time : source._version + 1
  noteWrite(source)
  if (source._subscribers !== undefined) markStale(source._subscribers, source)
}

/** Records a change that may yet be taken back, so even direct readers have to check. */
export function markMaybeChanged(source: Source, version: number): void {
  source._version = version
  noteWrite(source)
  if (source._subscribers !== undefined) markStale(source._subscribers, undefined)
}

/** Tells one subscriber, ahead of the others, of a change that is about to be recorded. */
export function markAhead(link: Link): void {
  markStale({ ...link, nextSubscriber: undefined }, undefined)
}

/** Makes a derived node update at its next read, for a cause that is not among its sources. */
export function markDirty(node: Derived): void {
  tick()
  noteWrite(node)
  node._flags |= Flag.Stale | Flag.Dirty
  if (node._stamp === wave) return
  node._stamp = wave
  if (node._subscribers) markStale(node._subscribers, undefined)
}

function markStale(first: Link, changed: Source | undefined): void {
  // A listener may start a new wave; this walk has to keep recognising its own stamps.
  const stamp = wave
  let link: Link | undefined = first
  do {
    const subscriber = link.subscriber
    // A running subscriber may be about to read the new value.
    const mustRun = link.source === changed && !(subscriber._flags & Flag.Running)
    subscriber._flags |= mustRun ? Flag.Stale | Flag.Dirty : Flag.Stale
    link = link.nextSubscriber
    if (__DEV__ && subscriber.onTrigger && noteTriggered(subscriber)) startNewWave()

    const node = subscriber._flags & Flag.Derived ? (subscriber as Derived) : (subscriber as Listener).notify()
    if (node === undefined || node._stamp === stamp) continue
    if (node._flags & Flag.Running) {
      // A getter wrote to what it read. Passing that on would run its readers for ever.
      startNewWave()
      continue
    }
    node._stamp = stamp
    if (node._subscribers === undefined) continue
    if (link !== undefined) siblings.push(link)
    link = node._subscribers
  } while (link !== undefined || (siblings.length > 0 && (link = siblings.pop())))
}
