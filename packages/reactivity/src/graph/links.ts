/**
 * Puts links into their sources' lists and takes them out.
 *
 * Invariant: a computed is attached exactly while it has subscribers. Nothing upstream points at an
 * unattached computed, so it can be collected; no write reaches it either, so it always counts as stale.
 */
import { now } from './clock'
import { type Derived, Flag, type Link, type Subscriber } from './node'

/** Computeds whose own links are still to be visited. A stack, as chains can be longer than the call stack. */
const pending: Derived[] = []

/** Subscribes through `link`, and attaches every computed that thereby gains its first subscriber. */
export function attach(link: Link): void {
  insert(link)
  if (pending.length > 0) visitPending(insert)
}

/** Forgets the subscriber's links after `last`, or all of them without one. */
export function dropSourcesAfter(subscriber: Subscriber, last: Link | undefined): void {
  let link = last ? last.nextSource : subscriber._sources
  if (!link) return
  if (last) last.nextSource = undefined
  else subscriber._sources = undefined
  const isLive = subscriber._flags & Flag.Active
  for (; link; link = link.nextSource) {
    if (isLive && link.nextSubscriber !== undefined && link.source.readIn >= subscriber.runId) handPlaceOn(link)
    remove(link)
  }
  if (pending.length > 0) visitPending(suspend)
}

/** A source that was read out of its old order got a new link, at the end of its list. That takes the old one's place. */
function handPlaceOn(old: Link): void {
  const { subscriber } = old
  let link = old.source._subscribers!.previousSubscriber!
  // Only the subscribers that have run within this run can have come after it.
  while (link.subscriber !== subscriber && link.subscriber.runId > subscriber.runId) link = link.previousSubscriber!
  if (link.subscriber !== subscriber || link === old || link === old.nextSubscriber) return
  remove(link)
  link.previousSubscriber = old
  link.nextSubscriber = old.nextSubscriber
  old.nextSubscriber = old.nextSubscriber!.previousSubscriber = link
}

/** Stops a subscriber for good. If it is running, what it goes on to read is dropped when the run ends. */
export function deactivate(subscriber: Subscriber): void {
  subscriber._flags &= ~Flag.Active
  if (subscriber._flags & Flag.Running) subscriber._cursor = undefined
  dropSourcesAfter(subscriber, undefined)
}

function visitPending(visit: (link: Link) => void): void {
  while (pending.length) {
    for (let link = pending.pop()!._sources; link; link = link.nextSource) visit(link)
  }
}

function insert(link: Link): void {
  const source = link.source as Derived
  const first = source._subscribers
  if (first) {
    const last = first.previousSubscriber!
    link.previousSubscriber = last
    last.nextSubscriber = first.previousSubscriber = link
    return
  }
  source._subscribers = link.previousSubscriber = link
  if (source._flags & Flag.Derived) {
    source._flags = (source._flags & ~Flag.Lanes) | Flag.Attached
    if (source._stamp === now()) source._flags &= ~Flag.Stale
    if (source._sources) pending.push(source)
  }
}

function suspend(link: Link): void {
  link.source._flags |= Flag.Remembered
  remove(link)
}

function remove(link: Link): void {
  const { source, previousSubscriber: previous, nextSubscriber: next } = link
  if (previous) {
    const first = source._subscribers!
    const follower = next ?? first
    follower.previousSubscriber = previous
    if (link === first) source._subscribers = next
    else previous.nextSubscriber = next
    link.previousSubscriber = link.nextSubscriber = undefined
  }
  if (source._subscribers) return
  if (source._flags & Flag.Releasable) source.release!()
  else if (source._flags & Flag.Attached) {
    source._flags = (source._flags & ~Flag.Attached) | Flag.Stale
    pending.push(source as Derived)
  }
}
