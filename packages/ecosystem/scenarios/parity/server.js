import {
  createSSRApp,
  defineAsyncComponent,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  onScopeDispose,
  ref,
  ssrContextKey,
  ssrUtils,
  Teleport,
  useSSRContext,
  watch,
  withDirectives,
} from 'vue'
import {
  container,
  fail,
  hydrated,
  isProduction,
  markupOf,
  serve,
  sleep,
  takeComplaints,
  until,
  view,
} from './stage.js'

import * as Server from 'vue/server-renderer'

export const programs = {
  'a watcher of setup is over at once, and one of a prefetch works': {
    gives: ['run', 'cleanup', 'setup', 'loaded'],
    async run() {
      const [isLoaded, log] = [ref(false), []]
      const setup = () => {
        const note = (_now, _before, onCleanup) => (log.push('run'), onCleanup(() => log.push('cleanup')))
        watch(isLoaded, note, { immediate: true })
        log.push('setup')
      }
      const serverPrefetch = () =>
        new Promise(done => (watch(isLoaded, done), setTimeout(() => (isLoaded.value = true))))
      await serve({ setup, serverPrefetch, render: () => void log.push('loaded') })
      return log
    },
  },

  'a bigint is written to an attribute': {
    gives: '<div><p data-id="12"></p><p id="12"></p></div>',
    async run() {
      return await serve(view('<div><p :data-id="id" /><p v-bind="{ id }" /></div>', { id: 12n }))
    },
  },

  'an async component has no timeout on a server': {
    gives: '<p></p>',
    async run() {
      const Slow = defineAsyncComponent({ loader: () => sleep(40).then(() => ({ render: () => h('p') })), timeout: 5 })
      return await serve({ render: () => h(Slow) })
    },
  },

  'what components have registered is still there when the caller gets the page': {
    gives: ['Home'],
    async run() {
      const titles = new Set()
      await serve({ setup: () => (titles.add('Home'), onScopeDispose(() => titles.delete('Home')), () => h('p')) })
      return [...titles]
    },
  },

  'useSSRContext works inside runWithContext': {
    gives: '/a',
    async run() {
      let url
      const app = createSSRApp({
        serverPrefetch: () => sleep().then(() => (url = app.runWithContext(useSSRContext)?.url)),
        render: () => h('p'),
      })
      await Server.renderToString(app, { url: '/a' })
      return url
    },
  },

  'the app still provides the context after the render': {
    gives: '/a',
    async run() {
      const app = createSSRApp({ render: () => h('p') })
      await Server.renderToString(app, { url: '/a' })
      return app.runWithContext(() => inject(ssrContextKey, null))?.url
    },
  },

  'ssrRender comes before the render function that setup returns': {
    gives: '<img>',
    async run() {
      return await serve({ setup: () => () => h('canvas'), ssrRender: (_, push) => push('<img>') })
    },
  },

  'setup may give its instance an ssrRender': {
    gives: '<img>',
    async run() {
      return await serve({
        setup: () => void (getCurrentInstance().ssrRender = (_, push) => push('<img>')),
        render: () => h('canvas'),
      })
    },
  },

  "what a directive gives on a server is among a component's attributes": {
    gives: '<label><input id="a"></label>',
    async run() {
      const Field = view('<label><input v-bind="$attrs"></label>', {}, { inheritAttrs: false })
      return await serve({ render: () => withDirectives(h(Field), [[{ getSSRProps: () => ({ id: 'a' }) }]]) })
    },
  },

  "a checkbox's model decides over a checked among its spread props": {
    gives: '<input type="checkbox">',
    async run() {
      return await serve(
        view('<input v-bind="field" v-model="isOn">', { field: { type: 'checkbox', checked: true }, isOn: false }),
      )
    },
  },

  'a style value may end in a semicolon': {
    gives: 'red',
    async run() {
      return container(await serve({ render: () => h('p', { style: { color: 'red;' } }) })).firstChild.style.color
    },
  },

  'a style sheet within SVG keeps its text': {
    gives: 'text::after { content: "&amp;" }',
    async run() {
      const sheet = 'text::after { content: "&amp;" }'
      const root = container(await Server.renderToString(createSSRApp(() => h('svg', [h('style', sheet)]))))
      return root.querySelector('style').textContent
    },
  },

  'a vnode that is rendered by itself has an app': {
    gives: '<p>function</p>',
    async run() {
      return await Server.renderToString(h({ render: () => h('p', typeof getCurrentInstance().appContext.app?.use) }))
    },
  },

  'a vnode leads to its component after the render': {
    gives: 'Hi',
    async run() {
      const vnode = h({ setup: (_, { expose }) => (expose({ subject: 'Hi' }), () => h('p')) })
      await Server.renderToString(vnode)
      return vnode.component?.exposed.subject
    },
  },

  'ssrRenderVNode writes a component outside any render': {
    gives: '<p>x</p>',
    run() {
      const parts = []
      Server.ssrRenderVNode(part => parts.push(part), h({ render: () => h('p', 'x') }), null)
      return parts.flat(Infinity).join('')
    },
  },

  'ssrUtils can set a component up as a server does': {
    gives: 0,
    async run() {
      const [source, { createComponentInstance, setupComponent }] = [ref(0), ssrUtils]
      let calls = 0
      setupComponent(
        createComponentInstance(h({ setup: () => (watch(source, () => calls++), () => null) }), null, null),
        true,
      )
      source.value++
      await nextTick()
      return calls
    },
  },

  'a scope id reaches a function that is the root of a template': {
    gives: true,
    async run() {
      const Glyph = () => h('svg')
      const Icon = view('<Glyph />', {}, { components: { Glyph } })
      const Page = view('<div><Icon /></div>', {}, { components: { Icon }, __scopeId: 'data-v-page' })
      return (await hydrated(Page)).querySelector('svg').hasAttribute('data-v-page')
    },
  },

  'a textarea can be the root of a template that is given no attributes': {
    gives: '<textarea></textarea>',
    async run() {
      const Notes = view('<textarea @input="save" />', {}, { methods: { save() {} } })
      return await serve(Notes)
    },
  },

  'a piece of a stream never ends inside a tag': {
    gives: true,
    async run() {
      const pieces = []
      const App = {
        render: () =>
          h(
            'div',
            Array.from({ length: 3000 }, () => h('a', { href: '/assets/a.png' })),
          ),
      }
      Server.renderToSimpleStream(createSSRApp(App), {}, { push: piece => pieces.push(piece), destroy() {} })
      await until(() => pieces.includes(null))
      return pieces.slice(0, -1).every(piece => piece.endsWith('>'))
    },
  },

  'production serves the rest of the page after an unhandled error, if the app says so': {
    gives: isProduction ? ['<div><i></i>news</div>', 1] : 'not tried',
    async run() {
      if (!isProduction) return 'not tried'
      const Widget = { serverPrefetch: async () => fail('offline'), render: () => h('i') }
      const app = createSSRApp(() => h('div', [h(Widget), 'news']))
      app.config.throwUnhandledErrorInProduction = false
      return [await Server.renderToString(app), takeComplaints().length]
    },
  },

  'renders that share a context add to its teleports, in place of what it held': {
    gives: '<p></p><p></p>',
    async run() {
      const context = { teleports: { '#modal': 'placeholder' } }
      for (const _pass of [1, 2]) await serve(view('<Teleport to="#modal"><p /></Teleport>'), context)
      return markupOf(container(context.teleports['#modal']))
    },
  },

  'a stream that nobody reads still fills the teleports': {
    gives: '<meta>',
    async run() {
      const [context, Late] = [{}, { setup: () => sleep().then(() => () => h('i')) }]
      Server.renderToWebStream(
        createSSRApp(() => ['a', h(Late), 'b', h(Teleport, { to: 'head' }, [h('meta')])]),
        context,
      )
      await until(() => context.teleports)
      return markupOf(container(context.teleports.head))
    },
  },

  'a destination needs no more than to be written to and ended': {
    gives: ['<p></p>.', '<p></p>.', '<p></p>.'],
    async run() {
      const pages = ['', '', '']
      const sink = (index, decode = String) => ({
        write: piece => void (pages[index] += decode(piece)),
        end: () => void (pages[index] += '.'),
      })
      const { write, end } = sink(2, bytes => new TextDecoder().decode(bytes))
      const page = () => createSSRApp(() => h('p'))
      Server.pipeToNodeWritable(page(), {}, sink(0))
      Server.pipeToNodeWritable(page(), {}, { ...sink(1), on() {}, once() {} })
      Server.pipeToWebWritable(page(), {}, { getWriter: () => ({ write, close: end }) })
      await until(() => pages.every(text => text.endsWith('.')))
      return pages
    },
  },

  "a server marks a select's option in the slot of a transition or a group": {
    gives: ['b', 'b'],
    async run() {
      const select = '<select v-model="chosen" :key="n"><option value="a" /><option value="b" /></select>'
      const components = {
        Fade: view('<Transition><slot /></Transition>'),
        List: view('<TransitionGroup tag="div"><slot /></TransitionGroup>'),
      }
      const source = `<Fade>${select}</Fade><List>${select.replace('v-model', 'v-for="n in 1" v-model')}</List>`
      const root = container(await serve(view(source, { chosen: 'b', n: 0 }, { components })))
      return [...root.querySelectorAll('select')].map(each => each.value)
    },
  },

  'a server shows a slot that is used as a component': {
    gives: '<div><b>1</b></div>',
    async run() {
      const Holder = view('<div><component :is="$slots.default" :n="1" /></div>')
      return markupOf(container(await serve(view('<Holder v-slot="{ n }"><b>{{ n }}</b></Holder>', { Holder }))))
    },
  },

  "a server runs a transition's slot once, without its listeners, whatever is in it": {
    gives: [1, 'b'],
    async run() {
      let calls = 0
      const List = view('<TransitionGroup tag="div"><slot /></TransitionGroup>')
      const options = '<option value="a" /><option value="b" />'
      const select = `<select key="s" v-model="chosen" :title="count()" @click="absent.send">${options}</select>`
      const bindings = { List, chosen: 'b', absent: undefined, count: () => ++calls }
      const root = container(await serve(view(`<List><p v-if="absent" key="p" />${select}</List>`, bindings)))
      return [calls, root.querySelector('select').value]
    },
  },
}
