/**
 * Subscribes to what one slot of a deep subscription reads, and passes notifications on to that subscription.
 *
 * Invariant: it holds its owner only through a handle, so a long-lived ref keeps no abandoned snapshot alive.
 */
import { deactivate } from '../../graph/links'
import { type Derived, Flag, type Link, type Listener } from '../../graph/node'
import { startNewWave } from '../../graph/push'
import { enqueue, type Reaction } from '../../graph/queue'
import { endRun, startRun } from '../../graph/tracking'

export interface CellOwner extends Derived {
  noteStale(cell: Cell): void
}

export class Cell implements Listener, Reaction {
  _flags: number = Flag.Active | Flag.Attached | Flag.Dirty
  _sources: Link | undefined = undefined
  _cursor: Link | undefined = undefined
  runId = 0
  turns = 0

  constructor(readonly owner: { deref(): CellOwner | undefined }) {}

  /** Keeps deep copies out, as an effect's does. */
  get [Symbol.toStringTag](): string {
    return 'Cell'
  }

  run(read: () => unknown): unknown {
    const outer = startRun(this)
    try {
      return read()
    } finally {
      endRun(this, outer)
    }
  }

  notify(): Derived | void {
    const owner = this.owner.deref()
    // Links cannot be removed in mid-propagation, so an ownerless cell queues its own end.
    if (!owner) return enqueue(this)
    if (this._flags & Flag.Running) return startNewWave()
    owner.noteStale(this)
    owner._flags |= Flag.Stale | Flag.Dirty
    return owner
  }

  trigger(): void {
    deactivate(this)
  }
}
