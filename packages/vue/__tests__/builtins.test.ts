import { join } from 'node:path'
import { useBrowser } from '#testing/browser'

const openPage = useBrowser()

/** The transitions are long, so that the test decides when they end. */
const CSS = `.v-enter-active, .v-leave-active, .v-move { transition: all 60s }
  .v-enter-from, .v-leave-to { opacity: 0 }
  .mixed-enter-active { animation: spin 60s; transition: opacity 90s }
  .mixed-enter-from { opacity: 0 }
  @keyframes spin { to { rotate: 1turn } }`

describe.each(['vue.full.global.js', 'vue.full.global.prod.js'])('%s', build => {
  async function open() {
    const page = await openPage()
    await page.addStyleTag({ content: CSS })
    await page.addScriptTag({ path: join(__dirname, '../dist', build) })
    return page
  }

  async function mount(template, initial) {
    const page = await open()
    await page.evaluate(
      ([template, initial]) => void (window.vm = Vue.createApp({ template, data: () => initial }).mount('body')),
      [template, initial],
    )
    return {
      page,
      /** Gives the classes of the paragraphs as soon as the change is rendered. */
      write: change =>
        page.evaluate(async change => {
          await Object.assign(vm, change).$nextTick()
          return [...document.querySelectorAll('p')].map(el => [...el.classList].sort().join(' '))
        }, change),
      reach: selector => page.waitForSelector(selector, { state: 'attached' }),
      finish: (kind = 'Animation') =>
        page.evaluate(
          kind => document.getAnimations().forEach(each => each instanceof window[kind] && each.finish()),
          kind,
        ),
    }
  }

  it('a transition goes through its classes, beside those that are bound', async () => {
    const { write, reach, finish } = await mount('<Transition><p v-if="isOn" :class="tone">a</p></Transition>', {
      isOn: false,
      tone: 'red',
    })
    expect(await write({ isOn: true })).toEqual(['red v-enter-active v-enter-from'])
    await reach('.v-enter-to')
    expect(await write({ tone: 'blue' })).toEqual(['blue v-enter-active v-enter-to'])
    await finish()
    await reach('[class=blue]')
    expect(await write({ isOn: false })).toEqual(['blue v-leave-active v-leave-from'])
    await reach('.v-leave-to')
    await finish()
    await reach('body:not(:has(p))')
  })

  it('a transition ends by its type, or by its duration', async () => {
    const { write, reach, finish } = await mount(
      `<Transition name="mixed" type="animation"><p v-if="isOn" id="typed">a</p></Transition>
      <Transition :duration="20" enter-active-class="v-enter-active own"><p v-if="isOn" id="timed">b</p></Transition>`,
      { isOn: false },
    )
    expect((await write({ isOn: true }))[1]).toBe('own v-enter-active v-enter-from')
    await reach('#timed:not(.own)')
    await reach('.mixed-enter-to')
    await finish('CSSAnimation')
    await reach('#typed:not(.mixed-enter-active)')
  })

  it('a group lets items enter and leave, and moves the others from where they were', async () => {
    const markup = '<TransitionGroup tag="div"><p v-for="key in items" :key :id="key">{{ key }}</p></TransitionGroup>'
    const { page, write, reach, finish } = await mount(markup, { items: ['a', 'b'] })
    const topOfA = async () => Math.round((await page.locator('#a').boundingBox()).y / 10)
    const before = await topOfA()
    expect(await write({ items: ['c', 'a'] })).toEqual([
      'v-enter-active v-enter-from',
      'v-move',
      'v-leave-active v-leave-from v-move',
    ])
    expect(await topOfA()).toBe(before)
    await reach('.v-leave-to')
    await finish()
    await reach('div:not(:has(#b, [class*=v-]))')
    expect(await topOfA()).toBeGreaterThan(before)
  })

  it('a custom element hydrates a declarative shadow root, styles and all', async () => {
    const page = await open()
    const isKept = await page.evaluate(() => {
      const root = '<style>button { color: red }</style><button>likes 0</button>'
      document.body.setHTMLUnsafe(`<x-likes label="likes"><template shadowrootmode="open">${root}</template></x-likes>`)
      const button = document.body.firstChild.shadowRoot.querySelector('button')
      const template = '<button @click="count++">{{ label }} {{ count }}</button>'
      const styles = ['button { font-size: 9px }']
      customElements.define(
        'x-likes',
        Vue.defineSSRCustomElement({ props: ['label'], data: () => ({ count: 0 }), template, styles }),
      )
      return button.isConnected
    })
    await page.click('button')
    const shown = await page
      .locator('button')
      .evaluate(el => [el.textContent, getComputedStyle(el).color, getComputedStyle(el).fontSize])
    expect([isKept, ...shown]).toEqual([true, 'likes 1', 'rgb(255, 0, 0)', '9px'])
  })
})
