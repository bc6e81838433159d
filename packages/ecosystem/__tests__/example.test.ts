import { spawn, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectTexts, useBrowser } from '#testing/browser'
import { sampleNamed } from '#testing/docs'
import { createProject } from '#testing/project'
import { folder } from './support'

const openPage = useBrowser()
const example = join(folder, 'example')

/** A copy, since a hot update has to change its files. */
function copyExample(extraFiles = {}) {
  const names = [
    'index.html',
    'server.js',
    'tsconfig.json',
    'vite.config.js',
    ...readdirSync(join(example, 'src'), { recursive: true })
      .filter(name => name.includes('.'))
      .map(name => `src/${name}`),
  ]
  const files = Object.fromEntries(names.map(name => [name, readFileSync(join(example, name), 'utf8')]))
  return createProject({ ...files, ...extraFiles }, [
    'vite',
    '@vitejs/plugin-vue',
    'vue',
    'vue-router',
    'vuetify',
    'pinia',
    'sirv',
  ])
}

describe.each(['development', 'production'])('the example, in %s', mode => {
  let project, server, address

  beforeAll(async () => {
    project = copyExample()
    server = spawn(process.execPath, ['server.js', `--${mode}`], { cwd: project, env: { ...process.env, PORT: '0' } })
    let output = ''
    address = await new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error(output)))
      server.stderr.on('data', data => (output += data))
      server.stdout.on('data', data => /http:\S+/.test(data) && resolve(/http:\S+/.exec(data)[0]))
    })
  })
  afterAll(() => server.kill())

  async function open() {
    const page = await openPage(`${address}islands`, { viewport: { width: 900, height: 900 } })
    await expectTexts(page, '#idle', ['awake, 0 clicks'])
    return page
  }

  const style = (page, selector, property) =>
    page.locator(selector).evaluate((el, name) => getComputedStyle(el)[name], property)

  it('serves a page that had to load its data, and says when there is no page', async () => {
    const responses = await Promise.all([fetch(address), fetch(`${address}nowhere`)])
    expect(responses.map(({ status }) => status)).toEqual([200, 404])
    expect(await responses[0].text()).toMatch(/Lima &lt;\/script&gt;.*Oslo.*Rome/s)
  })

  it('sorts a table, validates a form in a dialog, and keeps the page while another is shown', async () => {
    const page = await openPage(address)
    const expectCities = (...cities) => expectTexts(page, 'td:first-child', cities)
    await expectTexts(page, 'nav small', ['Hydrated'])
    await page.getByText('City').click()
    await page.getByText('City').click()
    await expectCities('Rome', 'Oslo', 'Lima </script>')

    await page.getByText('Add a flight').click()
    await page.getByText('Save').click()
    await expectTexts(page, '.v-messages__message', ['Name a city.'])
    await page.getByLabel('Destination').fill('Paris')
    await page.getByText('Save').click()
    await expectTexts(page, 'form', [])
    await expectCities('Rome', 'Paris', 'Oslo', 'Lima </script>')

    await page.getByRole('link', { name: 'Lazy hydration' }).click()
    await page.getByRole('button', { name: 'Book', exact: true }).click()
    await expectCities()
    await page.goBack()
    await expectTexts(page, 'h1, td:last-child', ['Flights', '7', '10', '12', '2'])
  })

  it("serves whole HTML, with Pinia's state", async () => {
    const html = await (await fetch(`${address}islands`)).text()
    expect(html).toContain('Ada flies to Lima &lt;/script&gt;; 3 seats left.')
    expect(html.match(/asleep/g)).toHaveLength(5)
  })

  it('wakes each island by its own strategy, and no other', async () => {
    const page = await open()
    const islands = {
      click: () => page.click('#click'),
      media: () => page.setViewportSize({ width: 500, height: 900 }),
      custom: () => page.keyboard.press('w'),
      visible: () => page.mouse.wheel(0, 5000),
    }
    for (const [id, act] of Object.entries(islands)) {
      expect(await page.textContent(`#${id}`)).toBe('asleep, 0 clicks')
      await act()
      await expectTexts(page, `#${id}`, [`awake, ${id === 'click' ? 1 : 0} clicks`])
    }
  })

  it('runs the macros, the store and every kind of style', async () => {
    const page = await open()
    await page.getByLabel('Name').fill(' Grace ')
    await page.click('text=Book >> nth=-1')
    await expectTexts(page, 'h2, #flight', [
      'Booking (rendered on the server)',
      'Grace flies to Lima </script>; 2 seats left.',
    ])
    expect([
      await style(page, '#flight', 'fontStyle'),
      await style(page, 'section', 'borderTopWidth'),
      await style(page, 'h2', 'color'),
    ]).toEqual(['italic', '2px', 'rgb(0, 128, 128)'])
    await page.click('text=Recolour')
    await page.click('text=Clear')
    expect([await style(page, 'h2', 'color'), await page.getByLabel('Name').inputValue()]).toEqual([
      'rgb(220, 20, 60)',
      '',
    ])
  })

  if (mode === 'development') {
    it('keeps state through a hot update of a template, and starts afresh for one of a script', async () => {
      const page = await open()
      const edit = (name, from, to) =>
        writeFileSync(join(project, 'src', name), readFileSync(join(project, 'src', name), 'utf8').replace(from, to))
      await page.click('#idle')
      await page.getByLabel('Name').fill('Grace')
      edit('pages/Islands.vue', '<h1>Lazy hydration</h1>', '<h1>Hot</h1><hr>')
      await expectTexts(page, 'h1', ['Hot'])
      edit('components/Island.vue', ' clicks<', ' taps<')
      await expectTexts(page, '#idle', ['awake, 1 taps'])
      edit('components/Island.vue', 'ref(0)', 'ref(10)')
      await expectTexts(page, '#idle', ['awake, 10 taps'])
      expect(await page.getByLabel('Name').inputValue()).toBe('Grace')
    })
  }
})

it('vue-tsc accepts the example, and finds the mistakes in a file that misuses it', () => {
  const mistakes = [
    '<Card :title="1" />',
    '<Card />',
    '<Card title="a" @cleared="(at: string) => at" />',
    '<NameField v-model="count" />',
    '<p>{{ count.toUpperCase() }}</p>',
    '<input @keydown="event => event.clientX" />',
    '<Transition mode="sideways"><p /></Transition>',
    '<Teleport><p /></Teleport>',
    '<KeepAlive :max="[]" />',
  ]
  const script = `<script setup lang="ts">import { ref } from 'vue'; import Card from './components/Card.vue'; import NameField from './components/NameField.vue'; const count = ref(0)</script><template>`
  const project = copyExample({ 'src/Wrong.vue': [script, ...mistakes, '</template>'].join('\n') })
  const { stdout } = spawnSync(process.execPath, [join(folder, 'node_modules/vue-tsc/bin/vue-tsc.js')], {
    cwd: project,
    encoding: 'utf8',
  })
  const places = stdout
    .split('\n')
    .filter(line => line.includes('error TS'))
    .map(line => line.replace(/^(src\/Wrong.vue\(\d+),.*/, '$1'))
  expect(places).toEqual(mistakes.map((_, index) => `src/Wrong.vue(${index + 2}`))
})

it('uses the settings that the manual gives', () => {
  expect(readFileSync(join(example, 'vite.config.js'), 'utf8')).toBe(sampleNamed('sfc-vite'))
  expect(JSON.parse(readFileSync(join(example, 'tsconfig.json'), 'utf8'))).toMatchObject(
    JSON.parse(sampleNamed('sfc-tsconfig')),
  )
})
