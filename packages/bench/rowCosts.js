/** Prints what one row of a list costs: the memory that it takes, and the time of an edit in a short and a long list. */
import { parseArgs } from 'node:util'
import { browserHost } from './hosts.js'
import { OURS, VAPOR } from './names.js'
import { bundlePage } from './pageBundle.js'
import { amount, markdown } from './report.js'

const options = { scale: { type: 'string', default: '1' }, time: { type: 'string', default: '1000' } }
const { scale, time } = parseArgs({ options }).values
const [SHORT, MIDDLE, LONG] = [1, 10, 100].map(thousands => thousands * scale)

const contenders = [
  ['Vuelo, fine-grained', OURS, { fineGrainedLists: true }],
  [OURS, OURS],
  ['Vue 3.5', 'Vue 3.5'],
  [VAPOR, VAPOR],
]

const browser = await browserHost({})
const rows = []
try {
  for (const [folder, kind] of Object.entries({ rows: 'Elements', cards: 'Components' })) {
    for (const [title, name, config] of contenders) {
      const page = await browser.open(await bundlePage(folder, name, { config }))
      const bytes = await page.call('weighRow', MIDDLE)
      const times = [await page.call('timeEdit', SHORT, +time), await page.call('timeEdit', LONG, +time)]
      await page.close()
      rows.push([kind, title, amount(bytes, 'bytes'), ...times.map(each => amount(each))])
    }
  }
} finally {
  await browser.close()
}
const editIn = thousands => `One edit in ${(1000 * thousands).toLocaleString('en')}`
console.log(markdown(['Rows of', 'On', 'Heap a row', editIn(SHORT), editIn(LONG)], rows))
