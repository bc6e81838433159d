import { flushPromises, mount, shallowMount } from '@vue/test-utils'
import { defineAsyncComponent, h, KeepAlive, ref, Suspense, Teleport, Transition } from 'vue'

const Seat = {
  name: 'PlaneSeat',
  props: ['row'],
  emits: ['pick'],
  render() {
    return h('button', { onClick: () => this.$emit('pick', this.row) }, [this.row, this.$slots.default?.()])
  },
}

const Cabin = {
  props: ['row'],
  data: () => ({ picked: 'none' }),
  setup: () => ({ title: ref('Cabin') }),
  render() {
    const seat = h(Seat, { row: this.row, ref: 'seat', onPick: row => (this.picked = row) })
    return h('div', [h('p', `${this.title} ${this.picked}`), seat])
  },
}

const html = wrapper => wrapper.html({ raw: true })

export default {
  'events, props, data and bindings': {
    gives: [[[1]], 'Cabin 1', 'Deck 9', { row: 2 }],
    async run() {
      const wrapper = mount(Cabin, { props: { row: 1 } })
      await wrapper.find('button').trigger('click')
      const results = [wrapper.findComponent(Seat).emitted('pick'), wrapper.find('p').text()]
      wrapper.vm.title = 'Deck'
      await wrapper.setData({ picked: 9 })
      await wrapper.setProps({ row: 2 })
      return [...results, wrapper.find('p').text(), wrapper.findComponent({ ref: 'seat' }).props()]
    },
  },

  'stubs and slots': {
    gives: [
      '<div><p>Cabin none</p><plane-seat-stub row="1"></plane-seat-stub></div>',
      '<button>1<i>a</i></button>',
      true,
    ],
    run: () => [
      html(shallowMount(Cabin, { props: { row: 1 } })),
      html(mount(Seat, { props: { row: 1 }, slots: { default: () => h('i', 'a') } })),
      mount(Cabin).find('div').findComponent('button').exists(),
    ],
  },

  'the built-ins': {
    gives: ['<teleport-stub to="body"><button>1<!----></button></teleport-stub>', 'TRANSITION-STUB', ['2', '3']],
    async run() {
      const Late = defineAsyncComponent(async () => Seat)
      const teleported = mount(() => h(Teleport, { to: 'body' }, h(Seat, { row: 1 })), {
        global: { stubs: { teleport: true } },
      })
      const animated = mount({ render: () => h(Transition, () => h('p')) })
      const nested = mount({
        render: () => [h(KeepAlive, h(Seat, { row: 2 })), h(Suspense, () => h(Late, { row: 3 }))],
      })
      await flushPromises()
      return [html(teleported), animated.element.tagName, nested.findAllComponents(Seat).map(seat => seat.text())]
    },
  },
}
