/** Measures one row of a list of `scale` thousands. Runs in the page, where the list is never laid out. */
import { heapUsed } from './suites/support.js'

async function withList({ open, nextTick }, scale, measure) {
  const actions = open(document.createElement('div'), scale)
  const take = async step => (actions[step](), nextTick())
  try {
    return await measure(take)
  } finally {
    actions.close()
  }
}

/** The script's heap only, with the row's state. The DOM's own memory is the same for all. */
export const weighRow = (api, scale) =>
  withList(api, scale, async take => {
    const heapAfter = step => take(step).then(heapUsed)
    await take('create')
    const empty = await heapAfter('clear')
    return ((await heapAfter('create')) - empty) / (1000 * scale)
  })

/** The mean of the edits in `time` milliseconds, after as long to warm up. Each is to another row. */
export const timeEdit = (api, scale, time) =>
  withList(api, scale, async take => {
    async function meanTime() {
      const start = performance.now()
      let count = 0
      for (; performance.now() - start < time; count++) await take('edit one')
      return (performance.now() - start) / count
    }
    await take('create')
    await meanTime()
    return meanTime()
  })
