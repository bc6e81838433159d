/** What is done to a long list. Each step starts from the rows that the one before has left. */
import { reactive } from 'vue'
import { createApp } from '#app'
import { seededRandom, times } from '../suites/support.js'
import './list.css'

export const edits = App => (root, scale) => {
  const random = seededRandom()
  const count = 1000 * scale
  const state = reactive({ rows: [], selected: 0 })
  let [lastId, turn] = [0, 0]
  const newRows = () => times(count, () => ({ id: ++lastId, label: `Row <${random(100_000)}>` }))
  const relabel = stride => () => {
    const { rows } = state
    for (let index = turn++ % stride; index < rows.length; index += stride)
      rows[index].label = `Changed ${random(100_000)}`
  }
  const app = createApp(App, { state })
  app.mount(root)
  return {
    create: () => (state.rows = newRows()),
    'replace all': () => (state.rows = newRows()),
    'edit one': relabel(count),
    'edit every tenth': relabel(10),
    'edit all': relabel(1),
    select: () => (state.selected = state.rows[turn++ % count].id),
    swap: ({ rows } = state) => ([rows[1], rows[count - 2]] = [rows[count - 2], rows[1]]),
    sort: () => (state.rows = state.rows.toSorted((a, b) => (a.label < b.label ? -1 : 1))),
    'remove one': () => state.rows.splice(4, 1),
    append: () => state.rows.push(...newRows()),
    filter: () => (state.rows = state.rows.filter(row => row.id % 2)),
    clear: () => (state.rows = []),
    close: () => app.unmount(),
  }
}
