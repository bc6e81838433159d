import { times } from '#testing/helpers'
import {
  applyPatches,
  computed,
  diffSnapshots,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  snapshot,
  toRef,
  toRefs,
} from '../../src'
import { record } from '../support'

/** Makes the edit, and checks that its inverse and its patches apply to the state that they came from. */
function expectRoundTrip(state, edit) {
  const before = snapshot(state)
  edit(state)
  const after = snapshot(state)
  const { patches, inverse } = diffSnapshots(before, after)
  expect(patches).not.toEqual([])
  applyPatches(state, inverse)
  expect(snapshot(state)).toEqual(before)
  applyPatches(state, patches)
  expect(snapshot(state)).toEqual(after)
}

const replace = (path, value) => [{ op: 'replace', path, value }]

describe('derived values', () => {
  const derivations = {
    'a computed': read => ({ derived: computed(read) }),
    'a getter': read => Object.defineProperty({}, 'derived', { get: read, enumerable: true }),
    'a ref from a getter': read => ({ derived: toRef(read) }),
    'a readonly ref': read => ({ derived: readonly(computed({ get: read, set: () => {} })) }),
    'a ref to a computed property': read => toRefs(reactive({ derived: computed(read) })),
    'a computed in a list': read => ({ list: [computed(read)] }),
    'a computed in a Map': read => ({ map: new Map([['key', computed(read)]]) }),
  }
  const results = {
    number: rows => rows.length + rows[0].tags.length,
    selection: rows => rows.filter(row => row.tags.length > 0),
    row: rows => rows[0],
    summary: rows => ({ tags: rows.flatMap(row => row.tags) }),
  }

  describe.each(Object.keys(derivations))('%s', derivation => {
    it.each(Object.keys(results))('that gives a %s lets an inverse apply, before or after its data', result => {
      for (const isFirst of [true, false]) {
        const rows = reactive(times(2, id => ({ id, tags: [] })))
        const part = derivations[derivation](() => results[result](rows))
        const state = reactive(isFirst ? { part, rows } : { rows, part })
        expectRoundTrip(state, () => rows[0].tags.push('new'))
      }
    })
  })

  it('passes over a patch for a derived value, and over those inside what it made', () => {
    const made = { list: [1] }
    const state = reactive({ derived: computed(() => made) })
    applyPatches(state, [{ op: 'add', path: ['derived', 'list', 0], value: 0 }])
    applyPatches(state, [...replace(['derived'], { other: 1 }), ...replace(['derived', 'other'], 2)])
    expect(state.derived).toEqual({ list: [1] })
  })

  it('reaches reactive state that only a getter leads to', () => {
    const user = reactive({ tags: [] })
    expectRoundTrip(reactive({ user: computed(() => user) }), () => user.tags.push('new'))
  })

  it('calls a setter only if the data has not given its value already', () => {
    const state = reactive({
      first: 'Mary Ann',
      last: 'Evans',
      full: computed({
        get: () => `${state.first} ${state.last}`,
        set: text => ([state.first, state.last] = text.split(' ')),
      }),
    })
    expectRoundTrip(state, () => (state.first = 'Marian'))
    applyPatches(state, replace(['full'], 'George Eliot'))
    expect([state.first, state.last]).toEqual(['George', 'Eliot'])
  })

  it.each(['before', 'after'])('takes an edit under a readonly view that comes %s the data itself', place => {
    const rows = reactive([{ count: 0 }])
    const state = reactive(place === 'before' ? { view: readonly(rows), rows } : { rows, view: readonly(rows) })
    expectRoundTrip(state, () => state.rows[0].count++)
    const before = snapshot(state)
    state.rows.push({ count: 5 })
    applyPatches(state, diffSnapshots(snapshot(state), before).patches)
    expect(snapshot(state)).toEqual(before)
  })

  it('refuses an edit that comes under a readonly view alone', () => {
    const secret = reactive({ role: ref('guest') })
    const state = reactive({ secret: readonly(secret), other: 0 })
    expect(() => applyPatches(state, [...replace(['other'], 1), ...replace(['secret', 'role'], 'admin')])).toThrow(
      /patch 1 .*"role" is in a readonly object/,
    )
    expect(() => applyPatches(readonly(secret), replace(['role'], 'admin'))).toThrow(/readonly/)
    expect([secret.role, state.other]).toEqual(['guest', 0])
  })
})

