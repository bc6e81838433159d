import { join } from 'node:path'
import { useBrowser } from '#testing/browser'
import { root } from '#testing/node'
import { BLANK_PAGE, bundle, expectScenarios, MODES } from './support'

const openPage = useBrowser()

it.each(MODES)('undoes and redoes on Pinia stores, in %s', async mode => {
  const { code } = await bundle('piniaChanges', 'vuelo', mode, { vue: join(root, 'dist/bundler/index.js') })
  const page = await openPage(BLANK_PAGE)
  await page.addScriptTag({ content: code })
  await expectScenarios(page)
})
