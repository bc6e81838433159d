import { effect, watch } from '../src'

/** The values that an effect gets from `read`, run after run. */
export function record(read, options) {
  const seen = []
  effect(() => seen.push(read()), options)
  return seen
}

/** A synchronous deep watcher. `fired()` says whether it has called back since it was last asked. */
export function watchDeeply(source, options = { deep: true }) {
  let calls = 0
  const handle = watch(source, () => calls++, options)
  const fired = () => {
    const result = calls > 0
    calls = 0
    return result
  }
  return { fired, handle }
}

/** Each gives a large container of rows that counts how often it is looked into, and a way to add a row to its proxy. */
export const countingContainers = {
  'an object': (rows, count) => [new Proxy({ ...rows }, counting(count)), (state, id) => (state[id] = { id })],
  'an array': (rows, count) => [new Proxy([...rows], counting(count)), (state, id) => state.push({ id })],
  'a Map': (rows, count) => [countWalks(new Map(rows.entries()), count), (state, id) => state.set(id, { id })],
  'a Set': (rows, count) => [countWalks(new Set(rows), count), (state, id) => state.add({ id })],
}

const counting = count => ({ get: (...args) => (count(1), Reflect.get(...args)) })

function countWalks(collection, count) {
  for (const name of ['forEach', 'keys', 'values', 'entries', Symbol.iterator]) {
    const walk = collection[name].bind(collection)
    Object.defineProperty(collection, name, { value: (...args) => (count(collection.size), walk(...args)) })
  }
  return collection
}
