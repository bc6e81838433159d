/** Records the steps of a history. It leaves out what is derived or readonly, and never runs a computed. */
import { isObject, NOOP } from '@vuelo/shared'
import { runDetached } from '../../graph/tracking'
import { isReadonly, isRef } from '../../marks'
import type { Cell } from '../../watch/deep/cell'
import { climb, type DeepNode, isPlain, Kind, parentsOf, SCAN, type Slot } from '../../watch/deep/node'
import { attempt, KeyedShadow } from '../record/keyedShadow'
import { Recorder } from '../record/recorder'
import type { KeyChange, Shadow } from '../record/shadow'
import { isDerivedRef } from '../refKinds'
import type { Holder } from '../writes'

/** What has changed in one container. */
export interface Revision {
  shadow: Shadow
  changes: unknown[]
  /** The keys that have to go to the end, in this order, for it to be as it was. */
  order?: unknown[]
  /** For a ref that was given a value, but had not taken it yet. */
  isPending?: boolean
}

export interface HistoryStep {
  revisions: Revision[]
  departed: Shadow[]
}

export class StepRecorder extends Recorder {
  /** Ends the open step. It has no revisions if nothing has changed. */
  take(): HistoryStep {
    return runDetached(() => {
      this.read()
      const step = this.collect()
      const revisions = [...step.changes].map(([shadow, changes]) => revise(shadow, changes))
      this.advance(step)
      return { revisions, departed: step.departed }
    })
  }

  /** Has the step's plain containers read again, since an edit that nobody was told of would put its indexes off. */
  doubtPlainData({ revisions }: HistoryStep): void {
    for (const { shadow } of revisions)
      for (const node of this.shadowOf(shadow.raw)?.nodes ?? []) if (isPlain(node)) this.doubt(node)
  }

  /** The refs and reactive keys through which a plain container is read. */
  holdersOf(raw: object): Holder[] {
    const holders: Holder[] = []
    const seen = new Set<DeepNode>()
    const visit = (node: DeepNode): boolean => {
      if (!isPlain(node) || seen.has(node)) return false
      seen.add(node)
      for (const parent of parentsOf(node)) {
        if (parent.kind === Kind.Ref) holders.push([parent.raw])
        else if (parent.view) for (const key of this.places.keysOf(parent, node)) holders.push([parent.raw, key])
      }
      return true
    }
    for (const node of this.shadowOf(raw)?.nodes ?? []) climb(node, visit)
    return holders
  }

  protected override identify(value: unknown, isInReactive: boolean): object | undefined {
    if (!isObject(value) || isReadonly(value) || (isRef(value) && value !== this.state && isDerivedRef(value))) return
    return super.identify(value, isInReactive)
  }

  protected override addSlot(node: DeepNode, key: unknown, read: () => unknown, cell?: Cell): Slot {
    const isDerived =
      node.kind === Kind.Object && key !== SCAN && !Reflect.getOwnPropertyDescriptor(node.raw, key as PropertyKey)?.set
    // An edit that makes a getter throw is one that has to be undone, and nobody has asked for the value.
    return super.addSlot(node, key, isDerived ? NOOP : () => attempt(read), cell)
  }
}

export function revise(shadow: Shadow, changes: unknown[]): Revision {
  return {
    shadow,
    changes,
    order: shadow instanceof KeyedShadow ? shadow.formerOrder(changes as KeyChange[]) : undefined,
  }
}
