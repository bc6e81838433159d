import { fail } from '#testing/helpers'
import {
  batch,
  computed,
  isProxy,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  snapshot,
  triggerRef,
} from '../../src'
import { record } from '../support'

it('holds no proxy or ref, wherever they were', () => {
  const item = reactive({ id: 1 })
  const state = reactive({
    box: ref(item),
    list: [ref(2), item],
    map: new Map([[item, item]]),
    set: new Set([item]),
    view: readonly(item),
    sum: computed(() => 3),
  })
  const plain = { id: 1 }
  const copy = snapshot(state)
  expect(copy).toEqual({
    box: plain,
    list: [2, plain],
    map: new Map([[plain, plain]]),
    set: new Set([plain]),
    view: plain,
    sum: 3,
  })
  expect(() => structuredClone(copy)).not.toThrow()
  expect([copy.box === copy.view, snapshot(ref(4)), snapshot(5)]).toEqual([true, 4, 5])
})

it('copies only the path from a change to the root', () => {
  const state = reactive({ rows: [{ tags: [] }, { tags: [], count: 0 }], other: {} })
  const before = snapshot(state)
  expect(snapshot(state)).toBe(before)
  state.rows[1].count++
  const after = snapshot(state)
  const parts = [
    copy => copy,
    copy => copy.rows,
    copy => copy.rows[1],
    copy => copy.rows[1].tags,
    copy => copy.rows[0],
    copy => copy.other,
  ]
  expect(parts.map(part => part(before) === part(after))).toEqual([false, false, false, true, true, true])
  expect([before.rows[1].count, after.rows[1].count]).toEqual([0, 1])
})

it('keeps prototypes, and shares what is never made reactive', () => {
  class Point {
    x = 2
    get doubled() {
      return this.x * 2
    }
  }
  const shared = [markRaw({}), new Date(), Object.freeze({}), () => {}]
  const copy = snapshot(
    reactive({ point: new Point(), bare: Object.create(null), shared, odd: JSON.parse('{"__proto__":{"a":1}}') }),
  )
  expect([
    copy.point.doubled,
    isProxy(copy.point),
    Object.getPrototypeOf(copy.bare),
    Object.keys(copy.odd),
    copy.odd.a,
  ]).toEqual([4, false, null, ['__proto__'], undefined])
  expect(copy.shared.every((value, index) => value === shared[index])).toBe(true)
})

it('is fresh inside a batch, also for refs and accessors', () => {
  const count = ref(0)
  const state = reactive({
    count,
    get doubled() {
      return count.value * 2
    },
  })
  snapshot(state)
  expect(batch(() => (count.value++, snapshot(state)))).toEqual({ count: 1, doubled: 2 })
})

it('subscribes an effect or a computed to all of the state', () => {
  const state = reactive({ rows: [{ count: 0 }] })
  const idle = computed(() => snapshot(state))
  idle.value
  const seen = record(() => snapshot(state).rows[0].count)
  state.rows[0].count++
  expect([seen, idle.value.rows[0].count]).toEqual([[0, 1], 1])
})

it('sees inside a shallow ref once it is triggered, and inside a plain root always', () => {
  const [box, plain] = [shallowRef({ inner: { count: 0 } }), { inner: { count: 0 } }]
  const before = [snapshot(box), snapshot(plain)]
  box.value.inner.count = plain.inner.count = 1
  triggerRef(box)
  expect([...before, snapshot(box), snapshot(plain)].map(copy => copy.inner.count)).toEqual([0, 0, 1, 1])
})

it.each([
  ['a shallow ref', plain => shallowRef({ plain }), copy => copy.plain],
  ['a shallow object', plain => shallowReactive({ plain }), copy => copy.plain],
  ['a shallow ref in a Map', plain => reactive(new Map([[1, shallowRef(plain)]])), copy => copy.get(1)],
])('is current for the plain data in %s, and shares what has not changed', (_name, hold, find) => {
  const make = () => ({
    list: [{ count: 0 }],
    map: new Map(),
    set: new Set(),
    still: { inner: {} },
    get total() {
      return this.list[0].count
    },
  })
  const [plain, twin] = [make(), make()]
  const state = hold(plain)
  const first = snapshot(state)
  for (const edit of [
    data => data.list[0].count++,
    data => data.list.push({}),
    data => data.map.set(1, {}),
    data => data.set.add(2),
    data => delete data.map,
  ]) {
    ;[plain, twin].forEach(edit)
    expect(find(snapshot(state))).toEqual({ ...twin })
    expect(snapshot(state)).toBe(snapshot(state))
  }
  expect(find(first)).toEqual({ ...make() })
  expect(find(snapshot(state)).still).toBe(find(first).still)
})

it('throws for as long as a computed in the state does', () => {
  const count = ref(0)
  const state = reactive({ risky: computed(() => (count.value === 1 ? fail('risky') : count.value)) })
  snapshot(state)
  count.value++
  expect(() => snapshot(state)).toThrow('risky')
  expect(() => snapshot(state)).toThrow('risky')
  count.value++
  expect(snapshot(state)).toEqual({ risky: 2 })
})
