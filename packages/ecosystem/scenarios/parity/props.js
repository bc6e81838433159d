import { h, mergeDefaults, ref, render } from 'vue'
import { container, fail, mount, quietly, view } from './stage.js'

/** The props of a component with these declarations. */
const propsOf = (props, given) => mount(() => h({ props, render: () => null }, given)).vm.$.subTree.component.props

export const programs = {
  'a prop called style is given the very object, and no change': {
    gives: [true, 0],
    async run() {
      const [zoom, style] = [ref(1), new (class Theme {})()]
      let [given, changes] = [undefined, 0]
      const Chart = {
        props: ['style', 'zoom'],
        watch: { style: () => changes++ },
        render: vm => void (given = vm.style),
      }
      await mount(() => h(Chart, { style, zoom: zoom.value })).after(() => zoom.value++)
      return [given === style, changes]
    },
  },

  'props are listed as passed, then those with a default or a Boolean type, then the rest': {
    gives: ['e', 'b', 'a', 'c', 'd'],
    run: () =>
      Object.keys(propsOf({ a: { default: 1 }, b: null, c: Boolean, d: null, e: null }, { c: true, e: 1, a: 2, b: 1 })),
  },

  'a default is a factory unless the type is Function itself': {
    gives: ['made', 'function'],
    run() {
      const props = propsOf({
        a: { type: [Function], default: () => () => 'made' },
        b: { type: Function, default: () => 1 },
      })
      return [props.a(), typeof props.b]
    },
  },

  'a primitive in the place of options declares a plain prop': {
    gives: { a: 1, b: undefined, c: undefined },
    run: () => ({ ...propsOf({ a: String | Number, b: 'small', c: false }, { a: 1 }) }),
  },

  'each app reads the declarations afresh': {
    gives: ['small', 'large'],
    run() {
      const Dialog = { props: { size: { default: 'small' } }, render: vm => vm.size }
      const first = mount(() => h(Dialog)).root.textContent
      Dialog.props.size.default = 'large'
      return [first, mount(() => h(Dialog)).root.textContent]
    },
  },

  'a default for a prop that is not declared declares none': {
    gives: ['size'],
    run: () => quietly(() => Object.keys(mergeDefaults({ size: {} }, { size: 1, title: 'none' }))),
  },

  'what a template does not bind stays as the component has it': {
    gives: ['b', true],
    async run() {
      const count = ref(0)
      const Child = { props: ['label', 'sizes', 'count'], render: () => null }
      const { vm, after } = mount(view('<Child label="a" :sizes="[1, 2]" :count="count" />', { Child, count }))
      const { props } = vm.$.subTree.component
      const { sizes } = props
      props.label = 'b'
      await after(() => count.value++)
      return [props.label, props.sizes === sizes]
    },
  },

  'a gap in a list of listeners is passed over': {
    gives: ['heard'],
    run() {
      const log = []
      const Child = { emits: ['close'], setup: (_, { emit }) => (emit('close'), () => null) }
      return quietly(() => (mount(() => h(Child, { onClose: [undefined, false, () => log.push('heard')] })), log))
    },
  },

  'factories run in the order of declaration, also for a prop that is passed as undefined': {
    gives: 'a',
    run: () =>
      propsOf({ all: { default: () => ['a'] }, first: { default: ({ all }) => all[0] } }, { all: undefined }).first,
  },

  'reserved names are no props, and inherited entries are': {
    gives: [['id'], ['id']],
    run: () =>
      quietly(() =>
        [['key', 'ref', '$tone', 'id'], Object.create({ id: null })].map(each => Object.keys(propsOf(each))),
      ),
  },

  'a prop that is never passed keeps what was written to it': {
    gives: 'kept',
    run() {
      const [Toast, root] = [{ props: ['text', 'a', 'b'], render: () => null }, container()]
      const vnode = h(Toast, { a: 1 })
      render(vnode, root)
      vnode.component.props.text = 'kept'
      render(h(Toast, { b: 1 }), root)
      return vnode.component.props.text
    },
  },

  'an equal style, however deep, updates no component': {
    gives: 0,
    async run() {
      let updates = 0
      const Box = { emits: null, updated: () => updates++, render: () => h('p') }
      const { vm, after } = mount(() => h(Box, { style: { display: ['-webkit-box', 'flex'] }, onClick: fail }))
      await after(vm.$forceUpdate)
      return updates
    },
  },

  'props that change together wake their watchers in the order in which they are listed': {
    gives: [
      ['items', 'value', 'open'],
      ['items', 'value', 'open'],
    ],
    run: () =>
      Promise.all(
        [{}, { extra: 1 }].map(async more => {
          const [step, log, props] = [ref(0), [], { value: { default: 0 }, items: null, open: Boolean }]
          const watch = Object.fromEntries(Object.keys(props).map(name => [name, () => log.push(name)]))
          const Child = { props, watch, render: () => null }
          const passed = n => ({ open: !!n, value: n, items: [n], ...(n && more) })
          await mount(() => h(Child, passed(step.value))).after(() => step.value++)
          return log
        }),
      ),
  },

  'a factory sees the booleans and defaults that are declared before it, and all other props': {
    gives: ['true 2 a', 'undefined undefined a'],
    run() {
      const derived = { default: props => `${props.many} ${props.size} ${props.title}` }
      const others = { many: Boolean, size: { default: 1 }, title: String }
      const shown = props =>
        mount(() => h({ props, render: vm => vm.derived }, { many: '', size: 2, title: 'a' })).root.textContent
      return [shown({ ...others, derived }), shown({ derived, ...others })]
    },
  },

  'what a factory makes may go on reading the props': {
    gives: '1 lb',
    run() {
      const unit = ref('kg')
      const format = { default: props => ({ text: count => count + props.gap + props.unit }) }
      const Label = { props: { unit: String, format, gap: { default: ' ' } }, render: vm => vm.format.text(1) }
      return mount(() => h(Label, { unit: unit.value })).after(() => (unit.value = 'lb'))
    },
  },
}
