import {
  createApp,
  defineAsyncComponent,
  defineCustomElement,
  getCurrentInstance,
  h,
  nextTick,
  ref,
  render,
  useHost,
  VueElement,
  watch,
} from 'vue'
import { container, fail, markupOf, mount, quietly, sleep } from './stage.js'

import * as Other from 'other-vue'

const first = component => mount(component).root.firstChild

const set = (target, value) => ((target.value = value), nextTick())

export const programs = {
  "a prop's default shows in the element's attribute": {
    gives: 'medium',
    run() {
      customElements.define(
        'x-badge',
        defineCustomElement({ props: { size: { default: 'medium' } }, render: () => h('b') }),
      )
      return container('<x-badge></x-badge>').firstChild.getAttribute('size')
    },
  },

  "an element within another has that one's component as its parent": {
    gives: 'Tabs',
    async run() {
      let parentName
      customElements.define('x-tabs', defineCustomElement({ name: 'Tabs', render: () => h('slot') }))
      customElements.define(
        'x-tab',
        defineCustomElement({
          mounted() {
            parentName = this.$parent?.$options.name
          },
          render: () => h('i'),
        }),
      )
      container('<x-tabs><x-tab></x-tab></x-tabs>')
      await nextTick()
      return parentName
    },
  },

  'a subclass may bring the function that makes its app': {
    gives: 'dark',
    run() {
      const definition = {
        inject: { theme: { default: 'none' } },
        render() {
          return h('p', this.theme)
        },
      }
      const withTheme = (...args) => createApp(...args).provide('theme', 'dark')
      customElements.define(
        'x-themed',
        class extends VueElement {
          constructor(props) {
            super(definition, props, withTheme)
          }
        },
      )
      return container('<x-themed></x-themed>').firstChild.shadowRoot.textContent
    },
  },

  'an element has rendered its new props before the post watchers around it': {
    gives: '2',
    async run() {
      customElements.define(
        'x-count',
        defineCustomElement({
          props: ['n'],
          render() {
            return h('b', this.n)
          },
        }),
      )
      const n = ref(1)
      let seen
      const el = first({
        setup: () => (
          watch(n, () => (seen = el.shadowRoot.textContent), { flush: 'post' }),
          () => h('x-count', { n: n.value })
        ),
      })
      await set(n, 2)
      return seen
    },
  },

  'an element that another Vue has made gets a prop that begins with data-': {
    gives: '[{"id":1}]',
    async run() {
      customElements.define(
        'vendor-grid',
        Other.defineCustomElement({
          props: { dataSource: Array },
          render() {
            return Other.h('b', JSON.stringify(this.dataSource))
          },
        }),
      )
      const { root } = mount({ render: () => h('vendor-grid', { 'data-source': [{ id: 1 }] }) })
      await sleep()
      return root.firstChild.shadowRoot.textContent
    },
  },

  'an element gets an object from an app on another Vue': {
    gives: '[{"id":1}]',
    async run() {
      customElements.define(
        'x-grid',
        defineCustomElement({
          props: ['rowData'],
          render() {
            return JSON.stringify(this.rowData)
          },
        }),
      )
      const root = container()
      Other.createApp({ render: () => Other.h('x-grid', { 'row-data': [{ id: 1 }] }) }).mount(root)
      await sleep()
      return root.firstChild.shadowRoot.textContent
    },
  },

  'without a shadow root, the slot elements of a render function are filled': {
    gives: '<div><b>hi</b>none</div>',
    run() {
      customElements.define(
        'x-card',
        defineCustomElement(
          { render: () => h('div', [h('slot'), h('slot', { name: 'foot' }, 'none')]) },
          { shadowRoot: false },
        ),
      )
      return markupOf(container('<x-card><b>hi</b></x-card>').firstChild)
    },
  },

  "a subclass's constructor may set a prop": {
    gives: 'large',
    run() {
      customElements.define(
        'x-big',
        class extends defineCustomElement({
          props: ['size'],
          render() {
            return this.size
          },
        }) {
          constructor() {
            ;(super(), (this.size = 'large'))
          }
        },
      )
      return container().appendChild(document.createElement('x-big')).shadowRoot.textContent
    },
  },

  "a subclass's field is a prop's first value": {
    gives: ['large', 'small'],
    run() {
      customElements.define(
        'x-big',
        class extends defineCustomElement({
          props: ['size'],
          render() {
            return this.size
          },
        }) {
          size = 'large'
        },
      )
      const el = container('<x-big></x-big>').firstChild
      const before = el.shadowRoot.textContent
      el.size = 'small'
      return [before, el.shadowRoot.textContent]
    },
  },

  "a component's styles come after those that the shadow root has already": {
    gives: '7px',
    run() {
      customElements.define(
        'x-note',
        class extends defineCustomElement({ styles: ['p { margin: 7px }'], render: () => h('p') }) {
          constructor() {
            ;(super(), (this.shadowRoot.innerHTML = '<style>p { margin: 0 }</style>'))
          }
        },
      )
      return getComputedStyle(container('<x-note></x-note>').firstChild.shadowRoot.querySelector('p')).margin
    },
  },

  'a removed element keeps what it has exposed': {
    gives: 'yes',
    async run() {
      customElements.define(
        'x-dialog',
        defineCustomElement({ setup: (_, { expose }) => (expose({ result: () => 'yes' }), () => h('p')) }),
      )
      const el = container('<x-dialog></x-dialog>').firstChild
      el.remove()
      await sleep()
      return el.result()
    },
  },

  'an element has the fields that wrappers read': {
    gives: ['Tag', 'red', true],
    run() {
      customElements.define('x-tag', defineCustomElement({ name: 'Tag', props: ['toneName'], render: () => h('p') }))
      const el = container('<x-tag tone-name="red"></x-tag>').firstChild
      return [el._def?.name, el._props?.toneName, el._root === el.shadowRoot]
    },
  },

  "the configureApp that an async element was given wins over its component's": {
    gives: 'given',
    async run() {
      const themed = name => ({ configureApp: app => app.provide('theme', name) })
      const loaded = {
        ...themed('own'),
        inject: ['theme'],
        render() {
          return this.theme
        },
      }
      customElements.define(
        'x-late',
        defineCustomElement(
          defineAsyncComponent(async () => loaded),
          themed('given'),
        ),
      )
      const el = container('<x-late></x-late>').firstChild
      await sleep(20)
      return el.shadowRoot.textContent
    },
  },

  'an element that another Vue has made renders the props of one update together': {
    gives: ['1 1', '2 2'],
    run() {
      const [seen, root] = [[], container()]
      const setup = props => () => void seen.push(`${props.a} ${props.b}`)
      customElements.define('x-pair', Other.defineCustomElement({ props: ['a', 'b'], setup }))
      for (const n of [1, 2]) render(h('x-pair', { a: n, b: n }), root)
      return seen
    },
  },

  'an element within another injects from its own app first, and its errors reach the outer one': {
    gives: ['inner', 'outer', 'boom'],
    async run() {
      const seen = []
      const errorCaptured = error => (seen.push(error.message), false)
      customElements.define(
        'x-outer',
        defineCustomElement({ provide: { a: 'outer', b: 'outer' }, errorCaptured, render: () => h('slot') }),
      )
      const Inner = {
        inject: ['a', 'b'],
        mounted() {
          seen.push(this.a, this.b)
          fail('boom')
        },
        render: () => null,
      }
      customElements.define('x-inner', defineCustomElement(Inner, { configureApp: app => app.provide('a', 'inner') }))
      await quietly(() => container('<x-outer><x-inner></x-inner></x-outer>'))
      return seen
    },
  },

  'a slot element that comes at a later render is filled each time': {
    gives: ['inside', '', 'inside'],
    async run() {
      const isOpen = ref(false)
      const render = () => h('div', isOpen.value ? [h('p', h('slot'))] : [])
      customElements.define('x-drawer', defineCustomElement({ render }, { shadowRoot: false }))
      const root = container('<x-drawer>inside</x-drawer>')
      const seen = []
      for (const state of [true, false, true]) {
        isOpen.value = state
        await sleep()
        seen.push(root.textContent)
      }
      return seen
    },
  },

  'a text that is bound to null gives way to the default': {
    gives: 'plain',
    async run() {
      customElements.define(
        'x-tone',
        defineCustomElement({ props: { tone: { default: 'plain' } }, render: vm => String(vm.tone) }),
      )
      const tone = ref('loud')
      const el = first({ render: () => h('x-tone', { tone: tone.value }) })
      tone.value = null
      await sleep()
      return el.shadowRoot.textContent
    },
  },

  "the global mixins that an element's setup brings in apply to the element itself": {
    gives: 'HELLO',
    run() {
      const Widget = {
        setup() {
          const app = createApp({}).mixin({ methods: { translate: key => key.toUpperCase() } })
          Object.assign(getCurrentInstance().appContext, app._context)
        },
        render: ({ translate }) => translate('hello'),
      }
      customElements.define('x-widget', defineCustomElement(Widget))
      return container('<x-widget></x-widget>').firstChild.shadowRoot.textContent
    },
  },

  'a boolean prop that is bound to nothing is false': {
    gives: ['false', 'true', 'false', 'false'],
    async run() {
      customElements.define(
        'x-drawer',
        defineCustomElement({ props: { open: Boolean }, render: ({ open }) => String(open) }),
      )
      const [open, seen] = [ref(true), []]
      const { root } = mount(() => h('x-drawer', { open: open.value }))
      for (const value of [null, true, undefined, null]) {
        open.value = value
        await sleep()
        seen.push(root.firstChild.shadowRoot.textContent)
      }
      return seen
    },
  },

  'without a shadow root, _slots tells which slots are filled': {
    gives: [['default', 'footer'], 'B'],
    run() {
      let slots
      const setup = () => ((slots = useHost()._slots), () => null)
      customElements.define('x-card', defineCustomElement({ setup }, { shadowRoot: false }))
      container('<x-card>text<b slot="footer"></b></x-card>')
      return [Object.keys(slots), slots.footer[0].tagName]
    },
  },

  'a wrapper may give an element a prop with _setProp': {
    gives: 'a',
    run() {
      customElements.define('x-memo', defineCustomElement({ props: ['content'], render: ({ content }) => content }))
      const el = document.createElement('x-memo')
      el._setProp('content', 'a')
      return container().appendChild(el).shadowRoot.textContent
    },
  },

  "a library's own element is given the new instance through its vnode's ce": {
    gives: ['a', 'b'],
    run() {
      const events = []
      const vnode = h({
        emits: ['a', 'b'],
        setup: (_props, { emit }) => (emit('a'), () => null),
        mounted() {
          this.$emit('b')
        },
      })
      vnode.ce = instance => Object.assign(instance, { isCE: true, emit: name => events.push(name) })
      render(vnode, container())
      return events
    },
  },
}
