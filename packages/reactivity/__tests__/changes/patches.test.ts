import { fail, times } from '#testing/helpers'
import { applyPatches, diffSnapshots, reactive, readonly, ref, snapshot, toRaw } from '../../src'
import stored from '../fixtures/patches-v1.json'
import { record } from '../support'

function changesOf(state, edit) {
  const before = snapshot(state)
  edit(state)
  return diffSnapshots(before, snapshot(state))
}

const brief = ({ patches }) => patches.map(({ op, path }) => `${op} ${path.join('.')}`)

describe('diffSnapshots', () => {
  const list = () => reactive(times(50, id => ({ id })))

  it.each([
    [rows => rows.unshift({}), ['add 0']],
    [rows => rows.splice(20, 1), ['remove 20']],
    [rows => (rows[5] = {}), ['replace 5']],
    [rows => rows.push(rows.shift().id), ['remove 0', 'add 49']],
    [rows => (rows.shift(), rows[30].id++), ['remove 0', 'replace 30.id']],
    [rows => (rows[0].id++, rows[0].id--), []],
  ])('gives few patches for %s', (edit, expected) => {
    expect(brief(changesOf(list(), edit))).toEqual(expected)
  })

  it('follows a cycle once', () => {
    const state = reactive({ count: 0, children: [{}, {}] })
    state.children.forEach(child => (child.parent = state))
    expect(brief(changesOf(state, () => state.count++))).toEqual(['replace count'])
  })

  it('keeps a shared object shared through an undo, and inserts into a shared list once', () => {
    const row = { name: 'a', tags: [] }
    const state = reactive({ rows: [row], selected: row })
    applyPatches(state, changesOf(state, () => (state.selected.name = 'b')).inverse)
    expect([state.selected === state.rows[0], row.name]).toEqual([true, 'a'])
    const { patches, inverse } = changesOf(state, () => state.selected.tags.push('x'))
    applyPatches(state, [...inverse, ...patches])
    expect([state.selected.tags, state.rows[0].tags]).toEqual([['x'], ['x']])
  })

  it('does not grow exponentially on a ladder of shared objects', () => {
    const leaf = reactive({ count: 0 })
    const state = reactive(times(40, () => 0).reduce(next => ({ left: next, right: next }), leaf))
    expect(changesOf(state, () => leaf.count++).patches.length).toBeLessThan(300)
  })

  it('compares unrelated values by their contents', () => {
    expect(brief(diffSnapshots({ a: { b: 1, c: [1] } }, snapshot(reactive({ a: { b: 2, c: [1] } }))))).toEqual([
      'replace a.b',
    ])
  })
})

describe('applyPatches', () => {
  it('replays stored patches of format 1, forwards and back', () => {
    const collections = (prices, tags) => ({ prices: new Map(prices), tags: new Set(tags) })
    const state = reactive({ ...JSON.parse(JSON.stringify(stored.initial)), ...collections() })
    for (const { patches } of stored.history) applyPatches(state, patches)
    expect(snapshot(state)).toEqual({ ...stored.final, ...collections([['tea', 3]], ['new']) })
    for (const { inverse } of stored.history.toReversed()) applyPatches(state, inverse)
    expect(snapshot(state)).toEqual({ ...stored.initial, ...collections() })
  })

  it('is one change, and copies values in', () => {
    const state = reactive({ list: [] })
    const seen = record(() => JSON.stringify(state))
    const value = Object.freeze({ tags: Object.freeze([]) })
    applyPatches(state, [
      { op: 'add', path: ['list', '-'], value },
      { op: 'add', path: ['list', 0, 'tags', 0], value: 'x' },
    ])
    expect([seen, value]).toEqual([['{"list":[]}', '{"list":[{"tags":["x"]}]}'], { tags: [] }])
  })

  it('writes through refs, and can replace the root in place', () => {
    const [count, box, set] = [ref(0), ref({ old: 1 }), reactive(new Set([{ id: 1 }]))]
    applyPatches(reactive({ list: [count] }), [{ op: 'replace', path: ['list', 0], value: 1 }])
    applyPatches(box, [
      { op: 'replace', path: [], value: {} },
      { op: 'add', path: ['constructor'], value: 2 },
    ])
    applyPatches(set, [
      { op: 'replace', path: [], value: new Set([{ id: 2 }, { id: 3 }]) },
      { op: 'remove', path: [0], value: { id: 2 } },
    ])
    expect([count.value, Object.entries(box.value), [...set]]).toEqual([1, [['constructor', 2]], [{ id: 3 }]])
  })

  it.each([
    [{ op: 'move', path: ['count'] }, /patch 1 .*"move"/],
    [{ op: 'add', path: '/count' }, /path array/],
    [null, /patch 1: a patch is an object/],
    [{ op: 'replace', path: ['absent'] }, /"absent" does not exist/],
    [{ op: 'remove', path: ['map', 'absent'] }, /"absent" does not exist/],
    [{ op: 'add', path: ['list', 5] }, /"5" is past the end/],
    [{ op: 'add', path: ['list', 'push', 'x'] }, /"push" is not an array index/],
    [{ op: 'add', path: ['count', 'x'] }, /"x" is inside something/],
    [{ op: 'add', path: ['__proto__', 'x'] }, /"__proto__" would reach a prototype/],
    [{ op: 'add', path: ['__proto__'], value: {} }, /"__proto__"/],
    [{ op: 'add', path: [['__proto__'], 'x'] }, /not a property name/],
    [{ op: 'add', path: ['constructor', 'prototype', 'x'] }, /"constructor" is inherited/],
    [{ op: 'add', path: ['fn', 'prototype', 'x'] }, /cannot enter/],
    [{ op: 'add', path: ['held', 'x'] }, /cannot enter/],
    [{ op: 'add', path: ['__v_skip'], value: true }, /reserved/],
    [{ op: 'add', path: ['frozen', 'x'] }, /cannot be changed/],
    [{ op: 'add', path: ['view', 'x'] }, /readonly/],
    [{ op: 'remove', path: ['set', 0], value: 'absent' }, /lacks/],
    [{ op: 'remove', path: [] }, /only be replaced/],
  ])('refuses %j, and changes nothing', (patch, message) => {
    class Held {}
    const state = reactive({
      count: 0,
      list: [],
      map: new Map(),
      set: new Set(),
      fn: Held,
      held: Held.prototype,
      frozen: Object.freeze({}),
      view: readonly({}),
    })
    const seen = record(() => state.count)
    expect(() => applyPatches(state, [{ op: 'replace', path: ['count'], value: 1 }, patch])).toThrow(message)
    expect([seen, toRaw(state).count, {}.x, new Held().x]).toEqual([[0], 0, undefined, undefined])
  })

  it('takes everything back when a setter throws', () => {
    const state = reactive({
      list: [1],
      get locked() {
        return 0
      },
      set locked(_value) {
        fail('setter')
      },
    })
    expect(() =>
      applyPatches(state, [
        { op: 'remove', path: ['list', 0] },
        { op: 'replace', path: ['locked'], value: 1 },
      ]),
    ).toThrow('setter')
    expect(state.list).toEqual([1])
  })
})
