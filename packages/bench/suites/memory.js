/** Here a workload returns a function that builds `count` items, and gives them and a checksum. */
import { rows, times } from './support.js'

export const title = 'Memory'
export const peers = ['Vue 3.5', 'Vue 3.6']
export const unit = 'bytes'

export const workloads = {
  'ref, computed and effect':
    ({ V }) =>
    count => {
      let sum = 0
      const kept = times(count, index => {
        const input = V.ref(index)
        const doubled = V.computed(() => input.value * 2)
        return V.effect(() => void (sum += doubled.value))
      })
      return [kept, sum]
    },

  'tracked row':
    ({ V }) =>
    count => {
      const list = V.reactive(rows(count))
      const runner = V.effect(() => list.reduce((sum, row) => sum + row.id + row.label.length + row.stats.views, 0))
      return [runner, runner()]
    },

  'deep-watched row':
    ({ V }) =>
    count => {
      const list = V.reactive(rows(count))
      return [V.watch(list, () => {}), list.length]
    },

  watcher:
    ({ V }) =>
    count => {
      const input = V.ref(0)
      let calls = 0
      return [times(count, () => V.watch(input, () => calls++, { immediate: true })), calls]
    },
}
