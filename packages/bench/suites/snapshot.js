import { rows } from './support.js'

export const title = 'Snapshots'
export const peers = ['Valtio', 'Immer']

export const workloads = {
  'one edit in 10,000 rows'({ V, valtio, immer }, scale) {
    const data = { rows: rows(10_000 * scale) }
    const edit = state => void state.rows[5000].stats.views++
    const checksum = copy => copy.rows[5000].stats.views + copy.rows.length
    if (immer) {
      // Immer skips what is frozen, so that is how its users keep their state.
      let state = immer.freeze(data, true)
      return () => checksum((state = immer.produce(state, edit)))
    }
    const { snapshot } = V ?? valtio
    const state = V ? V.reactive(data) : valtio.proxy(data)
    snapshot(state)
    return () => (edit(state), checksum(snapshot(state)))
  },
}
