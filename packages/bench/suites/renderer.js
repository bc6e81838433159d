/** Here a workload gives `prepare`, which is not timed, and `act`, which is. */
import { hash, newRows, rootComponent } from './pages.js'

export const peers = ['Vue 3.5']
export const moduleFor = 'browser'

/** `edit` is given state with `initial` rows on the page. With `isRepeatable`, the rows are not made afresh each time. */
const workload = (view, initial, edit, isRepeatable) => (api, scale) => {
  const { V } = api
  const state = V.reactive({ rows: [], selected: 0 })
  // Fixed sizes keep layout, which is the same for both, from taking all of the run's time.
  document.body.innerHTML =
    '<style>table { table-layout: fixed; width: 600px } tr, .card { height: 20px; contain: strict }</style><div></div>'
  const root = document.body.lastChild
  V.createApp(rootComponent(api, view, state)).mount(root)
  let turn = 0
  return {
    async prepare() {
      if (turn++ === 0 || !isRepeatable || state.rows.length < 0.9 * initial * scale)
        state.rows = newRows(initial * scale)
      await V.nextTick()
    },
    async act() {
      edit(state, scale, turn)
      await V.nextTick()
    },
    checksum: () => hash(root.innerHTML),
  }
}

const fill = count => (state, scale) => (state.rows = newRows(count * scale))

const relabel =
  step =>
  ({ rows }, _scale, turn) => {
    for (let index = 0; index < rows.length; index += step) rows[index].label = `Changed ${turn}`
  }

export const workloads = {
  'create 1,000 rows': workload('table', 0, fill(1000)),
  'create 10,000 rows': workload('table', 0, fill(10_000)),
  replace: workload('table', 1000, fill(1000), true),
  'update every tenth': workload('table', 1000, relabel(10), true),
  select: workload('table', 1000, (state, _scale, turn) => (state.selected = state.rows[turn % 1000].id), true),
  swap: workload('table', 1000, ({ rows }) => ([rows[1], rows[998]] = [rows[998], rows[1]]), true),
  remove: workload('table', 1000, ({ rows }) => rows.splice(4, 1), true),
  append: workload('table', 1000, (state, scale) => state.rows.push(...newRows(1000 * scale))),
  clear: workload('table', 1000, fill(0)),
  'mount 1,000 components': workload('cards', 0, fill(1000)),
  'update 1,000 components': workload('cards', 1000, relabel(1), true),
}
