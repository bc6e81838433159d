import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

export const macrotask = () => new Promise(resolve => setTimeout(resolve))

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export const fail = message => {
  throw new Error(message)
}

/** Forces collection, and counts the objects that are still there. */
export async function survivors(weakRefs) {
  setFlagsFromString('--expose-gc')
  const gc = runInNewContext('gc')
  for (let round = 0; round < 3; round++) {
    await macrotask()
    gc()
  }
  return weakRefs.filter(weakRef => weakRef.deref()).length
}

/** Settings for fast-check. `PROPERTY_SCALE=100` runs a hundred times the cases, and `PROPERTY_SEED` other ones. */
export const seeded = numRuns => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1),
})
