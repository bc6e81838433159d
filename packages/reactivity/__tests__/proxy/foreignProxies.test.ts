import { computed, reactive, ref, shallowRef, snapshot } from '../../src'
import { record, watchDeeply } from '../support'

/** Proxies of the kinds that libraries write, each of which shows whatever `current()` gives. */
const forwarding = current => ({
  get: (_, key) => current()[key],
  set: (_, key, value) => Reflect.set(current(), key, value),
  has: (_, key) => key in current(),
  deleteProperty: (_, key) => delete current()[key],
  ownKeys: () => Object.keys(current()),
})
const descriptors = {
  'without values': () => ({ enumerable: true, configurable: true }),
  'with stale values': () => ({ enumerable: true, configurable: true, writable: true, value: 1 }),
}

describe.each(Object.keys(descriptors))('a proxy with descriptors %s', kind => {
  const over = current => {
    const getOwnPropertyDescriptor = (_, key) => (key in current() ? descriptors[kind]() : undefined)
    return reactive(new Proxy({}, { ...forwarding(current), getOwnPropertyDescriptor }))
  }

  it('notifies of each write, addition and removal', () => {
    const store = { a: 1 }
    const state = over(() => store)
    const seen = record(() => JSON.stringify(state))
    const { fired } = watchDeeply(state)
    for (const write of [() => (state.a = 2), () => (state.a = 1), () => (state.b = 3), () => delete state.a]) {
      write()
      expect([fired(), snapshot(state)]).toEqual([true, store])
    }
    expect(seen).toEqual(['{"a":1}', '{"a":2}', '{"a":1}', '{"a":1,"b":3}', '{"b":3}'])
  })

  it('is followed through what its traps read, from empty to full', () => {
    const count = ref(0)
    const contents = computed(() => (count.value ? { count: count.value } : {}))
    const state = reactive({ inner: over(() => contents.value) })
    const { fired } = watchDeeply(state)
    for (const value of [1, 2, 0]) {
      count.value = value
      expect([fired(), snapshot(state)]).toEqual([true, { inner: contents.value }])
    }
  })

  it('is followed to the object that it shows now, and away from the last', () => {
    const [first, second] = [reactive({ deep: { n: 1 } }), reactive({ deep: { n: 2 } })]
    const shown = shallowRef(first)
    const state = over(() => shown.value)
    const { fired } = watchDeeply(state)
    const steps = [() => first.deep.n++, () => (shown.value = second), () => first.deep.n++, () => second.deep.n++]
    expect(steps.map(step => (step(), fired()))).toEqual([true, true, false, true])
    expect(snapshot(state)).toEqual({ deep: { n: 3 } })
  })
})

it('follows a proxy of an array, and one that has a get trap alone', () => {
  const offset = ref(0)
  const shifted = target =>
    new Proxy(target, {
      get: (raw, key) => (typeof raw[key] === 'number' && key !== 'length' ? raw[key] + offset.value : raw[key]),
    })
  const state = reactive({ list: shifted([1]), point: shifted({ x: 1 }) })
  const watchers = [watchDeeply(state.list), watchDeeply(state.point)]
  snapshot(state)
  offset.value = 10
  state.list.push(2)
  expect([watchers.map(({ fired }) => fired()), snapshot(state)]).toEqual([
    [true, true],
    { list: [11, 12], point: { x: 11 } },
  ])
})
