import fc from 'fast-check'
import { seeded } from '#testing/helpers'
import { computed, effect, reactive } from '../../src'

const value = fc.constantFrom(0, 1, 2, 'a', undefined, NaN)
const index = fc.integer({ min: -3, max: 12 })
const call = (name, ...args) => fc.tuple(...args).map(list => target => target[name](...list))
const assign = key =>
  fc.tuple(key, value).map(
    ([key, item]) =>
      target =>
        (target[key] = item),
  )
const remove = key => key.map(key => target => delete target[key])
const define = key =>
  fc.tuple(key, value, fc.boolean()).map(
    ([key, item, enumerable]) =>
      target =>
        Reflect.defineProperty(target, key, { value: item, enumerable, writable: true, configurable: true }),
  )
const byKey = keys =>
  keys.flatMap(key => [target => target[key], target => key in target, target => Object.hasOwn(target, key)])
const members = [0, 1, 2, 'a', undefined, NaN]
const collectionReads = [
  target => target.size,
  target => [...target],
  target => [...target.keys()],
  ...members.map(key => target => target.has(key)),
]

const kinds = {
  object: {
    make: () => ({ 0: 1 }),
    writes: [assign(value), remove(value), define(value)],
    reads: [Object.keys, Object.entries, ...byKey(members)],
  },
  array: {
    make: () => [2, 1, 0],
    writes: [
      assign(index),
      remove(index),
      fc.nat(8).map(length => target => (target.length = length)),
      call('push', value, value),
      call('pop'),
      call('shift'),
      call('unshift', value),
      call('sort'),
      call('reverse'),
      call('splice', index),
      call('splice', index, index),
      call('splice', index, index, value, value),
      call('fill', value, index, index),
      call('copyWithin', index, index, index),
    ],
    reads: [
      Object.keys,
      target => target.length,
      target => [...target],
      target => target.map(String),
      target => target.join(),
      target => target.includes(undefined),
      target => target.indexOf(1),
      target => target.slice(1, 3),
      target => target.at(-1),
      ...byKey([0, 1, 2, 3, 4, 5, 7, 9, 11]),
    ],
  },
  Map: {
    make: () => new Map([[0, 1]]),
    writes: [call('set', value, value), call('set', value, value), call('delete', value), call('clear')],
    reads: [...collectionReads, ...members.map(key => target => target.get(key))],
  },
  Set: {
    make: () => new Set([0]),
    writes: [call('add', value), call('add', value), call('delete', value), call('clear')],
    reads: collectionReads,
  },
}

it.each(Object.keys(kinds))('a reactive %s acts as a plain one, and every reading of it stays current', name => {
  const { make, writes, reads } = kinds[name]
  const scenario = steps => {
    const [plain, state] = [make(), reactive(make())]
    const latest = []
    reads.forEach((read, position) => effect(() => (latest[position] = read(state))))
    // An object of their own, so that no effect keeps their sources alive.
    const idleState = reactive(make())
    const idle = reads.map(read => computed(() => read(idleState)))
    for (const write of steps) {
      const [expected, actual] = [write(plain), write(state)]
      write(idleState)
      expect(actual === state ? plain : actual).toEqual(expected)
      const readings = reads.map(read => read(plain))
      expect(latest).toStrictEqual(readings)
      expect(idle.map(each => each.value)).toStrictEqual(readings)
    }
  }
  fc.assert(fc.property(fc.array(fc.oneof(...writes), { maxLength: 15 }), scenario), seeded(150))
})
