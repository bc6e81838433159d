/** Measures one contender's history, in its own process. `api.open(data)` gives `{ edit, undo, read }`. */
import { heapUsed, rows } from './suites/support.js'

let history, size, turn

/** A thousand rows take turns, spread over the list, so that at any size an edit is as likely to be a row's first. */
const rowInTurn = () => Math.floor((((turn * 7919) % 1000) * size) / 1000)

function editOne() {
  const index = rowInTurn()
  turn++
  history.edit(state => void state.rows[index].stats.views++)
}

/** Starts a history. Gives the time of that, and the bytes that a row then takes with its state. */
export function start({ open }, count) {
  ;[size, turn] = [count, 0]
  const before = heapUsed()
  const data = { rows: rows(count) }
  const startedAt = performance.now()
  history = open(data)
  const time = performance.now() - startedAt
  return { time, bytes: (heapUsed() - before) / count }
}

/** The mean time of an edit with its undo, over so many milliseconds. */
export function timeEdit(_api, time) {
  const startedAt = performance.now()
  let count = 0
  do {
    const index = rowInTurn()
    editOne()
    const edited = history.read().rows[index].stats.views
    history.undo()
    if (edited !== index + 1 || history.read().rows[index].stats.views !== index)
      throw new Error('The undo has failed.')
    count++
  } while (performance.now() - startedAt < time)
  return (performance.now() - startedAt) / count
}

/** The bytes that a step keeps. The rows are edited once beforehand, so that their proxies do not count. */
export function weighStep(_api, steps) {
  const editAll = () => {
    turn = 0
    for (let step = 0; step < steps; step++) editOne()
    return heapUsed()
  }
  const before = editAll()
  return (editAll() - before) / steps
}
