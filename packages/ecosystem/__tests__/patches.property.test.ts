import fc from 'fast-check'
import { applyPatches as immerApply, enableMapSet, enablePatches, setAutoFreeze } from 'immer'
import { applyPatches, diffSnapshots, reactive, snapshot, toRaw } from '@vuelo/reactivity'
import { seeded } from '#testing/helpers'

enablePatches()
enableMapSet()
setAutoFreeze(false)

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

function perform(state, { target, action, key, make, other }) {
  const containers = containersOf(state)
  const container = containers[target % containers.length]
  const existing = containers[other % containers.length]
  // The last choice shares a container that is there already, if that makes no cycle.
  const value = fresh[make]?.(key) ?? (containersOf(existing).includes(container) ? key : existing)
  if (Array.isArray(container)) {
    if (action === 0) container.reverse()
    else container.splice(key, action % 2, ...(action > 1 ? [value] : []))
  } else if (container instanceof Set) action ? container.add(value) : container.delete([...container][key])
  else if (container instanceof Map) action ? container.set(key, value) : container.delete(key)
  else if (action) container[`key${key}`] = value
  else delete container[`key${key}`]
}

it('snapshots are lasting deep copies, and their patches work both ways, here and in Immer', () => {
  const scenario = rounds => {
    const state = reactive({ list: [1, { n: 2 }], map: new Map(), set: new Set() })
    const replica = reactive(copy(toRaw(state)))
    const history = [{ taken: snapshot(state), expected: copy(toRaw(state)) }]
    for (const edits of rounds) {
      edits.forEach(each => perform(state, each))
      const [before, after] = [history.at(-1), { taken: snapshot(state), expected: copy(toRaw(state)) }]
      const { patches, inverse } = diffSnapshots(before.taken, after.taken)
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
  fc.assert(fc.property(fc.array(fc.array(edit, { maxLength: 4 }), { maxLength: 8 }), scenario), seeded(300))
})
