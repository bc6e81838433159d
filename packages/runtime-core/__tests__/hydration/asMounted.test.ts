/** @jest-environment jsdom */
import { renderToString } from '@vuelo/server-renderer'
import {
  createSSRApp,
  createStaticVNode,
  defineAsyncComponent,
  h,
  nextTick,
  ref,
  withDirectives,
} from '@vuelo/vue/full'
import { macrotask } from '#testing/helpers'
import { template } from '#testing/mount'

async function serve(component) {
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = await renderToString(createSSRApp(component))
  return root
}

async function hydrate(component, meanwhile = _root => {}) {
  const root = await serve(component)
  meanwhile(root)
  createSSRApp(component).mount(root)
  await nextTick()
  return root
}

afterEach(() => document.body.replaceChildren())

it.each(['style', 'textarea', 'title'])('serves and hydrates a <%s> that is filled from a slot', async tag => {
  const text = ref('a > b { content: "</style><i>&amp;" }')
  const Holder = template(`<component is="${tag}"><slot /></component>`)
  const root = await hydrate(
    template('<Holder>{{ text }}<template v-if="text">!</template></Holder>', { text }, { Holder }),
    root => expect([root.querySelectorAll('*').length, root.textContent.slice(0, 5)]).toEqual([1, 'a > b']),
  )
  text.value = 'next'
  await nextTick()
  expect(root.textContent).toBe('next!')
})

it('keeps the first newline of a <pre> with several children', async () => {
  expect((await hydrate(() => h('pre', ['\na', h('b', 'b')]))).textContent).toBe('\nab')
})

it('finds no mismatch in what directives and web components add', async () => {
  customElements.define(
    'own-look',
    class extends HTMLElement {
      size = 0
      connectedCallback() {
        this.classList.add('ready')
      }
    },
  )
  const dirs = [[{ created: el => el.classList.add('client') }], [{ getSSRProps: () => ({ class: 'server' }) }]]
  const root = await hydrate(
    () => [withDirectives(h('p', { class: 'a' }), dirs), h('own-look', { class: 'a', size: 2 })],
    root => root.lastElementChild.removeAttribute('size'),
  )
  expect([root.lastElementChild.className, root.lastElementChild.size]).toEqual(['a ready', 2])
})

it('sets the properties that no attribute stands for', async () => {
  const onclick = () => {}
  const { firstChild: video } = await hydrate(() => h('video', { volume: 0.5, defaultMuted: true, onclick }))
  expect([video.volume, video.defaultMuted, video.onclick]).toEqual([0.5, true, onclick])
})

it('can mount static markup again whose text the client was not given', async () => {
  const [isShown, markup] = [ref(true), '<b>1</b>a &lt; b<!--c-->']
  const root = await serve(() => h('p', [createStaticVNode(markup, 3)]))
  const lean = createStaticVNode('', 3)
  createSSRApp(() => h('p', isShown.value ? [lean] : [])).mount(root)
  for (const value of [false, true]) await ((isShown.value = value), nextTick())
  expect(root.firstChild.innerHTML).toBe(markup)
})

it('wakes a lazy component only while its nodes are in the page', async () => {
  let wake
  const setup = jest.fn(() => () => h('p'))
  const Lazy = defineAsyncComponent({ loader: async () => ({ setup }), hydrate: hydrate => void (wake = hydrate) })
  const root = await hydrate(
    () => h(Lazy),
    () => setup.mockClear(),
  )
  await macrotask()
  root.remove()
  wake()
  expect(setup).not.toHaveBeenCalled()
  document.body.append(root)
  wake()
  expect(setup).toHaveBeenCalledTimes(1)
})

it('serves data in a script as JSON that cannot end the script', async () => {
  const data = { text: '</script><b>&' }
  const page = () => [h('script', { type: 'application/ld+json' }, JSON.stringify(data)), h('noscript', h('p', 'a'))]
  const root = await hydrate(page, served => expect(JSON.parse(served.firstElementChild.textContent)).toEqual(data))
  expect(root.querySelector('b')).toBeNull()
})

it("takes away the attribute that a server wrote for a web component's property", async () => {
  customElements.define(
    'fold-out',
    class extends HTMLElement {
      open = false
    },
  )
  const isOpen = ref(true)
  const root = await hydrate(() => h('fold-out', { open: isOpen.value }))
  isOpen.value = false
  await nextTick()
  expect(root.innerHTML).toBe('<fold-out></fold-out>')
})

it('takes nothing that a browser has filled in by itself for an entry', async () => {
  const models = { range: ref(null), date: ref('soon'), choice: ref('none') }
  const select = '<select v-model="choice" disabled><option disabled>a</option><option>b</option></select>'
  await hydrate(template(`<input type="range" v-model="range"><input type="date" v-model="date">${select}`, models))
  expect(Object.values(models).map(({ value }) => value)).toEqual([null, 'soon', 'none'])
})

it('makes a checkbox indeterminate whose attribute is bare', async () => {
  expect((await hydrate(template('<input type="checkbox" indeterminate>'))).firstChild.indeterminate).toBe(true)
})

it("keeps the nodes in a component's slot when an unstable slot around it first updates", async () => {
  const [inner, outer] = [ref('a'), ref('x')]
  const components = { Box: template('<div><slot /></div>') }
  const markup = '<Box><template v-if="outer" #default>{{ outer }}<Box><input>{{ inner }}</Box></template></Box>'
  const root = await hydrate(template(markup, { inner, outer }, components))
  const input = root.querySelector('input')
  inner.value = 'b'
  await nextTick()
  outer.value = 'y'
  await nextTick()

  expect([root.textContent, root.querySelector('input') === input]).toEqual(['yb', true])
})
