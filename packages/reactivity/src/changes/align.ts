/** Lines two lists up by identity, so that an insertion or removal does not look like a change to all that follow. */
import { hasChanged } from '@vuelo/shared'
import type { Patch } from './types'

/** A place in each list. `replace` pairs the two items, which may well be the same. */
export type Move = [op: Patch['op'], from: number, to: number]

/** @param identify Gives what tells items apart, if that is not the item itself. */
export function* align(
  before: readonly unknown[],
  after: readonly unknown[],
  identify = (item: unknown): unknown => item,
): Generator<Move, void> {
  let start = 0
  let [beforeEnd, afterEnd] = [before.length, after.length]
  while (start < beforeEnd && start < afterEnd && !hasChanged(before[start], after[start])) start++
  while (start < beforeEnd && start < afterEnd && !hasChanged(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--
    afterEnd--
  }
  const [oldItems, newItems] = [new Set(), new Set()]
  for (let index = start; index < beforeEnd; index++) oldItems.add(identify(before[index]))
  for (let index = start; index < afterEnd; index++) newItems.add(identify(after[index]))

  for (let from = start, to = start; from < beforeEnd || to < afterEnd;) {
    const stays = from < beforeEnd && newItems.has(identify(before[from]))
    const wasThere = to < afterEnd && oldItems.has(identify(after[to]))
    if (to === afterEnd || (from < beforeEnd && !stays && wasThere)) yield ['remove', from++, to]
    else if (from === beforeEnd || (stays && !wasThere)) yield ['add', from, to++]
    else yield ['replace', from++, to++]
  }
}
