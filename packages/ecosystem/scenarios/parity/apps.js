import {
  createApp,
  createRenderer,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  nodeOps,
  patchProp,
  ref,
  render,
  warn,
  watch,
} from 'vue'
import { container, fail, isProduction, mount, quietly } from './stage.js'

export const programs = {
  'an app can be unmounted only once mount has returned, and twice without a warning': {
    gives: ['<p></p>', ''],
    async run() {
      const [root, app] = [container(), createApp({ mounted: () => app.unmount(), render: () => h('p') })]
      const shown = await quietly(() => (app.mount(root), root.innerHTML))
      app.unmount()
      app.unmount()
      return [shown, root.innerHTML]
    },
  },

  "an app keeps what was registered on it when it is given another's context": {
    gives: 'calm',
    run: () =>
      mount(
        () => inject('tone'),
        app => (app.provide('tone', 'calm')._context = createApp({})._context),
      ).after(),
  },

  'the warnings of setting an app up do not go to its handler': {
    gives: true,
    run() {
      const app = createApp({})
      app.config.warnHandler = fail
      return quietly(() => app.provide('a', 1).provide('a', 2) === app)
    },
  },

  'a root that extends a component replaces the placeholder in its container': {
    gives: ['<main></main>', true],
    run() {
      const root = container('Loading')
      createApp({ extends: { render: () => h('main') } }).mount(root)
      return [root.innerHTML, globalThis.__VUE__]
    },
  },

  "a custom renderer's app can be mounted in a namespace": {
    gives: true,
    run() {
      const root = container()
      createRenderer({ ...nodeOps, patchProp })
        .createApp(() => h('circle'))
        .mount(root, false, 'svg')
      return root.firstChild instanceof SVGElement
    },
  },

  'a warning handler gets the details as text, and is not called from within itself': {
    gives: isProduction ? [] : ['Bad size: 5'],
    run() {
      const log = []
      const handler = message => (log.push(message), warn(message))
      mount({ setup: () => warn('Bad size: ', 5), render() {} }, app => (app.config.warnHandler = handler))
      return log
    },
  },

  'what a hook of a flush mounts is told so before its watchers run': {
    gives: ['mounted', 'watcher'],
    async run() {
      const [log, isShown] = [[], ref(false)]
      const watch = { isOpen: () => log.push('watcher') }
      const Dialog = { data: () => ({ isOpen: false }), watch, mounted: () => log.push('mounted'), render() {} }
      const Page = { mounted: () => void (mount(Dialog).vm.isOpen = true), render() {} }
      await mount(() => isShown.value && h(Page)).after(() => (isShown.value = true))
      return log
    },
  },

  'what a watcher mounts runs the watchers that its setup has woken before its hooks': {
    gives: ['watcher', 'mounted'],
    async run() {
      const [log, message] = [[], ref('')]
      const watchers = { size: () => log.push('watcher') }
      const Toast = {
        data: () => ({ size: 0 }),
        watch: watchers,
        created() {
          this.size++
        },
        mounted: () => log.push('mounted'),
        render() {},
      }
      const setup = () => void watch(message, () => render(h(Toast), container()))
      await mount({ setup, render() {} }).after(() => (message.value = 'saved'))
      return log
    },
  },

  'a watcher of no component waits for the flush after a mount': {
    gives: ['mounted'],
    run() {
      const [query, log] = [ref(''), []]
      watch(query, value => log.push(value))
      mount({ created: () => (query.value = 'created'), mounted: () => (query.value = 'mounted'), render() {} })
      return nextTick(() => log)
    },
  },

  'what is mounted inside runWithContext can inject from that app': {
    gives: ['calm', 'calm'],
    run() {
      const Toast = { inject: ['tone'], render: ({ tone }) => tone }
      const [app, root] = [createApp({}).provide('tone', 'calm'), container()]
      app.runWithContext(() => render(h(Toast), root))
      return [root.textContent, app.runWithContext(() => mount(Toast)).root.textContent]
    },
  },

  'a root injects from the context that its setup puts on its vnode': {
    gives: 'calm',
    run() {
      const [app, root] = [createApp({}).provide('tone', 'calm'), container()]
      const setup = () => {
        getCurrentInstance().vnode.appContext = app._context
        const tone = inject('tone')
        return () => tone
      }
      render(h({ setup }), root)
      return root.textContent
    },
  },
}
