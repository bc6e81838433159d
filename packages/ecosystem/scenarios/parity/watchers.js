import {
  computed,
  effectScope,
  h,
  nextTick,
  onMounted,
  onUpdated,
  queuePostFlushCb,
  reactive,
  ref,
  render,
  toRaw,
  triggerRef,
  watch,
  watchEffect,
  watchSyncEffect,
} from 'vue'
import { container, fail, isProduction, mount, notingErrors, quietly } from './stage.js'

/** Watches the source, and gives a function that says how often the callback has been called. */
function counted(source, options) {
  let calls = 0
  watch(source, () => calls++, options)
  return () => calls
}

async function inTurn(items, visit) {
  const results = []
  for (const item of items) results.push(await visit(item))
  return results
}

/** What `read` gives a tick after each step. */
const readings = (read, ...steps) => inTurn(steps, async step => (step(), await nextTick(), read()))

export const programs = {
  'counts a numeric depth from each source of a list': {
    gives: [1, 2, 2],
    run() {
      const [crew, route] = [ref([{ rank: 0 }]), reactive({ port: '' })]
      const fired = counted([crew, route], { deep: 1 })
      return readings(
        fired,
        () => crew.value.push({}),
        () => (route.port = 'Oslo'),
        () => crew.value[0].rank++,
      )
    },
  },

  'runs a deep getter before each callback': {
    gives: [true],
    async run() {
      const [ship, areNew] = [reactive({ hold: { tons: 0 } }), []]
      watch(
        () => ({ ...ship }),
        (now, before) => areNew.push(now !== before),
        { deep: true },
      )
      ship.hold.tons++
      await nextTick()
      return areNew
    },
  },

  'follows what was added to raw data before a triggerRef, in a nested ref too': {
    gives: [1, 2, 3, 4],
    run() {
      const inner = ref([])
      const outer = ref({ inner, crates: [] })
      const [first, second] = [reactive({ tons: 0 }), reactive({ tons: 0 })]
      return readings(
        counted(outer, { deep: true }),
        () => (toRaw(outer.value).crates.push(toRaw(first)), triggerRef(outer)),
        () => first.tons++,
        () => (toRaw(inner.value).push(toRaw(second)), triggerRef(inner)),
        () => second.tons++,
      )
    },
  },

  'follows what was added to raw data before another write': {
    gives: [1, 2, 3, 4],
    run() {
      const raw = { voyages: 0, crates: [], berths: new Map() }
      const ship = reactive(raw)
      const load = () => {
        raw.crates.push({ tons: ref(0) })
        raw.berths.set('aft', { beds: 1 })
        raw.flag = { colour: 'red' }
        ship.voyages++
      }
      return readings(
        counted(ship),
        load,
        () => ship.crates.forEach(crate => crate.tons++),
        () => ship.berths.get('aft').beds++,
        () => (ship.flag.colour = 'blue'),
      )
    },
  },

  'wakes a deep watcher in its turn among the readers of what was written': {
    gives: ['abc', 'abc', 'abc', 'abc', 'abc'],
    run: () =>
      inTurn(
        [
          [{ n: 0 }, state => state.n, state => state.n++],
          [{ n: 0 }, state => Object.keys(state).length, state => (state.m = 0)],
          [[0], state => state.join(), state => state[0]++],
          [[], state => state.join(), state => state.push(1)],
          [new Map(), state => [...state].join(), state => state.set(1, 1)],
        ],
        async ([raw, read, write]) => {
          const [state, log] = [reactive(raw), []]
          const derived = computed(() => read(state))
          watch(
            () => read(state),
            () => log.push('a'),
          )
          watch(state, () => log.push('b'))
          watch(derived, () => log.push('c'))
          write(state)
          await nextTick()
          return log.join('')
        },
      ),
  },

  "wakes an array's readers by length, then the whole, then the index": {
    gives: ['length', 'whole', 'index'],
    async run() {
      const [ports, log] = [reactive([]), []]
      watch(
        () => ports[0],
        () => log.push('index'),
      )
      watch(
        () => ports.join(),
        () => log.push('whole'),
      )
      watch(
        () => ports.length,
        () => log.push('length'),
      )
      ports.push('Oslo')
      await nextTick()
      return log
    },
  },

  'keeps its place among the readers of a source when its other reads change': {
    gives: ['first', 'second', 'third'],
    async run() {
      const [isLoaded, cargo, speed, log] = [ref(true), ref(0), ref(0), []]
      watch(
        () => (isLoaded.value && cargo.value, speed.value),
        () => log.push('first'),
      )
      watch(speed, () => log.push('second'))
      watch(speed, () => log.push('third'))
      await readings(
        () => {},
        () => (isLoaded.value = false),
        () => speed.value++,
      )
      return log
    },
  },

  'queues what a synchronous watcher writes ahead of the later watchers': {
    gives: ['leg', 'route'],
    async run() {
      const [route, leg, log] = [ref('a'), ref(3), []]
      watch(route, () => (leg.value = 0), { flush: 'sync' })
      watch(route, () => log.push('route'))
      watch(leg, () => log.push('leg'))
      route.value = 'b'
      await nextTick()
      return log
    },
  },

  'takes undefined from a getter whose error is handled, and hears of its rejection': {
    gives: {
      values: [
        [undefined, 1],
        ['Ada', 1],
      ],
      errors: 2,
    },
    async run() {
      const [captain, values, errors] = [ref({ name: 'Ada' }), [], []]
      const setup = () => {
        watch([() => captain.value.name, ref(1)], now => values.push(now))
        watch(
          async () => fail('late'),
          () => {},
        )
        return () => null
      }
      mount({ setup }, notingErrors(errors))
      await readings(
        () => {},
        () => (captain.value = null),
        () => (captain.value = { name: 'Ada' }),
      )
      return { values, errors: errors.length }
    },
  },

  'lives on after a first run that throws outside a component': {
    gives: ['Ada'],
    async run() {
      const [captain, names] = [ref(null), []]
      await quietly(() => (async () => watchEffect(() => names.push(captain.value.name)))().catch(() => {}))
      captain.value = { name: 'Ada' }
      await nextTick()
      return names
    },
  },

  'makes its last call when its getter or cleanup stops it': {
    gives: [[1, 0], 0, 1],
    async run() {
      const [n, log] = [ref(0), []]
      const first = watch(
        () => (n.value && first(), n.value),
        (now, before) => log.push([now, before]),
      )
      const calls = []
      let isStopping = false
      const second = watch(
        n,
        (now, _, onCleanup) => (calls.push(now), onCleanup(() => isStopping || ((isStopping = true), second()))),
        { immediate: true },
      )
      await readings(
        () => {},
        () => n.value++,
        () => n.value++,
      )
      return [...log, ...calls]
    },
  },

  'calls a list of cleanups, and passes over an absent one': {
    gives: ['a', 'b'],
    async run() {
      const log = []
      const cleanups = ['a', 'b'].map(name => () => log.push(name))
      await quietly(watchEffect(onCleanup => (onCleanup(undefined), onCleanup(cleanups))))
      return log
    },
  },

  'asks a scheduler that was put on its effect, or given to a synchronous one': {
    gives: ['held', 'given', 'released', 'synchronous'],
    async run() {
      const [n, scope, log] = [ref(0), effectScope(), []]
      let job
      scope.run(() => watch(n, () => log.push('released'), { flush: null }))
      watch(n, () => log.push('synchronous'), { flush: 'sync', scheduler: given => (log.push('given'), (job = given)) })
      const [watcher] = scope.effects
      const { scheduler } = watcher
      watcher.scheduler = () => log.push('held')
      await readings(
        () => {},
        () => n.value++,
        scheduler,
        () => job(),
      )
      return log
    },
  },

  'tells its debug hooks of nested reads, and of the array key that was assigned': {
    gives: isProduction ? [false, []] : [true, ['set length 0', 'add 2 x']],
    run() {
      const [ship, keys, writes] = [reactive({ hold: { tons: 0 }, ports: ['a'] }), [], []]
      watch(ship, () => {}, { onTrack: ({ key }) => keys.push(key) })
      watch(
        () => ship.ports.length,
        () => {},
        { flush: 'sync', onTrigger: ({ type, key, newValue }) => writes.push(`${type} ${key} ${newValue}`) },
      )
      ship.ports.length = 0
      ship.ports[2] = 'x'
      return [keys.includes('tons'), writes]
    },
  },

  'is answered at once for a write inside a setter or a computed': {
    gives: [['in setter', 'setter done'], 'getter'],
    run() {
      const log = []
      const radio = reactive({
        channel: 0,
        set tuned(channel) {
          this.channel = channel
          log.push('setter done')
        },
      })
      const stop = watch(
        () => radio.channel,
        () => log.push('in setter'),
        { flush: 'sync' },
      )
      radio.tuned = 1
      stop()
      const [call, echo] = [ref(), ref()]
      watchSyncEffect(() => (echo.value = call.value))
      return [log, computed(() => ((call.value = 'getter'), echo.value)).value]
    },
  },

  'has what a later round leaves for the next tick done before the tick that is awaited': {
    gives: ['later round', 'awaited'],
    async run() {
      const [first, second, log] = [ref(0), ref(0), []]
      watch(first, () => second.value++, { flush: 'post' })
      watch(second, () => nextTick(() => log.push('later round')))
      first.value++
      await nextTick()
      return [...log, 'awaited']
    },
  },

  "honours a post callback's flags, an id of -1, and a list": {
    gives: ['first', 'urgent', 'again', 'listed', 'again', 'listed'],
    async run() {
      const log = []
      const isFirst = name => log.push(name) && log.indexOf(name) === log.length - 1
      const urgent = Object.assign(() => log.push('urgent'), { id: -1 })
      const again = Object.assign(() => isFirst('again') && queuePostFlushCb(again), { flags: 4 })
      const listed = () => isFirst('listed') && queuePostFlushCb([listed])
      const cancelled = () => log.push('cancelled')
      for (const callback of [() => (log.push('first'), queuePostFlushCb(urgent)), again, [listed], cancelled])
        queuePostFlushCb(callback)
      cancelled.flags |= 8
      await nextTick()
      return log
    },
  },

  'tells an error handler where the error came from': {
    gives: isProduction
      ? ['3', 'm', 'u'].map(code => `https://vuejs.org/error-reference/#runtime-${code}`)
      : ['watcher callback', 'mounted hook', 'updated'],
    async run() {
      const [n, origins] = [ref(0), []]
      const setup = () => {
        for (const register of [watchEffect, onMounted, onUpdated]) register(() => fail('any'))
        return () => n.value
      }
      await mount({ setup }, app => (app.config.errorHandler = (_, __, info) => origins.push(info))).after(
        () => n.value++,
      )
      return origins
    },
  },

  'watchers that wake each other have all run before the mounted hooks': {
    gives: ['id=7', 'last', 'mounted'],
    run() {
      const [id, query, log] = [ref(0), ref(''), []]
      const Child = { setup: () => (watch(id, () => log.push('last')), (id.value += 7), () => null) }
      mount({
        setup() {
          watch(id, now => (query.value = `id=${now}`))
          watch(query, now => log.push(now))
          onMounted(() => log.push('mounted'))
          return () => h(Child)
        },
      })
      return [...log]
    },
  },

  "a post watcher outside any component that a mount wakes sees the next flush's page": {
    gives: ['Home'],
    async run() {
      const [title, seen] = [ref('none'), []]
      watch(title, () => seen.push(document.querySelector('h1').textContent), { flush: 'post' })
      const Page = { setup: () => ((title.value = 'Home'), () => null) }
      await mount(() => [h('h1', title.value), h(Page)]).after()
      return seen
    },
  },

  'what a microtask from a hook writes is shown before the tick ends, if a later round has queued anything': {
    gives: 'loaded',
    run() {
      const [isOpen, text] = [ref(false), ref('')]
      const Spinner = { mounted() {}, render: () => 'wait' }
      const Panel = {
        async mounted() {
          text.value = null
          text.value = await Promise.resolve('loaded')
        },
        render: () => text.value ?? h(Spinner),
      }
      const { root } = mount(() => (isOpen.value ? h(Panel) : null))
      isOpen.value = true
      return nextTick(() => root.textContent)
    },
  },

  'a render that updates a tree runs the post watchers outside it that it wakes': {
    gives: [1],
    run() {
      const [size, seen, root] = [ref(0), [], container()]
      watch(size, now => seen.push(now), { flush: 'post' })
      const Tip = {
        props: ['size'],
        setup: props => (
          watch(
            () => props.size,
            now => (size.value = now),
          ),
          () => null
        ),
      }
      for (const size of [0, 1]) render(h(Tip, { size }), root)
      return [...seen]
    },
  },
}
