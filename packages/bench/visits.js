/** Measures a page. All the contenders have it open and take turns, so that a slow spell of the machine hits them alike. */
import { bundlePage } from './pageBundle.js'

const WARM_UP_VISITS = 2

/** Returns a function that makes a visit, and gives each turn's time with and without style and layout. */
async function createVisitor(page, plan) {
  const session = await page.connect()
  const stamps = []
  session.on('Performance.metrics', ({ metrics }) => {
    const secondsOf = wanted => metrics.find(({ name }) => name === wanted).value
    stamps.push(1000 * (secondsOf('LayoutDuration') + secondsOf('RecalcStyleDuration')))
  })
  await session.send('Performance.enable')
  return async () => {
    stamps.length = 0
    const turns = await page.call('timeVisit', plan)
    // The answer comes after every event that was sent before it.
    await session.send('Performance.getMetrics')
    return turns.map(({ step, elapsed, layout }, index) => {
      const forcedLayout = stamps[2 * index + 1] - stamps[2 * index]
      return { step, script: elapsed - forcedLayout, total: elapsed + layout }
    })
  }
}

/** Gives each contender's results, by step. A large page gets only its `share` of the visits. */
export async function measureVisits(
  browser,
  contenders,
  { folder, steps, size = 1, share = 1 },
  { scale, visits, ...build },
) {
  const plan = { steps, scale: scale * size }
  const visitors = []
  for (const name of contenders) {
    const page = await browser.open(await bundlePage(folder, name, build))
    const checksums = await page.call('checkVisit', plan)
    visitors.push({ name, page, checksums, visit: await createVisitor(page, plan), turns: [] })
  }
  for (let count = -Math.ceil(WARM_UP_VISITS * share); count < visits * share; count++) {
    for (const { visit, turns } of visitors.reverse()) {
      const taken = await visit()
      if (count >= 0) turns.push(...taken)
    }
  }
  const results = {}
  for (const { name, page, checksums, turns } of visitors) {
    await page.close()
    results[name] = {}
    for (const step in steps) {
      const own = turns.filter(turn => turn.step === step)
      // The mean, since a median would leave out the garbage collector's pauses.
      const meanOf = time => own.reduce((sum, turn) => sum + turn[time], 0) / own.length
      results[name][step] = { value: meanOf('script'), total: meanOf('total'), checksum: checksums[step] }
    }
  }
  return results
}
