import { expectWarnings } from '#testing/console'
import { fail } from '#testing/helpers'
import { DependencyCollection, getCurrentWatcher, onWatcherCleanup, reactive, ref, traverse, watch } from '../../src'
import { record } from '../support'

it('calls back during the write, untracked', () => {
  const [count, other] = [ref(0), ref(0)]
  const seen = []
  watch(count, (now, was) => seen.push([now, was, other.value]))
  const runs = record(() => (count.value = 1))
  other.value++
  expect([seen, runs.length]).toEqual([[[1, 0, 0]], 1])
})

it('calls once when told to, even if the callback writes to the source or throws', () => {
  const count = ref(0)
  const callback = jest.fn(() => (count.value++, fail('once')))
  watch(count, callback, { once: true })
  expect(() => count.value++).toThrow('once')
  count.value++
  expect(callback).toHaveBeenCalledTimes(1)
})

it('cuts off a callback that feeds itself, however often it writes', () => {
  const count = ref(0)
  const feed = jest.fn(() => (count.value++, count.value++))
  watch(count, feed, { name: 'feed' })
  expect(() => count.value++).toThrow(/recursive updates.*feed/)
  expect(feed).toHaveBeenCalledTimes(100)
})

it('does not call back for a getter that threw', () => {
  const count = ref(0)
  const seen = []
  watch(
    () => (count.value === 1 ? fail('getter') : count.value),
    (now, was) => seen.push([now, was]),
  )
  expect(() => count.value++).toThrow('getter')
  count.value++
  expect(seen).toEqual([[2, 0]])
})

it('knows the current watcher only inside its callback', () => {
  const cleanup = jest.fn()
  const stop = watch(ref(0), () => getCurrentWatcher() && onWatcherCleanup(cleanup), { immediate: true })
  stop()
  onWatcherCleanup(cleanup)
  expect([cleanup.mock.calls.length, getCurrentWatcher()]).toEqual([1, undefined])
  expectWarnings(/outside a watcher/)
})

it("lets a host schedule one stable job, and make the watcher's calls", () => {
  const count = ref(0)
  const [jobs, codes] = [[], []]
  const onStop = jest.fn()
  const stop = watch(onCleanup => onCleanup(() => count.value) ?? count.value, null, {
    augmentJob: job => jobs.push(job),
    scheduler: (job, isFirstRun) => (jobs.push(job), codes.push(isFirstRun), job()),
    call: (fn, code, args = []) => (codes.push(code), fn(...args)),
    onStop,
  })
  count.value++
  stop()
  expect([new Set(jobs).size, codes, onStop.mock.calls.length]).toEqual([1, [true, 3, false, 4, 3, 4, 4], 1])
})

it('traverses to the depth of the shortest path', () => {
  const shared = { inner: { count: 0, deeper: { count: 0 } } }
  const state = reactive({ far: { shared }, shared })
  const runs = record(() => traverse(state, 3))
  state.shared.inner.deeper.count++
  state.shared.inner.count++
  expect(runs).toHaveLength(2)
})

it('keeps a collection of watchers by id, in order', () => {
  const all = new DependencyCollection()
  const [a, b] = [Object.freeze({ id: 'a' }), Object.freeze({ id: '__proto__' })]
  for (const watcher of [a, b, { id: 'a' }]) all.addDependency(watcher)
  all.getDependencies().pop()
  all.removeDependency('unknown')
  expect(all.getDependencies().map(watcher => [a, b].indexOf(watcher))).toEqual([0, 1])
  all.removeDependency('a')
  expect([all.hasDependency('a'), all.hasDependency('__proto__')]).toEqual([false, true])
  expect(() => all.addDependency({})).toThrow(/string id/)
})
