/**
 * Lets a computed that nobody observes rule out most writes without looking at its sources.
 *
 * Each plain source that such a computed reads is dealt one of a few lanes, which are spare bits of its flags, and each
 * lane has the time of its latest write. The computed bears the lanes of everything upstream, or none if it cannot tell.
 */
import { now } from './clock'
import { type Derived, Flag, type Source } from './node'

/** By the number of the lane's bit, counted from the top. */
const writeTimes = /* @__PURE__ */ new Float64Array(32)
let lastDealt: number = Flag.FirstLane

/** When a derived node last changed for a cause that is not among its sources, and so in no lane. */
let upsetAt = 0

export function noteWrite({ _flags: flags }: Source): void {
  if (flags & Flag.Derived) upsetAt = now()
  else if (flags & Flag.Lanes) writeTimes[Math.clz32(flags)] = now()
}

/** Whether a write since the node's last check may have been upstream of it. */
export function mayBeReached({ _flags: flags, _stamp: stamp }: Derived): boolean {
  let lanes = flags & Flag.Lanes
  if (lanes === 0 || upsetAt > stamp) return true
  for (; lanes !== 0; lanes &= lanes - 1) if (writeTimes[Math.clz32(lanes & -lanes)] > stamp) return true
  return false
}

/** For an unobserved node that has just been checked. */
export function gatherLanes(node: Derived): void {
  node._flags &= ~Flag.Lanes
  // A getter has written something, perhaps to a source that had no lane yet.
  if (node._stamp !== now()) return
  let lanes = 0
  for (let link = node._sources; link !== undefined; link = link.nextSource) {
    const { source } = link
    if (source._flags & (Flag.Busy | Flag.Restless)) return
    if (!(source._flags & Flag.Lanes)) {
      if (source._flags & Flag.Derived) return
      source._flags |= lastDealt = (lastDealt << 1) & Flag.Lanes || Flag.FirstLane
    }
    lanes |= source._flags
  }
  node._flags |= lanes & Flag.Lanes
}
