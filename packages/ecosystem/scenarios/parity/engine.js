import {
  computed,
  effectScope,
  h,
  isProxy,
  markRaw,
  nextTick,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  toRaw,
  toRef,
  toRefs,
  triggerRef,
  watch,
} from 'vue'
import { collectGarbage, mount, quietly } from './stage.js'

/** Watches the source deeply, takes each step in a tick of its own, and gives the number of calls. */
async function callsAfter(source, ...steps) {
  let calls = 0
  const stop = watch(source, () => calls++, { deep: true })
  for (const step of steps) {
    step()
    await nextTick()
  }
  stop()
  return calls
}

export const programs = {
  'a deep watcher runs no computed of a row that has left, however it left and whichever write came first': {
    gives: Array(10).fill([1, 0]),
    async run() {
      const holders = [
        (rows, list = ref(rows)) => [list, () => list.value.pop()],
        (rows, list = ref(rows)) => [list, () => (list.value = null)],
        (rows, list = ref(rows)) => [reactive({ list }), () => (list.value = [])],
        (rows, list = shallowRef(rows)) => [list, () => (rows.pop(), triggerRef(list))],
        (rows, count = ref(2)) => [
          reactive({ shown: computed(() => rows.slice(0, count.value)) }),
          () => count.value--,
        ],
      ]
      const results = []
      for (const hold of holders) {
        for (const order of ['slice', 'reverse']) {
          const prices = reactive({ a: 1, b: 2 })
          let strayRuns = 0
          const [source, remove] = hold(['a', 'b'].map(id => ({ price: computed(() => prices[id] ?? strayRuns++) })))
          const writes = [remove, () => delete prices.b][order]()
          results.push([await callsAfter(source, () => writes.forEach(write => write())), strayRuns])
        }
      }
      return results
    },
  },

  'a deep watcher follows the computed of a row that moved as its source changed': {
    gives: 2,
    run() {
      const [side, first, second] = [ref('left'), ref(0), ref(0)]
      const row = reactive({ sum: computed(() => first.value && second.value) })
      const on = name => computed(() => (side.value === name ? [row] : []))
      return callsAfter(
        reactive({ left: on('left'), right: on('right') }),
        () => (first.value++, (side.value = 'right')),
        () => second.value++,
      )
    },
  },

  'a deep watcher keeps the rows of an array that was reordered raw': {
    gives: [2, 2, 2, 2],
    run: () =>
      Promise.all(
        [rows => rows.shift(), rows => (rows[0] = {}), rows => delete rows[0], rows => rows.fill(0, 0, 1)].map(edit => {
          const [kept, other] = [{}, {}]
          const rows = reactive([kept, other])
          return callsAfter(
            rows,
            () => (toRaw(rows).reverse(), edit(rows)),
            () => (reactive(kept).isDone = true),
          )
        }),
      ),
  },

  "a deep watcher follows what was added raw once a property's ref is triggered": {
    gives: 2,
    run() {
      const [cart, line] = [reactive({ lines: [] }), reactive({ count: 1 })]
      return callsAfter(
        cart,
        () => (toRaw(cart).lines.push(line), triggerRef(toRef(cart, 'lines'))),
        () => line.count++,
      )
    },
  },

  'toRefs of nothing is empty, and triggerRef of an unwrapped value does nothing': {
    gives: [{}, {}],
    async run() {
      let results
      await quietly(() => (results = [toRefs(undefined), toRefs(null)]))
      for (const value of [1, 'text', false]) triggerRef(value)
      return results
    },
  },

  'a computed that read a key which a large object lacks keeps its value when its last reader goes': {
    gives: [true, 5],
    run() {
      const options = reactive(Object.fromEntries([...'abcdefghij'].map(key => [key, 1])))
      const client = computed(() => ({ ...options, timeout: options.timeout ?? 30 }))
      const stop = watch(client, () => {})
      const first = client.value
      stop()
      const isKept = client.value === first
      options.timeout = 5
      return [isKept, client.value.timeout]
    },
  },

  'a Set whose class has a get method iterates its members': {
    gives: ['new', 'sale'],
    run() {
      class Tags extends Set {
        get(prefix) {
          return [...this].find(tag => tag.startsWith(prefix))
        }
      }
      return [...reactive(new Tags(['new', 'sale']))]
    },
  },

  "an array's getter whose name starts with $ is tracked": {
    gives: [true, false],
    run() {
      class Rows extends Array {
        get $isEmpty() {
          return this.length === 0
        }
      }
      const rows = reactive(new Rows())
      const isEmpty = computed(() => rows.$isEmpty)
      return [isEmpty.value, (rows.push(1), isEmpty.value)]
    },
  },

  'a Proxy that builds paths from names passes through a readonly view': {
    gives: '/users',
    run() {
      const client = path => new Proxy({}, { get: (_, name) => (name === 'url' ? path : client(`${path}/${name}`)) })
      return readonly({ api: client('') }).api.users.url
    },
  },

  'watchers that new props have run, and that are woken again, run in the new order': {
    gives: ['a', 'b', 'b', 'a'],
    async run() {
      const [page, a, b, log] = [ref(0), ref(0), ref(0), []]
      const Field = { setup: () => (b.value++, a.value++, () => null) }
      const setup = props => {
        watch([() => props.page, a], () => log.push('a'))
        watch([() => props.page, b], () => log.push('b'))
        return () => (props.page ? h(Field) : null)
      }
      const Form = { props: ['page'], setup }
      await mount(() => h(Form, { page: page.value })).after(() => page.value++)
      return log
    },
  },

  'a component does not keep a detached watcher that has been stopped': {
    gives: true,
    async run() {
      let held
      const mounted = () => {
        const [scope, data] = [effectScope(true), ref(0)]
        held = new WeakRef(data)
        scope.run(() => watch(data, () => {}))
        scope.stop()
      }
      const page = mount({ mounted, render: () => null })
      await collectGarbage()
      const isFreed = !held.deref()
      await page.after()
      return isFreed
    },
  },

  'a ref that is assigned the proxy of a marked object gives the object': {
    gives: false,
    run() {
      const [layers, selected] = [ref([{}]), ref(null)]
      selected.value = markRaw(layers.value[0])
      return isProxy(selected.value)
    },
  },

  'an object that is written over its own proxy replaces it, and is no change': {
    gives: [[false, false, false, false, false], 0],
    run() {
      const users = reactive([{ id: 2 }, { id: 1 }])
      const [form, sorted, spliced] = [{ owner: users[0] }, [...users], [...users]].map(each => reactive(each))
      let changes = 0
      watch([form, spliced], () => changes++, { flush: 'sync' })
      form.owner = toRaw(form.owner)
      sorted.sort((a, b) => a.id - b.id)
      spliced.splice(0, 2, ...spliced)
      return [[toRaw(form).owner, ...toRaw(sorted), ...toRaw(spliced)].map(isProxy), changes]
    },
  },

  "a subclass's search finds a raw item, and its sort follows what it reads": {
    gives: [0, 1, 2],
    run() {
      class Rows extends Array {
        indexOf(item) {
          return super.indexOf(item)
        }
        sort(compare) {
          return super.sort(compare)
        }
      }
      const [item, rows, direction] = [{}, reactive(Rows.of(1, 2)), ref(1)]
      const first = computed(() => rows.sort((a, b) => (a - b) * direction.value)[0])
      return [reactive(Rows.of(item)).indexOf(item), first.value, ((direction.value = -1), first.value)]
    },
  },

  'a search finds an item that throws at any read': {
    gives: 0,
    run() {
      const { proxy, revoke } = Proxy.revocable({}, {})
      revoke()
      return shallowReactive([proxy]).indexOf(proxy)
    },
  },

  'a derived class that only calls itself a Map works through its own methods': {
    gives: ['none', 1],
    run() {
      class Registry extends EventTarget {
        items = new Map()
        get [Symbol.toStringTag]() {
          return 'Map'
        }
        has(key) {
          return this.items.has(key)
        }
        get(key) {
          return this.items.get(key)
        }
        set(key, value) {
          this.items.set(key, value)
        }
      }
      const registry = reactive(new Registry())
      const entry = computed(() => registry.get('a') ?? 'none')
      return [entry.value, (registry.set('a', 1), entry.value)]
    },
  },

  'a ref that a readonly view unwraps is no level of depth': {
    gives: [1, 1, 0],
    run() {
      const count = ref(0)
      const calls = [0, 0, 0]
      const sources = [readonly({ count }), readonly(shallowReactive({ count })), { count }]
      sources.forEach((source, index) =>
        watch(
          () => source,
          () => calls[index]++,
          { deep: 1, flush: 'sync' },
        ),
      )
      count.value++
      return calls
    },
  },

  'a deep that is text means any depth': {
    gives: 2,
    run() {
      const leaf = { n: 0 }
      const state = ref({ a: { leaf }, b: { inner: { leaf } } })
      let calls = 0
      watch(state, () => calls++, { deep: 'true', flush: 'sync' })
      state.value = { inner: state.value.b.inner }
      state.value.inner.leaf.n++
      return calls
    },
  },
}
