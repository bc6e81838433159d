import { useBrowser } from '#testing/browser'
import { BLANK_PAGE, expectScenarios } from '../support'
import { bundleApp } from './bundle'

const openPage = useBrowser()

it.each(['vue', 'vuelo'])('Vue Test Utils mounts, stubs and inspects components on %s', async runtime => {
  const page = await openPage(BLANK_PAGE)
  await page.addScriptTag({ content: (await bundleApp('testUtils', runtime, 'development', 'expose')).script })
  await expectScenarios(page)
})
