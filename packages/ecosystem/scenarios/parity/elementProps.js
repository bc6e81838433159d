import { h, nextTick, reactive, ref } from 'vue'
import { go, markupOf, mount, view } from './stage.js'

const first = component => mount(component).root.firstChild

const set = (target, value) => ((target.value = value), nextTick())

export const programs = {
  "a web component's property gets no value in the type that it has": {
    gives: [false, ''],
    run() {
      customElements.define(
        'x-button',
        class extends HTMLElement {
          label = 'OK'
          get disabled() {
            return this.hasAttribute('disabled')
          }
          set disabled(isOn) {
            this.toggleAttribute('disabled', isOn)
          }
        },
      )
      const el = first({ render: () => h('x-button', { disabled: undefined, label: null }) })
      return [el.disabled, el.label]
    },
  },

  "false reaches a web component's attribute as text": {
    gives: 'false',
    run() {
      return first({ render: () => h('x-player', { controls: false }) }).getAttribute('controls')
    },
  },

  "an empty text turns a web component's flag on at an update too": {
    gives: true,
    async run() {
      customElements.define(
        'x-panel',
        class extends HTMLElement {
          open = false
        },
      )
      const open = ref(false)
      const el = first({ render: () => h('x-panel', { open: open.value }) })
      await set(open, '')
      return el.open
    },
  },

  'a list under a hyphenated name is written to the attribute': {
    gives: '1,2',
    run() {
      customElements.define(
        'x-list',
        class extends HTMLElement {
          get pickedIds() {
            return this.getAttribute('picked-ids')
          }
        },
      )
      return first({ render: () => h('x-list', { 'picked-ids': [1, 2] }) }).pickedIds
    },
  },

  "an option's selected attribute follows its binding": {
    gives: [false, true],
    async run() {
      const picked = ref(1)
      const el = first(
        view('<select><option v-for="n in 2" :selected="n === picked">{{ n }}</option></select>', { picked }),
      )
      await set(picked, 2)
      return [...el.options].map(option => option.defaultSelected)
    },
  },

  'an empty text for a numeric property counts as absent': {
    gives: '<input>',
    run() {
      const el = first({ render: () => h('input', { maxLength: '' }) })
      return el.outerHTML
    },
  },

  'a list of listeners may hold lists': {
    gives: [1, 2, 3],
    run() {
      const heard = []
      first({
        render: () => h('button', { onClick: [[() => heard.push(1), () => heard.push(2)], () => heard.push(3)] }),
      }).click()
      return heard
    },
  },

  'addEventListener is given a function': {
    gives: 1,
    run() {
      customElements.define(
        'x-map',
        class extends HTMLElement {
          addEventListener(type, listener, options) {
            super.addEventListener(type, event => listener(event), options)
          }
        },
      )
      let count = 0
      first({ render: () => h('x-map', { onClick: () => count++ }) }).click()
      return count
    },
  },

  "a directive can replace the handler in an element's listener": {
    gives: 'new',
    run() {
      let heard
      const el = first({ render: () => h('button', { onClick: () => (heard = 'old') }) })
      el[Object.getOwnPropertySymbols(el).find(key => key.description === '_vei')].onClick.value = () => (heard = 'new')
      el.click()
      return heard
    },
  },

  'a mouse button modifier works with a bound event name': {
    gives: 1,
    run() {
      let count = 0
      const { root } = mount(view('<p @[type].right="open" />', { type: 'mousedown', open: () => count++ }))
      root.firstChild.dispatchEvent(new MouseEvent('mousedown', { button: 2 }))
      return count
    },
  },

  'a list of listeners may have gaps': {
    gives: 1,
    run() {
      let count = 0
      first(() => h('button', { onClick: [false, 0, '', null, () => count++] })).click()
      return count
    },
  },

  'a web component that keeps a property in an attribute loses it with the value': {
    gives: '<x-reflecting></x-reflecting>',
    async run() {
      customElements.define(
        'x-reflecting',
        class extends HTMLElement {
          get hint() {
            return this.getAttribute('hint')
          }
          set hint(text) {
            this.setAttribute('hint', text)
          }
        },
      )
      const hint = ref('a')
      const { root } = mount({ render: () => h('x-reflecting', { hint: hint.value }) })
      await go(hint, undefined)
      return markupOf(root)
    },
  },

  'a dashed tag that nobody defines, such as a stub, keeps the text "false"': {
    gives: '<x-stub disabled="false"></x-stub>',
    run: () => markupOf(mount({ render: () => h('x-stub', { disabled: false }) }).root),
  },

  'text takes the place of bound markup in one update': {
    gives: '<p>plain</p>',
    run() {
      const state = reactive({ markup: '<b>a</b>', text: '' })
      const { after } = mount(view('<p :innerHTML="state.markup">{{ state.text }}</p>', { state }))
      return after(() => Object.assign(state, { markup: undefined, text: 'plain' }))
    },
  },

  'v-html works with a stand-in for Trusted Types that can only make policies': {
    gives: '<p><b>x</b></p>',
    run() {
      Object.defineProperty(window, 'trustedTypes', { value: { createPolicy: (_name, rules) => rules } })
      return mount(view('<p v-html="markup" />', { markup: '<b>x</b>' })).after()
    },
  },
}