describe('shallow data', () => {
  it.each([
    ['a shallow ref', plain => shallowRef(plain), [], state => state.value],
    ['a shallow ref in an object', plain => reactive({ box: shallowRef(plain) }), ['box'], state => state.box],
    ['a shallow object', plain => shallowReactive({ plain }), ['plain'], state => state.plain],
    ['a shallow array', plain => shallowReactive([0, plain]), [1], state => state[1]],
    ['a shallow Map', plain => shallowReactive(new Map([[7, plain]])), [7], state => state.get(7)],
    ['a sealed object', plain => reactive({ plain: Object.seal(plain) }), ['plain'], state => state.plain],
    ['a ref to a shallow property', plain => toRef(shallowReactive({ plain }), 'plain'), [], state => state.value],
  ])('wakes the readers of %s, once', (_name, hold, path, read) => {
    const state = hold({ title: 'old', tags: [] })
    const seen = record(() => JSON.stringify(read(state)))
    applyPatches(state, [...replace([...path, 'title'], 'new'), { op: 'add', path: [...path, 'tags', 0], value: 1 }])
    expect(seen).toEqual(['{"title":"old","tags":[]}', '{"title":"new","tags":[1]}'])
  })

  it('wakes those who read the same object through a proxy', () => {
    const plain = { title: 'old' }
    const seen = record(() => reactive(plain).title)
    applyPatches(shallowRef(plain), replace(['title'], 'new'))
    expect(seen).toEqual(['old', 'new'])
  })
})

describe('many patches', () => {
  it('write an array once', () => {
    let writes = 0
    const raw = times(2000, id => id)
    const list = new Proxy(raw, { set: (target, key, value) => (writes++, Reflect.set(target, key, value)) })
    applyPatches(
      list,
      times(1000, index => ({ op: 'remove', path: [index] })),
    )
    expect(raw).toEqual(times(1000, index => 2 * index + 1))
    expect(writes).toBeLessThan(3000)
  })

  it.each(['together', 'one at a time'])('read each member of a Set a few times, when they come %s', manner => {
    let reads = 0
    const member = id => ({ deep: { get id() { return (reads++, id) } } }) // prettier-ignore
    const set = reactive(new Set(times(300, member)))
    const patches = times(300, index => ({ op: 'remove', path: [0], value: { deep: { id: (index * 7) % 300 } } }))
    for (const group of manner === 'together' ? [patches] : patches.map(patch => [patch])) applyPatches(set, group)
    expect([set.size, reads]).toEqual([0, 600])
  })
})

describe('a member of a Set', () => {
  const ring = name => {
    const node = { name, others: new Set() }
    node.others.add({ node })
    return node
  }

  it.each([
    ['Sets of objects', id => ({ players: new Set([{ id: 9 }, { id }]) })],
    ['Maps and dates', id => ({ seen: new Map([['at', new Date(id)]]) })],
    ['a cycle', ring],
    ['a deep difference', id => times(40, () => 0).reduce(next => ({ next }), { id })],
  ])('is found by its contents, with %s', (_name, make) => {
    const set = reactive(new Set(times(3, make)))
    applyPatches(set, [{ op: 'remove', path: [0], value: make(1) }])
    expect([...snapshot(set)]).toEqual([make(0), make(2)])
    expect(() => applyPatches(set, [{ op: 'remove', path: [0], value: make(1) }])).toThrow(/lacks/)
  })

  it('is found after it has changed', () => {
    const set = reactive(new Set([{ id: 1 }, { id: 2 }]))
    applyPatches(set, [{ op: 'remove', path: [0], value: { id: 1 } }])
    set.forEach(member => (member.id = 3))
    expect(() => applyPatches(set, [{ op: 'remove', path: [0], value: { id: 2 } }])).toThrow(/lacks/)
    applyPatches(set, [{ op: 'remove', path: [0], value: { id: 3 } }])
    expect(set.size).toBe(0)
  })
})

it('shortens an array through its length, as older versions of Immer do', () => {
  const state = reactive({ list: [1, 2, 3] })
  applyPatches(state, [...replace(['list', 'length'], 1), { op: 'add', path: ['list', 1], value: 5 }])
  expect(state.list).toEqual([1, 5])
})
