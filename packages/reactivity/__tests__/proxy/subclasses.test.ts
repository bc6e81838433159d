import { expectWarnings } from '#testing/console'
import { applyPatches, diffSnapshots, isReactive, reactive, reactiveReadArray, readonly, snapshot } from '../../src'
import { record, watchDeeply } from '../support'

describe('a subclass of Array', () => {
  it('is not constructed by what makes no new array', () => {
    let made = 0
    class Route extends Array {
      constructor({ stops }) {
        super(...stops)
        made++
      }
    }
    const route = reactive(new Route({ stops: [3, 1, 2] }))
    const seen = record(() => reactiveReadArray(route).join(''))
    const first = snapshot(route)
    route.sort()
    route.unshift(0)
    route.reverse()
    route.fill(7, 3)
    route.length = 2
    applyPatches(route, diffSnapshots(snapshot(route), first).patches)
    expect([seen, made]).toEqual([['312', '123', '0123', '3210', '3217', '32', '312'], 1])
  })

  it('gives an instance wherever the raw array does', () => {
    class Stack extends Array {}
    const stack = reactive(Stack.of({}, {}))
    for (const result of [stack.concat([]), stack.flat(), stack.filter(Boolean), stack.splice(0, 1)])
      expect([result instanceof Stack, isReactive(result[0])]).toEqual([true, true])
  })
})

describe('a subclass of Map or Set', () => {
  it('wakes the readers of a key that its override evicts', () => {
    class Latest extends Map {
      set(key, value) {
        this.clear()
        return super.set(key, value)
      }
    }
    const cache = reactive(new Latest([['a', 1]]))
    const seen = record(() => cache.get('a'))
    const { fired } = watchDeeply(cache)
    expect(cache.set('b', 2)).toBe(cache)
    expect([seen, fired()]).toEqual([[1, undefined], true])
    cache.set('b', 2)
    expect(fired()).toBe(false)
  })

  it('gets every argument, and may insert on a read', () => {
    class Defaults extends Map {
      get(key, fallback) {
        if (!this.has(key)) this.set(key, fallback)
        return super.get(key)
      }
    }
    const map = reactive(new Defaults())
    const sizes = record(() => map.size)
    expect([isReactive(map.get('a', [])), sizes]).toEqual([true, [0, 1]])
  })

  it('has its overrides called although nothing changes, but not through a readonly view', () => {
    const calls = []
    class Tags extends Set {
      add = tag => (calls.push('add'), super.add(tag))
      clear() {
        calls.push('clear')
      }
      *[Symbol.iterator]() {
        yield* [...this.values()].sort()
      }
    }
    const tags = reactive(new Tags())
    tags.clear()
    tags.add('b').add('a').add('a')
    readonly(tags).clear()
    expect([calls, [...tags]]).toEqual([
      ['clear', 'add', 'add', 'add'],
      ['a', 'b'],
    ])
    expectWarnings(/readonly/)
  })
})

it('gives iterators the tag of the raw ones', () => {
  for (const raw of [[], new Map(), new Set()]) expect(String(reactive(raw).entries())).toBe(String(raw.entries()))
})

it('warns of a collection that holds an object and its proxy', () => {
  const key = {}
  expect(reactive(new Set([key, reactive(key)])).has(reactive(key))).toBe(true)
  expectWarnings(/both an object and its proxy/)
})
