/** @jest-environment jsdom */
import { renderToString } from '@vuelo/server-renderer'
import {
  createSSRApp,
  createStaticVNode,
  defineAsyncComponent,
  h,
  hydrateOnInteraction,
  nextTick,
  onMounted,
  ref,
  useId,
  watchEffect,
} from '@vuelo/vue/full'
import { expectLoggedErrors, expectWarnings } from '#testing/console'
import { macrotask, times } from '#testing/helpers'
import { deferred, template, withoutComments } from '#testing/mount'

function hydrateOver(html, component) {
  const root = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }))
  const served = [...root.querySelectorAll('*')]
  const app = createSSRApp(component)
  app.mount(root)
  return { root, app, served }
}

const roundTrip = async component => hydrateOver(await renderToString(createSSRApp(component)), component)
const visible = root => withoutComments(root.innerHTML)

function expectMismatch(...patterns) {
  expectWarnings(...patterns)
  // Production compares no attributes.
  const isFound = patterns.some(({ source }) => __DEV__ || /text|children/.test(source))
  expectLoggedErrors(...(isFound ? [/contains mismatches/] : []))
}

it('adopts elements, fragments, static markup and adjacent texts, which then update', async () => {
  const count = ref(0)
  const Word = { render: () => `w${count.value}` }
  const { root, served } = await roundTrip(() =>
    h('button', { onClick: () => count.value++ }, [
      'a',
      count.value,
      '',
      h(Word),
      [h('b', count.value)],
      createStaticVNode('<i></i><u></u>', 2),
      'z',
    ]),
  )
  root.firstChild.click()
  await nextTick()
  expect([visible(root), served.every(el => el.isConnected)]).toEqual([
    '<button>a1w1<b>1</b><i></i><u></u>z</button>',
    true,
  ])
})

describe('a mismatch', () => {
  const cases = [
    ['text', '<p>server</p>', () => h('p', 'client'), '<p>client</p>', /text mismatch[^]*"server"[^]*"client"/],
    ['text', '<p>ab!<b></b></p>', () => h('p', ['a', 'b', h('b')]), '<p>ab<b></b></p>', /text mismatch[^]*"b!"[^]*"b"/],
    ['children', '<p><i></i></p>', () => h('p', [h('b')]), '<p><b></b></p>', /children mismatch[^]*<i>[^]*<b>/],
    [
      'children',
      '<p><b></b><!--[--><i></i><!--]--></p>',
      () => h('p', [h('b')]),
      '<p><b></b></p>',
      /children mismatch/,
    ],
    ['children', '<p></p>', () => h('p', [[h('b')]]), '<p><b></b></p>', /children mismatch[^]*nothing/],
    ['text', '<p>xyz<b></b></p>', () => h('p', ['a', 'b', 'c', h('b')]), '<p>abc<b></b></p>', /text mismatch[^]*"xyz"/],
    [
      'children',
      '<p><i></i><b></b></p>',
      () => h('p', ['a', h('b')]),
      '<p>a<b></b></p>',
      /children mismatch[^]*<i>[^]*"a"/,
    ],
    [
      'class',
      '<p class="a"></p>',
      () => h('p', { class: 'b' }),
      '<p class="a"></p>',
      /class mismatch[^]*class="a"[^]*class="b"/,
    ],
    [
      'style',
      '<p style="top:0"></p>',
      () => h('p', { style: { top: '1px' } }),
      '<p style="top:0"></p>',
      /style mismatch/,
    ],
    [
      'attribute',
      '<p id="a"></p>',
      () => h('p', { id: 'b' }),
      '<p id="a"></p>',
      /attribute mismatch[^]*id="a"[^]*id="b"/,
    ],
  ]
  const allowing = (html, kinds) => html.replace('<p', `<p data-allow-mismatch="${kinds}"`)

  it.each(cases)('of %s in %s is recovered from and shows both sides', (_kind, html, render, result, message) => {
    expect(hydrateOver(html, render).root.innerHTML).toBe(result)
    expectMismatch(message)
  })

  it.each(cases)('of %s in %s is silenced only by an allowance for it', (kind, html, render, result, message) => {
    for (const kinds of ['', `other, ${kind}`])
      expect(hydrateOver(allowing(html, kinds), render).root.innerHTML).toBe(allowing(result, kinds))
    expectMismatch()
    hydrateOver(allowing(html, kind === 'class' ? 'style' : 'class'), render)
    expectMismatch(message)
  })

  it('is allowed by the element that differs, on either side', () => {
    const pages = [
      hydrateOver('<p><i data-allow-mismatch></i></p>', () => h('p', [h('b')])),
      hydrateOver('<p><!----></p>', () => h('p', [h('b', { 'data-allow-mismatch': 'children' })])),
    ]
    expect(pages.map(({ root }) => root.querySelectorAll('p > b').length)).toEqual([1, 1])
  })

  it('with an empty container ends in a fresh render', () => {
    expect(hydrateOver('', () => h('p')).root.innerHTML).toBe('<p></p>')
    expectWarnings(/nothing to hydrate/)
  })

  it('of children is allowed at any depth', () => {
    hydrateOver('<div data-allow-mismatch="children"><p><i></i></p></div>', () => h('div', [h('p', [h('b')])]))
    expectMismatch()
  })
})

