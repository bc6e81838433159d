/** A source for a watcher. Each read ends a step, and gives it as patches. */
import { runDetached } from '../../graph/tracking'
import { climb, type DeepNode, isPlain, parentsOf } from '../../watch/deep/node'
import { toChanges } from '../comparison'
import type { Changes } from '../types'
import { copyFromShadows } from './copies'
import { Recorder, type Step } from './recorder'
import { StepComparison, type Trails } from './stepComparison'

export class PatchRecorder extends Recorder {
  override read(): Changes {
    const top = this.shadowOf(this.state)
    // Nothing reports the writes to a root that is not reactive.
    if (top && isPlain(top)) this.reread(this.rootSlot.cell)
    super.read()
    return runDetached(() => this.describe(this.collect()))
  }

  /** A copy of all of the state, as it was at the last read. */
  copyAll(): unknown {
    return copyFromShadows(this, this.state)
  }

  private describe(step: Step): Changes {
    const edits = new StepComparison(this, step.changes, this.trailsTo(step)).run(this.state, this.state)
    for (const edit of edits) edit.before = copyFromShadows(this, edit.before)
    for (const { nodes } of step.changes.keys()) for (const node of nodes) climb(node, each => this.dropCopy(each))
    this.advance(step)
    for (const edit of edits) edit.after = copyFromShadows(this, edit.after)
    return toChanges(edits)
  }

  private trailsTo({ changes }: Step): Trails {
    const trails: Trails = new Map([...changes.keys()].map(shadow => [shadow, new Set()]))
    const top = this.shadowOf(this.state)
    // The loop also reaches the entries that it adds itself.
    for (const shadow of trails.keys()) {
      // What refers back to the root is on no path to it.
      for (const node of shadow === top ? [] : shadow.nodes) {
        for (const parent of parentsOf(node)) {
          const above = this.shadowOfNode(parent)!
          const keys = trails.get(above) ?? new Set()
          for (const key of this.places.keysOf(parent, node)) keys.add(key)
          trails.set(above, keys)
        }
      }
    }
    return trails
  }

  private dropCopy(node: DeepNode): boolean {
    const shadow = this.shadowOfNode(node)
    if (!shadow?.copy) return false
    shadow.copy = undefined
    return true
  }
}
