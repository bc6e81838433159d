import { getCurrentInstance, h, reactive, ref } from 'vue'
import { mount, view } from './stage.js'

export const programs = {
  'options that are added to a component after its first use, or by its setup, apply': {
    gives: ['1', 'mounted'],
    run() {
      const log = []
      const Child = {
        setup: () => void (getCurrentInstance().proxy.$options.computed = { total: () => 1 }),
        render: vm => vm.total,
      }
      log.push(mount(() => h(Child)).root.textContent)
      Child.mounted = () => log.push('mounted')
      mount(() => h(Child))
      return log
    },
  },

  "a shared object that is a mixin's data stays live": {
    gives: 'b false',
    run() {
      const store = reactive({ user: 'a' })
      const options = { mixins: [{ data: () => store }], data: () => ({ isOpen: false }) }
      return mount(view('{{ user }} {{ isOpen }}', {}, options)).after(() => (store.user = 'b'))
    },
  },

  "a mixin's inherited options count, and a false option takes none away": {
    gives: '1 2',
    run() {
      const mixin = Object.create({ data: () => ({ a: 1 }), methods: { b: () => 2 } })
      return mount(
        view('{{ a }} {{ b() }}', {}, { mixins: [mixin], data: false, methods: false, mounted: false }),
      ).after()
    },
  },

  "Vue 2's hooks add up in the options": {
    gives: 2,
    run: () => mount({ mixins: [{ destroyed() {} }], destroyed() {}, render: () => null }).vm.$options.destroyed.length,
  },

  'a watched path ends at any falsy value': {
    gives: [false],
    run() {
      const log = []
      const { vm } = mount({ data: () => ({ user: false }), render: () => null })
      vm.$watch('user.isAdmin', value => log.push(value), { immediate: true })
      return log
    },
  },

  'what setup adds to the definition applies under a global mixin too': {
    gives: '1',
    run() {
      const setup = () => void (getCurrentInstance().type.computed = { total: () => 1 })
      return mount({ setup, render: vm => vm.total }, app => app.mixin({})).after()
    },
  },

  'a registry that beforeCreate puts on the options stays with that instance': {
    gives: '<p id="1">a</p><p id="1">b</p>',
    run() {
      const turn = ref(0)
      const Frame = view(
        '<p :id="turn"><Inner /></p>',
        { turn },
        {
          props: ['text'],
          beforeCreate() {
            this.$options.components = { Inner: { render: () => this.text } }
          },
        },
      )
      return mount(() => ['a', 'b'].map(text => h(Frame, { text }))).after(() => turn.value++)
    },
  },

  'data that is deleted and put back shows': {
    gives: '<p>second</p>',
    async run() {
      const { vm, after } = mount(view('<p>{{ error }}</p>', {}, { data: () => ({ error: 'first' }) }))
      await after(() => delete vm.$data.error)
      return after(() => (vm.$data.error = 'second'))
    },
  },
}
