import { computed, h, nextTick, ref, vModelRadio, vModelText, withDirectives } from 'vue'
import { go, mount, sleep, view } from './stage.js'

const first = component => mount(component).root.firstChild

const fire = (el, type) => el.dispatchEvent(new Event(type, { bubbles: true }))

const modelled = (tag, props, directive, model) => ({
  render: () =>
    withDirectives(h(tag, { ...props, 'onUpdate:modelValue': value => (model.value = value) }), [
      [directive, model.value],
    ]),
})

export const programs = {
  'v-model leaves a web component alone until it is connected': {
    gives: 'a',
    run() {
      customElements.define(
        'x-field',
        class extends HTMLElement {
          connectedCallback() {
            this.input = this.appendChild(document.createElement('input'))
          }
          get value() {
            return this.input.value
          }
          set value(text) {
            this.input.value = text
          }
        },
      )
      return first(modelled('x-field', {}, vModelText, ref('a'))).value
    },
  },

  'v-model hands a web component its model as it is': {
    gives: ['red', 'blue'],
    run() {
      customElements.define(
        'tag-picker',
        class extends HTMLElement {
          value = []
        },
      )
      const tags = ['red', 'blue']
      const { root } = mount({
        render: () => withDirectives(h('tag-picker', { 'onUpdate:modelValue'() {} }), [[vModelText, tags]]),
      })
      return root.firstChild.value
    },
  },

  'v-model casts for a web component whose bound type is number': {
    gives: 25,
    run() {
      customElements.define(
        'x-input',
        class extends HTMLElement {
          value = ''
        },
      )
      const amount = ref(1)
      fire(Object.assign(first(modelled('x-input', { type: 'number' }, vModelText, amount)), { value: '25' }), 'input')
      return amount.value
    },
  },

  'a number field is tidied when the entry is finished': {
    gives: '2.5',
    async run() {
      const price = ref(0)
      const { root } = mount(view('<input type="number" v-model="price">', { price }))
      root.firstChild.value = '2.50'
      for (const type of ['input', 'change']) root.firstChild.dispatchEvent(new Event(type))
      await nextTick()
      return root.firstChild.value
    },
  },

  'a radio button assigns its value at any change event': {
    gives: 'b',
    run() {
      const picked = ref('a')
      fire(first(view('<input type="radio" value="b" v-model="picked">', { picked })), 'change')
      return picked.value
    },
  },

  "a directive can write a control's model": {
    gives: '12-34',
    run() {
      const text = ref('')
      const el = first(view('<input v-model="text">', { text }))
      el[Object.getOwnPropertySymbols(el).find(key => key.description === '_assign')]('12-34')
      return text.value
    },
  },

  'with .number, an option still stands for its own text': {
    gives: 1,
    run() {
      return first(
        view('<select v-model.number="month"><option>01</option><option>02</option></select>', { month: ref('02') }),
      ).selectedIndex
    },
  },

  'an option that a script adds and selects stays selected': {
    gives: 'new',
    async run() {
      const el = first(view('<select v-model="tag"><option>a</option></select>', { tag: ref('a') }))
      el.add(new Option('new', 'new', true, true))
      await sleep()
      return el.value
    },
  },

  'v-model compares Sets without regard to their order': {
    gives: true,
    run() {
      const bindings = { own: { days: new Set([1, 2]) }, plan: ref({ days: new Set([2, 1]) }) }
      return first(view('<input type="radio" :value="own" v-model="plan">', bindings)).checked
    },
  },

  'a multiple select matches an object by its text': {
    gives: 'b',
    run() {
      const ids = ref([{ toString: () => 'b' }])
      return first(view('<select multiple v-model="ids"><option>a</option><option>b</option></select>', { ids })).value
    },
  },

  'a radio button does not follow its model in depth': {
    gives: 0,
    async run() {
      const picked = ref({ stats: { views: 0 } })
      let updates = 0
      mount(
        view(
          '<input type="radio" value="none" v-model="picked">',
          {},
          { setup: () => ({ picked }), updated: () => updates++ },
        ),
      )
      picked.value.stats.views++
      await nextTick()
      return updates
    },
  },

  "a directive can wrap a radio button's v-model hook by hook": {
    gives: true,
    run() {
      const { created, beforeUpdate } = vModelRadio
      return first(modelled('input', { type: 'radio', value: 'a' }, { created, beforeUpdate }, ref('a'))).checked
    },
  },

  'a tick survives a render while its model is being saved': {
    gives: [true, 'isSaving'],
    async run() {
      const isSaving = ref(false)
      const model = computed({ get: () => false, set: () => (isSaving.value = true) })
      const el = first(view('<input type="checkbox" v-model="model" :class="{ isSaving }">', { model, isSaving }))
      el.click()
      await nextTick()
      return [el.checked, el.className]
    },
  },

  'an option that is built afresh with a callback matches the model': {
    gives: 1,
    run() {
      const options = () => [1, 2].map(step => ({ step, next: n => n + step }))
      const source = '<select v-model="chosen"><option v-for="each in options()" :value="each" /></select>'
      return mount(view(source, { options, chosen: ref(options()[1]) })).root.firstChild.selectedIndex
    },
  },

  'a box that is written as checked stays so until its model is given': {
    gives: [true, false],
    async run() {
      const isOn = ref()
      const box = mount(view('<input type="checkbox" v-model="isOn" checked>', { isOn })).root.firstChild
      const before = box.checked
      await go(isOn, false)
      return [before, box.checked]
    },
  },
}
