import { expectTexts, useBrowser } from '#testing/browser'
import { BLANK_PAGE, bundle, expectScenarios, MODES } from './support'

const openPage = useBrowser()

describe.each(['vue', 'vuelo'].flatMap(engine => MODES.map(mode => [engine, mode])))(
  "on %s's engine, in %s",
  (engine, mode) => {
    async function load(file) {
      const { code, inputs } = await bundle(file, engine, mode)
      const has = pattern => inputs.some(input => pattern.test(input))
      expect({ vue: has(/node_modules\/@vue\/reactivity\//), vuelo: has(/dist\/bundler\//) }).toEqual({
        vue: engine === 'vue',
        vuelo: engine === 'vuelo',
      })
      // No library may have brought a copy of Vue's engine inside its own file either.
      expect(code.includes('targetMap')).toBe(engine === 'vue')
      const page = await openPage(BLANK_PAGE)
      await page.addScriptTag({ content: code })
      return page
    }

    it.each(['vue', 'pinia', 'router', 'vueuse'])('the %s scenarios give what they expect', async file => {
      const page = await load(file)
      await expectScenarios(page)
    })

    it("Vue's runtime and Pinia run a to-do application", async () => {
      const page = await load('todo')
      for (const title of ['Pack', 'Fly', 'Land']) {
        await page.getByLabel('New').fill(title)
        await page.keyboard.press('Enter')
      }
      await page.getByLabel('Fly').check()
      await expectTexts(page, 'output', ['2 left, 4 saves'])
      await page.getByText('Clear done').click()
      await expectTexts(page, 'li', ['Pack', 'Land'])
    })

    it('Alpine runs a page', async () => {
      const page = await load('alpine')
      await page.locator('input').fill('kite')
      await page.getByText('Add').click()
      await expectTexts(page, 'li', ['0 glider', '1 kite'])
      await page.getByText('Reverse').click()
      await expectTexts(page, 'li', ['0 kite', '1 glider'])
      await expectTexts(page, 'p', ['2 items', '2 changes', 'many'])
    })
  },
)
