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
