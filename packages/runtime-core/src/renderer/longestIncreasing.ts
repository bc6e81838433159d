/** The positions of a longest increasing run within `values`, ignoring zeros. Patience sorting: O(n log n). */
export function longestIncreasing(values: Int32Array): number[] {
  /** `tails[k]` is the position of the smallest value that ends a run of length k + 1. */
  const tails: number[] = []
  const predecessors = new Int32Array(values.length)
  for (let position = 0; position < values.length; position++) {
    const value = values[position]
    if (value === 0) continue
    let high = tails.length
    // Mostly sorted input only ever extends the longest run.
    let low = high > 0 && values[tails[high - 1]] < value ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (values[tails[middle]] < value) low = middle + 1
      else high = middle
    }
    if (low > 0) predecessors[position] = tails[low - 1]
    tails[low] = position
  }
  for (let length = tails.length - 1; length > 0; length--) tails[length - 1] = predecessors[tails[length]]
  return tails
}
