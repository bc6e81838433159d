import { join } from 'node:path'
import { expectTexts, useBrowser } from '#testing/browser'
import { root } from '#testing/node'
import { BLANK_PAGE, bundle } from './support'

const openPage = useBrowser()

async function open({ onVue = false, mode = 'development', keepsDevtools = false, isLate = false } = {}) {
  const aliases = onVue ? {} : { vue: join(root, 'dist/bundler/index.js') }
  const { code } = await bundle('devtools', 'vue', mode, aliases, { __VUE_PROD_DEVTOOLS__: String(keepsDevtools) })
  const page = await openPage(BLANK_PAGE)
  await page.addScriptTag({ content: code })
  const steps = ['scenarios.openPanel()', 'globalThis.app = scenarios.mount()']
  for (const step of isLate ? steps.reverse() : steps) await page.evaluate(`void (${step})`)
  await page.waitForSelector('i', { state: 'attached' })
  return page
}

const TREE = 'Shop [Counter, KeepAlive [Home], Slow (suspense default), Dialog]'

describe.each([
  ['in development', {}],
  ['when it is opened after the app has mounted', { isLate: true }],
  ['in production, under __VUE_PROD_DEVTOOLS__', { mode: 'production', keepsDevtools: true }],
])('Vue Devtools, %s', (_name, options) => {
  it('shows the tree, with the pages that are put away', async () => {
    const page = await open(options)
    expect(await page.evaluate('scenarios.tree()')).toBe(TREE)
    await page.evaluate("scenarios.page.value = 'About'")
    expect(await page.evaluate('scenarios.tree()')).toBe(TREE.replace('Home', 'About, Home (inactive)'))
  })

  it('shows the state as it does on Vue', async () => {
    const [ours, theirs] = [await open(options), await open({ onVue: true })]
    const state = await ours.evaluate('scenarios.state()')
    expect(state).toContainEqual(['setup', 'double', 2, 'computed'])
    expect(state).toEqual(await theirs.evaluate('scenarios.state()'))
  })

  it('edits a ref, a reactive object, data and a prop', async () => {
    const page = await open(options)
    await page.evaluate(async () => {
      await scenarios.edit('setup', ['count'], 5)
      await scenarios.edit('setup', ['user', 'name'], 'Grace')
      await scenarios.edit('data', ['label'], 'Seats')
      await scenarios.edit('props', ['step'], 3)
    })
    await expectTexts(page, 'button', ['SEATS Grace 5 10 3'])
  })

  it('shows events', async () => {
    const page = await open(options)
    await page.click('button')
    await page.waitForFunction("scenarios.timeline.some(({ title }) => title === 'added')")
    expect(await page.evaluate('scenarios.timeline')).toContainEqual({
      layerId: 'component-event',
      title: 'added',
      subtitle: 'by Counter',
      params: [3],
    })
  })
})

it('shows how long a component took to update', async () => {
  const page = await open()
  await page.click('button')
  const phases = "scenarios.timeline.filter(each => each.layerId === 'performance' && each.title === 'Counter')"
  await page.waitForFunction(`${phases}.length >= 4`)
  const seen = await page.evaluate(`${phases}.map(each => each.subtitle)`)
  expect(seen.slice(-4).sort()).toEqual(['patch', 'patch', 'render', 'render'])
})

it("gives the browser's profiler the phases only under config.performance", async () => {
  const page = await open()
  await page.evaluate(() => {
    globalThis.names = []
    new PerformanceObserver(list => names.push(...list.getEntries().map(({ name }) => name))).observe({
      type: 'measure',
    })
  })
  await page.click('button')
  await page.evaluate('app.config.performance = true')
  await page.click('button')
  await page.waitForFunction('names.length > 0')
  expect(await page.evaluate('names')).toEqual(['<Counter> render', '<Counter> patch'])
})

it('shows nothing of a production build', async () => {
  const page = await open({ mode: 'production' })
  expect(await page.evaluate('scenarios.tree()')).toBe('')
})
