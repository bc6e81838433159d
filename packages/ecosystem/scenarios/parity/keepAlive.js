import {
  createSSRApp,
  defineAsyncComponent,
  getCurrentInstance,
  h,
  KeepAlive,
  nextTick,
  onActivated,
  onDeactivated,
  queuePostFlushCb,
  ref,
  shallowRef,
  Suspense,
  Transition,
  watchPostEffect,
} from 'vue'
import { container, gate, go, hydrated, inDevelopment, isProduction, mount, page, sleep, view } from './stage.js'

/** Visits the routes in turn, and gives what each shows. `propsFor` gives the props for a route. */
async function visit([first, ...routes], propsFor, pages = {}) {
  const route = ref(first)
  const { root } = mount(() => h(KeepAlive, propsFor(route.value), [h((pages[route.value] ??= page(route.value)))]))
  const seen = []
  for (const next of routes) {
    await go(route, next)
    seen.push(root.textContent)
  }
  return seen.join(' ')
}

const unnamed = (text, options) => ({ setup: page(text).setup, ...options })

/** A keeper such as page-stack libraries bring. */
const Stack = {
  __isKeepAlive: true,
  setup(_props, { slots }) {
    const { ctx } = getCurrentInstance()
    const { m: move, p: patch, o: host } = ctx.renderer
    const [storage, kept] = [host.createElement('div'), new Map()]
    const call = hooks => queuePostFlushCb(() => hooks?.forEach(hook => hook()))
    ctx.activate = (vnode, parent, anchor) => {
      move(vnode, parent, anchor, 0)
      patch(vnode.component.vnode, vnode, parent, anchor)
      call(vnode.component.a)
    }
    ctx.deactivate = vnode => {
      kept.set(vnode.type, vnode)
      move(vnode, storage, null, 1)
      call(vnode.component.da)
      return true
    }
    return () => {
      const vnode = slots.default?.()[0]
      if (typeof vnode?.type !== 'object') return vnode
      const { el, component } = kept.get(vnode.type) ?? {}
      vnode.shapeFlag |= component ? 256 | 512 : 256
      return component ? Object.assign(vnode, { el, component }) : vnode
    }
  },
}

