import {
  createSSRApp,
  createStaticVNode,
  defineAsyncComponent,
  getCurrentInstance,
  h,
  hydrateOnInteraction,
  hydrateOnMediaQuery,
  hydrateOnVisible,
  nextTick,
  ref,
  Suspense,
  Transition,
  vModelCheckbox,
  vShow,
  withDirectives,
} from 'vue'
import {
  container,
  go,
  hydrated,
  inProduction,
  isProduction,
  markupOf,
  mount,
  quietly,
  serve,
  sleep,
  takeComplaints,
  until,
  view,
} from './stage.js'

/** `make(isClient)` gives each side its own component. */
async function hydratedApart(make) {
  const root = container(await serve(make(false)))
  createSSRApp(make(true)).mount(root)
  return root
}

export const programs = {
  'a component that is being hydrated has its node from setup on': {
    gives: [undefined, 'p'],
    async run() {
      const seen = []
      const Child = { setup: () => void seen.push(getCurrentInstance().vnode.el?.localName), render: () => h('p') }
      await hydrated({ render: () => h('div', [h(Child)]) })
      return seen
    },
  },

  'an allowance for children covers descendants and their text': {
    gives: 'metrue',
    async run() {
      const template =
        '<div data-allow-mismatch="children"><p><b v-if="isClient">me</b></p><p><i>{{ isClient }}</i></p></div>'
      return (await hydratedApart(isClient => view(template, { isClient }))).textContent
    },
  },

  'aria and data attributes are not compared': {
    gives: 'done',
    async run() {
      await hydratedApart(isClient => view('<p :aria-controls="id" :data-key="id" />', { id: isClient ? 'b' : 'a' }))
      return 'done'
    },
  },

  'the attributes of an element with v-model are not compared': {
    gives: 'done',
    async run() {
      await hydratedApart(isClient =>
        view('<input v-model="text" :id="id" :class="id">', { text: ref(''), id: isClient ? 'b' : 'a' }),
      )
      return 'done'
    },
  },

  'hydration does not call getSSRProps': {
    gives: 1,
    async run() {
      let calls = 0
      const vTrack = { getSSRProps: () => void calls++ }
      await hydrated({ render: () => withDirectives(h('p', { style: { color: 'red' } }), [[vShow, true], [vTrack]]) })
      return calls
    },
  },

  'a mismatched style is put right by the next render': {
    gives: '20px',
    async run() {
      const count = ref(0)
      const root = await hydratedApart(isClient =>
        view('<p :style="{ width }" data-allow-mismatch="style">{{ count }}</p>', {
          count,
          width: isClient ? '20px' : '10px',
        }),
      )
      count.value++
      await nextTick()
      return root.firstChild.style.width
    },
  },

  'a static root without a count leaves its siblings alone': {
    gives: '<p><svg></svg><b>x</b></p>',
    async run() {
      const Icon = { render: () => createStaticVNode('<svg></svg>') }
      return markupOf(await hydrated({ render: () => h('p', [h(Icon), h('b', 'x')]) }))
    },
  },

  "a web component gets the client's class": {
    gives: 'dark',
    async run() {
      const root = await hydratedApart(isClient => ({
        render: () => h('x-card', { class: isClient ? 'dark' : 'light', 'data-allow-mismatch': '' }),
      }))
      return root.firstChild.className
    },
  },

  "a web component's own state is not taken for a user's entry": {
    gives: true,
    async run() {
      customElements.define(
        'x-check',
        class extends HTMLElement {
          checked = false
        },
      )
      const model = ref(true)
      await hydrated({
        render: () =>
          withDirectives(h('x-check', { type: 'checkbox', 'onUpdate:modelValue': value => (model.value = value) }), [
            [vModelCheckbox, model.value],
          ]),
      })
      return model.value
    },
  },

  "what was visible in the server's HTML does not play appear": {
    gives: 0,
    async run() {
      let entered = 0
      await hydrated({
        render: () => h(Transition, { appear: true, onBeforeEnter: () => entered++ }, () => h('p', 'x')),
      })
      return entered
    },
  },

  'a loaded lazy component that wakes on the spot is mounted before its parent': {
    gives: ['child', 'parent'],
    async run() {
      const log = []
      const Lazy = defineAsyncComponent({
        loader: async () => ({ mounted: () => log.push('child'), render: () => h('p') }),
        hydrate: hydrateOnMediaQuery('all'),
      })
      await hydrated({
        mounted() {
          log.push(this.$refs.lazy ? 'parent' : 'parent without ref')
        },
        render: () => h('div', [h(Lazy, { ref: 'lazy' })]),
      })
      return log
    },
  },

  'an empty media query never hydrates': {
    gives: false,
    async run() {
      let isAwake = false
      const Lazy = defineAsyncComponent({
        loader: async () => ({ mounted: () => (isAwake = true), render: () => h('p') }),
        hydrate: hydrateOnMediaQuery(''),
      })
      await hydrated({ render: () => h(Lazy) })
      await sleep(20)
      return isAwake
    },
  },

  'a mismatch is logged as an error past any warnHandler': {
    gives: 1,
    run() {
      const app = createSSRApp(() => h('p', 'b'))
      app.config.warnHandler = () => {}
      app.mount(container('<p>a</p>'))
      return takeComplaints().length
    },
  },

  'late hydration leaves what a script has done to fixed attributes': {
    gives: 'lazy loaded',
    async run() {
      let isMounted = false
      const Page = view(
        '<img class="lazy" alt="" data-allow-mismatch>',
        {},
        { async setup() {}, mounted: () => (isMounted = true) },
      )
      const root = await hydrated(
        () => h(Suspense, () => h(Page)),
        root => root.firstChild.classList.add('loaded'),
      )
      await until(() => isMounted)
      return root.firstChild.className
    },
  },

  'hydrateOnVisible wakes a root without a box, and a tall one that is in view whatever the threshold': {
    gives: 2,
    async run() {
      let count = 0
      const lazy = (style, options) =>
        defineAsyncComponent({
          loader: async () => ({ mounted: () => count++, render: () => h('div', { style }, [h('p', 'a')]) }),
          hydrate: hydrateOnVisible(options),
        })
      const parts = [lazy('display:contents'), lazy('height:9000px', { threshold: 0.5 })]
      await hydrated(() => parts.map(part => h(part)))
      await until(() => count === 2)
      return count
    },
  },

  'hydrateOnInteraction still listens after its nodes have been moved': {
    gives: 1,
    async run() {
      const count = ref(0)
      const Lazy = defineAsyncComponent({
        loader: async () => view('<button @click="count++" />', { count }),
        hydrate: hydrateOnInteraction('click'),
      })
      const root = await hydrated(() => h('div', [h(Lazy)]))
      container().appendChild(root.querySelector('button')).click()
      await until(() => count.value > 0)
      return count.value
    },
  },

  'data in a script hydrates under Trusted Types': {
    gives: '[1]',
    async run() {
      const rule = { httpEquiv: 'Content-Security-Policy', content: "require-trusted-types-for 'script'" }
      const Page = view('<component is="script" type="application/ld+json">{{ data }}</component>', { data: '[1]' })
      const root = await hydrated(Page, () => document.head.append(Object.assign(document.createElement('meta'), rule)))
      return root.textContent
    },
  },

  'in production, what a script has put into a fixed part of the page stays': {
    gives: true,
    async run() {
      const count = ref(0)
      const source = '<main><div id="embed"><p>wait</p></div>{{ count }}</main>'
      const root = container(await serve(view(source, { count })))
      root.querySelector('#embed').innerHTML = '<button>go</button>'
      await quietly(() => createSSRApp(view(source, { count })).mount(root))
      await go(count, 1)
      return root.textContent === (isProduction ? 'go1' : 'wait1')
    },
  },

  "a text that is shorter on the client costs its siblings none of the server's nodes": {
    gives: ['<div><a href="/a">1</a><a href="/b">1</a></div>', '<div>1<a href="/a">1</a><a href="/b">1</a></div>'],
    run: () =>
      quietly(async () => {
        const results = []
        for (const [text, first] of [
          ['', '<a href="/a">{{ n }}</a>'],
          ['1', '<Lazy />'],
        ]) {
          const Lazy = () => defineAsyncComponent(async () => view('<a href="/a">{{ n }}</a>', { n: 1 }))
          const version = text =>
            view(`<div>{{ text }}${first}<a href="/b">{{ n }}</a></div>`, { text, n: 1, Lazy: Lazy() })
          const root = container(await serve(version('10')))
          createSSRApp(version(text)).mount(root)
          await sleep(20)
          results.push(markupOf(root))
        }
        return results
      }),
  },

  'a fixed noscript stays inert': inProduction({
    gives: false,
    async run() {
      const root = await hydrated(view('<div><noscript><img alt="pixel"></noscript><p>{{ n }}</p></div>', { n: 1 }))
      return !!root.querySelector('img')
    },
  }),

  'hydration does not give again a source or a text that is there': {
    gives: [['a.json'], '<b>let</b> a'],
    async run() {
      const loads = []
      customElements.define(
        'x-player',
        class extends HTMLElement {
          static observedAttributes = ['src']
          attributeChangedCallback(_name, _old, source) {
            loads.push(source)
          }
        },
      )
      await hydrated({ render: () => h('x-player', { src: 'a.json' }) })
      const highlight = root => (root.firstChild.innerHTML = '<b>let</b> a')
      const root = await hydrated(view('<code v-text="source" />', { source: 'let a' }), highlight)
      return [loads, root.firstChild.innerHTML]
    },
  },

  "built-ins and loose markup keep their comments in a transition's slot": {
    gives: [true, true, true, true],
    async run() {
      const Fade = view('<Transition><slot /></Transition>')
      const Rows = view('<TransitionGroup><slot /></TransitionGroup>')
      const contents = [
        '<Fade><KeepAlive><component :is="absent" /></KeepAlive></Fade>',
        '<Rows><div v-for="n in 2" :key="n" v-html="loose" /></Rows>',
        '<Rows><Transition v-for="n in 2" :key="n"><p v-if="n > 1" /></Transition></Rows>',
        '<Fade><Teleport to="body" disabled><p v-for="n in 2" /></Teleport></Fade>',
      ]
      const results = []
      for (const content of contents) {
        const bindings = { Fade, Rows, absent: undefined, loose: '<ul><li>a<li>b</ul>', one: 1 }
        let served
        const App = view(`<div>${content}<a href="/a">{{ one }}</a><a href="/b">{{ one }}</a></div>`, bindings)
        const root = await hydrated(App, root => (served = markupOf(root)))
        results.push(markupOf(root) === served)
      }
      return results
    },
  },

  'a lazy component or an empty text after a group keeps its comments': {
    gives: [true, true, true],
    async run() {
      const Rows = view('<TransitionGroup><slot /></TransitionGroup>')
      const lazy = source => defineAsyncComponent(async () => view(source))
      const results = []
      for (const content of ['<Closed />', '<Pair />', '{{ error }}<b v-if="error" />']) {
        const bindings = { Rows, Closed: lazy('<p v-if="false" />'), Pair: lazy('<dt /><dd />'), error: '', one: 1 }
        const links = '<a href="/a">{{ one }}</a><a href="/b">{{ one }}</a>'
        let served
        const App = view(`<div><Rows><p v-for="n in 2" :key="n" /></Rows>${content}${links}</div>`, bindings)
        const root = await hydrated(App, root => (served = markupOf(root)))
        results.push(markupOf(root) === served)
      }
      return results
    },
  },

  'what the parser has moved out of a misnested element is not shown twice': {
    gives: [true, true, true],
    run: () =>
      quietly(async () => {
        const bindings = { Para: view('<p><slot /></p>'), Anchor: view('<a href="/x"><slot /></a>'), one: 1 }
        const contents = [
          '<Para><div>a</div></Para>',
          '<Anchor v-for="n in 2" :key="n">card <Anchor>tag</Anchor></Anchor>',
          '<p><Para v-for="n in 2" :key="n">a</Para></p>',
        ]
        const results = []
        for (const content of contents) {
          const App = view(`<main>${content}<h2>{{ one }}</h2><footer>{{ one }}</footer></main>`, bindings)
          results.push(markupOf(await hydrated(App)) === markupOf(mount(App).root))
        }
        return results
      }),
  },
}
