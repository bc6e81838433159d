import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectTexts, useBrowser } from '#testing/browser'
import { sampleNamed } from '#testing/docs'
import { createApp, INSTALL_TIME, MANAGERS } from './install'

const openPage = useBrowser()

const MISTAKES = [
  '<Stepper :model-value="1" />',
  '<Stepper :model-value="1" :label="2" />',
  '<Stepper v-model="text" label="a" />',
  '<Stepper :model-value="1" label="a" @full="(count: string) => count" />',
  '<Choice v-slot="{ item }" :items="[1]">{{ item.trim() }}</Choice>',
  '<RouterLink :to="7" />',
  '<RouterView v-slot="{ route }">{{ route.absent }}</RouterView>',
  '<p>{{ $route.absent }}</p>',
  '<p>{{ booking.price.trim() }}</p>',
  '<p>{{ stepper?.subtract() }}</p>',
  '<input :disabled="7" />',
  '<input :placeholder="7" />',
  '<button type="press" />',
  '<input @keydown="event => event.clientX" />',
  '<p :style="7" />',
  '<svg><path stroke-linecap="pointy" /></svg>',
  '<Transition mode="sideways"><p /></Transition>',
  '<Teleport><p /></Teleport>',
]

const SCRIPT = `import { ref } from 'vue'; import Choice from './Choice.vue'; import Stepper from './Stepper.vue'
  import { useBooking } from './store'
  const [text, booking, stepper] = [ref(''), useBooking(), ref<InstanceType<typeof Stepper>>()]`.replaceAll('\n', ';')

describe.each(MANAGERS)('a Vite starter under %s', manager => {
  let app, mistakesOnVue

  /** The places and codes of what `vue-tsc` finds, with a file of mistakes in the project. */
  function findMistakes() {
    const file = join(app.path, 'src/Wrong.vue')
    writeFileSync(file, [`<script setup lang="ts">${SCRIPT}</script><template>`, ...MISTAKES, '</template>'].join('\n'))
    const { output } = app.attempt('vue-tsc --noEmit')
    rmSync(file)
    return output.match(/^\S+: error/gm)
  }

  const checkInNode = () => {
    writeFileSync(join(app.path, 'check.js'), sampleNamed('check'))
    return app.run('node check.js').trim()
  }

  beforeAll(() => {
    app = createApp('starter', manager)
    app.run(`${manager} install`)
    mistakesOnVue = findMistakes()
    app.switchToVuelo()
  }, INSTALL_TIME)
  afterAll(() => app.stopServers())

  async function book(address) {
    const page = await openPage(address)
    await page.fill('input', 'Ada')
    await page.click('text=Oslo')
    await page.click('button')
    await expectTexts(page, 'output, footer', ['Ada to Oslo: 80', 'Vuelo'])
    return page
  }

  it('has no other runtime', () => {
    expect([app.runtimes(), checkInNode()]).toEqual([['vuelo'], 'Vuelo'])
  })

  it('passes vue-tsc, which finds the same mistakes as on Vue', () => {
    expect(app.run('vue-tsc --noEmit')).toBe('')
    expect(mistakesOnVue.map(place => /\((\d+)/.exec(place)[1] - 2)).toEqual([...MISTAKES.keys()])
    expect(findMistakes()).toEqual(mistakesOnVue)
  })

  it('passes its tests under Vitest', () => {
    const output = app.run('vitest run')
    expect([output.match(/Tests +(.*)/)[1], output.match(/warn.*/i)]).toEqual(['6 passed (6)', null])
  })

  it('builds and runs', async () => {
    expect(app.run('vite build')).not.toMatch(/warn|\(!\)/i)
    const page = await book((await app.serve(port => `vite preview --port ${port}`)).address)
    await page.click('text=About')
    await expectTexts(page, 'h1', ['2 seats, seen from /about'])
    await page.goBack()
    await expectTexts(page, 'output', ['Ada to Oslo: 80'])
  })

  it('keeps its state through hot updates', async () => {
    const server = await app.serve(port => `vite --port ${port}`)
    const page = await book(server.address)
    const edit = (name, from, to) => {
      const file = join(app.path, 'src', name)
      writeFileSync(file, readFileSync(file, 'utf8').replace(from, to))
    }
    edit('Booking.vue', 'Book a flight', 'Fly away')
    await expectTexts(page, 'h1, output', ['Fly away', 'Ada to Oslo: 80'])
    edit('Stepper.vue', 'max = 3', 'max = 2')
    await expectTexts(page, 'button, small, output', ['Seats: 2', 'Full', 'Ada to Oslo: 80'])
    expect(server.output).not.toMatch(/warn|error/i)
  })

  it(
    'goes back to Vue',
    () => {
      app.run(sampleNamed(`back-${manager}`))
      expect(checkInNode()).toBe('Vue')
    },
    INSTALL_TIME,
  )
})
