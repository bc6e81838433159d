import { looseEqual, parseStyle } from '../src'

class Secret {
  #value
  constructor(value) {
    this.#value = value
  }
  reveal() {
    return this.#value
  }
}

const ring = name => {
  const node = { name }
  return Object.assign(node, { self: [node] })
}
const circle = name => {
  const set = new Set([name])
  return set.add({ set })
}
const chain = length => Array.from({ length }).reduce(next => ({ next }), 'end')

it.each([
  ['addresses', () => new URL('https://a.example'), new URL('https://b.example')],
  ['patterns', () => /a/, /b/],
  ['cycles', () => ring('a'), ring('b')],
  ['long chains', () => chain(50_000), chain(50_001)],
  ['collections', () => new Set([[1, 2]]), new Map([[1, 2]])],
  ['collections that hold themselves', () => circle('a'), circle('b')],
  ['objects without a prototype', () => Object.assign(Object.create(null), { a: 1 }), { a: 2 }],
])('compares %s by what they hold', (_name, make, other) => {
  expect([looseEqual(make(), make()), looseEqual(make(), other)]).toEqual([true, false])
})

it('tells apart what shows nothing of its state', () => {
  const pairs = [
    [new Secret(1), new Secret(2)],
    [new Blob(['a']), new Blob(['b'])],
    [() => 1, () => 2],
    [() => 1, () => 1],
    [{}, {}],
  ]
  expect(pairs.map(([a, b]) => looseEqual(a, b))).toEqual([false, false, false, true, true])
})

it('parses style text by its quotes, brackets and comments', () => {
  expect(parseStyle('a: "/*;"; /* b: 1; */ c: url(x;"y) ; d: f(g(;);); e: (open; f: 1')).toEqual({
    a: '"/*;"',
    c: 'url(x;"y)',
    d: 'f(g(;);)',
    e: '(open; f: 1',
  })
})
