/** Measures a page. All the contenders have it open and take turns, so that a slow spell of the machine hits them alike. */
import { bundlePage } from './pageBundle.js'

const WARM_UP_VISITS = 2

/** Gives each contender's results, by step. */
export async function measureVisits(browser, contenders, { folder, steps, size = 1 }, { scale, visits, dev }) {
  const plan = { steps, scale: scale * size }
  const visitors = []
  for (const name of contenders) {
    const page = await browser.open(await bundlePage(folder, name, { dev }))
    visitors.push({ name, page, checksums: await page.call('checkVisit', plan), timings: [] })
  }
  for (let visit = -WARM_UP_VISITS; visit < visits; visit++) {
    for (const { page, timings } of visitors.reverse()) {
      const times = await page.call('timeVisit', plan)
      if (visit >= 0) timings.push(times)
    }
  }
  const results = {}
  for (const { name, page, checksums, timings } of visitors) {
    await page.close()
    // The mean, since a median would leave out the garbage collector's pauses.
    const meanOf = step => timings.reduce((sum, times) => sum + times[step], 0) / visits
    results[name] = Object.fromEntries(
      Object.keys(steps).map(step => [step, { value: meanOf(step), checksum: checksums[step] }]),
    )
  }
  return results
}
