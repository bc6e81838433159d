import { survivors, times } from '#testing/helpers'
import {
  batch,
  computed,
  effect,
  effectScope,
  reactive,
  ref,
  shallowRef,
  snapshot,
  stop,
  toRaw,
  toRefs,
  watch,
} from '../src'

const noop = () => {}

/** Each case is given long-lived things and a payload, and must leave the payload collectable. */
const cases = {
  'an unobserved computed': ({ count }, payload) => computed(() => count.value + payload).value,
  'a computed that is no longer observed': ({ state }, payload) => {
    const derived = computed(() => state.key + payload)
    stop(effect(() => derived.value))
  },
  'an effect stopped in a live scope': ({ scope, count }, payload) =>
    scope.run(() => stop(effect(() => count.value + payload))),
  'a scope stopped in a live scope': ({ scope }, payload) =>
    scope.run(() => Object.assign(effectScope(), { payload }).stop()),
  'an effect that stopped itself': ({ count }, payload) => {
    const runner = effect(() => count.value % 2 && (runner?.stop(), count.value + payload), { lazy: true })
    count.value = 0
    runner()
    count.value = 1
  },
  'the value that a ref had before a batch': ({ box }, payload) => {
    box.value = payload
    batch(() => (box.value = null))
  },
  'a deleted property': ({ state }, payload) => {
    state.key = payload
    delete state.key
  },
  'a key that a live computed looked up': ({ weakMap, kept }, payload) => {
    const key = new WeakRef(payload)
    kept.push(computed(() => weakMap.get(key.deref())))
    kept.at(-1).value
  },
  'a deleted Map key': ({ map }, payload) => map.set(payload, 1).delete(payload),
  'the old value of a stopped watcher': ({ box, kept }, payload) => {
    box.value = payload
    kept.push(watch(box, noop))
    kept.at(-1)()
    box.value = null
  },
  'a cycle detached from a deep watcher': ({ state }, payload) => {
    state.key = Object.assign(payload, { child: { parent: payload, state } })
    state.key = null
  },
  'a detached object that holds a live ref': ({ state, count }, payload) => {
    state.key = Object.assign(payload, { count })
    state.key = null
  },
  'a stopped deep watcher': ({ state }, payload) => watch(state, () => payload)(),
  'state that shared a part and a ref with live state when it was copied': ({ state, count }, payload) =>
    snapshot(reactive(Object.assign(payload, { state, count }))),
}

it.each(Object.keys(cases))('lets go of %s', async name => {
  const live = {
    count: ref(0),
    box: shallowRef(),
    state: reactive({}),
    map: reactive(new Map()),
    weakMap: reactive(new WeakMap()),
    scope: effectScope(),
    kept: [],
  }
  watch([live.state, live.map, live.box], noop)
  const payloads = times(20, () => {
    const payload = {}
    cases[name](live, payload)
    return new WeakRef(payload)
  })
  expect(await survivors(payloads)).toBe(0)
  live.count.value++
  live.state.key = 1
})

it('keeps an effect on a snapshot alive for as long as any of its state', async () => {
  const count = ref(0)
  const seen = []
  effect(() => seen.push(snapshot({ count }).count))
  await survivors([])
  count.value++
  expect(seen).toEqual([0, 1])
})

it.each([
  ['a property', () => reactive({ held: null })],
  ['a ref', () => reactive({ held: ref() })],
  ['a shallow ref', () => reactive({ held: shallowRef() })],
  ['a ref to a property', () => reactive(toRefs(reactive({ held: null })))],
])('frees what has left %s since the only snapshot', async (_name, make) => {
  const state = make()
  const gone = times(20, index => {
    const payload = { inner: {} }
    state.held = payload
    if (index === 0) snapshot(state)
    return new WeakRef(payload)
  })
  state.held = null
  expect(await survivors(gone)).toBe(0)
  expect(snapshot(state)).toEqual({ held: null })
})

it('frees what is removed under a paused deep watcher, which still hears of it', async () => {
  const state = reactive({ rows: times(50, () => ({ cells: [{}] })), picked: null })
  const callback = jest.fn()
  const watcher = watch(state, callback)
  watcher.pause()
  const gone = toRaw(state).rows.map(row => new WeakRef(row))
  state.rows.length = 0
  times(50, () => {
    state.picked = state.rows[0] = {}
    gone.push(new WeakRef(toRaw(state.rows.pop())))
  })
  state.picked = null
  expect(await survivors(gone)).toBe(0)
  watcher.resume()
  expect(callback).toHaveBeenCalledTimes(1)
})
