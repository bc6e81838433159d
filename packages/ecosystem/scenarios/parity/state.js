import {
  computed,
  effect,
  effectScope,
  h,
  isReactive,
  nextTick,
  onScopeDispose,
  onServerPrefetch,
  reactive,
  ReactiveEffect,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  stop,
  toRaw,
  toRef,
  triggerRef,
  watch,
  watchEffect,
} from 'vue'
import { quietly, serve } from './stage.js'

/** The values that an effect gets from `read`, run after run. */
function record(read) {
  const seen = []
  effect(() => seen.push(read()))
  return seen
}

/** Copies plain objects and instances with their prototypes, as utility libraries do. */
function copyDeeply(value, copies = new Map()) {
  if (Object.prototype.toString.call(value) !== '[object Object]') return value
  if (!copies.has(value)) {
    const copy = Object.create(Object.getPrototypeOf(value))
    copies.set(value, copy)
    for (const [key, each] of Object.entries(value)) copy[key] = copyDeeply(each, copies)
  }
  return copies.get(value)
}

export const programs = {
  'a readonly view can be tagged, spied on and frozen': {
    gives: [1, 'spy', true],
    run() {
      const radio = readonly({ call: () => 'real', bands: [] })
      Object.defineProperty(radio, 'tag', { value: 1 })
      Object.defineProperty(radio, 'call', { value: () => 'spy' })
      Object.setPrototypeOf(radio, {})
      return [radio.tag, radio.call(), Object.isFrozen(Object.freeze(radio))]
    },
  },

  'a hidden tag wakes nobody who listed the keys': {
    gives: ['name'],
    run() {
      const ship = reactive({ name: '' })
      const seen = record(() => Object.keys(ship).join())
      Object.defineProperty(ship, 'tag', { value: 1 })
      return seen
    },
  },

  'a refused array method returns what it would have': {
    gives: [3, 1, [2, 3], 5, [1, 2, 3]],
    run() {
      const legs = readonly([1, 2, 3])
      return quietly(() => [legs.pop(), legs.shift(), legs.splice(1), legs.unshift(0, 0), [...legs]])
    },
  },

  'fill, copyWithin and sort follow what they read': {
    gives: [
      [9, 0],
      [1, 2, 9],
      [2, 2, 2],
      [['b'], ['c']],
    ],
    run() {
      const [filled, copied, sorted] = [reactive([1, 1]), reactive([1, 2, 3]), reactive([['a'], ['b']])]
      record(() => void filled.fill(0))
      record(() => void copied.copyWithin(2, 0, 1))
      record(() => void sorted.sort())
      filled[0] = copied[2] = 9
      const edited = [...copied]
      copied[0] = 2
      sorted[0][0] = 'c'
      return JSON.parse(JSON.stringify([filled, edited, copied, sorted]))
    },
  },

  'a Map files a key under its raw object': {
    gives: [true, true],
    run: () =>
      [reactive, shallowReactive].map(make => {
        const [key, map] = [{}, make(new Map())]
        map.set(readonly(reactive(key)), 1)
        return toRaw(map).has(key)
      }),
  },

  "a Map's subclass spares the readers of other keys": {
    gives: [1, 2],
    run() {
      class Log extends Map {
        set(key, value) {
          return super.set(key, value)
        }
      }
      const log = reactive(new Log([['day', 1]]))
      const seen = record(() => log.get('day'))
      log.set('wind', 5).set('day', 2)
      return seen
    },
  },

  "a class's setter is tracked, and always counts as a change": {
    gives: [[2, 6], 2],
    run() {
      const [speeds, factor] = [[], ref(1)]
      class Log {
        set knots(knots) {
          speeds.push(knots * factor.value)
        }
      }
      const log = reactive(new Log())
      let calls = 0
      watch(log, () => calls++, { flush: 'sync' })
      record(() => (log.knots = 2))
      factor.value = 3
      return [speeds, calls]
    },
  },

  'a ref has a reactive proxy, which iteration gives and an index does not': {
    gives: [true, false, false, [0, 1], 'idle'],
    run() {
      const box = Object.assign(shallowRef({ tons: 0 }), { status: ref('idle') })
      const boxes = reactive([box])
      const [proxy] = boxes
      const seen = record(() => proxy.value.tons)
      proxy.value.tons++
      return [proxy === reactive(box), isReactive(boxes[0]), isReactive(boxes.pop()), seen, proxy.status]
    },
  },

  'a function that is marked as a ref is one': {
    gives: [2, [2]],
    run() {
      const inner = ref(1)
      const signal = Object.defineProperty(
        Object.assign(() => {}, { __v_isRef: true }),
        'value',
        {
          get: () => inner.value,
          set(value) {
            inner.value = value
          },
        },
      )
      const [state, seen] = [reactive({ signal }), []]
      watch(signal, now => seen.push(now), { flush: 'sync' })
      state.signal++
      return [state.signal, seen]
    },
  },

  "a deep copy of a ref leaves the original's watchers alone": {
    gives: ['copy', 0],
    async run() {
      const name = ref('original')
      let calls = 0
      watch(name, () => calls++)
      watchEffect(() => name.value !== 'original' && calls++)
      const copy = copyDeeply(name)
      copy.value = 'copy'
      await nextTick()
      return [copy.value, calls]
    },
  },

  'an unobserved ref can be cloned, and compared with another': {
    gives: [true, 1, true],
    run() {
      const [first, second] = [ref(0), ref(0)]
      first.value = second.value = 1
      const clone = structuredClone(first)
      return [clone.__v_isRef, clone._value, JSON.stringify(first) === JSON.stringify(second)]
    },
  },

  'refs and effects show their raw value, and whether they follow or are followed': {
    gives: [true, [true, true, true], [false, false, false], false],
    run() {
      const raw = {}
      const box = ref(raw)
      const derived = computed(() => box.value)
      const runner = effect(() => derived.value)
      const look = () => [box.dep.subs, derived.dep.subs, runner.effect.deps].map(Boolean)
      return [box._rawValue === raw, look(), (stop(runner), look()), new ReactiveEffect(() => {}).dirty]
    },
  },

  "a property's ref may have an undefined key, or a raw object": {
    gives: ['fallback', [0, 1]],
    run() {
      const raw = { n: 0 }
      const seen = record(() => reactive(raw).n)
      triggerRef(Object.assign(toRef(raw, 'n'), { value: 1 }))
      return [toRef(raw, undefined, 'fallback').value, seen]
    },
  },

  'a stopped runner subscribes its caller': {
    gives: [0, 1],
    run() {
      const n = ref(0)
      const runner = effect(() => n.value)
      stop(runner)
      const seen = record(runner)
      n.value++
      return seen
    },
  },

  'a computed that was read too early is tried again after any write': {
    gives: 'Oslo',
    async run() {
      const services = {}
      const port = computed(() => services.chart.port)
      await (async () => port.value)().catch(() => {})
      services.chart = { port: 'Oslo' }
      ref(0).value++
      return port.value
    },
  },

  'a computed may read its own previous value': {
    gives: [1, 3],
    run() {
      const leg = ref(1)
      const total = computed(() => leg.value + (total.value ?? 0))
      return [total.value, (leg.value++, total.value)]
    },
  },

  "a server's computed sees plain data after any write": {
    gives: '<p>Oslo</p>',
    run: () =>
      serve({
        setup() {
          const [chart, loads] = [{}, ref(0)]
          const port = computed(() => chart.port)
          if (!port.value) onServerPrefetch(async () => ((chart.port = 'Oslo'), loads.value++))
          return () => h('p', port.value)
        },
      }),
  },

  'a scope resumes only if it was paused, inner scopes first': {
    gives: [[], ['first', 'second', 'own']],
    run() {
      const [n, scope, log] = [ref(0), effectScope(), []]
      const note = name => watch(n, () => log.push(name), { flush: 'sync' })
      const own = scope.run(() => note('own'))
      own.pause()
      scope.resume()
      n.value++
      const whileRunning = [...log]
      for (const name of ['first', 'second']) scope.run(effectScope).run(() => note(name))
      scope.pause()
      n.value++
      scope.resume()
      return [whileRunning, log]
    },
  },

  "a scope calls its inner scopes' overrides": {
    gives: ['pause', 'resume', 'stop', 'disposed'],
    run() {
      const [outer, log] = [effectScope(), []]
      const inner = outer.run(effectScope)
      inner.run(() => effectScope().run(() => onScopeDispose(() => log.push('disposed'))))
      for (const name of ['pause', 'resume', 'stop']) {
        const method = inner[name]
        inner[name] = (...args) => (log.push(name), method.apply(inner, args))
        outer[name]()
      }
      return log
    },
  },

  "a scope's effects can be taken out and put in": {
    gives: ['first', 'third'],
    run() {
      const [n, scope, log] = [ref(0), effectScope(), []]
      const note = name => effect(() => n.value && log.push(name)).effect
      scope.run(() => ['first', 'second', 'third'].map(note))
      scope.effects.shift()
      scope.effects.length = 1
      scope.effects.push(note('adopted'))
      scope.stop()
      n.value++
      return log
    },
  },
}
