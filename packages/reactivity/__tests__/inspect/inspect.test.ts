import { times } from '#testing/helpers'
import { computed, effect, effectScope, getDependents, inspectGraph, reactive, ref, toRef, watch } from '../../src'
import { record } from '../support'

const dependents = (...args) =>
  getDependents(...args)
    .getDependencies()
    .map(({ kind, name }) => `${kind} ${name}`)

function edgesOf({ nodes, edges }) {
  const names = new Map(nodes.map(({ id, name }) => [id, name]))
  return edges.map(({ from, to }) => `${names.get(from)} > ${names.get(to)}`).sort()
}

it('lists who depends on a ref now, by kind and name, with lasting ids', () => {
  const count = ref(0)
  const doubled = computed(() => count.value * 2, { name: 'doubled' })
  const runner = effect(function show() {
    return doubled.value + count.value
  })
  watch(count, () => {}, { name: 'saver' })
  const before = getDependents(count).getDependencies()
  expect(dependents(count)).toEqual(['computed doubled', 'effect show', 'watcher saver'])
  runner.stop()
  expect(getDependents(count).getDependencies()).toEqual(before.slice(2))
})

it('lists who depends on a key, by whatever way', () => {
  const state = reactive({ list: [{ id: 1 }], map: new Map(), box: ref(0), unread: 0 })
  effect(() => state.list.map(row => row), { name: 'mapper' })
  effect(() => state.map.get('key'), { name: 'getter' })
  watch(state, () => {}, { name: 'deep' })
  expect([
    dependents(state.list, 0),
    dependents(state.map, 'key'),
    dependents(toRef(state, 'box')),
    dependents({}, 'key'),
  ]).toEqual([['effect mapper', 'watcher deep'], ['effect getter', 'watcher deep'], ['watcher deep'], []])
  expect(() => getDependents(state)).toThrow(/a ref, or an object and a key/)
})

it('draws the graph around named roots as JSON, and drops what has stopped', () => {
  const [count, state, scope] = [ref(1n), reactive({ user: { name: 'a' } }), effectScope()]
  const doubled = computed(() => count.value * 2n)
  scope.run(() => effect(() => doubled.value + state.user.name, { name: 'show' }))
  const graph = inspectGraph({ count, doubled, state })
  expect(JSON.parse(JSON.stringify(graph))).toEqual(graph)
  expect(edgesOf(graph)).toEqual([
    'count > doubled',
    'doubled > show',
    'state > state.user',
    'state > state.user.name',
    'state.user > show',
    'state.user.name > show',
  ])
  scope.stop()
  expect(inspectGraph({ count, doubled, state }).nodes).toEqual(
    graph.nodes.filter(({ name }) => ['count', 'doubled', 'state'].includes(name)),
  )
})

it('subscribes to nothing and runs no getter', () => {
  const getter = jest.fn()
  const [count, idle, state] = [
    ref(0),
    computed(getter),
    reactive(Object.defineProperty({}, 'accessor', { get: getter, enumerable: true })),
  ]
  const runs = record(() => [
    inspectGraph({ count, idle, state }),
    getDependents(state, 'accessor'),
    getDependents(idle),
  ])
  count.value++
  state.added = 1
  expect([runs.length, getter.mock.calls.length]).toEqual([1, 0])
})

it('copes with cycles and long chains', () => {
  const state = reactive({ count: 0 })
  state.self = state
  const tail = times(20_000, () => 0).reduce(
    before => {
      const next = computed(() => before.value)
      next.value
      return next
    },
    toRef(state, 'count'),
  )
  effect(() => tail.value)
  expect(inspectGraph({ state }).nodes).toHaveLength(20_003)
})
