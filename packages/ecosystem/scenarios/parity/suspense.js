import {
  createRenderer,
  defineAsyncComponent,
  getCurrentInstance,
  h,
  onMounted,
  onUnmounted,
  ref,
  shallowRef,
  Suspense,
  watch,
} from 'vue'
import {
  container,
  gate,
  go,
  isProduction,
  markupOf,
  mount,
  notingErrors,
  page,
  quietly,
  sleep,
  until,
  view,
} from './stage.js'

const Failure = { props: ['error'], render: () => h('b', 'failed') }

/** A renderer for a scene of plain objects, which has no text nodes. */
function sceneWithoutText() {
  const node = tag => ({ tag, children: [] })
  const remove = child => child?.parent?.children.splice(child.parent.children.indexOf(child), 1)
  const insert = (child, parent, anchor) => {
    if (!child) return
    remove(child)
    const { children } = (child.parent = parent)
    children.splice(anchor ? children.indexOf(anchor) : children.length, 0, child)
  }
  const { render } = createRenderer({
    createElement: node,
    createText() {},
    createComment: () => node(''),
    insert,
    remove,
    parentNode: child => child?.parent ?? null,
    nextSibling: child => child?.parent.children[child.parent.children.indexOf(child) + 1] ?? null,
    patchProp() {},
  })
  const outline = ({ tag, children }) => tag && `${tag}(${children.map(outline).join('')})`
  return { node, render, outline }
}

