import { times } from '#testing/helpers'
import { applyPatches, isReactive, markRaw, reactive, ref, snapshot } from '../../src'
import { record } from '../support'

const add = value => ({ op: 'add', path: ['value'], value })
const sparse = length => Object.assign([], { 3: 'x', length })
const nested = depth => times(depth, () => 0).reduce(inner => [inner], [])
const sets = depth => times(depth, () => 0).reduce(inner => new Set([inner]), 0)
const remove = value => ({ op: 'remove', path: ['value', 0], value })
const shared = times(2000, () => 0)

it.each([
  [
    'a huge array of holes',
    () => [add(sparse(2 ** 32 - 1))],
    /patch 1 \(add \/value\): its value claims too much memory/,
  ],
  ['many smaller ones', () => [add(times(20, () => sparse(100_000)))], /patch 1 .*claims too much memory/],
  ['one value in many patches', () => times(2000, () => add(shared)), /patch 5\d\d .*claims too much memory/],
  ['a value that is too deep', () => [add(nested(200_000))], /patch 1 .*its value is more than 200000 levels deep/],
  [
    'a path that is too long',
    () => [{ op: 'add', path: sparse(2 ** 32 - 1) }],
    /patch 1 .*its path is more than 200000/,
  ],
  ['too many entries', () => [add(new Array(10_000_000).fill(0))], /patch 1 .*more than 10000000 entries/],
  [
    'a member with too many nested Sets',
    () => [add(new Set([sets(5000)])), remove(sets(5000))],
    /patch 2 .*Sets nested more than 200/,
  ],
  ['a longer length', () => [{ op: 'replace', path: ['list', 'length'], value: 2e7 }], /"length" .* from 0 to 1/],
  [
    'a length that is none',
    () => [{ op: 'replace', path: ['list', 'length'], value: '0' }],
    /"length" .* whole number/,
  ],
  ['a long key', () => [{ op: 'remove', path: ['k'.repeat(1e6)] }], /^.{1,300}$/],
  ['an op that has no text', () => [{ op: Object.create(null), path: [] }], /"\[object\]" is not add/],
  ...['__v_skip', '__v_isRef', '__v_raw', '__v_isReadonly', '__v_isShallow', '__v_isVNode'].flatMap(mark => [
    [mark, () => [add({ [mark]: { value: 1 } })], `its value has the reserved key "${mark}"`],
    [`${mark} far inside`, () => [add([new Map([[1, new Set([{ [mark]: true }])]])])], `reserved key "${mark}"`],
  ]),
  ['a mark on an array', () => [add(Object.assign([], { __v_skip: true }))], /reserved key "__v_skip"/],
  ["a mark on a Map's key", () => [add(new Map([[{ __v_raw: {} }, 1]]))], /reserved key "__v_raw"/],
  ['a mark in a path to a Map', () => [{ op: 'add', path: ['map', { __v_raw: {} }] }], /its path has the reserved/],
])('refuses %s, and changes nothing', (_name, make, message) => {
  const state = reactive({ count: 0, list: [1], map: new Map() })
  const seen = record(() => snapshot(state))
  expect(() => applyPatches(state, [{ op: 'replace', path: ['count'], value: 1 }, ...make()])).toThrow(message)
  expect([seen.length, snapshot(state)]).toEqual([1, { count: 0, list: [1], map: new Map() }])
})

it('stops at the first hole in the list of patches', () => {
  expect(() => applyPatches(reactive({}), sparse(2 ** 32 - 1))).toThrow(/patch 0: a patch is an object/)
})

it('keeps the holes of an array of a usual size', () => {
  const state = reactive({})
  applyPatches(state, [add(sparse(500_000))])
  expect([state.value.length, Object.keys(state.value)]).toEqual([500_000, ['3']])
})

it('takes real refs, proxies and raw objects as values', () => {
  const [state, raw] = [reactive({}), markRaw({})]
  applyPatches(state, [add({ count: ref(1), inner: reactive({}), raw })])
  expect([state.value.count, isReactive(state.value.inner), state.value.raw === raw]).toEqual([1, true, true])
})

it('keeps a key called __proto__ as data', () => {
  const state = reactive({})
  applyPatches(state, [add(JSON.parse('{"__proto__":{"isAdmin":true}}'))])
  expect([state.value.isAdmin, Object.keys(state.value)]).toEqual([undefined, ['__proto__']])
})
