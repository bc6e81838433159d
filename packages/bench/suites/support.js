export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export const rows = count => times(count, id => ({ id, label: `Row ${id}`, done: false, stats: { views: id } }))

/** A seeded generator of integers below a bound, so that every contender gets the same graph. */
export function seededRandom(seed = 1) {
  return bound => (seed = (seed * 48271) % 2147483647) % bound
}
