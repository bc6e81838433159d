import fc from 'fast-check'
import { seeded } from '#testing/helpers'
import { applyPatches, batch, diffSnapshots, isReactive, reactive, snapshot, unref, watchPatches } from '../../src'
import { record } from '../support'
import { createWorld, edit, isContainer } from './world'

/** What a reader sees, down to a depth that ends cycles. Patches keep neither identities nor the order of keys. */
function show(given, depth = 7) {
  const value = unref(given)
  if (!isContainer(value) || depth === 0) return isContainer(value) ? '…' : `${typeof value} ${value}`
  if (Array.isArray(value)) return `[${Array.from(value, item => show(item, depth - 1))}]`
  if (value instanceof Set) return `Set(${[...value].map(item => show(item, depth - 1)).sort()})`
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return `${value.constructor?.name}{${entries.map(([key, item]) => `${key}: ${show(item, depth - 1)}`).sort()}}`
}

/** A copy in which nothing is shared, as after JSON. */
function treeOf(value) {
  if (!isContainer(value)) return value
  if (Array.isArray(value)) return value.map(treeOf)
  if (value instanceof Set) return new Set([...value].map(treeOf))
  const entries = [...(value instanceof Map ? value : Object.entries(value))].map(([key, item]) => [key, treeOf(item)])
  return value instanceof Map
    ? new Map(entries)
    : Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value))
}

const writers = {
  watchPatches(state) {
    let latest
    watchPatches(state, (patches, inverse) => (latest = { patches, inverse }))
    return edit => ((latest = { patches: [], inverse: [] }), batch(edit), latest)
  },
  diffSnapshots: state => edit => {
    const before = snapshot(state)
    edit()
    return diffSnapshots(before, snapshot(state))
  },
}

const rounds = fc.array(fc.array(edit, { maxLength: 4 }), { maxLength: 8, size: 'max' })

describe.each(Object.keys(writers))('the patches of %s', writer => {
  it('keep a copy in step, forwards and back', () => {
    const scenario = all => {
      const { state, perform } = createWorld({ editsDetached: true })
      const changesOf = writers[writer](state)
      const replica = reactive(treeOf(snapshot(state)))
      const steps = all.map(edits => {
        const before = show(state)
        const { patches, inverse } = changesOf(() => edits.forEach(perform))
        applyPatches(replica, treeOf(patches))
        expect(show(replica)).toBe(show(state))
        expect(show(snapshot(state))).toBe(show(state))
        return { before, inverse }
      })
      for (const { before, inverse } of steps.reverse()) {
        applyPatches(replica, treeOf(inverse))
        expect(show(replica)).toBe(before)
      }
    }
    fc.assert(fc.property(rounds, scenario), seeded(100))
  })

  it.each([false, true])(
    'have an inverse that applies to the state itself, and wakes its readers (cycles: %s)',
    hasCycles => {
      const scenario = (all, last) => {
        const { state, perform } = createWorld({ hasCycles })
        const changesOf = writers[writer](state)
        const depth = hasCycles ? 4 : 7
        all.forEach(edits => changesOf(() => edits.forEach(perform)))
        const before = show(state, depth)
        const { inverse } = changesOf(() => last.forEach(perform))
        // A reader of all of it would be woken by any one of the patches.
        const seen = Object.keys(state).map(key => [key, record(() => show(state[key], depth))])
        applyPatches(state, inverse)
        expect(show(state, depth)).toBe(before)
        for (const [key, values] of seen) expect(values.at(-1)).toBe(show(state[key], depth))
      }
      fc.assert(fc.property(rounds, fc.array(edit, { minLength: 1, maxLength: 5 }), scenario), seeded(100))
    },
  )
})

it('applies mutated patches whole, or refuses them by name and changes nothing', () => {
  const odd = fc.oneof(
    fc.constantFrom(
      'add',
      'remove',
      'replace',
      '-',
      'length',
      '__proto__',
      'constructor',
      'prototype',
      'value',
      '_value',
    ),
    fc.constantFrom(
      '__v_skip',
      '__v_raw',
      'list',
      'map',
      'set',
      'plain',
      'head',
      'objects',
      -1,
      0,
      1,
      1.5,
      2 ** 32,
      NaN,
    ),
    fc.constantFrom({ __v_isRef: true }, [{ __v_skip: true }], Object.assign([], { length: 2e9 }), Symbol(), []),
    fc.anything({
      withMap: true,
      withSet: true,
      withDate: true,
      withNullPrototype: true,
      withSparseArray: true,
      maxDepth: 2,
    }),
  )
  const mutations = [
    (patch, value) => ({ ...patch, op: value }),
    (patch, value) => ({ ...patch, value }),
    (patch, value) => ({ ...patch, path: value }),
    (patch, value, at) => ({ ...patch, path: patch.path.toSpliced(at % patch.path.length, 1, value) }),
    (patch, value) => ({ ...patch, path: [...patch.path, value] }),
    (patch, _value, at) => ({ ...patch, path: patch.path.slice(0, at % 3) }),
    (patch, _value, at) => ({ ...patch, op: ['add', 'remove', 'replace'][at % 3] }),
    (_patch, value) => value,
  ]
  const outcomes = { applied: 0, refused: 0 }
  const scenario = (edits, changes) => {
    const source = createWorld({})
    const { patches } = writers.watchPatches(source.state)(() => edits.forEach(source.perform))
    const mutated = patches.map((patch, index) => {
      const [kind, value, at] = changes.find(([, , at]) => at % patches.length === index) ?? []
      return kind === undefined ? patch : mutations[kind](patch, value, at)
    })
    const { state } = createWorld({})
    // Its computeds would fail on what a well-formed patch may put in their way.
    delete state.objects
    state.objects = []
    const count = record(() => snapshot(state))
    const before = snapshot(state)
    try {
      applyPatches(state, mutated)
      outcomes.applied++
    } catch (error) {
      outcomes.refused++
      expect(error.message).toMatch(/^Cannot apply patch \d+/)
      expect([count.length, snapshot(state) === before]).toEqual([1, true])
    }
    expect([count.at(-1) === snapshot(state), isReactive(state), Object.keys(Object.prototype)]).toEqual([
      true,
      true,
      [],
    ])
  }
  const changes = fc.array(fc.tuple(fc.nat(mutations.length - 1), odd, fc.nat(20)), { minLength: 1, maxLength: 2 })
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), changes, scenario), seeded(1000))
  expect(Math.min(outcomes.applied, outcomes.refused)).toBeGreaterThan(100)
})
