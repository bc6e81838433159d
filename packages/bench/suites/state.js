import { rows, seededRandom, times } from './support.js'

export const title = 'Objects and arrays'
export const peers = ['Vue 3.5', 'Vue 3.6']
export const hosts = ['Node', 'Chromium']

/** Not a peer, since it tracks nothing: it shows how much of the time is the Proxy itself. */
export const floor = { name: 'bare Proxy', workloads: ['untracked reads', 'unobserved writes'] }

/** Keeps an effect on `read`, and returns a step that calls `edit` so many times. */
function observed({ effect }, read, count, edit) {
  let [sum, turn] = [0, 0]
  effect(() => void (sum = (sum + read()) % 1_000_003))
  return () => {
    for (let index = 0; index < count; index++) edit(++turn)
    return sum
  }
}

function readFields(state, count) {
  let sum = 0
  for (let index = 0; index < count; index++) sum += state.a + state.b + state.c
  return sum
}

export const workloads = {
  'tracked reads'({ V }, scale) {
    const state = V.reactive({ a: 1, b: 2, c: 3 })
    return V.effect(() => readFields(state, 5000 * scale))
  },

  'untracked reads'({ V }, scale) {
    const state = V.reactive({ a: 1, b: 2, c: 3 })
    return () => readFields(state, 5000 * scale)
  },

  'nested reads'({ V }, scale) {
    const states = times(1000 * scale, id => V.reactive({ user: { address: { zip: id } } }))
    return V.effect(() => states.reduce((sum, state) => sum + state.user.address.zip, 0))
  },

  'observed writes'({ V }, scale) {
    const state = V.reactive({ count: 0 })
    return observed(
      V,
      () => state.count,
      3000 * scale,
      turn => (state.count = turn),
    )
  },

  'unobserved writes'({ V }, scale) {
    const state = V.reactive({ count: 0 })
    return () => {
      for (let index = 0; index < 5000 * scale; index++) state.count = index
      return state.count
    }
  },

  'iteration by method'({ V }, scale) {
    const list = V.reactive(rows(1000 * scale))
    return V.effect(
      () => list.filter(row => !row.done).map(row => row.id).length + list.reduce((sum, row) => sum + row.id, 0),
    )
  },

  'iteration by index'({ V }, scale) {
    const list = V.reactive(rows(1000 * scale))
    return V.effect(() => {
      let sum = 0
      for (let index = 0; index < list.length; index++) sum += list[index].id
      return sum
    })
  },

  'push and pop'({ V }, scale) {
    const list = V.reactive(times(100 * scale, id => id))
    return observed(
      V,
      () => list.length,
      1000,
      turn => (turn % 2 ? list.push(turn) : list.pop()),
    )
  },

  'splice at the front'({ V }, scale) {
    const list = V.reactive(rows(1000 * scale))
    return observed(
      V,
      () => list.length,
      10,
      turn => (turn % 2 ? list.splice(0, 0, { id: turn }) : list.splice(0, 1)),
    )
  },

  sort({ V }, scale) {
    const random = seededRandom()
    const list = V.reactive(times(500 * scale, id => ({ id, rank: random(100_000) })))
    // Vue would run an effect on the items in mid-sort, so this one only has the length.
    const step = observed(
      V,
      () => list.length,
      2,
      turn => list.sort(turn % 2 ? (a, b) => a.rank - b.rank : (a, b) => a.id - b.id),
    )
    return () => step() + list[1].rank
  },

  Map({ V }, scale) {
    const map = V.reactive(new Map(times(1000 * scale, id => [id, id])))
    return observed(
      V,
      () => map.get(0),
      1000,
      turn => {
        map.set(turn % 1000, map.get((turn + 1) % 1000) + 1)
        map.set(-turn, turn).delete(-turn)
      },
    )
  },

  Set({ V }, scale) {
    const set = V.reactive(new Set(times(1000 * scale, id => id)))
    return observed(
      V,
      () => set.size,
      2000,
      turn => (set.has(turn % 1000) ? set.delete(turn % 1000) : set.add(turn % 1000)),
    )
  },

  'add and delete keys'({ V }, scale) {
    const keys = times(100 * scale, id => `key${id}`)
    const state = V.reactive({})
    return observed(
      V,
      () => state.key0 ?? 0,
      20 * keys.length,
      turn => {
        const key = keys[turn % keys.length]
        if (key in state) delete state[key]
        else state[key] = turn
      },
    )
  },

  'short-lived props'({ V }, scale) {
    const shapes = times(20, shape => times(4 + shape, index => `prop${shape}_${index}`))
    return () => {
      const scope = V.effectScope()
      let sum = 0
      scope.run(() =>
        times(200 * scale, id => {
          const names = shapes[id % shapes.length]
          const given = {}
          for (const name of names) given[name] = id
          const props = V.shallowReactive(given)
          const refs = V.toRefs(props)
          V.effect(() => {
            for (const name of names) sum += refs[name].value
          })
        }),
      )
      scope.stop()
      return sum
    }
  },

  'replace observed rows'({ V }, scale) {
    const state = V.reactive({ rows: [] })
    return observed(
      V,
      () => state.rows.reduce((sum, row) => sum + row.id + row.stats.views, 0),
      1,
      () => (state.rows = rows(500 * scale)),
    )
  },

  'first wrapping':
    ({ V }, scale) =>
    () => {
      let sum = 0
      for (const row of V.reactive(rows(2000 * scale))) sum += row.stats.views
      return sum
    },
}

/** Reported, but outside the mean: nearly all of the time is the engine's own checking of a proxy's keys. */
export const extras = {
  'Object.keys and values'({ V }, scale) {
    const state = V.reactive(Object.fromEntries(times(200 * scale, id => [`key${id}`, id])))
    return V.effect(() => Object.keys(state).length + Object.values(state).length)
  },
}
