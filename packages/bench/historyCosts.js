/** Prints what undo costs, in Vuelo and its peers: one edit with its undo, a step's memory, and starting to record. */
import { parseArgs } from 'node:util'
import { built } from './contenders.js'
import { nodeHost } from './hosts.js'
import { amount, digits, markdown } from './report.js'
import { median } from './suites/support.js'

const number = fallback => ({ type: 'string', default: String(fallback) })
const { scale, time, rounds } = parseArgs({
  options: { scale: number(1), time: number(500), rounds: number(3) },
}).values

const VUELO = built('packages/vue/dist/vue.esm-browser.prod.js')
const BASELINE = "VueUse's useRefHistory"

/** `steps` is how many are weighed: fewer where each is a copy of the state. */
const contenders = {
  useHistory: {
    steps: 5000,
    source: `
      import { reactive, useHistory } from '${VUELO}'
      export function open(data) {
        const state = reactive(data)
        const { commit, undo } = useHistory(state, { limit: Infinity })
        return { edit: change => (change(state), commit()), undo, read: () => state }
      }`,
  },
  'watchPatches, applyPatches': {
    steps: 5000,
    source: `
      import { applyPatches, reactive, watchPatches } from '${VUELO}'
      export function open(data) {
        const [state, steps] = [reactive(data), []]
        watchPatches(state, (patches, inverse) => steps.push({ patches, inverse }), { flush: 'sync' })
        return { edit: change => change(state), undo: () => (applyPatches(state, steps.pop().inverse), steps.pop()), read: () => state }
      }`,
  },
  [BASELINE]: {
    steps: 3,
    source: `
      import { useRefHistory } from '@vueuse/core'
      import { ref } from 'vue'
      export function open(data) {
        const state = ref(data)
        const { undo } = useRefHistory(state, { deep: true, flush: 'sync' })
        return { edit: change => change(state.value), undo, read: () => state.value }
      }`,
  },
  "Immer's patches": {
    steps: 2000,
    // Immer skips what is frozen, so that is how its users keep their state.
    source: `
      import { applyPatches, enablePatches, freeze, produce } from 'immer'
      enablePatches()
      export function open(data) {
        let state = freeze(data, true)
        const steps = []
        const edit = change => (state = produce(state, change, (patches, inverse) => steps.push({ patches, inverse })))
        return { edit, undo: () => (state = applyPatches(state, steps.pop().inverse)), read: () => state }
      }`,
  },
}

const host = nodeHost({})
const lines = []
for (const size of [10_000 * scale, 100_000 * scale]) {
  const entrants = Object.entries(contenders).map(([name, { source, steps }]) => ({
    name,
    steps: Math.ceil(steps * Math.min(scale, 1)),
    runner: host.start(`history ${name}`, `${source}\nexport * from '../historyProbes.js'`),
    times: [],
  }))
  try {
    for (const each of entrants) each.start = await each.runner.call('start', size)
    // They take turns, so that a slow spell of the machine hits them alike. The first only warms up.
    for (let round = 0; round <= rounds; round++)
      for (const { runner, times } of entrants) times.push(await runner.call('timeEdit', +time))
    for (const each of entrants) each.time = median(each.times.slice(1))
    const baseline = entrants.find(({ name }) => name === BASELINE).time
    for (const { name, runner, steps, start, time } of entrants) {
      const step = amount(await runner.call('weighStep', steps), 'bytes')
      const setUp = [amount(start.time), amount(start.bytes, 'bytes')]
      lines.push([name, size.toLocaleString('en'), amount(time), digits(baseline / time), step, ...setUp])
    }
  } finally {
    for (const { runner } of entrants) runner.close()
  }
}
console.log(markdown(['', 'Rows', 'Edit and undo', 'Against VueUse', 'Heap a step', 'Start', 'Heap a row'], lines))
