import {
  defineAsyncComponent,
  getCurrentInstance,
  h,
  ref,
  resolveTransitionHooks,
  setTransitionHooks,
  shallowRef,
  Suspense,
  Transition,
  TransitionGroup,
  useTransitionState,
  withDirectives,
} from 'vue'
import { addStyles, gate, go, hydrated, mount, notingErrors, page, quietly, sleep, until, view } from './stage.js'

/** Props for a transition that notes the named hooks, and that lasts until `dones[id]` is called. */
function scripted(log, names = [], dones = {}) {
  const hold = (el, done) => (dones[el.id] = done)
  const noted = names.map(name => [`on${name}`, el => log.push(`${name} ${el.id}`.trim())])
  return { css: false, onEnter: hold, onLeave: hold, ...Object.fromEntries(noted) }
}

/** Mounts a transition made by hand, whose `render` gets a function that resolves hooks. */
const mountOwn = render =>
  mount({
    setup() {
      const [state, instance] = [useTransitionState(), getCurrentInstance()]
      return () => render((child, props) => resolveTransitionHooks(child, props, state, instance))
    },
  })

const animatedBy = (child, hooks) => (setTransitionHooks(child, hooks), child)
const classesOf = root => [...root.children].map(el => el.className)
const topOf = id => Math.round(document.getElementById(id).getBoundingClientRect().top)
const keyed = key => key && h('p', { key, id: key }, key)

