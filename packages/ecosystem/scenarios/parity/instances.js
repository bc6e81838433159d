import { getCurrentInstance, h, inject, nextTick, onBeforeMount, onMounted, onUpdated, render } from 'vue'
import { container, mount, view } from './stage.js'

export const programs = {
  'an instance lists its hooks, and calls those that are added to the lists': {
    gives: [1, null, 'bm', 'm', 'um'],
    run() {
      const log = []
      const { app } = mount({
        setup() {
          const instance = getCurrentInstance()
          onUpdated(() => {})
          log.push(instance.u.length, instance.a)
          for (const name of ['bm', 'm', 'um']) (instance[name] ??= []).push(() => log.push(name))
          return () => null
        },
      })
      app.unmount()
      return log
    },
  },

  'a hook that a hook adds is called at once only before a render': {
    gives: ['before', 'before again', 'mounted'],
    run() {
      const log = []
      const setup = () => {
        onBeforeMount(() => (log.push('before'), onBeforeMount(() => log.push('before again'))))
        onMounted(() => (log.push('mounted'), onMounted(() => log.push('mounted again'))))
      }
      mount({ setup, render: () => null })
      return nextTick(() => log)
    },
  },

  'an instance can be given components and directives': {
    gives: '<b id="marked"></b>',
    run() {
      const assets = { components: { Badge: () => h('b') }, directives: { mark: el => (el.id = 'marked') } }
      return mount(
        view('<Badge v-mark />', {}, { setup: () => void Object.assign(getCurrentInstance(), assets) }),
      ).after()
    },
  },

  'a hook can wrap the render function': {
    gives: '<div><p></p></div>',
    run() {
      function created() {
        const { render } = this.$
        this.$.render = (...args) => h('div', render(...args))
      }
      return mount({ mixins: [{ created }], render: () => h('p') }).after()
    },
  },

  '$forceUpdate and $nextTick stay the same functions': {
    gives: [true, true],
    run() {
      const { vm } = mount(() => null)
      return ['$forceUpdate', '$nextTick'].map(name => vm[name] === vm[name])
    },
  },

  'what the root writes to its provides does not reach the app': {
    gives: 'none',
    run() {
      const { app } = mount({ setup: () => void (getCurrentInstance().provides.form = 'own'), render: () => null })
      return app.runWithContext(() => inject('form', 'none'))
    },
  },

  'an app knows its container after it has been unmounted': {
    gives: true,
    run() {
      const { app, root } = mount(() => null)
      app.unmount()
      return app._container === root
    },
  },

  'a component that is shown and removed within a hook is told of its unmount': {
    gives: ['unmounted'],
    run() {
      const log = []
      const Ruler = { mounted() {}, unmounted: () => log.push('unmounted'), render: () => h('p') }
      const root = container()
      mount({ mounted: () => [h(Ruler), null].forEach(vnode => render(vnode, root)), render: () => null })
      return nextTick(() => log)
    },
  },
}
