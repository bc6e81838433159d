import * as use from '@vueuse/core'
import { computed, effectScope, nextTick, onScopeDispose, reactive, ref, watchSyncEffect } from 'vue'
import { sleep } from './support.js'

/** Gives a composable a counter and a log, then counts to three, a tick apart. `between` runs after each count. */
const counting = (gives, setup) => ({
  gives,
  async run() {
    const [count, log] = [ref(0), []]
    const between = setup(count, value => log.push(value))
    while (count.value < 3) {
      count.value++
      await nextTick()
      await between?.(count.value)
    }
    return log
  },
})

const follow = (note, read) => void watchSyncEffect(() => note(read()))

export default {
  watchPausable: counting([1, 3], (count, note) => {
    const { pause, resume } = use.watchPausable(count, note)
    return n => (n === 1 ? pause() : resume())
  }),
  watchIgnorable: counting([1, 3], (count, note) => {
    const { ignoreUpdates } = use.watchIgnorable(count, note)
    return n => n === 1 && (ignoreUpdates(() => count.value++), nextTick())
  }),
  watchDebounced: counting(
    [3],
    (count, note) => (use.watchDebounced(count, note, { debounce: 1 }), n => n === 3 && sleep(50)),
  ),
  watchThrottled: counting(
    [1],
    (count, note) => void use.watchThrottled(count, note, { throttle: 60_000, trailing: false }),
  ),
  watchOnce: counting([1], (count, note) => void use.watchOnce(count, note)),
  watchAtMost: counting([1, 2], (count, note) => (use.watchAtMost(count, note, { count: 2 }), () => sleep())),
  watchTriggerable: counting([0, 1, 2, 3], (count, note) => void use.watchTriggerable(count, note).trigger()),
  watchArray: counting(
    [[0], [1], [2]],
    (count, note) =>
      void use.watchArray(
        () => [count.value],
        (_now, _was, _added, removed) => note(removed),
      ),
  ),
  whenever: counting([true], (count, note) => void use.whenever(() => count.value > 1, note)),
  until: counting([2], (count, note) => void use.until(count).toBe(2).then(note)),
  computedAsync: counting([10, 20, 30], (count, note) => {
    const result = use.computedAsync(async () => count.value * 10)
    return async () => (await sleep(), note(result.value))
  }),
  computedWithControl: counting([0, 0, 2, 2], (count, note) => {
    const result = use.computedWithControl(
      computed(() => count.value > 1),
      () => count.value,
    )
    follow(note, () => result.value)
  }),
  computedEager: counting([false, true], (count, note) => {
    const result = use.computedEager(() => count.value > 1)
    follow(note, () => result.value)
  }),
  refDebounced: counting([0, 3], (count, note) => {
    const slow = use.refDebounced(count, 1)
    follow(note, () => slow.value)
    return n => n === 3 && sleep(50)
  }),
  refWithControl: counting([0, 2], (_count, note) => {
    const controlled = use.refWithControl(0)
    follow(note, () => controlled.value)
    return n => (n === 2 ? controlled.set(n) : controlled.silentSet(n))
  }),
  syncRef: counting([0, 1, 2, 3], (count, note) => {
    const mirror = ref()
    use.syncRef(count, mirror)
    follow(note, () => mirror.value)
  }),
  reactiveComputed: counting([0, 2, 4, 6], (count, note) => {
    const state = use.reactiveComputed(() => ({ doubled: count.value * 2 }))
    follow(note, () => state.doubled)
  }),
  reactivePick: counting(['{"count":0}', '{"count":1}', '{"count":2}', '{"count":3}'], (count, note) => {
    const picked = use.reactivePick(reactive({ count, other: 1 }), 'count')
    follow(note, () => JSON.stringify(picked))
  }),
  usePrevious: counting([0, 1, 2], (count, note) => {
    const previous = use.usePrevious(count)
    return () => note(previous.value)
  }),
  useSorted: counting(['0,2', '1,2', '2,2', '2,3'], (count, note) => {
    const sorted = use.useSorted(() => [2, count.value])
    follow(note, () => sorted.value.join())
  }),
  useCloned: counting([1, 2, 3], (count, note) => {
    const { cloned } = use.useCloned(ref({ nested: { count } }))
    return () => note(cloned.value.nested.count)
  }),
  useMemoize: counting([1, 2, 3], (_count, note) => {
    let calls = 0
    const memoized = use.useMemoize(() => ++calls)
    return n => (memoized(n), note(memoized(n)))
  }),

  useRefHistory: {
    gives: [3, [1], [1, 2]],
    async run() {
      const list = ref([])
      const { history, undo, redo } = use.useRefHistory(list, { deep: true })
      for (const item of [1, 2]) await (list.value.push(item), nextTick())
      return [history.value.length, (undo(), [...list.value]), (redo(), list.value)]
    },
  },

  createSharedComposable: {
    gives: ['made', 'first left', 'disposed'],
    run() {
      const log = []
      const useShared = use.createSharedComposable(() => (onScopeDispose(() => log.push('disposed')), log.push('made')))
      const users = [effectScope(), effectScope()]
      users.forEach(scope => scope.run(useShared))
      users[0].stop()
      log.push('first left')
      users[1].stop()
      return log
    },
  },

  createEventHook: {
    gives: [1],
    async run() {
      const [hook, scope, log] = [use.createEventHook(), effectScope(), []]
      scope.run(() => hook.on(value => log.push(value)))
      await hook.trigger(1)
      scope.stop()
      await hook.trigger(2)
      return log
    },
  },
}
