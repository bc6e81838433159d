import { expectTexts, useBrowser } from '#testing/browser'
import { createApp, INSTALL_TIME, MANAGERS } from './install'

const openPage = useBrowser()

describe.each(MANAGERS)('a VitePress site under %s', manager => {
  let app, buildOutput

  beforeAll(() => {
    app = createApp('vitepress', manager)
    app.switchToVuelo()
    buildOutput = app.run('vitepress build')
  }, INSTALL_TIME)
  afterEach(() => app.stopServers())

  async function browse(address) {
    const page = await openPage(address)
    await expectTexts(page, '#counter', ['Vuelo in the browser: 0'])
    await page.click('#counter')
    await expectTexts(page, '#counter', ['Vuelo in the browser: 1'])
    await page.evaluate('window.isSameDocument = true')

    await page.click('.VPSidebar >> text=Luggage')
    await page.waitForSelector('h2#weight')
    await page.click('.DocSearch-Button')
    await page.fill('.search-input', 'porridge')
    await page.click('.VPLocalSearchBox .result')
    await page.waitForSelector('h2#breakfast')
    await expectTexts(page, '.VPLocalSearchBox', [])
    expect(await page.evaluate('window.isSameDocument')).toBe(true)
  }

  it('builds without a warning, and with no other runtime', () => {
    expect([buildOutput.match(/.*(warn|error|\(!\)).*/i), app.runtimes()]).toEqual([null, ['vuelo']])
  })

  it('hydrates, navigates and searches', async () => {
    const { address } = await app.serve(port => `vitepress preview --port ${port}`)
    expect(await (await fetch(address)).text()).toContain('Vuelo in the server: 0')
    await browse(address)
  })

  it('does so in development too', async () => {
    await browse((await app.serve(port => `vitepress dev --port ${port}`)).address)
  })
})
