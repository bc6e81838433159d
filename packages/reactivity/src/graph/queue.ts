/**
 * Runs the effects that a write has notified, as soon as nothing holds them back.
 *
 * Invariant: every queued effect gets its turn, whatever the others throw.
 */
import { type Failure, keepFirst } from '../errors'
import { type Cause, isSuspect, MAX_RUNS, runawayError, timesAmong } from '../runaway'
import { type Derived, Flag, type Link } from './node'
import { startNewWave } from './push'
import { swapSubscriber } from './tracking'

export interface Reaction {
  _flags: number
  _sources: Link | undefined
  /** How many of its turns may have led up to the present moment. Negative once it has been dropped. */
  turns: number
  /** What to call it in an error. */
  readonly label?: string
  trigger(): void
}

/**
 * As in Vue, a write made by an effect runs its own effects before it returns. Beyond this depth they are left
 * to the enclosing flush, so that a long chain of effects needs no stack.
 */
const MAX_NESTED_FLUSHES = 50

const queue: (Reaction | undefined)[] = []
let size = 0
/** The entries before this belong to flushes under way. */
let claimed = 0
/** How many checks of computeds, and how many batches, are under way. */
let holds = 0
let batches = 0
/** What has to wait until the outermost check is over. */
const afterChecks: (() => void)[] = []
let nestedFlushes = 0
/** The flushes that were started from within a check. */
let interruptions = 0
/** Once flushes stop nesting, the stack no longer tells what led to what. This does, for each latest turn. */
let causes: Map<Reaction, Cause | undefined> | undefined
let running: Cause | undefined

export function enqueue(reaction: Reaction): void {
  if (reaction._flags & Flag.Queued) return
  reaction._flags |= Flag.Queued
  queue[size++] = reaction
  causes?.set(reaction, running)
}

/** Whether the present write has notified effects that will run as soon as it ends. */
export const areEffectsDue = (): boolean => size !== claimed && batches === 0

export const holdDepth = (): number => holds

/** Starts a check. A getter's write still runs its effects, except those that would read something half-done. */
export function holdEffects(): void {
  holds++
}

export function releaseEffects(): void {
  if (--holds === 0 && afterChecks.length > 0) endChecks()
  flushEffects()
}

export function holdAllEffects(): void {
  batches++
}

export function releaseAllEffects(): void {
  batches--
  flushEffects()
}

/** Whether the code that is running answers a getter's write. If so, `action` is called once all getters have ended. */
export function deferIfInterrupting(action: () => void): boolean {
  if (interruptions > 0) afterChecks.push(action)
  return interruptions > 0
}

function endChecks(): void {
  for (const action of afterChecks.splice(0)) action()
}

/** Ends a write. Throws the first error of the effects that it runs. */
export function flushEffects(): void {
  if (size === claimed || batches > 0) return
  if (nestedFlushes < MAX_NESTED_FLUSHES) flush()
  else causes ??= new Map()
}

function flush(): void {
  const start = claimed
  const writer = swapSubscriber(undefined)
  const outer = running
  let failure: Failure
  const isInterruption = holds > 0
  if (isInterruption) interruptions++
  nestedFlushes++
  for (let index = start; index < size; index++) {
    const reaction = queue[index]!
    queue[index] = undefined
    claimed = size
    reaction._flags &= ~Flag.Queued
    if (isInterruption && waitsForCheck(reaction)) continue
    try {
      if (causes !== undefined) takeCountedTurn(reaction, causes.get(reaction))
      else {
        reaction.turns++
        reaction.trigger()
      }
    } catch (error) {
      failure = keepFirst(failure, error)
    }
    if (causes === undefined) reaction.turns--
    else if (!causes.has(reaction)) causes.set(reaction, undefined)
  }
  size = claimed = start
  if (isInterruption) interruptions--
  swapSubscriber(writer)
  running = outer
  if (--nestedFlushes === 0 && causes !== undefined) {
    for (const reaction of causes.keys()) reaction.turns = 0
    causes = undefined
  }
  if (failure) throw failure.error
}

/** Puts the reaction off if anything upstream of it is being worked out. */
function waitsForCheck(reaction: Reaction): boolean {
  const upstream = new Set<Reaction | Derived>([reaction])
  for (const node of upstream) {
    for (let link = node._sources; link !== undefined; link = link.nextSource) {
      const source = link.source as Derived
      if (source._flags & Flag.Busy) {
        const cause = running
        return deferIfInterrupting(() => (enqueue(reaction), causes?.set(reaction, cause)))
      }
      if (source._flags & Flag.Stale) upstream.add(source)
    }
  }
  return false
}

function takeCountedTurn(reaction: Reaction, cause: Cause | undefined): void {
  running = { runner: reaction, cause }
  if (reaction.turns < 0) return startNewWave()
  // Its first turns were on the stack, and are not among the causes.
  if (!isSuspect(++reaction.turns) || timesAmong(cause, reaction) < MAX_RUNS - MAX_NESTED_FLUSHES - 1)
    return reaction.trigger()
  reaction.turns = -1
  startNewWave()
  throw runawayError(reaction.label)
}
