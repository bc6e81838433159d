/**
 * A priority queue of tasks: lowest `order` first, and first come first served among equals.
 * Adding in order takes constant time, and adding out of order logarithmic time.
 */

export interface Ordered {
  order: number
  arrival: number
}

let arrivals = 0

const precedes = (a: Ordered, b: Ordered): boolean =>
  a.order < b.order || (a.order === b.order && a.arrival < b.arrival)

export function pushTask<T extends Ordered>(heap: T[], task: T): void {
  task.arrival = ++arrivals
  let index = heap.length
  while (index > 0) {
    const parent = (index - 1) >> 1
    if (!precedes(task, heap[parent])) break
    heap[index] = heap[parent]
    index = parent
  }
  heap[index] = task
}

export function popTask<T extends Ordered>(heap: T[]): T {
  const first = heap[0]
  const last = heap.pop()!
  if (heap.length === 0) return first
  let index = 0
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++
    if (!precedes(heap[child], last)) break
    heap[index] = heap[child]
    index = child
  }
  heap[index] = last
  return first
}
