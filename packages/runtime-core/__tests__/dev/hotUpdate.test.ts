/** @jest-environment jsdom */
import { compile, h, onUnmounted, ref } from '@vuelo/vue/full'
import { mount } from '#testing/mount'

const runtime = globalThis.__VUE_HMR_RUNTIME__

it('has a runtime for hot updates in development only', () => {
  expect(!!runtime).toBe(__DEV__)
})

if (__DEV__) {
  const Counter = { setup: () => ({ count: ref(0) }), template: '<button @click="count++">{{ count }}</button>' }

  it("keeps the state inside a library component's slot when a template changes", async () => {
    const word = ref('a')
    const Layout = { props: ['title'], template: '<main><h1>fixed</h1>{{ title }}<slot /></main>' }
    const page = markup => compile(`<Layout :title="word">${markup}{{ word }}<Counter /></Layout>`)
    const { root, after } = mount({
      __hmrId: 'page',
      components: { Layout, Counter },
      setup: () => ({ word }),
      render: page('<i>old</i>'),
    })
    await after(() => (root.querySelector('button').click(), (word.value = 'b')))
    runtime.rerender('page', page('<i>new</i>'))
    expect(root.innerHTML).toBe('<main><h1>fixed</h1>b<i>new</i>b<button>1</button></main>')
  })

  it('mounts each instance afresh, in its place, when a script changes', async () => {
    const [unmounted, isShown] = [jest.fn(), ref(true)]
    const Item = { __hmrId: 'item', setup: () => (onUnmounted(unmounted), () => h('i')) }
    const Wrapper = () => h(Item, { label: 'x' })
    const { after } = mount(() => h('p', [isShown.value && h(Wrapper), 'between', h(Item)]))
    runtime.reload('item', { __hmrId: 'item', props: ['label'], setup: props => () => h('b', props.label) })
    expect([await after(), unmounted.mock.calls.length]).toEqual(['<p><b>x</b>between<b></b></p>', 2])
    expect(await after(() => (isShown.value = false))).toBe('<p><!---->between<b></b></p>')
  })
}
