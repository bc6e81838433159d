/** Measures workloads. The contenders take short turns, so that a slow spell of the machine hits them alike. */
import { median } from './suites/support.js'

const WARM_UP_TURNS = 4
const TURNS = 10

/** Gives each contender's result for one workload. A runner is a contender's process or page. */
export async function measureInTurns(runners, { suite, name }, { scale, time }) {
  const entrants = []
  for (const [contender, { call }] of runners)
    entrants.push({ contender, call, checksum: await call('prepare', { suite, name }, scale), times: [] })
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    for (const { call, times } of entrants.reverse()) {
      const value = await call('takeTurn', time / TURNS)
      if (turn >= 0) times.push(value)
    }
  }
  // Each turn is a mean, in which the garbage collector's pauses count.
  return Object.fromEntries(
    entrants.map(({ contender, checksum, times }) => [contender, { value: median(times), checksum }]),
  )
}
