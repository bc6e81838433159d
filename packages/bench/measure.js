/** Runs workloads for one contender, in its own process or page, a short turn at a time. */
import { Bench } from 'tinybench'
import { suites } from './suites/index.js'
import { heapUsed } from './suites/support.js'

/** Takes a turn of so many milliseconds at the workload in hand, and gives its mean time or size. */
let turn

/** Sets a workload up, and gives its checksum. */
export async function prepare(api, { suite, name }, scale) {
  const { workloads, extras, unit } = suites[suite]
  const step = await (workloads[name] ?? extras[name])(api, scale)
  if (unit === 'bytes') return weigh(step, 10_000 * scale)
  return step.act ? clockApart(step) : clock(step)
}

export const takeTurn = (_api, time) => turn(time)

async function clock(step) {
  const first = step()
  const checksum = await first
  // A browser's clock is coarse, so short steps are timed in groups.
  const start = performance.now()
  await step()
  const repeats = Math.min(50, Math.ceil(1 / Math.max(performance.now() - start, 0.02)))
  const isAsync = first instanceof Promise
  const group = isAsync
    ? async () => {
        for (let index = 0; index < repeats; index++) await step()
      }
    : () => {
        for (let index = 0; index < repeats; index++) step()
      }
  turn = async time => {
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true })
    await bench.add('step', group, { async: isAsync }).run()
    return bench.tasks[0].result.latency.mean / repeats
  }
  return checksum
}

/** For steps that need preparing each time. */
async function clockApart({ prepare, act, checksum }) {
  turn = async time => {
    let [count, total] = [0, 0]
    do {
      await prepare()
      const start = performance.now()
      await act()
      total += performance.now() - start
    } while (++count < 2 || total < time)
    return total / count
  }
  await turn(0)
  return checksum()
}

function weigh(build, count) {
  build(100)
  const before = heapUsed()
  const result = build(count)
  const bytes = (heapUsed() - before) / count
  turn = () => bytes
  return result[1]
}
