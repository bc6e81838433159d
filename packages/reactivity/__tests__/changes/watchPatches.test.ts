import { fail, survivors, times } from '#testing/helpers'
import {
  applyPatches,
  batch,
  computed,
  effectScope,
  reactive,
  ref,
  shallowRef,
  snapshot,
  toRaw,
  triggerRef,
  watchPatches,
} from '../../src'
import { countingContainers } from '../support'

function follow(state, options) {
  const steps = []
  const handle = watchPatches(state, (patches, inverse) => steps.push({ patches, inverse }), options)
  return {
    steps,
    handle,
    brief: () => steps.splice(0).map(({ patches }) => patches.map(({ op, path }) => `${op} ${path.join('.')}`)),
  }
}

it('calls back at once, or when its scheduler says', () => {
  const state = reactive({ count: 0 })
  const jobs = []
  const [direct, scheduled] = [follow(state), follow(state, { scheduler: job => jobs.push(job) })]
  state.count++
  state.count++
  expect([direct.steps.length, scheduled.steps]).toEqual([2, []])
  jobs.forEach(job => job())
  const [patches, inverse] = [2, 0].map(value => [{ op: 'replace', path: ['count'], value }])
  expect(scheduled.steps).toEqual([{ patches, inverse }])
})

it.each([
  [rows => rows.unshift({}), [['add 0']]],
  [rows => rows.splice(20, 2), [['remove 20', 'remove 20']]],
  [rows => (rows[5] = {}), [['replace 5']]],
  [rows => rows.push(rows.shift()), [['remove 0', 'add 199']]],
  [
    rows => (rows[150].id++, rows.splice(0, 140), rows[0].id++),
    [[...times(140, () => 'remove 0'), 'replace 0.id', 'replace 10.id']],
  ],
  [rows => rows.splice(0, 200, ...rows.filter(row => row.id !== 7)), [['remove 7']]],
  [rows => (rows.push({}), (rows[200].id = 1)), [['add 200']]],
  [rows => (rows[0].id++, rows[0].id--), []],
  [rows => rows.unshift(rows.shift()), []],
  [rows => rows.reverse().reverse(), []],
])('gives few patches for %s', (edit, expected) => {
  const rows = reactive(times(200, id => ({ id })))
  const { brief } = follow(rows)
  batch(() => edit(rows))
  expect(brief()).toEqual(expected)
})

it('gives values that later edits do not change, and the old value of a row that was edited as it left', () => {
  const state = reactive({ rows: [{ tags: ['old'] }] })
  const { steps } = follow(state)
  batch(() => state.rows.pop().tags.push('gone'))
  state.rows.push({ tags: [] })
  state.rows[0].tags.push('later')
  expect([steps[0].inverse[0].value, steps[1].patches[0].value]).toEqual([{ tags: ['old'] }, { tags: [] }])
})

it('lists derived values and shallow data, for a copy to stay whole', () => {
  const [quantity, notes] = [ref(1), shallowRef(['a'])]
  const state = reactive({ quantity, notes, total: computed(() => quantity.value * 5) })
  const copy = reactive(structuredClone(snapshot(state)))
  watchPatches(state, patches => applyPatches(copy, patches))
  state.quantity++
  notes.value.push('b')
  triggerRef(notes)
  expect(copy).toEqual({ quantity: 2, notes: ['a', 'b'], total: 10 })
})

it('takes a plain object of refs, and starts from the whole state if it is immediate', () => {
  const count = ref(0)
  const { steps } = follow({ count }, { immediate: true })
  count.value++
  expect(steps.flatMap(({ patches }) => patches)).toEqual([
    { op: 'replace', path: [], value: { count: 0 } },
    { op: 'replace', path: ['count'], value: 1 },
  ])
})

it('loses no edit to a computed that throws', () => {
  const state = reactive({ count: 0, other: 0, risky: computed(() => state.count === 1 && fail('risky')) })
  const { brief } = follow(state)
  expect(() => batch(() => (state.count++, state.other++))).toThrow('risky')
  state.count++
  expect(brief()).toEqual([['replace count', 'replace other']])
})

it('replaces a small Set of objects whole, and patches a large one by its members', () => {
  for (const [size, expected] of [
    [3, [['replace '], ['replace ']]],
    [300, [['remove 1'], ['remove 0', 'add 298']]],
  ]) {
    const members = times(size, id => ({ id }))
    const set = reactive(new Set(members))
    const { brief } = follow(set)
    set.delete(members[1])
    reactive(members[0]).id = -1
    expect(brief()).toEqual(expected)
  }
})

it.each(Object.keys(countingContainers))('does not go through %s to report a new row, or an edit in one', kind => {
  let looks = 0
  const rows = times(5000, id => ({ id }))
  const [container, add] = countingContainers[kind](rows, count => (looks += count))
  const state = reactive(container)
  const { steps } = follow(state)
  looks = 0
  times(10, id => add(state, 5000 + id))
  reactive(rows[1500]).id++
  expect(steps).toHaveLength(11)
  expect(looks).toBeLessThan(1000)
})

it('holds nothing that has left the state, and nothing once it has stopped', async () => {
  const state = reactive({ queue: times(100, () => ({})), kept: {} })
  const scope = effectScope()
  scope.run(() => watchPatches(state, () => {}))
  const gone = times(200, () => (state.queue.push({ inner: {} }), new WeakRef(toRaw(state.queue.shift()))))
  expect(await survivors(gone)).toBe(0)
  scope.stop()
  const kept = new WeakRef(toRaw(state.kept))
  state.kept = null
  expect([await survivors([kept]), state.queue.length]).toEqual([0, 100])
})

it('says what it needs', () => {
  expect(() => watchPatches(5, () => {})).toThrow(/needs reactive state and a callback/)
  expect(() => watchPatches(reactive({}))).toThrow(/needs reactive state and a callback/)
})
