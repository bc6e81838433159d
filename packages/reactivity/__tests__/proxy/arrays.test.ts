import { runInNewContext } from 'node:vm'
import { expectWarnings } from '#testing/console'
import { fail } from '#testing/helpers'
import {
  computed,
  effect,
  isReactive,
  isReadonly,
  reactive,
  reactiveReadArray,
  readonly,
  shallowReactive,
  shallowReadArray,
  toRaw,
} from '../../src'
import { record } from '../support'

class Subclass extends Array {}

const mutations = [
  ['push', 'x', 'y'],
  ['pop'],
  ['shift'],
  ['unshift', 'x', 'y'],
  ['splice', 1, 2, 'x'],
  ['sort'],
  ['reverse'],
  ['fill', 'x', 1],
  ['copyWithin', 0, 2],
].map(([name, ...args]) => [name, args])

describe.each([
  ['an array', () => reactive([...'dcab'])],
  ['a shallow array', () => shallowReactive([...'dcab'])],
  ['a subclass', () => reactive(Subclass.from('dcab'))],
  ["another realm's array", () => reactive(runInNewContext('[..."dcab"]'))],
  ["an array behind a user's proxy", () => new Proxy(reactive([...'dcab']), {})],
])('%s', (_name, make) => {
  it.each(mutations)('shows %s as one change', (name, args) => {
    const [list, plain] = [make(), [...'dcab']]
    const seen = record(() => list.join())
    expect(String(list[name](...args))).toBe(String(plain[name](...args)))
    expect(seen).toEqual(['d,c,a,b', plain.join()])
  })
})

it.each(mutations)('refuses %s on a readonly array with one warning', (name, args) => {
  const raw = [...'dcab']
  readonly(reactive(raw))[name](...args)
  expect(raw.join('')).toBe('dcab')
  expectWarnings(/readonly/)
})

it('wakes only the readers of what changed', () => {
  const list = reactive(['a', 'b', 'b', 'c'])
  const seen = [() => list[0], () => list[1], () => list[3], () => list[9], () => list.length].map(read => record(read))
  list.splice(1, 1)
  list[2] = 'd'
  list.sort()
  expect(seen).toEqual([['a'], ['b'], ['c', undefined], [undefined], [4, 3]])
})

it('follows length, holes and far indexes', () => {
  const list = reactive(['a', 'b'])
  const seen = record(() => `${Object.keys(list)} ${list.length} ${list[1]}`)
  delete list[0]
  list.length = 1
  list[3] = 'd'
  list.fill('x', 0, 1)
  expect(seen).toEqual(['0,1 2 b', '1 2 b', ' 1 undefined', '3 4 undefined', '0,3 4 undefined'])
})

it.each([-1, NaN, 1.5])('refuses the length %p, and notifies nobody', length => {
  const list = reactive(['a', 'b'])
  const seen = record(() => list.join())
  expect(() => (list.length = length)).toThrow(/length/)
  expect(seen).toEqual(['a,b'])
})

it('lets two effects push without waking each other', () => {
  const list = reactive([])
  effect(() => list.push(1))
  effect(() => list.push(2))
  expect(list).toEqual([1, 2])
})

it('keeps a computed that sorts in place up to date', () => {
  const list = reactive([{ rank: 2 }, { rank: 1 }])
  const first = computed(() => list.sort((a, b) => a.rank - b.rank)[0].rank)
  expect(first.value).toBe(1)
  list.push({ rank: 0 })
  expect(first.value).toBe(0)
})

it.each([
  ['shift', []],
  ['unshift', ['x']],
  ['splice', [0, 1]],
  ['reverse', []],
])('shows what %s has done before a locked item stopped it', (name, args) => {
  const raw = Object.defineProperty([...'abcd'], 2, { writable: false })
  const list = reactive(raw)
  const seen = record(() => list.join())
  expect(() => list[name](...args)).toThrow(/read only/)
  expect(seen).toEqual(['a,b,c,d', raw.join()])
})

it('changes nothing when a comparison throws', () => {
  const list = reactive([3, 1, 2])
  const seen = record(() => list.join())
  expect(() => list.sort(() => fail('compare'))).toThrow('compare')
  expect(seen).toEqual(['3,1,2'])
})

it.each([
  ['iteration', list => [...list][0]],
  ['entries', list => [...list.entries()][0][1]],
  ['map', list => list.map(item => item)[0]],
  ['flatMap', list => list.flatMap(item => [item])[0]],
  ['filter', list => list.filter(() => true)[0]],
  ['find', list => list.find(() => true)],
  ['findLast', list => list.findLast(() => true)],
  ['reduce', list => list.reduce(total => total)],
  ['concat', list => list.concat([])[0]],
  ['slice', list => list.slice()[0]],
  ['at', list => list.at(0)],
  ['toSorted', list => list.toSorted()[0]],
  ['reactiveReadArray', list => reactiveReadArray(list)[0]],
])('hands out wrapped items through %s, and tracks it', (_name, first) => {
  const list = reactive([{ id: 1 }])
  const seen = record(() => first(list).id)
  list[0] = { id: 2 }
  expect([seen, isReactive(first(list)), isReadonly(first(readonly(list)))]).toEqual([[1, 2], true, true])
})

it('gives the raw array to shallowReadArray, and tracks it', () => {
  const list = reactive([])
  const seen = record(() => shallowReadArray(list))
  list.push(1)
  expect(seen.map(each => each === toRaw(list))).toEqual([true, true])
})

it('finds an item in either form, at the right end', () => {
  const item = {}
  const list = reactive([reactive(item), 0, item])
  expect(
    [item, reactive(item), readonly(item)].map(form => [
      list.indexOf(form),
      list.lastIndexOf(form),
      list.includes(form),
    ]),
  ).toEqual([
    [0, 2, true],
    [0, 2, true],
    [0, 2, true],
  ])
  expect([list.indexOf({}), list.indexOf(item, 1)]).toEqual([-1, 2])
})

it("runs a subclass's override, as one change", () => {
  class Counted extends Array {
    pushes = 0
    push(item) {
      this.pushes++
      return super.push(item)
    }
  }
  const list = reactive(new Counted())
  const seen = record(() => [list.pushes, list.length])
  list.push('a')
  expect(seen).toEqual([
    [0, 0],
    [1, 1],
  ])
})

it('joins nested arrays, even one that holds itself', () => {
  const list = reactive([['a']])
  list.push(list)
  const seen = record(() => list.join())
  list[0].push('b')
  expect(seen).toEqual(['a,', 'a,b,'])
})