export const programs = {
  'a page is kept by the filter of the render that last showed it': {
    gives: ['edit1 list1 edit2', 'list1 edit2'],
    run: async () => [
      await visit(['list', 'edit', 'list', 'edit'], route => ({ include: route === 'list' ? '' : [] }), {
        list: unnamed('list'),
        edit: unnamed('edit'),
      }),
      await visit(['edit', 'list', 'edit'], route => ({ exclude: route === 'edit' ? 'edit' : '' })),
    ],
  },

  'neither a gap in a list, nor a name after a space, nor the name of a file matches': {
    gives: ['list1 edit2', 'list1 edit2', 'list1 edit2'],
    run: async () => [
      await visit(['edit', 'list', 'edit'], () => ({ include: ['list', undefined] })),
      await visit(['edit', 'list', 'edit'], () => ({ include: 'list, edit' })),
      await visit(['edit', 'list', 'edit'], () => ({ include: 'Edit' }), {
        edit: unnamed('edit', { __file: 'Edit.vue' }),
      }),
    ],
  },

  'a component that routes share is kept by the name that it had when it was shown': {
    gives: 'shared1',
    async run() {
      const [Shared, route, include] = [page('shared'), ref('list'), ['list']]
      const { root } = mount(() =>
        h(KeepAlive, { include }, [h(Object.assign(Shared, { name: route.value }), { key: route.value })]),
      )
      await go(route, 'edit', 'list')
      return root.textContent
    },
  },

  'a lower max drops nothing until a new page comes': {
    gives: 'two1 three1 one1',
    run: () => visit(['one', 'two', 'three', 'one'], route => ({ max: route === 'one' ? 2 : 3 })),
  },

  'a page that its successor pushes out is not deactivated': {
    gives: ['one Unmounted'],
    async run() {
      const log = []
      await visit(['one', 'two'], () => ({ max: 1 }), {
        one: page('one', { log, hooks: ['Deactivated', 'Unmounted'] }),
      })
      return log
    },
  },

  'what joins a shown page is not activated until that has been away': {
    gives: ['late Mounted', 'late Deactivated', 'late Activated'],
    async run() {
      const [log, isShown, isOpen] = [[], ref(true), ref(false)]
      const Late = page('late', { log, hooks: ['Mounted', 'Activated', 'Deactivated'] })
      const Page = view('<div><Late v-if="isOpen" /></div>', { Late, isOpen })
      mount(view('<KeepAlive><Page v-if="isShown" /></KeepAlive>', { Page, isShown }))
      await go(isOpen, true)
      await go(isShown, false, true)
      return log
    },
  },

  'hooks that are added late count from the next change on, and see isDeactivated false': {
    gives: ['deactivated false', 'activated false'],
    async run() {
      const [log, isShown] = [[], ref(true)]
      const Page = {
        mounted() {
          onActivated(() => log.push(`activated ${this.$.isDeactivated}`))
          onDeactivated(() => log.push(`deactivated ${this.$.isDeactivated}`))
        },
        render: () => h('p'),
      }
      mount(view('<KeepAlive><Page v-if="isShown" /></KeepAlive>', { Page, isShown }))
      await go(isShown, false, true)
      return log
    },
  },

  "the hooks of descendants run last first, and then the page's own": {
    gives: ['child2', 'child1', 'page1', 'page2'],
    run() {
      const log = []
      const hooked = (name, render) => ({
        setup: () => ([1, 2].forEach(n => onActivated(() => log.push(name + n))), render),
      })
      mount(() => h(KeepAlive, null, [h(hooked('page', () => h(hooked('child', () => h('p')))))]))
      return log
    },
  },

  'a page that returns with the same props and compiled slots is not updated': {
    gives: [],
    async run() {
      const [log, isShown] = [[], ref(true)]
      mount(
        view('<KeepAlive><Page v-if="isShown">text</Page></KeepAlive>', {
          Page: page('one', { log, hooks: ['Updated'] }),
          isShown,
        }),
      )
      await go(isShown, false, true)
      return log
    },
  },

  'each root of a page plays its own transition, and before-enter precedes the insertion': {
    gives: ['leave', 'enter false'],
    async run() {
      const [log, isShown] = [[], ref(true)]
      const hooks = { leave: () => log.push('leave'), beforeEnter: el => log.push(`enter ${el.isConnected}`) }
      const Page = view('<h1 /><Transition :css="false" v-on="hooks"><p v-if="true" /></Transition>', { hooks })
      mount(view('<KeepAlive><Page v-if="isShown" /></KeepAlive>', { Page, isShown }))
      await go(isShown, false, true)
      return log
    },
  },

  'a page that is left while it loads is set up afresh': {
    gives: 'slow2',
    async run() {
      const ready = gate()
      const [home, slow] = [page('home'), page('slow', { ready })]
      const shown = shallowRef(home)
      const { root } = mount(view('<KeepAlive><Suspense><component :is="shown" /></Suspense></KeepAlive>', { shown }))
      await go(shown, slow, home, slow)
      ready.open()
      await sleep()
      return root.textContent
    },
  },

  'a lazy page is kept by its name and by the filter that it was shown with': {
    gives: 'lazy1',
    async run() {
      const [pages, route] = [{ lazy: defineAsyncComponent(async () => page('lazy')), home: page('home') }, ref('lazy')]
      const { root } = mount(() =>
        h(KeepAlive, { include: route.value === 'lazy' ? 'lazy' : '' }, [h(pages[route.value])]),
      )
      await sleep()
      await go(route, 'home', 'lazy')
      return root.textContent
    },
  },

  'a lazy page is activated when it has hydrated': {
    gives: ['lazy Mounted', 'lazy Activated'],
    async run() {
      const log = []
      const load = async () => page('lazy', { log, hooks: ['Mounted', 'Activated'] })
      await hydrated({
        setup: () =>
          (
            Lazy => () =>
              h(KeepAlive, null, [h(Lazy)])
          )(defineAsyncComponent(load)),
      })
      return log
    },
  },

  'the vnode that is given to it learns its component, also through Suspense': {
    gives: [true, true],
    run() {
      const [plain, suspended] = [h(page('one')), h(page('two'))]
      mount(() => [h(KeepAlive, null, [plain]), h(KeepAlive, null, [h(Suspense, null, () => suspended)])])
      return [!!plain.component, !!suspended.component]
    },
  },

  'in development, a page whose entry is deleted from the cache is made afresh': {
    gives: isProduction ? 'tab1' : 'tab3',
    async run() {
      const [Tab, key, keeper] = [page('tab'), ref('/a'), ref()]
      const { root } = mount(view('<KeepAlive ref="keeper"><Tab :key /></KeepAlive>', { Tab, key, keeper }))
      await go(key, '/b')
      keeper.value.$.__v_cache?.delete('/a')
      await go(key, '/a')
      return root.textContent
    },
  },

  "a library's own keeper is lent the renderer": {
    gives: ['', '<p id="one">one1</p>'],
    async run() {
      const [Page, isShown] = [page('one'), ref(true)]
      const setup = () => {
        const { ctx } = getCurrentInstance()
        const { m: move, o: host } = ctx.renderer
        let kept
        ctx.deactivate = vnode => (move((kept = vnode), host.createElement('div'), null, 1), true)
        ctx.activate = (vnode, container, anchor) => move(vnode, container, anchor, 0)
        return () => {
          const vnode = h(Page)
          vnode.shapeFlag |= kept ? 256 | 512 : 256
          return isShown.value && Object.assign(vnode, kept && { el: kept.el, component: kept.component })
        }
      }
      const { after } = mount({ __isKeepAlive: true, setup })
      return [await after(() => (isShown.value = false)), await after(() => (isShown.value = true))]
    },
  },

  'what a put-away page creates has its refs filled and its post watchers run': {
    gives: ['CANVAS', 'CANVAS', 'CANVAS', 'P'],
    async run() {
      const [isShown, isLoaded, dialog, seen] = [ref(true), ref(false), ref(), []]
      const setup = () => {
        const el = ref()
        watchPostEffect(() => seen.push(el.value?.tagName))
        return () => h('canvas', { ref: el })
      }
      const Page = view(
        `<div><template v-if="isLoaded">
          <Chart /><Suspense><Slow /></Suspense>
          <Teleport to="body"><p ref="dialog" /></Teleport><Teleport defer to="body"><Chart /></Teleport>
        </template></div>`,
        { isLoaded, dialog, Chart: { setup }, Slow: { setup: async () => setup() } },
      )
      mount(view('<KeepAlive><Page v-if="isShown" /></KeepAlive>', { isShown, Page }))
      await go(isShown, false)
      await go(isLoaded, true)
      await sleep()
      return [...seen, dialog.value?.tagName]
    },
  },

  'a vnode that the program holds fills its ref again when its page comes back': {
    gives: 'first',
    async run() {
      const [tab, first] = [ref(0), ref()]
      let tabs
      mount(() => h(KeepAlive, null, [(tabs ??= [h(page('first'), { ref: first }), h(page('second'))])[tab.value]]))
      await go(tab, 1, 0, 1, 0)
      return first.value?.$el.id
    },
  },

  'a slot in a KeepAlive in a Transition draws no warning': {
    gives: '<p id="one">one1</p>',
    run() {
      const Layout = view('<Transition><KeepAlive><slot /></KeepAlive></Transition>')
      return mount(view('<Layout><Page /></Layout>', { Layout, Page: page('one') })).after()
    },
  },

  'a tab bar can close the shown page and one that is put away, through the cache': inDevelopment({
    gives: ['one Deactivated', 'one Unmounted', 'two Unmounted'],
    async run() {
      const [log, keeper, shown] = [[], ref(), ref('one')]
      const hooks = ['Deactivated', 'Unmounted']
      const pages = Object.fromEntries(['one', 'two', 'three'].map(name => [name, page(name, { log, hooks })]))
      mount(() => h(KeepAlive, { ref: keeper }, [h(pages[shown.value], { key: shown.value })]))
      await go(shown, 'two')
      const instance = keeper.value.$
      const vnode = instance.__v_cache.get('one')
      vnode.shapeFlag &= ~768
      instance.ctx.renderer.um(vnode, instance, null, true)
      instance.__v_cache.clear()
      await nextTick()
      await go(shown, 'three')
      return log
    },
  }),

  "a library's own keeper follows out-in, and reaches a lazy page's descendants": {
    gives: ['inner1', ['inner Deactivated', 'inner Activated']],
    async run() {
      const [log, isAway, leaves] = [[], ref(false), []]
      const Inner = page('inner', { log, hooks: ['Activated', 'Deactivated'] })
      const [Lazy, Other] = [defineAsyncComponent(async () => ({ render: () => h('div', h(Inner)) })), page('other')]
      const onLeave = (_el, done) => leaves.push(done)
      const stack = () => h(Stack, null, [h(isAway.value ? Other : Lazy)])
      const { root } = mount(() => h(Transition, { css: false, mode: 'out-in', onLeave }, stack))
      await sleep(10)
      log.length = 0
      await go(isAway, true)
      const whileLeaving = root.textContent
      leaves.shift()()
      await go(isAway, false)
      leaves.shift()()
      await sleep()
      return [whileLeaving, log]
    },
  },

  'a put-away page stays where it is when a component in it swaps its root': {
    gives: 0,
    async run() {
      const [step, table] = [ref(0), ref()]
      const Cell = view('<b v-if="step < 2" /><i v-else />', { step })
      mount(
        view('<KeepAlive><Page v-if="step === 0" /></KeepAlive>', {
          step,
          Page: { render: () => h('div', { ref: table }, h(Cell)) },
        }),
      )
      await go(step, 1)
      let moves = 0
      new MutationObserver(records => (moves += records.length)).observe(table.value.parentNode, { childList: true })
      await go(step, 2)
      await sleep()
      return moves
    },
  },

  'what a put-away page creates is mounted at once, and activated when the page comes back': {
    gives: ['mounted', 'watcher', 'unmounted', 'mounted', 'activated'],
    async run() {
      const [step, log] = [ref(0), []]
      const note = name => () => log.push(name)
      const hooks = Object.fromEntries(
        ['mounted', 'activated', 'deactivated', 'unmounted'].map(name => [name, note(name)]),
      )
      const Chart = view('<p />', {}, { props: ['data'], watch: { data: note('watcher') }, ...hooks })
      const Page = view(
        '<div><Teleport to="body"><Chart v-if="step > 1" :key="+(step > 3)" :data="step > 2" /></Teleport></div>',
        { step, Chart },
      )
      mount(view('<KeepAlive><Page v-if="step % 5 === 0" /></KeepAlive>', { step, Page }))
      await go(step, 1, 2, 3, 4, 5)
      return log
    },
  },

  "a library's own keeper keeps a page that was hydrated": {
    gives: ['one Activated', 'one Activated'],
    async run() {
      const [log, index] = [[], ref(0)]
      const pages = [page('one', { log, hooks: ['Activated'] }), page('two')]
      createSSRApp(() => h(Stack, null, () => h(pages[index.value]))).mount(container('<p id="one">one1</p>'))
      await go(index, 1, 0)
      return log
    },
  },

  'what goes as its page leaves is deactivated, and what comes as it returns is activated': {
    gives: ['child Activated', 'child Deactivated', 'child Unmounted', 'child Activated'],
    async run() {
      const [log, isHere] = [[], ref(true)]
      const Child = page('child', { log, hooks: ['Activated', 'Deactivated', 'Unmounted'] })
      const Layout = view('<div><Child v-if="isHere" /></div>', { Child, isHere })
      mount(view('<KeepAlive><Layout v-if="isHere" /></KeepAlive>', { Layout, isHere }))
      await go(isHere, false, true)
      return log
    },
  },

  'a put-away page inside one that is returning under a Suspense mounts what it creates': {
    gives: 3,
    async run() {
      const [route, isTabShown, log, leaves] = [ref(0), ref(true), [], []]
      const Tab = view('<div><Chart :key="route" /></div>', {
        route,
        Chart: page('chart', { log, hooks: ['Mounted'] }),
      })
      const pages = [
        view('<div><KeepAlive><Tab v-if="isTabShown" /></KeepAlive></div>', { Tab, isTabShown }),
        page('other'),
      ]
      const leave = (_el, done) => leaves.push(done)
      const kept = '<KeepAlive><Suspense><component :is="pages[route % 2]" /></Suspense></KeepAlive>'
      mount(view(`<Transition mode="out-in" :css="false" @leave="leave">${kept}</Transition>`, { pages, route, leave }))
      await go(isTabShown, false)
      for (const next of [1, 2]) {
        await go(route, next)
        leaves.splice(0).forEach(done => done())
        await sleep()
      }
      return log.length
    },
  },
}
