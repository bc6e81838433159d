/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { compileTemplate } from 'vue/compiler-sfc'
import * as server from '@vuelo/server-renderer'
import * as vuelo from '@vuelo/vue'
import { macrotask } from '#testing/helpers'
import { withoutComments } from '#testing/mount'
import { linkCompiled } from './linkCompiled'

/** Compiled for both sides. These templates fail on Vue, and so cannot be among the programs that run on both. */
function compiled(source, options = {}) {
  const compile = ssr =>
    linkCompiled(compileTemplate({ source, id: 'a', filename: 'a.vue', ssr, ssrCssVars: [] }).code, vuelo, server)
  return { render: compile(false), ssrRender: compile(true), ...options }
}

const components = {
  List: compiled('<TransitionGroup tag="ul"><slot /></TransitionGroup>'),
  Rows: compiled('<TransitionGroup><slot /></TransitionGroup>'),
  Dynamic: compiled('<component :is="is" tag="ul"><slot /></component>', {
    setup: () => ({ is: vuelo.TransitionGroup }),
  }),
  Fetching: compiled('<li>row</li>', { async setup() {} }),
  Row: compiled('<li>row</li>'),
  Nothing: compiled('<li v-if="false" />'),
}

/** Made for each side, so that the client has yet to load them. */
const withLazy = () => ({
  ...components,
  Lazy: vuelo.defineAsyncComponent(async () => components.Row),
  LazyNothing: vuelo.defineAsyncComponent(async () => components.Nothing),
})

describe.each(['List', 'Rows', 'Dynamic'])('the slot of a group in <%s>', tag => {
  it.each([
    '<li key="a">a</li><li v-for="n in 2" :key="n">{{ n }}</li>',
    '<li v-for="n in 2" :key="n" /><Row v-for="n in 2" :key="-n" />',
    '<template v-for="n in 3" :key="n"><li v-if="n !== 2">{{ n }}</li></template>',
    '<!-- note --><Nothing key="a" /><Lazy v-for="n in 2" :key="n" /><li v-if="false" key="b" />',
    '<li key="a" /><li v-for="n in 0" :key="n" />',
    '<template v-for="n in 3" :key="n"><li v-if="n > 1" /><Lazy /></template>',
    '<template v-for="n in 3" :key="n"><Fetching /><li v-if="n < 3" /></template>',
    '<li v-if="false" key="a" /><Nothing key="b" /><Row v-for="n in 2" :key="n" />',
    '<li v-if="false" key="a" /><!-- rows --><Lazy v-for="n in 2" :key="n" />',
    '<LazyNothing v-for="n in 2" :key="n" /><Lazy v-for="n in 2" :key="-n" />',
    '<template v-for="n in 2" :key="n"><Lazy v-if="n > 1" /></template>',
  ])('hydrates with all its elements: %s', async content => {
    const source = `<div><${tag}>${content}</${tag}><p v-if="false" /><p>end</p></div>`
    const app = () => vuelo.createSSRApp(compiled(source, { components: withLazy() }))
    const root = document.createElement('div')
    root.innerHTML = await server.renderToString(app())
    const [served, markup] = [[...root.querySelectorAll('*')], withoutComments(root.innerHTML)]
    app().mount(root)
    await macrotask()
    expect([served.filter(el => !root.contains(el)), withoutComments(root.innerHTML)]).toEqual([[], markup])
  })
})

it("takes a component's own name for a tag at the root of its template, on both sides", async () => {
  const Button = compiled(`<component :is="'button'">Go</component>`, { name: 'Button' })
  const root = document.createElement('div')
  vuelo.createApp(Button).mount(root)
  expect([root.innerHTML, await server.renderToString(vuelo.h(Button))]).toEqual(Array(2).fill('<button>Go</button>'))
})
