/**
 * The vocabulary of the graph: sources are read, subscribers read them, and a link records one such reading.
 *
 * These are interfaces rather than base classes because a shared constructor would see every shape of node,
 * and V8 would stop specialising it.
 *
 * A ref is itself a node, and composables hang members of their own on refs. So everyday names begin with `_`.
 */
import type { Loose } from '@vuelo/shared'
import type { TrackOpTypes, TriggerOpTypes } from '../enums'

/** Facts about a node. Vue's renderer reads `Running` and sets `MayRecurse`, so their values are fixed. */
export const enum Flag {
  /** The subscriber has not been stopped. */
  Active = 1 << 0,
  /** The subscriber's function is on the call stack. */
  Running = 1 << 1,
  /** The subscriber's links are in their sources' lists, so writes reach it. */
  Attached = 1 << 2,
  /** The effect waits in the synchronous queue. */
  Queued = 1 << 3,
  /** The subscriber has to run: it never has, or a source is known to have changed. */
  Dirty = 1 << 4,
  /** The effect reacts to its own writes. */
  MayRecurse = 1 << 5,
  /** The effect keeps notifications for later. */
  Paused = 1 << 6,
  /** Something upstream may have changed; the direct sources may still hold the same values. */
  Stale = 1 << 7,
  /** The node is both a subscriber and a source. */
  Derived = 1 << 8,
  /** The derived node's sources are being brought up to date. */
  Checking = 1 << 9,
  /** The computed's last run threw. */
  Failed = 1 << 10,
  /** The running subscriber's reads are being ignored. */
  Untracked = 1 << 11,
  /** The source wants `release` called when it is left without subscribers. */
  Releasable = 1 << 12,
  /** A computed that is not in this source's list may be linked to it. */
  Remembered = 1 << 13,
  /** The effect was due while it was paused or running, and is owed a turn. */
  Postponed = 1 << 14,

  /** The source changes at every tick of the clock, without being written. */
  Restless = 1 << 15,
  /** See `lanes.ts`. They end where V8's small integers do. */
  FirstLane = 1 << 16,
  Lanes = (1 << 30) - FirstLane,
  /** The ref keeps its value as it is given. It shares the bit of a fact that no ref has. */
  Shallow = Paused,
  /** To reach such a node again means that the graph has a cycle. */
  Busy = Running | Checking,
}

export interface Source {
  _flags: number
  /** Differs from a link's version exactly when the value changed since that link was read. */
  _version: number
  /** The run that read this source last, which spots a repeated read without a search. */
  readIn: number
  _subscribers: Link | undefined
  release?(): void
}

export interface Subscriber extends DebuggerOptions {
  _flags: number
  /** In the order of reading. */
  _sources: Link | undefined
  /** While running, the last link read. While being checked, the link by which the check arrived. */
  _cursor: Link | undefined
  runId: number
  /** What the inspector shows in its place. */
  readonly partOf?: Subscriber
  /** Watchers are numbered in the order in which they were made. */
  readonly birth?: number
}

/** A subscriber at the edge of the graph. */
export interface Listener extends Subscriber {
  /** Called in mid-propagation, so it must run no user code. May name a node to carry on from. */
  notify(): Derived | void
}

export interface Derived extends Source, Subscriber {
  /** The clock's reading when this was last checked, or the (negative) wave that has marked it since. */
  _stamp: number
  /** Recomputes, and raises `version` if the result differs. Does not throw. */
  _update(): void
}

/** One edge. It is always in its subscriber's list, and in its source's list while the subscriber is attached. */
export interface Link {
  source: Source
  subscriber: Subscriber
  version: number
  nextSource: Link | undefined
  /** The first link's `previous` is the last link, which saves every source a field. */
  previousSubscriber: Link | undefined
  nextSubscriber: Link | undefined
}

export interface DebuggerEventExtraInfo {
  target: object
  type: TrackOpTypes | TriggerOpTypes
  key: Loose
  newValue?: Loose
  oldValue?: Loose
  oldTarget?: Map<Loose, Loose> | Set<Loose>
}

export type DebuggerEvent = { effect: Subscriber } & DebuggerEventExtraInfo

export interface DebuggerOptions {
  /** Called for each tracked read. Development only. */
  onTrack?: (event: DebuggerEvent) => void
  /** Called during each write that reaches the subscriber. Development only. */
  onTrigger?: (event: DebuggerEvent) => void
}