export const programs = {
  'dynamic siblings in a compiled slot keep their places': {
    gives: '',
    async run() {
      const [panes, isSwapped] = [[() => h('input'), () => h('p')], ref(false)]
      const { root } = mount(
        view(
          '<Suspense><div><component :is="panes[+isSwapped]" /><component :is="panes[+!isSwapped]" /></div></Suspense>',
          { panes, isSwapped },
        ),
      )
      root.querySelector('input').value = 'draft'
      await go(isSwapped, true)
      return root.querySelector('input').value
    },
  },

  'the old content is taken down before the new is inserted, and a ref follows': {
    gives: ['old', 'next'],
    async run() {
      const [seen, child] = [[], ref()]
      const shown = shallowRef({ beforeUnmount: () => seen.push(root.textContent), render: () => h('p', 'old') })
      const { root } = mount(view('<Suspense><component :is="shown" ref="child" /></Suspense>', { shown, child }))
      await go(shown, page('next'))
      return [...seen, child.value.$options.name]
    },
  },

  'content is in the page three microtasks after its load': {
    gives: ['', 'slow1'],
    async run() {
      const ready = gate()
      const Slow = page('slow', { ready })
      const { root } = mount(() => h(Suspense, () => h(Slow)))
      await sleep()
      ready.open()
      const before = root.textContent
      for (let tick = 0; tick < 3; tick++) await null
      return [before, root.textContent]
    },
  },

  'a boundary says what it waits for, and runs the effects that it is given': {
    gives: [1, null, true, 'effect', 0],
    async run() {
      let suspense
      const ready = gate()
      const Slow = { setup: () => (({ suspense } = getCurrentInstance()), ready.then(() => () => h('p'))) }
      const { vm } = mount(() => h(Suspense, () => h(Slow)))
      const seen = [suspense.deps, suspense.parent, suspense.parentComponent === vm.$]
      suspense.effects.push(() => seen.push('effect'))
      ready.open()
      await sleep()
      return [...seen, suspense.deps]
    },
  },

  'what is removed from content that is loading gets its leave hooks': {
    gives: ['left'],
    async run() {
      const [log, isShown] = [[], ref(true)]
      const Banner = view(
        '<Transition :css="false" @after-leave="log.push(`left`)"><p v-if="isShown" /></Transition>',
        { isShown, log },
      )
      mount(
        view('<Suspense><div><Banner /><Slow /></div></Suspense>', { Banner, Slow: page('slow', { ready: gate() }) }),
      )
      await go(isShown, false)
      return log
    },
  },

  'teleported content is set up once its page is shown, and is not waited for': {
    gives: ['<p>page</p>', true],
    async run() {
      let seesPage
      const Dialog = defineAsyncComponent(() => ((seesPage = !!document.querySelector('p')), gate()))
      const { root } = mount(
        view('<Suspense><p>page<Teleport to="body"><Dialog /></Teleport></p></Suspense>', { Dialog }),
      )
      await sleep()
      return [markupOf(root), seesPage]
    },
  },

  'a Teleport that is enabled again returns to its element, and leaves no markup in production': {
    gives: ['x', !isProduction],
    async run() {
      const [first, second] = container('<div class="active"></div><div></div>').children
      const isOff = ref(false)
      const { root } = mount(view('<Teleport to=".active" :disabled="isOff">x</Teleport>', { isOff }))
      await go(isOff, true)
      first.className = ''
      second.className = 'active'
      await go(isOff, false)
      return [first.textContent, root.innerHTML !== '']
    },
  },

  'content keeps its place on a host without text nodes': {
    gives: 'scene(group(model()))',
    async run() {
      const { node, render, outline } = sceneWithoutText()
      const scene = node('scene')
      const Model = { setup: async () => () => h('model') }
      render(h('group', [h(Suspense, () => h(Model))]), scene)
      await sleep()
      return outline(scene)
    },
  },

  'after a timeout the error view gets the attributes, and a new instance loads afresh': {
    gives: ['<b class="tile">failed</b>', 'loaded1'],
    async run() {
      const [loads, key] = [[gate(), Promise.resolve(page('loaded'))], ref(0)]
      const Lazy = defineAsyncComponent({ loader: () => loads.shift(), errorComponent: Failure, timeout: 5 })
      const { root } = mount(() => h(Lazy, { key: key.value, class: 'tile' }), notingErrors([]))
      await until(() => root.textContent)
      const failed = markupOf(root)
      await go(key, 1)
      await sleep()
      return [failed, root.textContent]
    },
  },

  'the loading view stays after a failure without an error view, and after a load that gives nothing': {
    gives: ['spinner1', 'spinner1', ['offline']],
    run: () =>
      quietly(async () => {
        const errors = []
        const roots = [() => Promise.reject(new Error('offline')), async () => {}].map(loader => {
          const Lazy = defineAsyncComponent({ loader, loadingComponent: page('spinner'), delay: 0 })
          return mount(() => h(Lazy), notingErrors(errors)).root
        })
        await sleep()
        return [...roots.map(root => root.textContent), errors]
      }),
  },

  'attempts are counted across instances': {
    gives: [1, 2, 2],
    async run() {
      const [log, key] = [[], ref(0)]
      const onError = (_error, retry, fail, attempts) => (log.push(attempts), attempts < 2 ? retry() : fail())
      const Lazy = defineAsyncComponent({ loader: () => Promise.reject(new Error('offline')), onError })
      mount(() => h(Lazy, { key: key.value }), notingErrors([]))
      await sleep()
      key.value++
      await sleep()
      return log
    },
  },

  "an arrival is an update of the vnode, and a component's option called default is no export": {
    gives: ['before ', 'updated loaded'],
    async run() {
      const log = []
      const Lazy = defineAsyncComponent(async () => ({ default: { size: 1 }, render: () => 'loaded' }))
      const note = name => () => log.push(`${name} ${root.textContent}`)
      const { root } = mount(() => h(Lazy, { onVnodeBeforeUpdate: note('before'), onVnodeUpdated: note('updated') }))
      await sleep()
      return log
    },
  },

  'a component whose setup is rejected does not render its template': {
    gives: ['', ['404', 'created']],
    async run() {
      const log = []
      const Page = view(
        '<p>Saved {{ user }}</p>',
        {},
        { setup: () => Promise.reject(new Error('404')), created: () => log.push('created') },
      )
      const onResolve = gate()
      const { root } = mount(() => h(Suspense, { onResolve: onResolve.open }, () => h(Page)), notingErrors(log))
      await quietly(() => onResolve)
      return [root.textContent, log]
    },
  },

  'what was never shown still ends in unmounted what it began before mounted': {
    gives: [[], [], []],
    async run() {
      const sources = [
        '<KeepAlive><Page v-if="step === 0" /></KeepAlive>',
        '<Suspense><div><Item v-if="step === 2" /><Slow /></div></Suspense>',
        '<Suspense><div><Slow v-if="step === 2" /></div></Suspense>',
      ]
      const results = []
      for (const source of sources) {
        const [step, begun, ready] = [ref(0), new Set(), gate()]
        const begin = name => (begun.add(name), onMounted(() => {}), onUnmounted(() => begun.delete(name)))
        const outside = { beforeMount: () => begun.add('directive'), unmounted: () => begun.delete('directive') }
        const Item = view('<p v-outside />', {}, { directives: { outside }, setup: () => void begin('item') })
        const Slow = { setup: () => (step.value && begin('slow'), ready.then(() => () => null)) }
        mount(view(source, { step, Item, Slow, Page: view('<div><Item v-if="step === 2" /></div>', { step, Item }) }))
        await go(step, 1, 2, 3)
        ready.open()
        await sleep(10)
        results.push([...begun])
      }
      return results
    },
  },

  'a post watcher that waits keeps the place of its first change': {
    gives: ['watcher', 'mounted'],
    async run() {
      const [log, count, ready] = [[], ref(0), gate()]
      const Early = {
        async setup() {
          watch(count, () => log.push('watcher'), { flush: 'post' })
          onMounted(() => log.push('mounted'))
          count.value++
          return () => h('p')
        },
      }
      mount(view('<Suspense><div><Early /><Slow /></div></Suspense>', { Early, Slow: page('slow', { ready }) }))
      await sleep()
      count.value++
      ready.open()
      await sleep(10)
      return log
    },
  },

  'a kept page that returns does not wait for a load that began in it earlier': {
    gives: 'page',
    run: () =>
      quietly(async () => {
        const step = ref(0)
        const Page = view(
          '<div>page<Widget v-if="step > 1" /><Suspense suspensible><Widget v-if="step > 1" /></Suspense></div>',
          {
            step,
            Widget: page('widget', { ready: gate() }),
          },
        )
        const source = '<KeepAlive><Suspense><component :is="step % 3 ? Other : Page" /></Suspense></KeepAlive>'
        const { root } = mount(view(source, { step, Page, Other: page('other') }))
        await go(step, 1, 2, 3)
        return root.textContent
      }),
  },

  'a Suspense in content that is about to be replaced keeps what it shows': {
    gives: ['first1', 'second1'],
    async run() {
      const [route, ready] = [ref('a'), gate()]
      const pages = { a: page('first'), b: page('second') }
      const Outlet = view('<Suspense><component :is="pages[route]" /></Suspense>', { pages: pages, route })
      const layout = options => view('<main><Outlet /></main>', { Outlet }, options)
      const layouts = { a: layout(), b: layout({ setup: () => ready.then(() => ({})) }) }
      const { root } = mount(view('<Suspense><component :is="layouts[route]" /></Suspense>', { layouts, route }))
      await go(route, 'b')
      const meanwhile = root.textContent
      ready.open()
      await sleep(10)
      return [meanwhile, root.textContent]
    },
  },

  'a kept layout keeps its page when a navigation has changed both': {
    gives: ['second1', 'first1'],
    async run() {
      const [route, ready] = [ref('a'), gate()]
      const pages = { a: page('first'), b: page('second', { ready }) }
      const Outlet = view('<Suspense suspensible><component :is="pages[route]" /></Suspense>', { pages, route })
      const layouts = { a: view('<main><Outlet /></main>', { Outlet }), b: view('<nav><Outlet /></nav>', { Outlet }) }
      const source = '<KeepAlive><Suspense><component :is="layouts[route]" /></Suspense></KeepAlive>'
      const { root } = mount(view(source, { layouts, route }))
      await go(route, 'b')
      ready.open()
      await sleep(10)
      const away = root.textContent
      await go(route, 'a')
      await sleep(10)
      return [away, root.textContent]
    },
  },
}
