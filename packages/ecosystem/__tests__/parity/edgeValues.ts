/** Awkward arguments for the helpers. Each list is made afresh for each call, on the runtime that is called. */

const fn = () => 'result'
const other = () => 'other'

class Point {
  x = 1
}

export const primitives = () => [undefined, null, false, true, 0, -0, 1.5, NaN, 10n, '', ' a b ', '0', Symbol.for('s')]

export const objects = () => [
  {},
  { a: 1, b: undefined, nested: { c: [null] } },
  Object.create(null),
  Object.create({ inherited: 1 }),
  Object.freeze({ a: 1 }),
  { toString: () => 'own text' },
  { toString: 1 },
  new Point(),
  [],
  [1, , 'a'], // eslint-disable-line no-sparse-arrays
  new Map([
    ['a', 1],
    [Symbol('k'), {}],
  ]),
  new Set([1, Symbol('m')]),
  new Date(0),
  /a/g,
  new Uint8Array(2),
  new Error('lost'),
]

export const state = V => [
  V.ref(1),
  V.ref({ a: V.ref(2) }),
  V.shallowRef({ a: 1 }),
  V.computed(() => 1),
  V.toRef(() => 1),
  V.reactive({ a: V.ref(1) }),
  V.reactive([{ a: 1 }]),
  V.shallowReactive({ a: V.ref(1) }),
  V.readonly({ a: 1 }),
  V.readonly(V.reactive([{ a: 1 }])),
  V.shallowReadonly({ a: {} }),
  V.markRaw({ a: 1 }),
  { a: V.ref(1) },
]

export const anything = V => [...primitives(), ...objects(), ...state(V), fn]

export const names = () => ['', 'a', 'A', 'a-b', 'a--b', '-a', 'a-', 'aB', 'a_b', 'a-1', 'é-é', 'update:a-b', '1a']

export const classes = V => [
  ...primitives(),
  ['a', null, ['b', { c: true, d: 0 }], ' e '],
  { 'a b': 1, '': true, c: false },
  { ' a ': true },
  V.reactive({ a: V.ref(false), b: true }),
  fn,
]

export const styles = V => [
  ...primitives(),
  'color: red; top:0;',
  { color: 'red', top: null },
  [{ color: 'red' }, null, 'color: blue; background: url(a;b)', [{ top: 0 }]],
  ['/* note */ top: 0; --a: b:c', 'broken', ';'],
  V.reactive({ color: 'red' }),
  new Point(),
]

export const props = V => [
  undefined,
  null,
  {},
  { id: 'a', '': 1 },
  ...[undefined, null, '', 'a', ['a', { b: true }]].map(value => ({ class: value })),
  ...[undefined, 'top: 0', { top: 0 }, [{ top: 0 }, 'left: 0']].map(style => ({ style })),
  ...[undefined, null, false, fn, other, [fn], [fn, other]].map(onClick => ({ onClick })),
  ...[undefined, null, fn].map(listener => ({ 'onUpdate:a': listener })),
  ...[undefined, null, 0, '', Symbol.for('s')].map(key => ({ key })),
  ...[null, 'name', 1, fn].map(ref => ({ ref, ref_for: true })),
  V.reactive({ class: ['a'], style: { top: 0 } }),
]

const Component = { render: () => null }

export const types = V => ['p', Component, fn, { __vccOpts: Component }, V.h('i', { id: 'a', class: 'b' })]

export const children = V => [
  ...[undefined, null, false, 0, '', 'text'],
  [],
  ['a', null, [V.h('b')]],
  () => ['slot'],
  { default: () => ['slot'], other: fn },
]

export const declarations = () => [
  undefined,
  [],
  ['a', 'b'],
  {},
  { a: Number, b: [String], c: null, d: { default: 1 } },
]

export const listeners = () => [{}, { click: fn, 'my-event': fn, myEvent: [fn], '': fn, absent: undefined }]

export const events = () => [
  ...[{}, { button: 0 }, { button: 1 }, { button: 2 }, { ctrlKey: true }, { ctrlKey: true, shiftKey: true }],
  ...['Enter', 'Escape', ' ', 'ArrowLeft', 'Delete', 'Backspace', 'PageDown', 'a', 'A'].map(key => ({ key })),
  { target: 1, currentTarget: 2 },
]
