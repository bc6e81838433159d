import { join } from 'node:path'
import fc from 'fast-check'
import { useBrowser } from '#testing/browser'
import { seeded } from '#testing/helpers'
import { root } from '#testing/node'
import { bundle, MODES } from './support'

const openPage = useBrowser()

const ALIASES = {
  vuelo: join(root, 'dist/bundler/index.js'),
  'vuelo/server-renderer': join(root, 'dist/bundler/server-renderer.js'),
  'vue/compiler-sfc': join(root, 'node_modules/vue/compiler-sfc/index.browser.mjs'),
}

async function open(file, mode) {
  const page = await openPage()
  await page.addScriptTag({ content: (await bundle(`oracle/${file}`, 'vue', mode, ALIASES)).code })
  return page
}

describe.each(MODES)('in %s, with random attributes, styles, listeners, controls, slots and refs, Vuelo', mode => {
  const settings = seeded(150)

  it.each([
    'shows, hears and sends what Vue does',
    'serves what Vue does',
    'updates to what a fresh mount shows',
    'serves, hydrates and updates to what a fresh mount shows',
  ])(
    '%s',
    async name => {
      const page = await open('index', mode)
      const check = ([name, settings]) => scenarios.properties[name](settings).then(() => '', String)
      expect(await page.evaluate(check, [name, settings])).toBe('')
    },
    settings.numRuns * 400,
  )
})

describe('a form under real input, before and after hydration', () => {
  const settings = seeded(15)
  const oneToThree = fc.integer({ min: 1, max: 3 })
  const models = {
    text: fc.constantFrom('', 'a'),
    lazy: oneToThree,
    number: oneToThree,
    range: fc.constantFrom(1, 300),
    flag: fc.boolean(),
    list: fc.subarray([1, 2, 3]),
    set: fc.subarray([1, 2, 3]),
    radio: fc.constantFrom(1, 2),
    select: oneToThree,
  }
  const toggle = (list, n) => (list.includes(n) ? list.filter(each => each !== n) : [...list, n].sort())

  /** Each does something to a page, and returns what the model should be then. */
  const actions = {
    text: (page, n) => page.fill('#text', `b${n}`).then(() => `b${n}`),
    number: (page, n) => page.fill('#number', `${n}5`).then(() => n * 10 + 5),
    lazy: async (page, n) => (
      await page.fill('#lazy', `${n * 7}`),
      await page.press('#lazy', 'Tab'),
      Math.min(n * 7, 10)
    ),
    range: (page, _n, old) => page.press('#range', 'ArrowLeft').then(() => Math.max(old - 1, 0)),
    flag: (page, _n, old) => page.click('#flag').then(() => !old),
    list: (page, n, old) => page.click(`#list${n}`).then(() => toggle(old, n)),
    set: (page, n, old) => page.click(`#set${n}`).then(() => toggle(old, n)),
    radio: (page, n, old) => page.click(`#radio${n}`).then(() => (n === 3 ? old : n)),
    select: (page, _n, old) => page.press('#select', 'ArrowDown').then(() => Math.min(old + 1, 3)),
  }
  const action = fc.tuple(fc.constantFrom(...Object.keys(actions)), oneToThree)
  const change = fc.record(models, { requiredKeys: [] })

  it(
    'shows its models and loses no entry',
    async () => {
      const page = await open('form', 'development')
      const call = (name, argument) =>
        page.evaluate(([name, argument]) => scenarios.form[name](argument), [name, argument])
      const scenario = async (initial, early, later) => {
        const expected = { ...initial }
        const act = async ([name, n]) => (expected[name] = await actions[name](page, n, expected[name]))
        await call('serve', initial)
        for (const [name, n] of early) await act([name, Math.min(n, 2)])
        await call('hydrate')
        for (const step of [{}, ...later]) {
          if (Array.isArray(step)) await act(step)
          else await call('write', (Object.assign(expected, step), step))
          expect(await call('read')).toEqual([expected, expected])
        }
      }
      const later = fc.array(fc.oneof(action, action, change), { minLength: 6, maxLength: 8 })
      await fc.assert(
        fc.asyncProperty(fc.record(models), fc.array(action, { maxLength: 4 }), later, scenario),
        settings,
      )
    },
    settings.numRuns * 4000,
  )
})
