import fc from 'fast-check'
import * as immer10 from 'immer'
import * as immer5 from 'immer-5'
import * as immer9 from 'immer-9'
import { applyPatches, batch, diffSnapshots, reactive, snapshot, toRaw, watchPatches } from '@vuelo/reactivity'
import { seeded } from '#testing/helpers'

const immers = { 5: immer5, 9: immer9, 10: immer10 }
for (const immer of Object.values(immers)) {
  immer.enablePatches?.()
  immer.enableMapSet?.()
  immer.setAutoFreeze(false)
}
const immerApply = immer10.applyPatches

function copy(value) {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map(copy)
  if (value instanceof Set) return new Set([...value].map(copy))
  const entries = [...(value instanceof Map ? value : Object.entries(value))].map(([key, item]) => [key, copy(item)])
  return value instanceof Map ? new Map(entries) : Object.fromEntries(entries)
}

const childrenOf = value => [...(value.values?.() ?? Object.values(value))].filter(child => typeof child === 'object')
const containersOf = value => [value, ...childrenOf(value).flatMap(containersOf)]

const fresh = [n => n, n => `${n}`, n => ({ n }), n => [n, { n }], n => new Map([[n, [n]]]), n => new Set([n])]
const edit = fc.record({
  target: fc.nat(99),
  action: fc.nat(4),
  key: fc.nat(3),
  make: fc.nat(fresh.length),
  other: fc.nat(99),
})

function perform(state, { target, action, key, make, other }, isTree = false) {
  const containers = containersOf(state)
  const container = containers[target % containers.length]
  const existing = containers[other % containers.length]
  // The last choice shares a container that is there already, if that makes no cycle.
  const value = fresh[make]?.(key) ?? (isTree || containersOf(existing).includes(container) ? key : existing)
  if (Array.isArray(container)) {
    if (action === 0) container.reverse()
    else container.splice(key, action % 2, ...(action > 1 ? [value] : []))
  } else if (container instanceof Set) action ? container.add(value) : container.delete([...container][key])
  else if (container instanceof Map) action ? container.set(key, value) : container.delete(key)
  else if (action) container[`key${key}`] = value
  else delete container[`key${key}`]
}

const first = () => ({ list: [1, { n: 2 }], map: new Map(), set: new Set() })
const rounds = fc.array(fc.array(edit, { maxLength: 4 }), { maxLength: 8 })

it.each(['diffSnapshots', 'watchPatches'])(
  'snapshots last, and the patches of %s work both ways, here and in Immer',
  writer => {
    const scenario = rounds => {
      const state = reactive(first())
      const replica = reactive(copy(toRaw(state)))
      const history = [{ taken: snapshot(state), expected: copy(toRaw(state)) }]
      let watched
      watchPatches(state, (patches, inverse) => (watched = { patches, inverse }))
      for (const edits of rounds) {
        watched = { patches: [], inverse: [] }
        batch(() => edits.forEach(each => perform(state, each)))
        const [before, after] = [history.at(-1), { taken: snapshot(state), expected: copy(toRaw(state)) }]
        const { patches, inverse } = writer === 'watchPatches' ? watched : diffSnapshots(before.taken, after.taken)
        history.push({ ...after, inverse })
        applyPatches(replica, patches)
        expect(copy(toRaw(replica))).toEqual(after.expected)
        expect(immerApply(copy(before.expected), patches)).toEqual(after.expected)
        expect(immerApply(copy(after.expected), inverse)).toEqual(before.expected)
      }
      for (const { taken, expected, inverse = [] } of history.reverse()) {
        expect(taken).toEqual(expected)
        expect(copy(toRaw(state))).toEqual(expected)
        applyPatches(state, inverse)
      }
    }
    fc.assert(fc.property(rounds, scenario), seeded(300))
  },
)

it.each(Object.keys(immers))('what Immer %s writes applies, both ways', version => {
  const scenario = rounds => {
    let current = first()
    const state = reactive(first())
    const steps = rounds.map(edits => {
      const before = copy(current)
      const [next, patches, inverse] = immers[version].produceWithPatches(current, draft => {
        for (const each of edits) perform(draft, each, true)
      })
      // A Map key that is set and deleted again gets a removal, and an inverse that adds it. The manual names this.
      fc.pre(version !== '5' || !inverse.some(({ op, value }) => op === 'add' && value === undefined))
      applyPatches(state, patches)
      expect(copy(toRaw(state))).toEqual((current = copy(next)))
      return { before, inverse }
    })
    for (const { before, inverse } of steps.reverse()) {
      applyPatches(state, inverse)
      expect(copy(toRaw(state))).toEqual(before)
    }
  }
  fc.assert(fc.property(rounds, scenario), seeded(300))
})
