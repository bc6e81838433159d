import { expectWarnings } from '#testing/console'
import { isReactive, isReadonly, reactive, readonly, shallowReactive, toRaw } from '../../src'
import { record } from '../support'

it('wakes each kind of Map reader only for what it read', () => {
  const map = reactive(new Map([['a', 1]]))
  const seen = [
    () => map.get('a'),
    () => map.has('b'),
    () => map.size,
    () => [...map.keys()].join(),
    () => [...map.values()].join(),
  ].map(read => record(read))
  map.set('a', 2).set('a', 2).set('b', 3)
  map.delete('a')
  expect(seen).toEqual([
    [1, 2, undefined],
    [false, true],
    [1, 2, 1],
    ['a', 'a,b', 'b'],
    ['1', '2', '2,3', '3'],
  ])
})

it('follows a Set, with NaN and objects as members', () => {
  const member = {}
  const set = reactive(new Set())
  const seen = record(() => [set.has(NaN), set.has(member)].join())
  set.add(NaN).add(NaN).add(reactive(member)).add(member)
  expect([set.size, toRaw(set).has(member)]).toEqual([2, true])
  set.clear()
  expect(seen).toEqual(['false,false', 'true,false', 'true,true', 'false,false'])
})

it('follows weak collections, which get no methods that they lack', () => {
  const key = {}
  const [map, set] = [reactive(new WeakMap()), reactive(new WeakSet())]
  const seen = record(() => [map.get(key), set.has(key)])
  map.set(key, 1)
  set.add(key)
  map.delete(key)
  expect(seen).toEqual([
    [undefined, false],
    [1, false],
    [1, true],
    [undefined, true],
  ])
  expect([map.forEach, set.get, map.size]).toEqual([undefined, undefined, undefined])
})

it('takes a key and its proxy for one key, whichever the Map holds', () => {
  const key = {}
  const map = reactive(new Map([[reactive(key), 1]]))
  const seen = record(() => map.get(key))
  map.set(key, 2)
  map.delete(reactive(key))
  expect([seen, map.size]).toEqual([[1, 2, undefined], 0])
})

it('wraps keys and values as its mode says', () => {
  const make = () => new Map([[{}, {}]])
  const handed = map => {
    const all = [...map].flat()
    map.forEach((value, key) => all.push(value, key))
    return all
  }
  expect(handed(reactive(make())).every(isReactive)).toBe(true)
  expect(handed(readonly(make())).every(isReadonly)).toBe(true)
  expect(handed(shallowReactive(make())).some(isReactive)).toBe(false)
})

it('refuses writes to a readonly view, which still follows its source', () => {
  const map = reactive(new Map([['a', 1]]))
  const view = readonly(map)
  const seen = record(() => view.get('a'))
  view.set('a', 2)
  view.delete('a')
  view.clear()
  readonly(new Set()).add(1)
  map.set('a', 3)
  expect(seen).toEqual([1, 3])
  expectWarnings(/set "a"/, /delete "a"/, /clear/, /add "1"/)
})

it("works behind a user's proxy, and runs a subclass's overrides", () => {
  class Lowercase extends Map {
    set(key, value) {
      return super.set(key, value.toLowerCase())
    }
  }
  const map = new Proxy(reactive(new Lowercase()), {})
  const seen = record(() => map.get('a'))
  expect(map.set('a', 'X')).toBe(map)
  expect(seen).toEqual([undefined, 'x'])
})
