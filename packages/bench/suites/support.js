export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]

export const rows = count => times(count, id => ({ id, label: `Row ${id}`, done: false, stats: { views: id } }))

/** A seeded generator of integers below a bound, so that every contender gets the same graph. */
export function seededRandom(seed = 1) {
  return bound => (seed = (seed * 48271) % 2147483647) % bound
}

export function hash(text) {
  let sum = 0
  for (let index = 0; index < text.length; index++) sum = (sum * 31 + text.charCodeAt(index)) | 0
  return sum
}

/** The bytes that are left after a full collection, in Node or in Chromium. */
export function heapUsed() {
  globalThis.gc()
  globalThis.gc()
  return globalThis.process?.memoryUsage().heapUsed ?? performance.memory.usedJSHeapSize
}
