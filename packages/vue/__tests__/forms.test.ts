import { join } from 'node:path'
import { useBrowser } from '#testing/browser'

const openPage = useBrowser()

describe.each(['vue.full.global.js', 'vue.full.global.prod.js'])('%s', build => {
  /** Mounts a template over `state`. `read()` gives the state once it is rendered, and `write` changes it. */
  async function mount(template, initial) {
    const page = await openPage()
    await page.addScriptTag({ path: join(__dirname, '../dist', build) })
    await page.evaluate(
      ([template, initial]) => {
        window.state = Vue.reactive({ ...initial, ...(initial.set && { set: new Set(initial.set) }) })
        Vue.createApp({ template, setup: () => Vue.toRefs(state) }).mount(
          document.body.appendChild(document.createElement('div')),
        )
      },
      [template, initial],
    )
    const read = () =>
      page.evaluate(() => Vue.nextTick(() => ({ ...Vue.snapshot(state), ...(state.set && { set: [...state.set] }) })))
    const write = change => page.evaluate(change => (Object.assign(state, change), Vue.nextTick()), change)
    return { page, read, write }
  }

  it('binds text both ways, with modifiers, and leaves unfinished typing alone', async () => {
    const { page, read, write } = await mount(
      '<input id="a" v-model.trim="trimmed"><input id="b" v-model.number="amount"><textarea v-model.lazy="lazy" />{{ trimmed }}{{ amount }}',
      { trimmed: '', amount: '', lazy: '' },
    )
    await page.locator('#a').pressSequentially(' a b ')
    await page.locator('#b').pressSequentially('1.05')
    await page.locator('textarea').pressSequentially('x')
    await write({ amount: 2 })
    expect(await read()).toEqual({ trimmed: 'a b', amount: 2, lazy: '' })
    await page.locator('textarea').blur()
    expect([await page.inputValue('#a'), await page.inputValue('#b'), (await read()).lazy]).toEqual(['a b', '2', 'x'])
  })

  it('waits for an input method to finish composing', async () => {
    const { page, read, write } = await mount('<input v-model="text">{{ other }}', { text: '', other: 0 })
    const session = await page.context().newCDPSession(page)
    await page.focus('input')
    await session.send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 })
    await write({ other: 1 })
    expect([(await read()).text, await page.inputValue('input')]).toEqual(['', 'ni'])
    await session.send('Input.insertText', { text: '你' })
    expect((await read()).text).toBe('你')
  })

  it('binds checkboxes, radio buttons, selects, ranges and a bound type', async () => {
    const { page, read, write } = await mount(
      `<input id="flag" type="checkbox" v-model="flag" true-value="yes" :false-value="0">
       <input v-for="n in 2" :id="'list' + n" type="checkbox" :value="{ n }" v-model="list">
       <input id="set" :type="'checkbox'" value="s" v-model="set">
       <input v-for="n in 2" :id="'radio' + n" type="radio" name="r" :value="n" v-model="radio">
       <select id="one" v-model="one"><option v-for="n in 3" :value="n">{{ n }}</option></select>
       <select id="many" multiple v-model.number="many"><option>1</option><option>2</option><option>3</option></select>
       <input id="range" type="range" v-model.number="range" max="500">`,
      { flag: 'yes', list: [{ n: 1 }], set: [], radio: 1, one: 2, many: [1, 3], range: 300 },
    )
    const shown = () =>
      page.locator(':checked').evaluateAll(all => all.map(el => el.id || el.parentNode.id + el.text).join(' '))
    expect([await shown(), await page.inputValue('#range')]).toEqual(['flag list1 radio1 one2 many1 many3', '300'])
    for (const id of ['flag', 'list1', 'list2', 'set', 'radio2']) await page.click(`#${id}`)
    await page.selectOption('#one', '3')
    await page.selectOption('#many', ['2'])
    expect(await read()).toEqual({ flag: 0, list: [{ n: 2 }], set: ['s'], radio: 2, one: 3, many: [2], range: 300 })
    await write({ flag: 'yes', list: [], radio: 1, one: 9, many: [3] })
    expect(await shown()).toBe('flag set radio1 many3')
  })

  it('applies event and key modifiers', async () => {
    const { page, read } = await mount(
      `<p @click="log.push('outer')" @click.capture.once="log.push('capture')" @click.self="log.push('self')">
         <a href="#moved" @click.prevent.stop="log.push('link')">link</a>
         <b @click.shift.exact="log.push('shift')" @click.right.prevent="log.push('right')">bold</b>
       </p>
       <input @keydown.enter="log.push('enter')" @keydown.ctrl.up="log.push('ctrl up')">`,
      { log: [] },
    )
    await page.click('a')
    for (const options of [{ modifiers: ['Shift'] }, { modifiers: ['Shift', 'Alt'] }, { button: 'right' }])
      await page.click('b', options)
    for (const key of ['a', 'ArrowUp', 'Control+ArrowUp', 'Enter']) await page.press('input', key)
    expect([(await read()).log, page.url()]).toEqual([
      ['capture', 'link', 'shift', 'outer', 'outer', 'right', 'ctrl up', 'enter'],
      'about:blank',
    ])
  })

  it('does not give an event to a listener that the event itself caused', async () => {
    const { page, read } = await mount(
      '<p v-on="isOpen ? { click: () => closes++ } : {}"><button @click="isOpen = true">open</button></p>',
      { isOpen: false, closes: 0 },
    )
    await page.click('button')
    expect(await read()).toEqual({ isOpen: true, closes: 0 })
    await page.click('button')
    expect((await read()).closes).toBe(1)
  })

  it('keeps the focus and the caret while the rows around them change', async () => {
    const { page, write } = await mount(
      '<input v-for="id in ids" :key="id" :id="id" value="text" :style="{ top: \'1px !important\' }">',
      { ids: ['a', 'b', 'c'] },
    )
    await page.press('#b', 'End')
    await write({ ids: ['x', 'b', 'c', 'a'] })
    expect(
      await page.evaluate(
        ({ activeElement: el } = document) => [el.id, el.selectionStart, el.style.cssText],
        undefined,
      ),
    ).toEqual(['b', 4, 'top: 1px !important;'])
  })

  it('lets unmounted components be collected', async () => {
    const { page } = await mount('<p />', { count: 0 })
    await page.evaluate(async () => {
      const rows = Vue.ref([...Array(20).keys()])
      window.instances = []
      const Row = {
        template: '<p ref="own" @click="state.count++">{{ state.count }}</p>',
        setup() {
          instances.push(new WeakRef(Vue.getCurrentInstance()))
          Vue.watchEffect(() => state.count)
          return { state }
        },
      }
      Vue.createApp({
        template: '<Row v-for="id in rows" :key="id" ref="all" />',
        setup: () => ({ rows }),
        components: { Row },
      }).mount('p')
      await Vue.nextTick(() => state.count++)
      rows.value = []
      await Vue.nextTick()
    })
    await page.screenshot()
    await page.requestGC()
    expect(await page.evaluate(() => instances.map(each => !!each.deref()))).toEqual(Array(20).fill(false))
  })

  it('mounts and clears 200,000 children', async () => {
    const { page, write } = await mount('<p hidden><b v-for="n in count" :key="n" /></p>', { count: 200_000 })
    const counts = [await page.evaluate(() => document.querySelector('p').childElementCount)]
    await write({ count: 0 })
    expect([...counts, await page.locator('b').count()]).toEqual([200_000, 0])
  })
})
