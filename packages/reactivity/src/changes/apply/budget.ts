/** The limits of one call of `applyPatches`. An entry is a property, item, member, or segment of a path. */
import { refuse } from './refusal'

const MAX_DEPTH = 200_000
const MAX_ENTRIES = 10_000_000
/** Holes, and parts that several patches share, take no room in a message. So they are what a tiny one would claim. */
const MAX_CLAIMED = 1_000_000
const CLAIMS_PER_ENTRY = 10

export class Budget {
  private entries = 0
  private credit = MAX_CLAIMED

  checkDepth(depth: number, subject: string): void {
    if (depth > MAX_DEPTH) refuse(`is more than ${MAX_DEPTH} levels deep`, subject)
  }

  /** For entries that take time, but no memory. */
  visit(count: number): void {
    if ((this.entries += count) > MAX_ENTRIES)
      refuse(`have more than ${MAX_ENTRIES} entries to copy, follow or compare`, 'the patches up to it')
  }

  /** For entries that the message holds. */
  spend(count: number): void {
    this.visit(count)
    this.credit += count * CLAIMS_PER_ENTRY
  }

  /** For entries that it only stands for. */
  claim(count: number): void {
    if ((this.credit -= count) < 0)
      refuse('claims too much memory, through holes in arrays or parts that other patches have too', 'its value')
    this.visit(count)
  }
}
