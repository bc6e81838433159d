/**
 * The lists of one component that have rows waiting.
 *
 * Invariant: the component renders first, and outer lists before inner ones, so a row that is to go never renders.
 */
import { Flag } from '@vuelo/reactivity'
import type { RenderJob, RowUpdates } from '../model'
import type { LiveList } from './liveList'
import { standsAlone } from './reach'
import { Row } from './row'

export function queueList(list: LiveList): void {
  const effect = list.recipe.host.effect!
  ;((effect.rows ??= new RowQueue(effect)) as RowQueue).add(list)
}

class RowQueue implements RowUpdates {
  private readonly waiting = new Set<LiveList>()
  /** Those whose rows are patched on their own, outermost first. */
  private due: LiveList[] = []

  constructor(private readonly effect: RenderJob) {}

  add(list: LiveList): void {
    this.waiting.add(list)
    this.effect.trigger()
  }

  prepare(): void {
    // Waking an outer row adds its list, which this loop then reaches too.
    for (const list of this.waiting) {
      this.waiting.delete(list)
      if (standsAlone(list)) this.due.push(list)
      else this.handOver(list)
    }
    if (this.due.length > 1) this.due.sort((a, b) => depthOf(a) - depthOf(b))
  }

  areDirty(): boolean {
    if (this.due.some(list => list.hasDirtyRow())) return true
    this.due = []
    return false
  }

  patch(): void {
    for (const list of this.due.splice(0)) {
      if (standsAlone(list)) list.patchWaiting()
      else if (list.hasDirtyRow()) this.add(list)
    }
  }

  /** Leaves the rows to the next run of the list's author, which a list that it no longer renders cannot ask for. */
  private handOver(list: LiveList): void {
    const { recipe } = list
    if (recipe.isLatest && !(recipe.author._flags & Flag.Running) && list.hasDirtyRow()) recipe.wakeAuthor()
  }
}

function depthOf({ recipe: { author } }: Pick<LiveList, 'recipe'>): number {
  return author instanceof Row ? 1 + depthOf(author.list) : 0
}
