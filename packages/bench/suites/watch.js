import { rows, times } from './support.js'

export const title = 'Watchers'
export const peers = ['Vue 3.5', 'Vue 3.6']

const oneDeepChange =
  count =>
  ({ V }, scale) => {
    const state = V.reactive({ rows: rows(count * scale) })
    let calls = 0
    V.watch(state, () => calls++)
    return async () => {
      state.rows[count / 2].stats.views++
      await V.nextTick()
      return calls
    }
  }

export const workloads = {
  'many watchers in a tick'({ V }, scale) {
    const refs = times(2000 * scale, V.ref)
    let sum = 0
    for (const each of refs) V.watch(each, value => (sum += value % 7))
    return async () => {
      for (const each of refs) each.value++
      await V.nextTick()
      return sum
    }
  },

  'many ticks'({ V }, scale) {
    const count = V.ref(0)
    let calls = 0
    V.watch(count, () => calls++)
    return async () => {
      for (let tick = 0; tick < 1000 * scale; tick++) {
        count.value++
        await V.nextTick()
      }
      return calls
    }
  },

  'start and stop many in a scope':
    ({ V }, scale) =>
    () => {
      const [scope, count] = [V.effectScope(), V.ref(0)]
      let calls = 0
      const handles = scope.run(() => times(2000 * scale, () => V.watch(count, () => calls++, { immediate: true })))
      handles.forEach((stop, index) => index % 2 && stop())
      scope.stop()
      return calls
    },

  'scopes come and go':
    ({ V }, scale) =>
    () => {
      const [page, theme] = [V.effectScope(), V.ref(1)]
      let sum = 0
      page.run(() =>
        times(300 * scale, id =>
          V.effectScope().run(() => {
            const own = V.ref(id)
            const size = V.computed(() => own.value + theme.value)
            V.watch(
              () => size.value,
              value => (sum += value),
              { immediate: true },
            )
            V.watch([own, theme], () => sum++)
            V.watchEffect(() => (sum += size.value))
            V.onScopeDispose(() => sum++)
          }),
        ),
      )
      page.stop()
      return sum
    },

  'small deep watchers come and go':
    ({ V }, scale) =>
    () => {
      const scope = V.effectScope()
      let calls = 0
      scope.run(() => {
        for (const row of rows(300 * scale)) V.watch(V.reactive(row), () => calls++, { immediate: true })
      })
      scope.stop()
      return calls
    },

  'deep set-up':
    ({ V }, scale) =>
    () => {
      let calls = 0
      V.watch(V.reactive(rows(2000 * scale)), () => calls++, { immediate: true })
      return calls
    },

  'one change in 10,000 rows': oneDeepChange(10_000),
}

/** Reported, but left out of the mean, where it would count one mechanism twice. */
export const extras = { 'one change in 100,000 rows': oneDeepChange(100_000) }
