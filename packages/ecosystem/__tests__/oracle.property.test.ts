import fc from 'fast-check'
import * as vue from 'vue'
import * as reactivity from '@vuelo/reactivity'
import * as runtime from '@vuelo/runtime-core'
import { seeded } from '#testing/helpers'

const reads = [
  ({ count }) => count.value,
  ({ parity }) => parity.value,
  ({ count, state }) => (count.value % 2 ? state.a : state.nested.b),
  ({ state }) => Object.keys(state).join(),
  ({ state }) => 'extra' in state,
  ({ state }) => state.list.map(item => item.n).join(),
  ({ state }) => state.list.length,
  ({ state }) => state.list[0]?.n,
  ({ state }) => [...state.map.values()].join(),
  ({ state }) => state.map.get(1),
  ({ state }) => state.set.has(1),
  ({ total }) => total.value,
]
const writes = [
  ({ count }, n) => (count.value = n),
  ({ state }, n) => (state.a = n),
  ({ state }, n) => (state.nested.b = n),
  ({ state }, n) => (state.nested = { b: n }),
  ({ state }, n) => (n % 2 ? (state.extra = n) : delete state.extra),
  ({ state }, n) => state.list.push({ n }),
  ({ state }) => state.list.length > 0 && state.list.pop(),
  ({ state }, n) => state.list.splice(n, 0, { n }),
  ({ state }, n) => state.list[n] && state.list[n].n++,
  ({ state }, n) => state.map.set(n % 2, n),
  ({ state }, n) => state.map.delete(n),
  ({ state }, n) => (n % 2 ? state.set.add(n) : state.set.delete(n - 1)),
]
const flush = fc.constantFrom('sync', 'pre', 'post')
const observers = [
  (V, world, read, note) => V.effect(() => note(read(world))).effect,
  (V, world, read, note, options) => V.watchEffect(() => note(read(world)), options),
  (V, world, read, note, options) =>
    V.watch(
      () => read(world),
      (now, was, onCleanup) => (note([now, was]), onCleanup(() => note('cleanup'))),
      options,
    ),
  (V, world, read, note, options) =>
    V.watch([world.count, () => read(world)], (...values) => note(values.slice(0, 2)), { ...options, immediate: true }),
  (V, world, read, note, options) =>
    V.watch(world.state, () => note(read({ ...world })), {
      ...options,
      flush: options.flush === 'sync' ? 'pre' : options.flush,
    }),
  (V, world, _read, note, options) =>
    V.watch(
      () => world.state,
      () => note('deep'),
      { ...options, deep: 2 },
    ),
]
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ write: fc.nat(writes.length - 1), n: fc.nat(3) }) },
  { weight: 2, arbitrary: fc.record({ observe: fc.nat(observers.length - 1), read: fc.nat(reads.length - 1), flush }) },
  { weight: 1, arbitrary: fc.record({ control: fc.constantFrom('stop', 'pause', 'resume'), n: fc.nat(9) }) },
  { weight: 2, arbitrary: fc.constant({ tick: true }) },
)

/** Returns a log for each observer. The order among observers of different sources is not promised by either. */
async function play(V, steps) {
  const count = V.ref(0)
  const state = V.reactive({ a: 0, nested: { b: 0 }, list: [], map: new Map(), set: new Set(), count })
  const parity = V.computed(() => count.value % 2)
  const world = { count, state, parity, total: V.computed(() => parity.value + state.list.length) }
  const [logs, handles] = [[], []]
  let position = 0
  for (const { write, n, observe, read, flush, control, tick } of [...steps, { tick: true }]) {
    position++
    if (write !== undefined) writes[write](world, n)
    if (control) handles[n % handles.length]?.[control]()
    if (tick) await V.nextTick()
    if (observe === undefined) continue
    const log = []
    logs.push(log)
    handles.push(observers[observe](V, world, reads[read], value => log.push([position, value]), { flush }))
  }
  return logs
}

it('logs the same as Vue for random programs', () => {
  const scenario = async steps =>
    expect(await play({ ...reactivity, ...runtime }, steps)).toEqual(await play(vue, steps))
  return fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), scenario), seeded(400))
})
