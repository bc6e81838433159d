/** Measures workloads for one contender. Runs in that contender's own process or page. */
import { Bench } from 'tinybench'
import { suites } from './suites/index.js'

export async function measure(api, cases, { scale, time }) {
  const results = []
  for (const { suite, name } of cases) {
    const { workloads, extras, unit } = suites[suite]
    const step = await (workloads[name] ?? extras[name])(api, scale)
    if (unit === 'bytes') results.push(weigh(step, 10_000 * scale))
    else results.push(await (step.act ? clockInPage(step, time) : clock(step, time)))
  }
  return results
}

async function clock(step, time) {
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
  const bench = new Bench({ time, iterations: 3, warmupTime: time, warmupIterations: 1, throws: true })
  await bench.add('step', group, { async: isAsync }).run()
  return { value: bench.tasks[0].result.latency.p50 / repeats, checksum }
}

/** For steps that need preparing each time. The mean, after a warm-up, so that the garbage collector's pauses count. */
async function clockInPage({ prepare, act, checksum }, time) {
  const samples = []
  const end = performance.now() + 30 * time
  let firstChecksum
  while (samples.length < 4 || performance.now() < end) {
    await prepare()
    const start = performance.now()
    await act()
    samples.push(performance.now() - start)
    firstChecksum ??= checksum()
  }
  const warm = samples.slice(samples.length >> 2)
  return { value: warm.reduce((sum, sample) => sum + sample) / warm.length, checksum: firstChecksum }
}

function weigh(build, count) {
  const heapUsed = () => (
    globalThis.gc(),
    globalThis.gc(),
    globalThis.process?.memoryUsage().heapUsed ?? performance.memory.usedJSHeapSize
  )
  build(100)
  const before = heapUsed()
  const result = build(count)
  return { value: (heapUsed() - before) / count, checksum: result[1] }
}
