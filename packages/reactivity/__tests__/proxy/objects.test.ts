import { expectWarnings } from '#testing/console'
import {
  effect,
  isProxy,
  isReactive,
  isReadonly,
  isShallow,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  toRaw,
} from '../../src'
import { record } from '../support'

const forwarding = { get: Reflect.get, set: Reflect.set, has: Reflect.has, deleteProperty: Reflect.deleteProperty }

describe.each([
  ['directly', state => state],
  ["behind a user's empty proxy", state => new Proxy(state, {})],
  ["behind a user's forwarding proxy", state => new Proxy(state, forwarding)],
])('%s', (_name, cover) => {
  const reads = {
    get: state => state.key,
    in: state => 'key' in state,
    hasOwn: state => Object.hasOwn(state, 'key'),
    propertyIsEnumerable: state => Object.prototype.propertyIsEnumerable.call(state, 'key'),
    keys: state => Object.keys(state).length,
    spread: state => ({ ...state }).key,
    json: state => JSON.stringify(state),
  }
  const writes = {
    assignment: state => (state.key = 1),
    assign: state => Object.assign(state, { key: 1 }),
    define: state => Reflect.defineProperty(state, 'key', { value: 1, enumerable: true, configurable: true }),
  }

  it.each(Object.keys(reads).flatMap(read => Object.keys(writes).map(write => [read, write])))(
    '%s sees %s and delete, once each',
    (read, write) => {
      const state = cover(reactive({}))
      const seen = record(() => reads[read](state))
      writes[write](state)
      delete state.key
      expect(seen).toEqual([{}, { key: 1 }, {}].map(reads[read]))
    },
  )

  it.each(Object.keys(writes))('readonly refuses %s', write => {
    const raw = {}
    writes[write](cover(readonly(raw)))
    expect(raw).toEqual({})
    expectWarnings(/readonly/)
  })

  it('does not subscribe a writer to the value that it writes', () => {
    const state = cover(reactive({ key: 0 }))
    effect(() => (state.key = 1))
    state.key = 2
    expect(state.key).toBe(2)
  })
})

it('gives one proxy for an object, stores raw values, and leaves no visible trace', () => {
  const raw = { child: {} }
  const state = reactive(raw)
  state.copy = state.child
  expect([reactive(raw), reactive(state)]).toEqual([state, state])
  expect([toRaw(state) === raw, raw.copy === raw.child, isReactive(state.copy)]).toEqual([true, true, true])
  expect(Reflect.ownKeys(raw)).toEqual(['child', 'copy'])
})

it('leaves alone what cannot or must not be reactive', () => {
  const marked = {}
  reactive(marked)
  const values = [markRaw(marked), Object.freeze({}), new Date(), Promise.resolve(), /a/, new Uint8Array()]
  expect(values.filter(value => reactive({ value }).value !== value)).toEqual([])
  expect(reactive(1)).toBe(1)
  expectWarnings(/needs an object/)
})

it('does not wake readers of the keys for a new value, or anyone for the same value', () => {
  const state = reactive({ a: NaN, b: 1 })
  const seen = record(() => [Object.keys(state), Object.hasOwn(state, 'b'), state.a])
  state.a = NaN
  state.b = 2
  delete state.absent
  expect(seen).toHaveLength(1)
})

it("runs accessors on the proxy, and notifies after a setter's own writes", () => {
  let hidden = 0
  class Temperature {
    kelvin = 0
    get celsius() {
      return this.kelvin - 273
    }
    set celsius(value) {
      this.kelvin = value + 273
    }
    get hidden() {
      return hidden
    }
    set hidden(value) {
      hidden = value
    }
  }
  const state = reactive(new Temperature())
  const seen = record(() => state.celsius + state.hidden)
  state.celsius = 20
  state.hidden = 1
  expect(seen).toEqual([-273, 20, 20, 21])
})

it('writes to an heir without touching its reactive prototype', () => {
  const parent = reactive({ key: 1 })
  const heir = reactive(Object.create(parent))
  const [fromParent, fromHeir] = [record(() => parent.key), record(() => heir.key)]
  heir.key = 2
  expect([fromParent, fromHeir, isProxy(Object.create(parent))]).toEqual([[1], [1, 2], false])
})

it('notices a new prototype', () => {
  const state = reactive({})
  const seen = record(() => state.inherited)
  Object.setPrototypeOf(state, { inherited: 1 })
  expect(seen).toEqual([undefined, 1])
})

it('reads locked properties, also when they are locked later', () => {
  const raw = { child: { count: 1 }, box: ref(1) }
  const [state, view] = [reactive(raw), readonly(reactive(raw))]
  state.child
  Object.freeze(raw)
  expect([state.child.count, view.child.count, state.box.value]).toEqual([1, 1, 1])
  expect([
    Reflect.set(state, 'child', 1),
    Reflect.set(state, 'other', 1),
    Reflect.deleteProperty(state, 'child'),
  ]).toEqual([false, false, false])
})

it('shares notifications between the views of one object', () => {
  const raw = { count: 0 }
  const views = [reactive(raw), shallowReactive(raw), readonly(reactive(raw)), shallowReadonly(shallowReactive(raw))]
  const seen = views.map(view => record(() => view.count))
  views[0].count++
  views[1].count++
  expect(seen).toEqual(views.map(() => [0, 1, 2]))
})

it('marks each view, and the objects read from it', () => {
  const marks = value => [isReactive, isReadonly, isShallow].map(test => +test(value)).join('')
  const describe = view => `${marks(view)} ${marks(view.child)}`
  const make = () => ({ child: {} })
  expect(
    [
      reactive(make()),
      shallowReactive(make()),
      readonly(make()),
      shallowReadonly(make()),
      readonly(reactive(make())),
      shallowReadonly(reactive(make())),
      readonly(shallowReactive(make())),
    ].map(describe),
  ).toEqual(['100 100', '101 000', '010 010', '011 000', '110 110', '111 100', '110 010'])
})

it('lets no write through readonly: not by a descriptor, a ref or a definition', () => {
  const raw = { child: { count: 0 }, box: ref({ count: 0 }), list: [ref(0)] }
  const view = readonly(raw)
  Object.getOwnPropertyDescriptor(view, 'child').value.count++
  view.box.count++
  view.list[0].value++
  delete view.child
  Object.defineProperty(view, 'child', { value: {} })
  Object.defineProperty(view.list, 'length', { value: 0 })
  expectWarnings(/set "count"/, /set "count"/, /set "value"/, /delete "child"/, /define "child"/, /define "length"/)
  expect([raw.child.count, raw.box.value.count, raw.list[0].value]).toEqual([0, 0, 0])
})
