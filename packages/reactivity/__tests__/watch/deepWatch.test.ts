import { fail, times } from '#testing/helpers'
import {
  computed,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  toRaw,
  triggerRef,
  watch,
} from '../../src'
import { watchDeeply } from '../support'

describe('the work for a change', () => {
  /** Counts every way in which the engine could look at a row. */
  function spiedRows() {
    const counter = { looks: 0 }
    const count =
      trap =>
      (...args) => (counter.looks++, Reflect[trap](...args))
    const traps = {
      get: count('get'),
      ownKeys: count('ownKeys'),
      getOwnPropertyDescriptor: count('getOwnPropertyDescriptor'),
    }
    const make = () => times(500, id => new Proxy({ id }, traps))
    const entries = () => make().map((row, key) => [key, row])
    return {
      counter,
      state: reactive({
        doc: { list: make(), map: new Map(entries()), set: new Set(make()), byId: Object.fromEntries(entries()) },
      }),
    }
  }

  const forms = {
    'a reactive source': state => [state, {}],
    'a deep ref': state => [ref(state), { deep: true }],
    'a deep getter': state => [() => state.doc, { deep: true }],
    'a limited depth': state => [state, { deep: 6 }],
    'several sources': state => [[ref(0), state], {}],
    'several deep sources': state => [[ref(0), () => state.doc], { deep: true }],
  }
  const changes = [
    ({ doc }) => doc.list[250].id++,
    ({ doc }) => doc.list.push({}),
    ({ doc }) => doc.list.pop(),
    ({ doc }) => doc.list.shift(),
    ({ doc }) => (doc.byId.added = {}),
    ({ doc }) => delete doc.byId[3],
    ({ doc }) => doc.map.set(7, {}),
    ({ doc }) => doc.set.add({}),
    state => (state.doc = { ...state.doc }),
  ]

  it.each(Object.keys(forms))('does not grow with the state, for %s', form => {
    const { counter, state } = spiedRows()
    const { fired } = watchDeeply(...forms[form](state))
    expect(counter.looks).toBeGreaterThan(2000)
    counter.looks = 0
    expect(changes.map(change => (change(state), fired()))).toEqual(changes.map(() => true))
    expect(counter.looks).toBeLessThan(60)
  })
})

it('fires through refs, computeds, accessors and enumerable symbols', () => {
  const [boxed, inList, behindGetter, behindComputed] = times(4, () => ref({ count: 0 }))
  const [shown, hidden] = [Symbol(), Symbol()]
  const raw = {
    boxed,
    list: [inList],
    derived: computed(() => behindComputed.value),
    [shown]: { count: 0 },
    get accessor() {
      return behindGetter.value
    },
  }
  const state = reactive(Object.defineProperty(raw, hidden, { value: { count: 0 }, writable: true }))
  const { fired } = watchDeeply(state)
  for (const box of [boxed, inList, behindGetter, behindComputed]) {
    const old = box.value
    expect([
      (old.count++, fired()),
      ((box.value = { count: 0 }), fired()),
      (old.count++, fired()),
      (box.value.count++, fired()),
    ]).toEqual([true, true, false, true])
  }
  expect([(state[shown].count++, fired()), (state[hidden].count++, fired()), ((state[hidden] = 1), fired())]).toEqual([
    true,
    false,
    false,
  ])
})

it('does not fire for a computed that comes out the same', () => {
  const count = ref(1)
  const { fired } = watchDeeply(reactive({ sign: computed(() => Math.sign(count.value)) }))
  expect([(count.value++, fired()), ((count.value = -1), fired())]).toEqual([false, true])
})

it('stops at markRaw and below shallow views, but looks through readonly ones', () => {
  const [marked, belowShallow, belowReadonly, inPlain] = times(4, () => reactive({ count: 0 }))
  const shallow = shallowReactive({ raw: toRaw(belowShallow), plain: { inPlain } })
  const { fired } = watchDeeply(reactive({ skipped: markRaw({ marked }), shallow, view: readonly(belowReadonly) }))
  expect([marked, belowShallow, belowReadonly, inPlain].map(each => (each.count++, fired()))).toEqual([
    false,
    false,
    true,
    true,
  ])
  shallow.added = 1
  expect(fired()).toBe(true)
})

it('watches only the top level of a shallow source, or with deep: false', () => {
  const child = reactive({ count: 0 })
  const [shallow, deep] = [shallowReactive({ child }), reactive({ child })]
  const watchers = [watchDeeply(shallow, {}), watchDeeply(deep, { deep: false })]
  child.count++
  expect(watchers.map(({ fired }) => fired())).toEqual([false, false])
  shallow.key = deep.key = 1
  expect(watchers.map(({ fired }) => fired())).toEqual([true, true])
})

it('looks into a shallow ref again when it is triggered', () => {
  const box = shallowRef({ items: [] })
  const item = reactive({ count: 0 })
  const { fired } = watchDeeply(box)
  box.value.items.push(item)
  expect([(triggerRef(box), fired()), (item.count++, fired())]).toEqual([true, true])
})

it('catches up after a pause, with what was attached meanwhile', () => {
  const state = reactive({})
  const { fired, handle } = watchDeeply(state)
  handle.pause()
  state.child = { count: 0 }
  expect([
    fired(),
    (handle.resume(), fired()),
    (state.child.count++, fired()),
    (handle(), state.child.count++, fired()),
  ]).toEqual([false, true, true, false])
})

it('tells onTrigger of each write while it waits for its scheduler', () => {
  const state = reactive({ rows: [{ count: 0 }] })
  const keys = []
  watch(
    () => state,
    () => {},
    { deep: true, scheduler() {}, onTrigger: event => keys.push(event.key) },
  )
  state.rows[0].count++
  state.other = 1
  expect(keys).toEqual(__DEV__ ? ['count', 'other'] : [])
})

it('reports an accessor that throws, and recovers', () => {
  const state = reactive({
    count: 0,
    get risky() {
      return this.count === 1 ? fail('accessor') : 0
    },
  })
  const { fired } = watchDeeply(state)
  expect(() => state.count++).toThrow('accessor')
  expect([fired(), (state.count++, fired())]).toEqual([false, true])
})

it.each([
  ['a shallow ref', () => shallowRef([{}]), 'value'],
  ['a shallow object', () => shallowReactive({ rows: [{}] }), 'rows'],
])('reads plain data again when %s gets a new holder for it', (_name, make, key) => {
  const state = make()
  const { fired } = watchDeeply(state)
  const added = (state[key][0].added = ref(0))
  state[key] = [...state[key]]
  expect(fired()).toBe(true)
  added.value++
  expect(fired()).toBe(true)
})

it('does not fire for finding what was added to the raw state, but follows it from then on', () => {
  const state = reactive({ rows: [] })
  const { fired } = watchDeeply(state)
  toRaw(state).rows.push({ count: 0 })
  const [row] = state.rows
  expect([fired(), (row.count++, fired())]).toEqual([false, true])
})

it('walks the state again for its own triggerRef only', () => {
  let looks = 0
  const box = ref({
    count: 0,
    far: {
      get spy() {
        return void looks++
      },
    },
  })
  watchDeeply(box)
  triggerRef(shallowRef())
  box.value.count++
  expect([looks, (triggerRef(box), looks)]).toEqual([1, 2])
})
