import {
  computed,
  createSSRApp,
  getCurrentScope,
  h,
  nextTick,
  onActivated,
  onErrorCaptured,
  onScopeDispose,
  reactive,
  readonly,
  ref,
  useModel,
  watch,
  watchEffect,
  withAsyncContext,
  withDirectives,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { mount, sleep, type } from './support.js'

export default {
  'Options API': {
    gives: ['1 2', '2 4', '5 10', ['1>2', 'deep', '2>5']],
    async run() {
      const log = []
      const { vm, after } = mount({
        data: () => ({ count: 1, nested: { list: [] } }),
        computed: {
          doubled: {
            get() {
              return this.count * 2
            },
            set(value) {
              this.count = value / 2
            },
          },
        },
        watch: {
          count: (now, was) => log.push(`${was}>${now}`),
          nested: { deep: true, handler: () => log.push('deep') },
        },
        template: '{{ count }} {{ doubled }}',
      })
      return [
        await after(),
        await after(() => (vm.count++, vm.nested.list.push(1))),
        await after(() => (vm.doubled = 10)),
        log,
      ]
    },
  },

  'props, attrs and slots': {
    gives: ['a a a', 'b b b', ['pre a a a', 'post b b b']],
    async run() {
      const [text, log] = [ref('a'), []]
      const Child = {
        props: ['text'],
        inheritAttrs: false,
        setup(props, { attrs, slots }) {
          const title = computed(() => attrs.title)
          for (const flush of ['pre', 'post'])
            watch(
              () => props.text,
              () => log.push(`${flush} ${root.textContent}`),
              { flush },
            )
          return () => [props.text, ' ', title.value, ' ', slots.default()]
        },
      }
      const { root, after } = mount({
        components: { Child },
        setup: () => ({ text }),
        template: '<Child :text :title="text">{{ text }}</Child>',
      })
      return [await after(), await after(() => (text.value = 'b')), log]
    },
  },

  'v-for and v-model': {
    gives: ['ba|k1|s', 'az|k1|s', 'az|k2|st'],
    async run() {
      const state = reactive({ rows: [{ name: 'b' }, { name: 'a' }], map: new Map([['k', 1]]), picked: new Set('s') })
      const Field = {
        props: ['modelValue'],
        emits: ['update:modelValue'],
        setup: props => ({ model: useModel(props, 'modelValue') }),
        template: '<input v-model="model">',
      }
      const { root, after } = mount({
        components: { Field },
        setup: () => ({ state, view: readonly(state) }),
        template: `<Field v-for="row in state.rows" v-model="row.name" /><b v-for="row in view.rows">{{ row.name }}</b>|<b v-for="[key, n] in state.map">{{ key + n }}</b>|<b v-for="item in state.picked">{{ item }}</b><input type="checkbox" value="t" v-model="state.picked">`,
      })
      return [
        await after(),
        await after(() => (type(root.querySelector('input'), 'z'), state.rows.reverse())),
        await after(() => (state.map.set('k', 2), root.querySelector('[type]').click())),
      ]
    },
  },

  'KeepAlive and Teleport': {
    gives: ['0', '', '1', '1', 2],
    async run() {
      const [isShown, count] = [ref(true), ref(0)]
      const outlet = document.body.appendChild(document.createElement('div'))
      let activations = 0
      const Child = { setup: () => (onActivated(() => activations++), () => count.value) }
      const { after } = mount({
        components: { Child },
        setup: () => ({ isShown, count, outlet }),
        template: '<KeepAlive><Child v-if="isShown" /></KeepAlive><Teleport :to="outlet">{{ count }}</Teleport>',
      })
      return [
        await after(),
        await after(() => ((isShown.value = false), count.value++)),
        await after(() => (isShown.value = true)),
        outlet.textContent,
        activations,
      ]
    },
  },

  'Suspense and async setup': {
    gives: ['waiting', '0', '1', [0, 1, 'disposed'], false],
    async run() {
      const [count, log] = [ref(0), []]
      const Child = {
        async setup() {
          const [pending, restore] = withAsyncContext(() => sleep())
          await pending
          restore()
          watchEffect(() => log.push(count.value))
          onScopeDispose(() => log.push('disposed'))
          return () => count.value
        },
      }
      const { info } = console
      console.info = () => {}
      const { app, after } = mount({
        components: { Child },
        template: '<Suspense><Child /><template #fallback>waiting</template></Suspense>',
      })
      console.info = info
      const texts = [await after(), await after(() => sleep(20)), await after(() => count.value++)]
      await after(() => (app.unmount(), count.value++))
      return [...texts, log, !!getCurrentScope()]
    },
  },

  'error capture': {
    gives: [['getter', 'callback', 'rejection', 'render', 'cleanup'], '2'],
    async run() {
      const [count, errors] = [ref(0), []]
      const fail = message => {
        throw new Error(message)
      }
      const Child = {
        setup() {
          watch(
            () => count.value === 1 && fail('getter'),
            () => {},
          )
          watch(count, (now, _was, onCleanup) => now === 1 && (onCleanup(() => fail('cleanup')), fail('callback')))
          watch(count, async now => now === 1 && fail('rejection'))
          return () => (count.value === 1 ? fail('render') : count.value)
        },
      }
      const { after } = mount({ setup: () => (onErrorCaptured(error => !errors.push(error.message)), () => h(Child)) })
      await after(() => count.value++)
      const text = await after(() => count.value++)
      const order = ['getter', 'callback', 'rejection', 'render', 'cleanup']
      return [errors.sort((a, b) => order.indexOf(a) - order.indexOf(b)), text]
    },
  },

  'deep directives, and writes during an update': {
    gives: ['1', 1],
    async run() {
      const state = reactive({ nested: { count: 0 } })
      let updates = 0
      const { after } = mount({
        data: () => ({ renders: 0 }),
        beforeUpdate() {
          this.renders++
        },
        render() {
          return withDirectives(h('p', this.renders), [[{ deep: true, updated: () => updates++ }, state]])
        },
      })
      return [await after(() => state.nested.count++), updates]
    },
  },

  'server rendering and hydration': {
    gives: ['<button>2</button>', '4', true],
    async run() {
      const App = {
        setup() {
          const count = ref(0)
          const doubled = computed(() => count.value * 2)
          watch(doubled, () => count.value || count.value++, { immediate: true })
          return () => h('button', { onClick: () => count.value++ }, doubled.value)
        },
      }
      const root = document.createElement('div')
      const html = (root.innerHTML = await renderToString(createSSRApp(App)))
      const button = root.firstChild
      createSSRApp(App).mount(root)
      button.click()
      await nextTick()
      return [html, root.textContent, button === root.firstChild]
    },
  },
}
