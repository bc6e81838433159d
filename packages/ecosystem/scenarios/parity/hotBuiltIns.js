import { createSSRApp, h, ref, shallowRef } from 'vue'
import { container, gate, go, hot, inDevelopment, mount, page, quietly, sleep, view } from './stage.js'

function reload(definition) {
  hot.reload(definition.__hmrId, definition)
  return sleep()
}

export const programs = {
  'a shown, kept page is activated after a reload, and a descendant is not': inDevelopment({
    gives: ['new Mounted', 'new Activated', 'newPart Mounted'],
    async run() {
      const log = []
      const edition = (__hmrId, name) => ({
        __hmrId,
        ...page(name, { log, hooks: ['Mounted', 'Activated', 'Deactivated'] }),
      })
      const [Page, Part] = [edition('page', 'old'), edition('part', 'oldPart')]
      mount(
        view('<KeepAlive><Page /></KeepAlive><KeepAlive><Whole /></KeepAlive>', {
          Page,
          Whole: view('<div><Part /></div>', { Part }),
        }),
      )
      log.length = 0
      await reload(edition('page', 'new'))
      await reload(edition('part', 'newPart'))
      return log
    },
  }),

  'the reloaded content of a Suspense stays until the new is ready': inDevelopment({
    gives: ['old1', 'new1', ['pending', 'resolve']],
    async run() {
      const [log, ready] = [[], gate()]
      const Page = { __hmrId: 'page', ...page('old') }
      const { root } = mount(
        view('<Suspense @pending="log.push(`pending`)" @resolve="log.push(`resolve`)"><Page /></Suspense>', {
          log,
          Page,
        }),
      )
      log.length = 0
      await reload({ __hmrId: 'page', ...page('new', { ready }) })
      const meanwhile = root.textContent
      ready.open()
      await sleep()
      return [meanwhile, root.textContent, log]
    },
  }),

  'a kept page that is reloaded under a Suspense is activated, and kept again': inDevelopment({
    gives: ['old1', 'new1', ['new Activated', 'new Deactivated', 'new Activated']],
    async run() {
      const [log, ready] = [[], gate()]
      const edition = (name, ready) => ({
        __hmrId: 'page',
        ...page(name, { log, ready, hooks: ['Activated', 'Deactivated'] }),
      })
      const first = edition('old')
      const shown = shallowRef(first)
      const { root } = mount(view('<KeepAlive><Suspense><component :is="shown" /></Suspense></KeepAlive>', { shown }))
      log.length = 0
      await reload(edition('new', ready))
      const meanwhile = root.textContent
      ready.open()
      await sleep()
      await go(shown, page('other'), first)
      return [meanwhile, root.textContent, log]
    },
  }),

  'a page that is reloaded while it is put away keeps the scope ids around it': inDevelopment({
    gives: true,
    async run() {
      const edition = () => ({ __hmrId: 'page', render: () => h('p') })
      const first = edition()
      const shown = shallowRef(first)
      const Outlet = view('<KeepAlive><component :is="shown" /></KeepAlive>', { shown })
      const { root } = mount(view('<main><Outlet /></main>', { Outlet }, { __scopeId: 'data-v-layout' }))
      await go(shown, page('other'))
      await reload(edition())
      await go(shown, first)
      return root.querySelector('p').hasAttribute('data-v-layout')
    },
  }),

  'a new template reaches the slots that another component than their receiver calls': inDevelopment({
    gives: '<p><b>new</b></p>',
    run() {
      const Body = {
        render() {
          return h('p', this.$parent.$slots.default())
        },
      }
      const version = text =>
        view(`<Holder><b>${text}</b></Holder>`, { Holder: { render: () => h(Body) } }, { __hmrId: 'far' })
      return mount(version('old')).after(() => hot.rerender('far', version('new').render))
    },
  }),

  'a component that is reloaded while its setup holds up its hydration runs the new setup': inDevelopment({
    gives: 'new',
    run: () =>
      quietly(async () => {
        const ready = gate()
        const version = text =>
          view('<p>{{ text }}</p>', {}, { __hmrId: 'slow', setup: () => ready.then(() => ({ text })) })
        const root = container('<div><p>old</p></div>')
        createSSRApp(view('<Suspense><div><Slow /></div></Suspense>', { Slow: version('old') })).mount(root)
        hot.reload('slow', version('new'))
        ready.open()
        await sleep(20)
        return root.textContent
      }),
  }),

  'a ref to the reloaded root of a Suspense holds the new instance': inDevelopment({
    gives: 'new',
    async run() {
      const version = text => ({ __hmrId: 'held', data: () => ({ text }), render: () => h('p') })
      const held = ref()
      mount(view('<Suspense><Page ref="held" /></Suspense>', { Page: version('old'), held }))
      hot.reload('held', version('new'))
      await sleep()
      return held.value?.text
    },
  }),

  'a new template may turn an empty list into an empty object': inDevelopment({
    gives: 'false',
    run() {
      const Child = { props: ['value', 'n'], setup: props => () => String(Array.isArray(props.value)) }
      const version = literal => view(`<Child :value="${literal}" :n="n" />`, { Child, n: 1 }, { __hmrId: 'literal' })
      return mount(version('[]')).after(() => hot.rerender('literal', version('{}').render))
    },
  }),
}
