/**
 * Takes a step back. The recorder hears those writes like any others, and so makes the step that redoes it.
 *
 * Invariant: data is put back first. A setter is called last, and only if the data has not given its value already.
 */
import { defineValue, hasChanged, type Indexable } from '@vuelo/shared'
import { toRaw } from '../../marks'
import { ValueRef } from '../../refs/ref'
import { Kind } from '../../watch/deep/node'
import { Accessor, attempt, KeyedShadow, UNKNOWN } from '../record/keyedShadow'
import { ABSENT, type KeyChange, type RangeChange, type Shadow } from '../record/shadow'
import { spliceMany, wake, writerOf } from '../writes'
import { reorder } from './reorder'
import { type HistoryStep, revise, type Revision, type StepRecorder } from './stepRecorder'

/** Returns the step that leads the other way. If a write throws, the others are taken back. */
export function revert(recorder: StepRecorder, step: HistoryStep): HistoryStep {
  const reversal = new Reversal(recorder)
  try {
    reversal.write(step)
  } catch (error) {
    new Reversal(recorder).write(reversal.finish())
    recorder.take()
    throw error
  }
  return reversal.finish()
}

class Reversal {
  private readonly setters: (() => void)[] = []
  /** What the recorder cannot hear of, to be taken back with the rest. */
  private readonly unheard: Revision[] = []
  private readonly pending: Revision[] = []

  constructor(private readonly recorder: StepRecorder) {}

  write({ revisions, departed }: HistoryStep): void {
    const holders = revisions.flatMap(({ shadow }) => this.recorder.holdersOf(shadow.raw))
    // Waking only marks, so it can come first, while the arrays' indexes are still the old ones.
    holders.forEach(wake)
    for (const shadow of departed) this.restore(shadow)
    for (const revision of revisions) this.undo(revision)
    for (const set of this.setters) set()
  }

  finish(): HistoryStep {
    const { recorder } = this
    const { revisions, departed } = recorder.take()
    // When the value arrives, it must not count as an edit.
    for (const { shadow, changes } of this.pending)
      (recorder.shadowOf(shadow.raw) as KeyedShadow | undefined)?.entries.set('value', (changes[0] as KeyChange).after)
    return { revisions: revisions.concat(this.unheard, this.pending), departed }
  }

  /** A container may have been edited since it left the state, as a card is on its way from one list to another. */
  private restore(shadow: Shadow): void {
    shadow.doubt()
    const revision = revise(shadow, shadow.changes())
    if (revision.changes.length === 0 && !revision.order) return
    const changes = revision.changes.map(change => invert(change as KeyChange | RangeChange))
    this.unheard.push({ shadow, changes, order: shadow instanceof KeyedShadow ? shadow.currentKeys() : undefined })
    this.undo(revision)
  }

  private undo(revision: Revision): void {
    const { shadow, changes, order } = revision
    if (shadow.kind === Kind.Ref) return this.undoRef(revision, changes[0] as KeyChange)
    const target = writerOf(shadow.raw)
    if (shadow.kind === Kind.Array) {
      const ranges = changes as RangeChange[]
      return spliceMany(
        target as unknown[],
        ranges.map(({ to, before, after }) => ({ start: to, count: after.length, items: before })),
      )
    }
    for (const { key, before } of changes as KeyChange[]) {
      if (shadow.kind === Kind.Object) this.putProperty(shadow, target as Indexable, key as PropertyKey, before)
      else if (before === ABSENT) (target as Set<unknown>).delete(key)
      else if (shadow.kind === Kind.Set) (target as Set<unknown>).add(key)
      else (target as Map<unknown, unknown>).set(key, before)
    }
    if (order) reorder(shadow, order)
  }

  private putProperty({ raw, view }: Shadow, target: Indexable, key: PropertyKey, value: unknown): void {
    const own = Reflect.getOwnPropertyDescriptor(raw, key)
    if (value === ABSENT) delete target[key]
    else if (value instanceof Accessor) {
      if (!value.isDefinedBy(own) || !own?.enumerable) Object.defineProperty(target, key, value.descriptor)
      const holder = (view?.toProxy() ?? raw) as Indexable
      if (value.descriptor.set) this.setters.push(() => needs(holder, key, value.value) && (holder[key] = value.value))
    } else if (own?.enumerable && 'value' in own) target[key] = value
    else defineValue(target, key, value)
  }

  private undoRef({ shadow, isPending }: Revision, change: KeyChange): void {
    const ref = shadow.raw as Indexable
    if (change.before === UNKNOWN) return
    if (ref instanceof ValueRef) return void (ref.value = change.before)
    this.setters.push(() => {
      if (!isPending && !needs(ref, 'value', change.before)) return
      const old = attempt(() => ref.value)
      ref.value = change.before
      // A custom ref may take its time, as a debounced one does, or a model that goes through its parent.
      if (!needs(ref, 'value', old)) this.pending.push({ shadow, changes: [invert(change)], isPending: true })
    })
  }
}

function needs(holder: Indexable, key: PropertyKey, value: unknown): boolean {
  return value !== UNKNOWN && hasChanged(toRaw(attempt(() => holder[key])), toRaw(value))
}

function invert(change: KeyChange | RangeChange): KeyChange | RangeChange {
  const { before, after } = change
  if ('key' in change) return { key: change.key, before: after, after: before }
  return { from: change.to, to: change.from, before: change.after, after: change.before }
}
