import { computed, effectScope, onScopeDispose, reactive, ref, shallowRef, triggerRef } from '@vuelo/reactivity'
import { expectUnhandled, expectWarnings } from '#testing/console'
import { fail, macrotask } from '#testing/helpers'
import {
  effect,
  nextTick,
  queueJob,
  useHistory,
  watch,
  watchEffect,
  watchPatches,
  watchPostEffect,
  watchSyncEffect,
} from '../src'

function calls(source, options) {
  const seen = []
  const handle = watch(source, (now, was) => seen.push([now, was]), options)
  return Object.assign(seen, { handle })
}

const plain = seen => [...seen]

it('calls back once a tick, and not for a value that came back', async () => {
  const count = ref(0)
  const all = [count, () => count.value, computed(() => count.value)].map(source => calls(source))
  count.value++
  count.value++
  await nextTick()
  count.value++
  count.value--
  await nextTick()
  expect(all.map(plain)).toEqual(all.map(() => [[2, 0]]))
})

it('calls at once when immediate, with no old value', () => {
  expect(plain(calls(ref(), { immediate: true }))).toEqual([[undefined, undefined]])
  expect(plain(calls([ref(1)], { immediate: true }))).toEqual([[[1], []]])
})

it('takes several sources, and a reactive array as one', async () => {
  const [count, list] = [ref(0), reactive([])]
  const [many, one] = [calls([count, () => list.length]), calls(list)]
  list.push({})
  await nextTick()
  expect([plain(many), one[0][0] === list]).toEqual([
    [
      [
        [0, 1],
        [0, 0],
      ],
    ],
    true,
  ])
})

it('looks inside a ref only when deep, and fires for a triggered shallow ref', async () => {
  const [box, shallow] = [ref({ count: 0 }), shallowRef({})]
  const all = [calls(box), calls(box, { deep: true }), calls(shallow)]
  box.value.count++
  triggerRef(shallow)
  await nextTick()
  expect(all.map(seen => seen.length)).toEqual([0, 1, 1])
})

it('orders sync, pre, jobs and post', async () => {
  const count = ref(0)
  const log = []
  const note = name => () => log.push(name + count.value)
  watchPostEffect(note('post'))
  effect(note('post effect'), { flush: 'post' })
  watchEffect(note('pre'))
  effect(note('pre effect'), { flush: 'pre' })
  watchSyncEffect(note('sync'))
  await nextTick()
  expect(log.splice(0)).toEqual(['post effect0', 'pre0', 'pre effect0', 'sync0', 'post0'])
  queueJob(note('job'))
  count.value++
  await nextTick()
  expect(log.slice(0, 4)).toEqual(['sync1', 'pre1', 'pre effect1', 'job1'])
  expect(log.slice(4).sort()).toEqual(['post effect1', 'post1'])
})

it('stops, pauses and resumes through its handle, whose parts work alone', async () => {
  const count = ref(0)
  const seen = calls(count)
  const { pause, resume, stop } = seen.handle
  for (const act of [pause, resume, () => (count.value++, stop())]) {
    act()
    count.value++
    await nextTick()
  }
  expect(plain(seen)).toEqual([[2, 0]])
})

it('honours once and equals', async () => {
  const count = ref(1)
  const [once, bySign] = [calls(count, { once: true }), calls(count, { equals: (a, b) => a * b > 0 })]
  for (const value of [2, -1]) {
    count.value = value
    await nextTick()
  }
  expect([plain(once), plain(bySign)]).toEqual([[[2, 1]], [[-1, 1]]])
})

it('cleans up before the next call and when its scope stops, and so does a scoped callback', async () => {
  const count = ref(0)
  const log = []
  const scope = effectScope()
  scope.run(() =>
    watch(
      count,
      (now, _was, onCleanup) => {
        onCleanup(() => log.push(`cleanup ${now}`))
        onScopeDispose(() => log.push(`disposed ${now}`))
      },
      { immediate: true, scoped: true },
    ),
  )
  count.value++
  await nextTick()
  scope.stop()
  expect(log).toEqual(['cleanup 0', 'disposed 0', 'cleanup 1', 'disposed 1'])
})

it('lets a callback trigger itself, up to the limit', async () => {
  const count = ref(0)
  watch(
    computed(() => count.value),
    () => count.value++,
    { name: 'climber' },
  )
  for (const reached of [101, 202]) {
    count.value++
    await expectUnhandled(nextTick, /climber/)
    expect(count.value).toBe(reached)
  }
})

it('spares the other watchers when one throws', async () => {
  const count = ref(0)
  watch(count, () => fail('callback'))
  const seen = calls(count)
  count.value++
  await expectUnhandled(nextTick, /callback/)
  expect(seen).toHaveLength(1)
})

it('throws a first or synchronous run to the caller, or logs it in production', async () => {
  const count = ref(0)
  await expectUnhandled(() => watchEffect(() => count.value || fail('first')), /first/)
  watch(count, () => fail('sync'), { flush: 'sync' })
  await expectUnhandled(() => count.value++, /sync/)
})

it('gives onError what the getter, the callback and a cleanup throw or reject with', async () => {
  const count = ref(0)
  const errors = []
  const stop = watch(
    () => count.value || fail('getter'),
    async (_now, _was, onCleanup) => {
      onCleanup(() => fail('cleanup'))
      fail('callback')
    },
    { onError: error => errors.push(error.message) },
  )
  count.value++
  await macrotask()
  stop()
  expect(errors).toEqual(['getter', 'callback', 'cleanup'])
})

it('warns once of each misuse', () => {
  watch(7, () => {})
  watch(() => {})
  watchEffect(() => {}, { immediate: true, deep: true })
  expectWarnings(/Invalid watch source/, /use watchEffect/, /ignores immediate and deep/)
})

it('reports the patches of each flush that changed something', async () => {
  const state = reactive({ count: 0 })
  const seen = []
  watchPatches(state, (patches, inverse) => seen.push([patches, inverse]))
  for (const edit of [() => (state.count += 2), () => (state.count++, state.count--)]) {
    edit()
    await nextTick()
  }
  expect(seen).toEqual([[2, 0].map(value => [{ op: 'replace', path: ['count'], value }])])
})

it.each(['pre', 'post'])("counts what a %s watcher writes to the history's step that woke it", async flush => {
  const order = reactive({ note: '', quantity: 1, total: 5 })
  const history = useHistory(order)
  watch(
    () => order.quantity,
    quantity => (order.total = quantity * 5),
    { flush },
  )
  // The first write queues the end of the step before the second queues the watcher.
  order.note = 'more'
  order.quantity++
  await nextTick()
  order.note = 'later'
  expect([history.undo(), history.undo(), history.undo()]).toEqual([true, true, false])
  await nextTick()
  expect([order, history.canRedo.value]).toEqual([{ note: '', quantity: 1, total: 5 }, true])
})
