/**
 * The pull half of an update: finds out whether a stale subscriber really has to run.
 *
 * Invariant: sources are checked in the order they were read, and the check ends at the first change, because
 * a later source may be one that the new run would never read.
 */
import { now } from './clock'
import { gatherLanes, mayBeReached } from './lanes'
import { type Derived, Flag, type Link, type Subscriber } from './node'
import { holdDepth, holdEffects, releaseEffects } from './queue'

/**
 * Ending a check early leaves the other sources for the getter to update, on the call stack. With this many
 * getters nested, all sources are updated beforehand instead: a wasted run is better than an overflow.
 */
const MAX_NESTED_GETTERS = 200

/** Whether a derived node's value has to be checked before it is used. */
export const needsCheck = (node: Derived): boolean =>
  (node._flags & Flag.Dirty) !== 0 || ((node._flags & Flag.Stale) !== 0 && node._stamp !== now() && mayBeReached(node))

/** Brings a derived node up to date. Its own readers wait, if its getters trigger them, as they would read it half-done. */
export function refresh(node: Derived): void {
  holdEffects()
  try {
    startCheck(node)
    if (shouldCheckSources(node)) checkSources(node)
    endCheck(node)
  } finally {
    node._flags &= ~Flag.Checking
    releaseEffects()
  }
}

/** Whether a listener has to run. */
export function isDirty(listener: Subscriber): boolean {
  if ((listener._flags & (Flag.Stale | Flag.Dirty)) === Flag.Stale) {
    listener._flags &= ~Flag.Stale
    holdEffects()
    try {
      checkSources(listener)
    } finally {
      releaseEffects()
    }
  }
  return (listener._flags & (Flag.Dirty | Flag.Active)) === (Flag.Dirty | Flag.Active)
}

/** Marks `root` dirty if a source changed. The way back up is kept in the nodes' cursors, not on the call stack. */
function checkSources(root: Subscriber): void {
  let node = root
  let link: Link | undefined = root._sources
  for (;;) {
    if (link === undefined) {
      if (node === root) return
      link = node._cursor!
      node._cursor = undefined
      endCheck(node as Derived)
      node = link.subscriber
    } else if (needsCheck(link.source as Derived) && !(link.source._flags & Flag.Busy)) {
      node = link.source as Derived
      startCheck(node as Derived)
      node._cursor = link
      link = shouldCheckSources(node) ? node._sources : undefined
      continue
    }
    // A busy source is part of a cycle. Running the getter is what reports it.
    if (link.version !== link.source._version || link.source._flags & Flag.Busy) {
      node._flags |= Flag.Dirty
      link = shouldCheckSources(node) ? link.nextSource : undefined
    } else {
      link = link.nextSource
    }
  }
}

const shouldCheckSources = (node: Subscriber): boolean =>
  !(node._flags & Flag.Dirty) || holdDepth() > MAX_NESTED_GETTERS

/** The node counts as fresh from here on, so that a write made during the check marks it again. */
function startCheck(node: Derived): void {
  const flags = node._flags | Flag.Checking
  node._flags = flags & Flag.Attached ? flags & ~Flag.Stale : flags
  node._stamp = now()
}

function endCheck(node: Derived): void {
  node._flags &= ~Flag.Checking
  if (node._flags & Flag.Dirty) node._update()
  if (!(node._flags & Flag.Attached)) gatherLanes(node)
}
