import { expectTexts, useBrowser } from '#testing/browser'
import { createApp, INSTALL_TIME, MANAGERS } from './install'

const openPage = useBrowser()

describe.each(MANAGERS)('a Nuxt app under %s', manager => {
  let app, buildOutput

  beforeAll(() => {
    app = createApp('nuxt', manager)
    app.switchToVuelo()
    buildOutput = app.run('nuxt build')
  }, INSTALL_TIME)

  it('builds without a warning, and with no other runtime', () => {
    expect([buildOutput.match(/.*\b(WARN|ERROR)\b.*/g) ?? [], app.runtimes()]).toEqual([[], ['vuelo']])
  })

  describe.each([
    ['built', () => 'node .output/server/index.mjs'],
    ['in development', port => `nuxt dev --port ${port}`],
  ])('%s', (_mode, commandFor) => {
    let server

    beforeAll(async () => (server = await app.serve(commandFor)), INSTALL_TIME)
    afterEach(() => expect(server.output).not.toMatch(/warn|error/i))
    afterAll(() => app.stopServers())

    async function open(path) {
      const [page, requests] = [await openPage(), []]
      page.on('request', request => request.url().includes('/api/') && requests.push(request.url()))
      await page.goto(server.address + path)
      await expectTexts(page, 'footer', ['Vuelo in the browser'])
      return { page, requests }
    }

    it('hydrates, and navigates to a page that loads data', async () => {
      const { page, requests } = await open('')
      await page.click('button')
      await page.click('text=Flights')
      await expectTexts(page, 'li, title', ['2 flights', 'Lima', 'Oslo'])
      await page.goBack()
      await expectTexts(page, 'li, button', ['1'])
      expect(requests).toHaveLength(1)
    })

    it('serves that page with its data, which the browser does not load again', async () => {
      expect(await (await fetch(`${server.address}flights`)).text()).toMatch(/<li>Lima<\/li>.*Vuelo in the/)
      const { page, requests } = await open('flights')
      await expectTexts(page, 'li', ['Lima', 'Oslo'])
      expect(requests).toEqual([])
    })
  })
})
