/**
 * Runs the effects that a write has notified, as soon as nothing holds them back.
 *
 * Invariant: every queued effect gets its turn, whatever the others throw.
 */
import { type Failure, keepFirst, MAX_RUNS, runawayError } from '../errors'
import { Flag } from './node'
import { startNewWave } from './push'
import { swapSubscriber } from './tracking'

export interface Reaction {
  _flags: number
  /** How many of its turns led up to the present moment. */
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
let holds = 0
let nestedFlushes = 0
/** Once flushes stop nesting, the stack no longer tells what led to what, so turns count until the very end. */
let counted: Reaction[] | undefined

export function enqueue(reaction: Reaction): void {
  if (reaction._flags & Flag.Queued) return
  reaction._flags |= Flag.Queued
  queue[size++] = reaction
}

export const holdDepth = (): number => holds

export function holdEffects(): void {
  holds++
}

export function releaseEffects(): void {
  holds--
  flushEffects()
}

/** Ends a write. Throws the first error of the effects that it runs. */
export function flushEffects(): void {
  if (size === claimed || holds > 0) return
  if (nestedFlushes < MAX_NESTED_FLUSHES) flush()
  else counted ??= []
}

function flush(): void {
  const start = claimed
  const writer = swapSubscriber(undefined)
  let failure: Failure
  nestedFlushes++
  for (let index = start; index < size; index++) {
    const reaction = queue[index]!
    queue[index] = undefined
    claimed = size
    reaction._flags &= ~Flag.Queued
    try {
      if (++reaction.turns <= MAX_RUNS) reaction.trigger()
      else dropRunaway(reaction)
    } catch (error) {
      failure = keepFirst(failure, error)
    }
    if (counted === undefined) reaction.turns--
    else counted.push(reaction)
  }
  size = claimed = start
  swapSubscriber(writer)
  if (--nestedFlushes === 0 && counted !== undefined) {
    for (const reaction of counted) reaction.turns = 0
    counted = undefined
  }
  if (failure) throw failure.error
}

function dropRunaway(reaction: Reaction): void {
  startNewWave()
  if (reaction.turns === MAX_RUNS + 1) throw runawayError(reaction.label)
}
