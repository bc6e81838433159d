import { h, nextTick, normalizeClass, ref, useCssVars, vShow, withDirectives } from 'vue'
import { go, hydrated, mount, sleep, view } from './stage.js'

const first = component => mount(component).root.firstChild

const set = (target, value) => ((target.value = value), nextTick())

export const programs = {
  'a render puts back a bound style that a script has cleared': {
    gives: '40px',
    async run() {
      const label = ref('a')
      const el = first(view('<p :style="{ height }">{{ label }}</p>', { height: '40px', label }))
      el.style.height = ''
      await set(label, 'b')
      return el.style.height
    },
  },

  'a style binding that goes takes the whole inline style with it': {
    gives: '',
    async run() {
      const style = ref({ position: 'fixed' })
      const el = first({ render: () => h('p', { style: style.value }) })
      el.style.left = '80px'
      await set(style, null)
      return el.style.left
    },
  },

  'a style text whose value has become meaningless loses the old one': {
    gives: '',
    async run() {
      const height = ref(80)
      const { root } = mount(view('<p :style="`height: ${height}px`" />', { height }))
      await set(height, null)
      return root.firstChild.style.height
    },
  },

  'a style object may have cssText': {
    gives: 'red',
    run() {
      return first({ render: () => h('p', { style: { cssText: 'color: red' } }) }).style.color
    },
  },

  'false is a value for a custom property': {
    gives: 'false',
    run() {
      return first({ render: () => h('p', { style: { '--open': false } }) }).style.getPropertyValue('--open')
    },
  },

  'a class list from an object has no space at either end': {
    gives: ['btn', 'a'],
    run() {
      return [normalizeClass({ btn: true, '': true }), normalizeClass({ ' a ': true })]
    },
  },

  'v-bind() in CSS may read a template ref': {
    gives: 'p',
    async run() {
      const el = first({
        setup() {
          const box = ref(null)
          useCssVars(() => ({ tag: box.value.localName }))
          return () => h('p', { ref: box })
        },
      })
      await nextTick()
      return el.style.getPropertyValue('--tag')
    },
  },

  'a directive can wrap v-show hook by hook': {
    gives: 'done',
    run() {
      const vAllowed = Object.fromEntries(
        ['beforeMount', 'mounted', 'updated', 'beforeUnmount'].map(name => [name, (...args) => vShow[name](...args)]),
      )
      mount({ render: () => withDirectives(h('p'), [[vAllowed, true]]) }).app.unmount()
      return 'done'
    },
  },

  "v-show and v-bind() in CSS outlast a new style text, also on a child's root": {
    gives: ['none', 'red', '2px', ''],
    async run() {
      const style = ref('left: 1px')
      const Inner = view('<p :style="style" v-show="false" />', { style })
      const el = first({ setup: () => (useCssVars(() => ({ tone: 'red' })), () => h(Inner)) })
      await set(style, 'top: 2px')
      return ['display', '--tone', 'top', 'left'].map(name => el.style.getPropertyValue(name))
    },
  },

  "a vendor's name may mix dashes and capitals": {
    gives: '3',
    run: () =>
      mount({ render: () => h('p', { style: { '-webkit-lineClamp': 3 } }) }).root.firstChild.style.webkitLineClamp,
  },

  'v-show restores a display that a leave hook has set to none': {
    gives: 'grid',
    async run() {
      const isShown = ref(true)
      const leave = (el, done) => ((el.style.display = 'none'), done())
      const { root } = mount(
        view('<Transition :css="false" @leave="leave"><p v-show="isShown" style="display: grid" /></Transition>', {
          isShown,
          leave,
        }),
      )
      await go(isShown, false, true)
      return root.firstChild.style.display
    },
  },

  'each render puts back a custom property that a script has changed, in the same tick or earlier': {
    gives: ['1', '1', '1', '1'],
    async run() {
      const count = ref(0)
      const theme = Object.fromEntries([...'abcdefghijk'].map(letter => [`--${letter}`, '1']))
      const render = () => h('p', { style: { ...theme, top: `${count.value >> 1}px` } }, count.value)
      const { style } = mount({ render }).root.firstChild
      const seen = []
      for (const isEarlier of [false, false, true, true]) {
        if (isEarlier) {
          style.setProperty('--c', '2')
          await sleep()
        }
        count.value++
        if (!isEarlier) style.setProperty('--c', '2')
        await nextTick()
        seen.push(style.getPropertyValue('--c'))
      }
      return seen
    },
  },

  'v-show brings back the written display, also an important one, and none that a hook has set': {
    gives: ['flex', 'flex', ''],
    async run() {
      const isShown = ref(false)
      const leave = (el, done) => ((el.style.display = 'block'), done())
      const served = await hydrated(view('<p v-show="isShown" style="display: flex !important" />', { isShown }))
      const bound = mount(() =>
        withDirectives(h('p', { style: { display: 'flex !important' } }), [[vShow, isShown.value]]),
      )
      const slid = mount(
        view('<Transition :css="false" @leave="leave"><p v-show="isShown" /></Transition>', { isShown, leave }),
      )
      await go(isShown, true, false, true)
      return [served, bound.root, slid.root].map(root => root.firstElementChild.style.display)
    },
  },

  'the none of v-show keeps its place when other styles change': {
    gives: '<p style="display: none; top: 1px;"></p>',
    run() {
      const style = ref({})
      return mount(view('<p v-show="false" :style="style" />', { style })).after(() => (style.value = { top: '1px' }))
    },
  },

  'v-show shows an element whose written display the browser refuses': {
    gives: '',
    async run() {
      const isShown = ref(true)
      const { root } = mount(view('<p v-show="isShown" style="display: relative" />', { isShown }))
      await go(isShown, false, true)
      return root.firstChild.style.display
    },
  },
}
