import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expectTexts, useBrowser } from '#testing/browser'

const folder = join(__dirname, '../examples')
const openPage = useBrowser()
const open = (name, options) => openPage(pathToFileURL(join(folder, `${name}.html`)).href, options)
const expectLog = (page, lines) => expectTexts(page, '#log li', lines)
const click = (page, name) => page.getByRole('button', { name }).first().click()

/** For each demo, the lines that it logs by itself, or a function that drives it. */
const demos = {
  'watchers/watch': ['immediate: undefined → 王五', 'plain: 王五 → 赵六', 'immediate: 王五 → 赵六'],
  'watchers/scheduler': [
    'plain: 1',
    'plain: 2',
    'plain: over',
    'scheduled: 1',
    'scheduled: over',
    'scheduled: 2',
    'queued: 1',
    'queued: over',
    'queued: 3',
  ],
  'effects/lazy': ['nothing has run yet', 'count is 1', 'count is 2'],
  'effects/nested': [
    'outer: hall',
    'inner: 1 in the hall',
    'inner: 2 in the hall',
    'outer: garden',
    'inner: 2 in the garden',
    'inner: 3 in the garden',
  ],
  'effects/stop': ['count is 0', 'count is 1', 'stopped', 'the second write went unseen'],
  'effects/track': ['level is 1', 'changed, but not announced', 'level is 2'],
  'effects/errors': ['length is 1', 'caught a SyntaxError', 'length is 2'],
  'effects/debug': ['tracked: get count', 'triggered: count 1 → 2', 'tracked: get count'],
  'scopes/scope': [
    'by hand: effect 2',
    'scope: effect 2',
    'by hand: watch 4',
    'by hand: effect 4',
    'scope: watch 4',
    'scope: effect 4',
    'all quiet',
  ],
  'scopes/shared': ['connected', 'first user left; still open', 'disconnected'],

  async 'recipes/logger'(page) {
    await click(page, 'Write 100 times')
    await expectLog(page, ['{"writes":0}', '{"writes":100}'])
  },

  async 'recipes/timer'(page) {
    await click(page, 'Faster')
    await page.waitForFunction(() => document.querySelector('#ticks').textContent > 0)
    await click(page, 'Stop')
    await expectLog(page, [
      'started at 1000 ms',
      'cleared the 1000 ms timer',
      'started at 500 ms',
      'cleared the 500 ms timer',
    ])
  },

  async 'recipes/store'(page) {
    for (const name of ['Add one', 'Add one', 'Unsubscribe', 'Add one']) await click(page, name)
    await expectLog(page, ['0 → 1', '1 → 2', 'unsubscribed'])
  },

  async 'components/todo'(page) {
    await page.getByLabel('New task').fill(' <Fly> ')
    await page.keyboard.press('Enter')
    await page.getByLabel('Pack').check()
    await expectTexts(page, '#app li, output', ['Pack', '<Fly>', '1 left'])
    await click(page, 'Clear done')
    await expectTexts(page, '#app li', ['<Fly>'])
    await expectLog(page, ['2 of 2 open', '1 of 2 open', '1 of 1 open'])
  },

  async 'components/form'(page) {
    await page.getByLabel('Airport').pressSequentially('lim')
    await click(page, 'Book')
    await page.keyboard.type('Ada\n')
    await expectLog(page, ['{"name":"Ada","airport":"LIM"}'])
  },

  async 'components/rows'(page) {
    const expectStatus = text => expectTexts(page, '[role=status]', [text])
    const edit = name => page.locator('tbody input').nth(1).fill(name)
    await edit('Tea')
    await expectStatus('Only row 2 rendered.')
    await expectTexts(page, 'tbody tr:nth-child(-n+3) td:nth-child(3)', ['1', '2', '1'])
    await page.locator('text=Reverse >> nth=0').click()
    await expectStatus('0 rows rendered.')
    await page.locator('[type=checkbox]').uncheck()
    await edit('Milk')
    await expectStatus('2,000 rows rendered.')
  },

  async 'inspector/graph'(page) {
    const names = async selector => (await page.locator(`${selector} text:not(.detail)`).allTextContents()).sort()
    await click(page, 'Raise price')
    expect(await names('.ran')).toEqual(['offer', 'price', 'receipt', 'total'])
    await click(page, 'Add one')
    expect(await names('.ran')).toEqual(['cart.quantity', 'isHeavy', 'offer', 'receipt', 'total'])
    await click(page, 'total')
    await expectTexts(page, '#dependents', ['receipt (effect), offer (effect)'])
    await click(page, 'Stop the shipping scope')
    await page.getByRole('button', { name: 'cart.quantity' }).press('Enter')
    await expectTexts(page, '#dependents', ['total (computed)'])
    expect(await names('#graph')).toEqual(['cart', 'cart.quantity', 'isHeavy', 'price', 'receipt', 'total'])
  },

  async 'builtins/pages'(page) {
    await page.getByLabel('Notes on Lima').fill('warm')
    await page.evaluate(async () => {
      for (const button of [...document.querySelectorAll('#app button')].slice(1)) await Vue.nextTick(button.click())
    })
    await page.getByLabel('Notes on Rome').waitFor()
    await click(page, 'Lima')
    expect(await page.getByLabel('Notes on Lima').inputValue()).toBe('warm')
    const visit = city => ['mounted', 'activated', 'deactivated'].map(hook => `${city} ${hook}`)
    await expectLog(page, [...visit('Lima'), ...visit('Rome'), 'Lima activated'])
  },

  async 'builtins/list'(page) {
    await click(page, 'Add')
    await expectLog(page, ['Seat 4 entered'])
    for (const button of ['Reverse', 'Remove']) await click(page, button)
    await expectLog(page, ['Seat 4 entered', 'Seat 3 left'])
    await expectTexts(page, '#app li', ['Seat 2', 'Seat 4', 'Seat 1'])
  },

  async 'builtins/teleport'(page) {
    await page.fill('body > .notice input', '12')
    await page.getByLabel('Show it in place').check()
    await expectLog(page, ['in place'])
    expect(await page.inputValue('#app .notice input')).toBe('12')
  },

  async 'builtins/element'(page) {
    await click(page, '4 of 5')
    await expectLog(page, ['rated 4'])
    await expectTexts(page, 'star-rating button', [...'★★★★☆'])
  },

  async 'speed/benchmark'(page) {
    await click(page, 'Run')
    await page.locator('#log li').waitFor({ timeout: 50_000 })
    await expectLog(page, ['done'])
    expect(await page.locator('td:last-child').allTextContents()).toEqual(
      Array(6).fill(expect.stringMatching(/^[\d.]+×$/)),
    )
  },

  async 'changes/table'(page) {
    const name = page.getByLabel('Name of row 5000')
    await page.getByLabel('From row').fill('5000')
    await name.fill('<b>Kite</b>')
    await name.blur()
    for (const button of ['Remove', 'Undo', 'Undo']) await click(page, button)
    expect(await name.inputValue()).toBe('Item 5000')
    await click(page, 'Redo')
    await name.focus()
    for (const keys of ['Control+z', 'Control+y', 'Meta+z', 'Meta+Shift+Z']) await page.keyboard.press(keys)
    const rename = value => JSON.stringify({ op: 'replace', path: ['rows', 5000, 'name'], value })
    await expectLog(page, [
      rename('<b>Kite</b>'),
      '{"op":"remove","path":["rows",5000]}',
      '{"op":"add","path":["rows",5000],"value":{"id":5000,"name":"<b>Kite</b>"}}',
      ...[1, 2, 3].flatMap(() => [rename('Item 5000'), rename('<b>Kite</b>')]),
    ])
  },
}

