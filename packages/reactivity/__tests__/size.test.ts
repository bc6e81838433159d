import { times } from '#testing/helpers'
import {
  computed,
  diffSnapshots,
  applyPatches,
  effect,
  effectScope,
  onScopeDispose,
  reactive,
  ref,
  snapshot,
  stop,
  traverse,
} from '../src'
import { record, watchDeeply } from './support'

const LONG = 30_000

function chain(head, step, isWarm = true) {
  return times(LONG, () => 0).reduce(before => {
    const next = computed(() => step(before))
    if (isWarm) next.value
    return next
  }, head)
}

it('updates, observes and releases a long chain of computeds', () => {
  const head = ref(0)
  const tail = chain(head, before => before.value + 1)
  const seen = []
  head.value++
  const runner = effect(() => seen.push(tail.value))
  head.value++
  stop(runner)
  head.value++
  expect([...seen, tail.value]).toEqual([LONG + 1, LONG + 2, LONG + 3])
})

it('updates a long chain in which every link reads the changed ref first', () => {
  const step = ref(1)
  const tail = chain(ref(0), before => step.value + before.value)
  step.value = 2
  expect(tail.value).toBe(2 * LONG)
})

it('recovers when the first read of a chain overflows the stack', () => {
  const head = ref(0)
  const links = [head]
  times(LONG, index => links.push(computed(() => links[index].value + 1)))
  expect(() => links.at(-1).value).toThrow(/call stack/)
  const seen = record(() => head.value)
  head.value++
  expect([links.map(link => link.value).at(-1), seen]).toEqual([LONG + 1, [0, 1]])
})

it('passes a write down a long chain of effects', () => {
  const refs = times(LONG, () => ref(0))
  refs.slice(1).forEach((next, index) => effect(() => (next.value = refs[index].value)))
  refs[0].value = 7
  expect(refs.at(-1).value).toBe(7)
})

it.each([[{}], [{ scheduler: job => job() }]])('does linear work on a ladder of diamonds, with options %p', options => {
  const head = ref(0)
  let runs = 0
  let rung = [head, head]
  times(200, () => {
    const [left, right] = rung
    rung = times(2, () => computed(() => (runs++, Math.max(left.value, right.value))))
  })
  const seen = record(() => rung[0].value + rung[1].value, options)
  head.value++
  expect([seen, runs]).toEqual([[0, 2], 800])
})

it.each(['push', 'unshift', 'splice'])('takes as many arguments to %s as a plain array does', name => {
  const list = reactive(['last'])
  list[name](...times(80_000, () => 0))
  expect(list.length).toBe(name === 'splice' ? 79_999 : 80_001)
})

it('stops deeply nested scopes', () => {
  const root = effectScope()
  const disposer = jest.fn()
  times(LONG, () => 0)
    .reduce(scope => scope.run(effectScope), root)
    .run(() => onScopeDispose(disposer))
  root.pause()
  root.stop()
  expect(disposer).toHaveBeenCalledTimes(1)
})

it('watches, traverses, copies, compares and patches a long linked list', () => {
  const last = reactive({ mark: 0 })
  const state = reactive(times(LONG, () => 0).reduce(next => ({ next }), last))
  const { fired } = watchDeeply(state)
  const runs = record(() => traverse(state))
  const before = snapshot(state)
  last.mark = 1
  const { inverse } = diffSnapshots(before, snapshot(state))
  expect([fired(), runs.length, inverse[0].path.length]).toEqual([true, 2, LONG + 1])
  applyPatches(state, inverse)
  expect(last.mark).toBe(0)
  applyPatches(state, [{ op: 'replace', path: ['next'], value: before }])
  fired()
  last.mark = 2
  expect(fired()).toBe(false)
})