export const programs = {
  'a root that a component swaps goes at once': {
    gives: 'two',
    async run() {
      const key = ref('one')
      const Page = () => keyed(key.value)
      const { root } = mount(() => h(Transition, { mode: 'out-in', ...scripted([]) }, () => h(Page)))
      await go(key, 'two')
      return root.textContent
    },
  },

  'a transition at the root of an item plays its own leave': {
    gives: [['Leave'], []],
    async run() {
      const [inner, outer, isOpen] = [[], [], ref(true)]
      const Toast = () => h(Transition, scripted(inner, ['Leave']), () => isOpen.value && h('p'))
      mount(() => h(TransitionGroup, scripted(outer, ['Leave']), () => [h(Toast, { key: 1 })]))
      await quietly(() => go(isOpen, false))
      return [inner, outer]
    },
  },

  'a page under Suspense leaves by the name that it was shown with, and a direct child by the latest': {
    gives: ['one', 'two'].map(name => [`${name}-leave-from ${name}-leave-active`, 'two-enter-from two-enter-active']),
    async run() {
      const route = ref('one')
      const child = () => keyed(route.value)
      const roots = [() => h(Suspense, child), child].map(
        slot => mount(() => h(Transition, { name: route.value, duration: 9000 }, slot)).root,
      )
      await go(route, 'two')
      return roots.map(classesOf)
    },
  },

  'a transition reaches through a slot at the root': {
    gives: ['Enter', 'Leave'],
    async run() {
      const [log, isOpen] = [[], ref(false)]
      const bindings = { props: scripted(log, ['Enter', 'Leave']), isOpen, Guard: view('<slot />') }
      mount(view('<Transition v-bind="props"><Guard v-if="isOpen"><p /></Guard></Transition>', bindings))
      await quietly(() => go(isOpen, true, false))
      return log
    },
  },

  'the vnode that is given learns its element, and hears of its mount before the enter': {
    gives: ['mounted', 'Enter', 'P'],
    run() {
      const log = []
      const child = h('p', { onVnodeMounted: () => log.push('mounted') })
      mount(() => h(Transition, { appear: true, ...scripted(log, ['Enter']) }, () => child))
      return [...log, child.el.tagName]
    },
  },

  'out-in holds nothing back after an empty state, and after-leave sees the new child while updates wait': {
    gives: ['onetwo', 'three'],
    async run() {
      const [seen, dones, key, other] = [[], {}, ref('one'), ref(0)]
      const props = {
        ...scripted([], [], dones),
        mode: 'out-in',
        onAfterLeave: el => el.id === 'two' && seen.push(root.textContent),
      }
      const { root } = mount(() =>
        h(
          'div',
          { title: other.value },
          h(Transition, props, () => keyed(key.value)),
        ),
      )
      await go(key, null, 'two')
      seen.push(root.textContent)
      dones.one()
      await go(key, 'three')
      other.value++
      dones.two()
      return seen
    },
  },

  'under in-out a child waits for its own successor only, and without one for nothing': {
    gives: [['BeforeLeave one'], ['BeforeLeave two', 'BeforeLeave three']],
    async run() {
      const [log, dones, key] = [[], {}, ref('one')]
      mount(() => h(Transition, { mode: 'in-out', ...scripted(log, ['BeforeLeave'], dones) }, () => keyed(key.value)))
      await go(key, 'two', 'three')
      dones.two()
      const first = log.splice(0)
      await go(key, null)
      return [first, log]
    },
  },

  'under in-out a child waits for the Suspense that replaces it': {
    gives: [],
    async run() {
      const [log, key, pages] = [[], ref('one'), { one: page('one'), two: page('two', { ready: gate() }) }]
      const child = () => h(Suspense, { key: key.value }, () => h(pages[key.value]))
      mount(() => h(Transition, { mode: 'in-out', ...scripted(log, ['BeforeLeave']) }, child))
      await go(key, 'two')
      await sleep()
      return log
    },
  },

  'a kept page that returns during its out-in leave ends without classes': {
    gives: 'home1',
    async run() {
      const [home, about] = [page('home'), page('about')]
      const shown = shallowRef(home)
      const { root } = mount(
        view('<Transition mode="out-in" :duration="5"><KeepAlive><component :is="shown" /></KeepAlive></Transition>', {
          shown,
        }),
      )
      await go(shown, about, home)
      await until(() => root.querySelector('#home')?.className === '')
      return root.textContent
    },
  },

  'a stage takes off a class that the element owns': {
    gives: 'fade v-leave-active v-leave-to',
    async run() {
      const isOpen = ref(true)
      const { root } = mount(
        view(
          '<Transition leave-from-class="show" :duration="9000"><p v-if="isOpen" class="fade show" /></Transition>',
          { isOpen },
        ),
      )
      await go(isOpen, false)
      await until(() => root.querySelector('.v-leave-to'))
      return classesOf(root)[0]
    },
  },

  'a null name is a name, a false hook is none, and two frames after enter the from class is still on': {
    gives: ['null-enter-from null-enter-active'],
    async run() {
      const log = []
      const onEnter = el => requestAnimationFrame(() => requestAnimationFrame(() => log.push(el.className)))
      const props = { name: null, appear: true, duration: 9000, onBeforeEnter: false, onEnter }
      await quietly(() => mount(() => h(Transition, props, () => h('p')), notingErrors(log)))
      await until(() => log.length > 0)
      return log
    },
  },

  'an unknown type counts as none': {
    gives: 'one',
    async run() {
      addStyles('.v-leave-active { transition: opacity 60s } .v-leave-to { opacity: 0 }')
      const key = ref('one')
      const { root } = mount(() => h(Transition, { type: 'fade' }, () => keyed(key.value)))
      await go(key, null)
      await until(() => !root.querySelector('.v-leave-from'))
      return root.textContent
    },
  },

  'a directive may call enter alone': {
    gives: ['Enter', 'AfterEnter', 'Enter', 'AfterEnter'],
    async run() {
      const [log, count] = [[], ref(0)]
      const flash = { updated: (el, _binding, { transition }) => transition.enter(el) }
      const props = { persisted: true, ...scripted(log, ['Enter', 'AfterEnter']) }
      mount(() => h(Transition, props, () => withDirectives(h('p', count.value), [[flash]])))
      await go(count, 1, 2)
      return log
    },
  },

  'hooks may be copied, and given delayLeave and afterLeave': {
    gives: ['enter', 'delay', 'after'],
    async run() {
      const [log, isShown] = [[], ref(true)]
      const extra = {
        delayLeave: (_el, _remove, start) => (log.push('delay'), start()),
        afterLeave: () => log.push('after'),
      }
      mountOwn(resolve => {
        const child = h('p')
        const hooks = resolve(child, { appear: true, onEnter: () => log.push('enter') })
        return isShown.value && animatedBy(child, { ...hooks, ...extra })
      })
      await go(isShown, false)
      return log
    },
  },

  'hooks need no clone, and a state may be any object of its shape': {
    gives: ['before', 'enter', 'resolved'],
    run() {
      const log = []
      const byHand = { beforeEnter: () => log.push('before'), enter: () => log.push('enter'), leave() {} }
      const state = { isMounted: true, isLeaving: false, isUnmounting: false, leavingVNodes: new Map() }
      const resolved = resolveTransitionHooks(h('p'), { onEnter: () => log.push('resolved') }, state, null)
      mount(() => [animatedBy(h(page('one')), byHand), animatedBy(h('p'), resolved)])
      return log
    },
  },

  'items glide while the first is still entering': {
    gives: true,
    async run() {
      addStyles('.v-move { transition: transform 600s } .v-enter-active { transition: opacity 600s } p { margin: 0 }')
      const ids = ref(['one'])
      mount(() => h(TransitionGroup, { tag: 'div' }, () => ids.value.map(keyed)))
      await go(ids, ['two', 'one'])
      await go(ids, ['three', 'two', 'one'])
      return document.getElementById('two').matches('.v-move')
    },
  },

  'the move rule animates nothing on a row that stays put': {
    gives: 'rgb(255, 0, 0)',
    async run() {
      addStyles('.v-move { transition: all 600s } .picked { color: red }')
      const isPicked = ref(false)
      const { root } = mount(() => h(TransitionGroup, () => [h('p', { key: 1, class: { picked: isPicked.value } })]))
      await go(isPicked, true)
      return getComputedStyle(root.querySelector('p')).color
    },
  },

  'the items of an inner group ride along with their column': {
    gives: [0, ''],
    async run() {
      addStyles('.v-move { transition: transform 600s } p { margin: 0 }')
      const ids = ref(['one', 'two'])
      const column = id =>
        h(
          'section',
          { key: id },
          h(TransitionGroup, { tag: 'div' }, () => [keyed(id)]),
        )
      mount(() => h(TransitionGroup, { tag: 'div' }, () => ids.value.map(column)))
      const before = topOf('one')
      await go(ids, ['two', 'one'])
      return [topOf('one') - before, document.getElementById('one').className]
    },
  },

  'a child without a key glides, under a tag that is a component and with an empty move class': {
    gives: 'list-move',
    run: () =>
      quietly(async () => {
        addStyles('.list-move { transition: transform 600s }')
        const [ids, props] = [ref(['one']), { name: 'list', moveClass: '', tag: view('<div><slot /></div>') }]
        const { root } = mount(() => h(TransitionGroup, props, () => [...ids.value.map(keyed), h('footer', 'end')]))
        await go(ids, ['one', 'two'])
        return root.querySelector('footer').className
      }),
  },

  'a component that has not hydrated yet plays its leave': {
    gives: ['P', ''],
    async run() {
      const [isShown, log] = [ref(true), []]
      const Lazy = defineAsyncComponent({ loader: async () => view('<p>a</p>'), hydrate() {} })
      const root = await hydrated(
        view('<Transition :css="false" @leave="log.push($event.tagName)"><Lazy v-if="isShown" /></Transition>', {
          isShown,
          log,
          Lazy,
        }),
      )
      await go(isShown, false)
      return [...log, root.textContent]
    },
  },

  'an element that is hidden before its first frame keeps its from class until then': {
    gives: [true, ''],
    async run() {
      const isShown = ref(false)
      const el = mount(view('<Transition><p v-show="isShown" /></Transition>', { isShown })).root.firstChild
      await go(isShown, true, false)
      const isKept = el.classList.contains('v-enter-from')
      await until(() => el.style.display === 'none')
      return [isKept, el.className]
    },
  },

  'items that leave start from their places when none stays, also in a scaled parent without height': {
    gives: [true, true],
    async run() {
      addStyles(
        '.all-move, .all-leave-active { transition: all 5s } .all-leave-active { position: absolute } p { height: 40px; margin: 0 }',
      )
      const results = []
      for (const style of ['', 'transform: scale(0.5)']) {
        const items = ref([1, 2, 3])
        const list = '<TransitionGroup tag="div" name="all"><p v-for="n in items" :key="n" /></TransitionGroup>'
        const { root } = mount(view(`<div style="height: 200px; ${style}">${list}</div>`, { items }))
        const tops = () => [...root.querySelectorAll('p')].map(p => Math.round(p.getBoundingClientRect().top)).join()
        const before = tops()
        await go(items, [])
        results.push(tops() === before)
      }
      return results
    },
  },
}
