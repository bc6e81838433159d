import {
  defineValue,
  EMPTY_OBJ,
  extend,
  hasChanged,
  isIndexKey,
  isMap,
  isObject,
  isPlainObject,
  isPromise,
  isSet,
  spliceAll,
} from '../src'
import { runInNewContext } from 'node:vm'
import { times } from '#testing/helpers'

it('counts NaN as unchanged and the sign of zero as a change', () => {
  expect([hasChanged(NaN, NaN), hasChanged(0, -0), hasChanged({}, {})]).toEqual([false, true, true])
})

it('extends an object in place, and never the shared empty one', () => {
  const target = { a: 1 }
  expect(extend(target, { b: 2 })).toBe(target)
  expect(target).toEqual({ a: 1, b: 2 })
  expect(() => extend(EMPTY_OBJ, { a: 1 })).toThrow()
})

it('recognises values from another realm', () => {
  const [map, set, object, promise] = runInNewContext('[new Map, new Set, {}, Promise.resolve()]')
  expect([isMap(map), isSet(set), isPlainObject(object), isPromise(promise)]).toEqual([true, true, true, true])
  expect([isMap(set), isPlainObject(map), isObject(null), isPromise(object)]).toEqual([false, false, false, false])
})

it('takes only canonical array indexes for indexes', () => {
  expect(['0', '17', '01', '-1', '1.5', '1e3', '', 'NaN', 1].filter(isIndexKey)).toEqual(['0', '17'])
})

it('defines __proto__ as an ordinary property', () => {
  const object = {}
  defineValue(object, '__proto__', { polluted: true })
  expect([Object.keys(object), object.polluted]).toEqual([['__proto__'], undefined])
})

it('splices in more items than a call can take', () => {
  const array = ['a', 'b', 'c']
  expect(
    spliceAll(
      array,
      1,
      1,
      times(300_000, index => index),
    ),
  ).toEqual(['b'])
  expect([array.length, array[0], array[300_000], array.at(-1)]).toEqual([300_002, 'a', 299_999, 'c'])
})
