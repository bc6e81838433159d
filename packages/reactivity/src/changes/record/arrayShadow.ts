/** The shadow of an array. */
import { plainSlice } from '@vuelo/shared'
import { align } from '../align'
import { type Gap, Rope } from '../rope'
import { spliceMany } from '../writes'
import { ABSENT, type RangeChange, Shadow } from './shadow'

export class ArrayShadow extends Shadow<RangeChange> {
  declare readonly raw: unknown[]
  readonly items: unknown[] = plainSlice((this as Shadow).raw as unknown[])
  private rope: Rope | undefined = undefined
  /** Where it was last found to differ, which is where to look first. */
  private witness = 0

  spliced(start: number, removed: number, added: number): void {
    ;(this.rope ??= new Rope(this.items.length)).splice(start, removed, added)
  }

  doubt(): void {
    this.rope = undefined
    this.spliced(0, this.items.length, this.raw.length)
  }

  hasChanged(): boolean {
    if (this.items.length !== this.raw.length) return true
    if (this.rope && this.differsAt(this.witness)) return true
    const gaps = this.gaps()
    for (const [place, { from, removed, to, added }] of gaps.entries()) {
      // Items that have merely moved differ too, unless they are all alike.
      const end = from + removed === to + added ? to + added : gaps[place + 1].to
      for (this.witness = to; this.witness < end; this.witness++) if (this.differsAt(this.witness)) return true
    }
    this.rope = undefined
    return false
  }

  changes(): RangeChange[] {
    const changes: RangeChange[] = []
    if (this.hasChanged()) for (const gap of this.gaps()) this.narrow(gap, changes)
    return changes
  }

  advance(changes: RangeChange[]): void {
    this.rope = undefined
    spliceMany(
      this.items,
      changes.map(({ from, before, after }) => ({ start: from, count: before.length, items: after })),
    )
  }

  values(): unknown[] {
    return this.items
  }

  private gaps(): Gap[] {
    // The lengths disagree if someone has changed the raw array behind the proxy's back.
    if ((this.rope ?? this.items).length !== this.raw.length) this.doubt()
    return this.rope?.gaps() ?? []
  }

  private differsAt(from: number, to = from): boolean {
    const { items, raw } = this
    return this.differ(items[from], raw[to]) || (raw[to] === undefined && from in items !== to in raw)
  }

  /** A sort, or a splice that puts most items back, reports more than it changes. */
  private narrow({ from, removed, to, added }: Gap, changes: RangeChange[]): void {
    const [before, after] = [plainSlice(this.items, from, from + removed), plainSlice(this.raw, to, to + added)]
    if (removed === 0 || added === 0) return void changes.push({ from, to, before, after })
    const gaps: Gap[] = []
    for (const [op, oldIndex, index] of align(this.identities(before), this.identities(after))) {
      if (op === 'replace' && !this.differsAt(from + oldIndex, to + index)) continue
      let gap = gaps[gaps.length - 1] as Gap | undefined
      if (!gap || gap.from + gap.removed !== oldIndex || gap.to + gap.added !== index)
        gaps.push((gap = { from: oldIndex, removed: 0, to: index, added: 0 }))
      if (op !== 'add') gap.removed++
      if (op !== 'remove') gap.added++
    }
    for (const gap of gaps) {
      changes.push({
        from: from + gap.from,
        to: to + gap.to,
        before: plainSlice(before, gap.from, gap.from + gap.removed),
        after: plainSlice(after, gap.to, gap.to + gap.added),
      })
    }
  }

  private identities(items: unknown[]): unknown[] {
    return Array.from(items, (item, index) => (index in items ? this.identify(item) : ABSENT))
  }
}
