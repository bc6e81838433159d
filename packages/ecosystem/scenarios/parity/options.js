import { getCurrentInstance, h, reactive } from 'vue'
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
}
