/**
 * A priority queue of tasks: lowest `order` first, and first come first served among equals.
 * Adding in order takes constant time, and adding out of order logarithmic time.
 */

export interface Ordered {
  order: number
  /** When it was last added. */
  arrival: number
}

export interface TaskHeap<T> {
  tasks: T[]
  /** When each entry was added. A task that has run out of turn may be added again while its old entry is still here. */
  arrivals: number[]
}

let lastArrival = 0

export function pushTask<T extends Ordered>({ tasks, arrivals }: TaskHeap<T>, task: T): void {
  let index = tasks.length
  while (index > 0) {
    const parent = (index - 1) >> 1
    if (!(task.order < tasks[parent].order)) break
    tasks[index] = tasks[parent]
    arrivals[index] = arrivals[parent]
    index = parent
  }
  tasks[index] = task
  arrivals[index] = task.arrival = ++lastArrival
}

/** Takes out the first entry. Gives nothing if its task has a later one. */
export function popTask<T extends Ordered>(heap: TaskHeap<T>): T | undefined {
  const { tasks, arrivals } = heap
  const first = tasks[0].arrival === arrivals[0] ? tasks[0] : undefined
  const last = tasks.length - 1
  let index = 0
  for (let child = 1; child < last; child = 2 * index + 1) {
    if (child + 1 < last && precedes(heap, child + 1, child)) child++
    if (!precedes(heap, child, last)) break
    tasks[index] = tasks[child]
    arrivals[index] = arrivals[child]
    index = child
  }
  tasks[index] = tasks[last]
  arrivals[index] = arrivals[last]
  tasks.pop()
  arrivals.pop()
  return first
}

const precedes = ({ tasks, arrivals }: TaskHeap<Ordered>, a: number, b: number): boolean =>
  tasks[a].order < tasks[b].order || (tasks[a].order === tasks[b].order && arrivals[a] < arrivals[b])