it('keeps what was typed before hydration', async () => {
  const [text, isOn] = [ref('server'), ref(false)]
  const Form = template('<input v-model="text"><input type="checkbox" v-model="isOn">', { text, isOn })
  const root = document.body.appendChild(
    Object.assign(document.createElement('div'), { innerHTML: await renderToString(createSSRApp(Form)) }),
  )
  root.children[0].value = 'typed'
  root.children[1].click()
  createSSRApp(Form).mount(root)
  expect([text.value, isOn.value]).toEqual(['typed', true])
})

describe('a lazily hydrated component', () => {
  async function setUp() {
    const [label, order, log] = [ref('a'), ref(['lazy', 'hr']), []]
    const strategy = { teardown: jest.fn(), elements: [] }
    const Inner = {
      props: ['label'],
      setup: props => (
        onMounted(() => log.push('mounted')),
        () => [h('b', { title: props.label }), h('i', props.label)]
      ),
    }
    const hydrate = (wake, forEachElement) => {
      strategy.wake = wake
      forEachElement(el => strategy.elements.push(el.localName))
      return strategy.teardown
    }
    const Lazy = defineAsyncComponent({ loader: async () => Inner, hydrate })
    const page = await roundTrip(() =>
      h(
        'div',
        order.value.map(key => (key === 'lazy' ? h(Lazy, { key, label: label.value }) : h(key, { key }))),
      ),
    )
    await macrotask()
    return { ...page, label, order, log, strategy }
  }

  it('waits for its strategy, which sees every root element and is torn down once', async () => {
    const { log, strategy, app } = await setUp()
    expect([log.length, strategy.elements]).toEqual([0, ['b', 'i']])
    strategy.wake()
    strategy.wake()
    app.unmount()
    expect([log, strategy.teardown.mock.calls.length]).toEqual([['mounted'], 1])
  })

  it('wakes when it is given new props', async () => {
    const { root, label, strategy, served } = await setUp()
    label.value = 'b'
    await nextTick()
    expect([visible(root), served.every(el => el.isConnected), strategy.teardown.mock.calls.length]).toEqual([
      '<div><b title="b"></b><i>b</i><hr></div>',
      true,
      1,
    ])
  })

  it('can be moved, and then woken', async () => {
    const { root, order, label, log, strategy } = await setUp()
    order.value = ['hr', 'br', 'lazy']
    await nextTick()
    order.value = ['lazy', 'hr', 'br']
    await nextTick()
    expect(log).toEqual([])
    strategy.wake()
    label.value = 'b'
    await nextTick()
    expect(visible(root)).toBe('<div><b title="b"></b><i>b</i><hr><br></div>')
  })

  it('can be unmounted, after which its strategy does nothing', async () => {
    const { root, order, log, strategy } = await setUp()
    order.value = ['hr']
    await nextTick()
    strategy.wake()
    expect([root.innerHTML, log, strategy.teardown.mock.calls.length]).toEqual(['<div><hr></div>', [], 1])
  })

  it('handles the event that wakes it once, and so do its ancestors', async () => {
    const log = []
    const Lazy = defineAsyncComponent({
      loader: async () => () => [h('i'), h('b', { onClick: () => log.push('inner') })],
      hydrate: hydrateOnInteraction('click'),
    })
    const { root } = await roundTrip(() =>
      h('p', { onClickCapture: () => log.push('capture'), onClick: () => log.push('outer') }, h(Lazy)),
    )
    await macrotask()
    times(2, () => root.querySelector('b').click())
    expect(log).toEqual(times(2, () => ['capture', 'inner', 'outer']).flat())
  })
})

it("gives the server's ids in whatever order components load", async () => {
  const ids = []
  const Field = { setup: () => (id => (ids.push(id), () => h('i', { id })))(useId()) }
  const page = loads => {
    const parts = loads.map(load => defineAsyncComponent(() => load.promise.then(() => () => [h(Field), h(Field)])))
    return () => [h(Field), ...parts.map(part => h(part)), h(Field)]
  }
  const resolveInOrder = async loads => {
    for (const load of loads) await (load.resolve(), macrotask())
  }
  const [onServer, onClient] = times(2, () => times(2, deferred))
  const [html] = await Promise.all([renderToString(createSSRApp(page(onServer))), resolveInOrder(onServer)])
  const served = ids.splice(0)
  hydrateOver(html, page(onClient))
  await resolveInOrder(onClient.reverse())
  expect([ids.sort(), new Set(served).size]).toEqual([served.sort(), 6])
})

it('hydrates a component with an async setup once that has finished', async () => {
  const [count, seen] = [ref(0), []]
  const Slow = {
    async setup() {
      await macrotask()
      return () => h('p', count.value)
    },
  }
  const { root, served } = await roundTrip({ setup: () => (watchEffect(() => seen.push(count.value)), () => h(Slow)) })
  await macrotask()
  count.value++
  await nextTick()
  expect([root.innerHTML, served[0].isConnected, seen]).toEqual(['<p>1</p>', true, [0, 0, 1]])
})