it.each(Object.keys(demos))('%s shows its code and its output, within a phone’s width', async name => {
  const page = await open(name, { viewport: { width: 375, height: 700 } })
  const [shown, script] = await Promise.all(['pre', '#demo'].map(selector => page.locator(selector).textContent()))
  expect(shown).toContain('Vue')
  expect(shown.replace(/\s/g, '')).toContain(script.replace(/\s/g, ''))
  const colourOf = selector =>
    page
      .locator(selector)
      .first()
      .evaluate(node => getComputedStyle(node).color)
  expect(await colourOf('pre .hljs-string')).not.toBe(await colourOf('pre'))
  await (Array.isArray(demos[name]) ? expectLog(page, demos[name]) : demos[name](page))
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
})

it('links every demo from the gallery, and tests every one', async () => {
  const files = readdirSync(folder, { recursive: true })
    .map(file => file.replaceAll('\\', '/'))
    .filter(file => /\/.*\.html$/.test(file))
    .sort()
  const page = await open('index')
  const links = await page.locator('.cards a').evaluateAll(all => all.map(link => link.getAttribute('href')))
  expect(links.sort()).toEqual(files)
  expect(
    Object.keys(demos)
      .map(name => `${name}.html`)
      .sort(),
  ).toEqual(files)
})
