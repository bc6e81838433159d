import {
  getCurrentInstance,
  h,
  inject,
  isRef,
  KeepAlive,
  nextTick,
  onActivated,
  onBeforeMount,
  onMounted,
  onUnmounted,
  onUpdated,
  proxyRefs,
  reactive,
  ref,
  render,
  shallowReactive,
  Suspense,
  toRefs,
  useTemplateRef,
} from 'vue'
import { container, fail, isProduction, mount, quietly, until, view } from './stage.js'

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

  'an instance lists its declared props and events, and the defaults that were made': {
    gives: [['rowId', 'size', 'list'], true, { open: null, 'row-click': null }, { list: [1] }],
    run() {
      const props = { size: Number, list: { default: () => [1] } }
      const { $ } = mount({
        mixins: [{ props: ['row-id'], emits: ['open'] }],
        props,
        emits: ['row-click'],
        render() {},
      }).vm
      delete $.accessCache.size
      return [Object.keys($.propsOptions[0]), $.propsOptions[0].size.type === Number, $.emitsOptions, $.propsDefaults]
    },
  },

  "an instance's state and fields can be replaced": {
    gives: ['<p>1 2</p>', true],
    async run() {
      function beforeCreate() {
        const replacements = { data: reactive({ a: 1 }), setupState: proxyRefs({ b: ref(2) }), inheritAttrs: false }
        Object.assign(this.$, replacements, { isDeactivated: false, isCE: false })
      }
      const { vm, after } = mount(() => h(view('<p>{{ a }} {{ b }}</p>', {}, { beforeCreate }), { id: 'lost' }))
      return [await after(), vm.$.update === vm.$.update]
    },
  },

  'an instance tells of its pending setup': {
    gives: [true, false, true],
    async run() {
      let instance
      mount(() => h(Suspense, () => h({ setup: async () => ((instance = getCurrentInstance()), () => 'ready') })))
      const before = [instance.asyncDep instanceof Promise, instance.asyncResolved]
      await until(() => document.body.textContent === 'ready')
      return [...before, instance.asyncResolved]
    },
  },

  "a component's renders can be held back through its effect": {
    gives: ['0', '1', '2'],
    async run() {
      const count = ref(0)
      const { vm, after } = mount(() => count.value)
      const { scheduler } = vm.$.effect
      vm.$.effect.scheduler = () => count.value > 1 && scheduler()
      return [await after(() => count.value++), await after(vm.$.job), await after(() => count.value++)]
    },
  },

  'a prop that data() has read goes on hiding data of its name': {
    gives: ['b a'],
    run() {
      const value = ref('a')
      const Child = view('{{ value }} {{ $data.value }}', {}, { props: ['value'], data: vm => ({ value: vm.value }) })
      return quietly(async () => [await mount(() => h(Child, { value: value.value })).after(() => (value.value = 'b'))])
    },
  },

  'data with a $ hides nothing, and symbols are found like other names': {
    gives: ['P', 1],
    run() {
      const key = Symbol()
      const { vm } = mount({ data: () => ({ $el: null, [key]: 1 }), render: () => h('p') })
      return [vm.$el.tagName, vm[key]]
    },
  },

  'a getter that is defined on this leaves its source alone': {
    gives: [9, 2],
    run() {
      const { vm } = mount({ data: () => ({ price: 2 }), render: () => null })
      Object.defineProperty(vm, 'price', { get: () => 9, configurable: true })
      return [vm.price, vm.$data.price]
    },
  },

  'development lists the state on ctx, and lets a test spy on emit': {
    gives: isProduction ? [false, []] : [true, ['save']],
    run() {
      const log = []
      const setup = (_, { emit }) => ({ save: () => emit('save') })
      const { vm } = mount({ props: ['a'], setup, data: () => ({ b: 1 }), render: () => null })
      vm.$.emit = event => log.push(event)
      vm.save()
      return [['a', 'b', 'save'].every(name => Object.hasOwn(vm, name)), log]
    },
  },

  'attrs can be changed in production only': {
    gives: isProduction ? '<p></p>' : '<p id="a"></p>',
    run: () =>
      quietly(() =>
        mount(() =>
          h({ setup: (_, { attrs }) => (Reflect.deleteProperty(attrs, 'id'), () => h('p')) }, { id: 'a' }),
        ).after(),
      ),
  },

  'a model listener that no root can take draws no warning': {
    gives: '<dt></dt><dd></dd>',
    run: () => mount(() => h({ render: () => [h('dt'), h('dd')] }, { 'onUpdate:page'() {} })).after(),
  },

  'useTemplateRef and the entry of $refs are one': {
    gives: [null, true],
    run() {
      let field
      const { vm } = mount({ setup: () => void (field = useTemplateRef('field')), render: () => null })
      const before = vm.$refs.field
      vm.$.refs.field = document.body
      return [before, field.value === document.body]
    },
  },

  "a mixin's method leaves a binding of its name alone": {
    gives: 'own',
    run: () => mount(view('{{ title }}', { title: ref('own') }, { mixins: [{ methods: { title() {} } }] })).after(),
  },

  'this reads a binding as the object from setup gives it': {
    gives: [4, true],
    run() {
      const withGetter = {
        count: ref(2),
        get double() {
          return this.count * 2
        },
      }
      const [plain, shallow] = [withGetter, shallowReactive({ count: ref(2) })].map(
        bindings => mount({ setup: () => bindings, render() {} }).vm,
      )
      return [plain.double, isRef(shallow.count)]
    },
  },

  'a root that is given a parent injects from it': {
    gives: 'calm',
    run() {
      const owner = mount({ provide: { tone: 'calm' }, render() {} }).vm.$
      return mount({ setup: () => ((getCurrentInstance().parent = owner), { tone: inject('tone') }), render() {} }).vm
        .tone
    },
  },

  'harmless slips draw no warning': {
    gives: 'P',
    run() {
      const setup = () => void onUnmounted(fail, [])
      const Child = { props: { user: { type: {} } }, setup, render: () => h('p') }
      const { vm } = mount(() => h(Child, { user: {} }))
      toRefs(vm.$attrs)
      vm.$el = null
      return vm.$el.tagName
    },
  },

  'the number modifier converts whatever has a number as its text': {
    gives: [1.5, 2, 'a'],
    run() {
      const log = []
      const setup = (_, { emit }) =>
        [{ toString: () => '1.5' }, 2n, 'a'].forEach(value => emit('update:modelValue', value))
      mount(() =>
        h(
          { setup, render() {} },
          { modelModifiers: { number: true }, 'onUpdate:modelValue': value => log.push(value) },
        ),
      )
      return log
    },
  },

  'one function that several components register for activation is called once': {
    gives: 1,
    run() {
      let calls = 0
      const refresh = () => calls++
      const Row = { setup: () => (onActivated(refresh), () => null) }
      mount(() => h(KeepAlive, () => h({ render: () => [h(Row), h(Row)] })))
      return nextTick(() => calls)
    },
  },

  'a $forceUpdate that a child asks for at each update comes to rest': {
    gives: 2,
    async run() {
      let changes = 0
      const Picker = {
        props: ['options'],
        emits: ['change'],
        watch: {
          options() {
            changes++
            this.$emit('change')
          },
        },
        render: () => null,
      }
      const all = ref([1])
      await mount(view('<Picker :options="all.slice()" @change="$forceUpdate()" />', { Picker, all })).after(() =>
        all.value.push(2),
      )
      return changes
    },
  },

  'a $forceUpdate counts in an update that a change of state has caused too': {
    gives: '1',
    run() {
      const [first, second, plain] = [ref(0), ref(0), { value: 0 }]
      const Picker = {
        props: ['n'],
        emits: ['change'],
        watch: {
          n(n) {
            this.$emit('change', n)
          },
        },
        render: () => null,
      }
      const source = `{{ plain.value }}<Picker :n="first" @change="second = $event; $forceUpdate()" /><Picker :n="second" @change="plain.value = $event; $forceUpdate()" />`
      return mount(view(source, { Picker, first, second, plain })).after(() => first.value++)
    },
  },
}
