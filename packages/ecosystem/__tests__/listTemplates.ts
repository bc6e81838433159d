/** Generates templates full of lists, and edits to the state that they show. */
import fc from 'fast-check'

/** Each gives the head of a `v-for` for the aliases `v` and `i`, its possible keys, and what its rows can show. */
const SOURCES = [
  (v, i) => [`(${v}, ${i}) in s.rows`, [`${v}.id`, i, ''], [`${v}.name`, i, `${v}.id === s.chosen`], v],
  v => [`${v} in s.rows`, [`${v}.id`, `${v}.nothing`, ''], [`${v}.name`, `${v}.done`], v],
  v => [`${v} in s.rows.filter(row => !row.done)`, [`${v}.id`], [`${v}.name`], v],
  (v, i) => [`{ id: ${i}, name: ${v} } in s.rows`, [i], [v]],
  (v, i) => [`{ id: ${i}, tags: [${v}] } in s.rows`, [i], [v]],
  (v, i) => [`(${v}, ${i}) in [...s.rows, ...s.rows]`, [i, ''], [`${v}.name`], v],
  v => [`${v} in plain`, [`${v}.id`, ''], [`${v}.name`]],
  (v, i) => [`(${v}, ${i}) in s.numbers`, [i, ''], [v]],
  v => [`${v} in s.rows.length`, [v], [v, `s.rows[${v} - 1]?.name`]],
  v => [`${v} in 2`, [v], [v]],
  v => [`${v} in s.text`, [''], [v]],
  (v, i) => [`(${v}, ${i}, ${i}n) in s.object`, [i, ''], [v, i, `${i}n`]],
  (v, i) => [`[${i}, ${v}] in s.map`, [i], [v, i]],
  v => [`${v} in s.map.keys()`, [v], [`s.map.get(${v})`]],
  v => [`${v} in s.set`, [v, ''], [v]],
]

const ROW_SOURCE = row => (v, i) => [`(${v}, ${i}) in ${row}.tags`, [i, ''], [v, i]]

/** Builds markup from a list of choices, so that shrinking the list simplifies the template. */
function build(choices, withCaches) {
  let [turn, names] = [0, 0]
  const pick = options => options[(choices[turn++] ?? 0) % options.length]
  const nodes = scope => Array.from({ length: pick([1, 1, 2]) }, () => node(scope)).join('')
  const inside = (scope, more = {}) => nodes({ ...scope, ...more, depth: scope.depth + 1 })

  function leaf({ values, rows }) {
    const [value, row] = [pick(values), rows.at(-1)]
    return pick([
      `{{ ${value} }}`,
      `<b :title="${value}" :class="{ on: ${pick(values)} }">{{ ${values.at(-1)} }}</b>`,
      `<u v-if="${value}">{{ ${value} }}</u>`,
      `<Label :text="${value}" />`,
      `<i v-stamp="${value}" v-show="s.flag" />`,
      row ? `<input v-model="${row}.name"><input type="checkbox" v-model="${row}.done">` : '<hr>',
      '<select v-model="s.text"><option v-for="one in s.rows" :key="one.id" :value="one.name" /></select>',
    ])
  }

  function list(scope) {
    const [v, i] = [`v${++names}`, `i${names}`]
    const [head, keys, values, row] = pick([...SOURCES, ...scope.rows.flatMap(row => Array(5).fill(ROW_SOURCE(row)))])(
      v,
      i,
    )
    const key = pick(keys)
    const loop = `v-for="${head}"${key && ` :key="${key}"`}`
    const more = {
      values: [...scope.values, ...values],
      rows: row ? [...scope.rows, row] : scope.rows,
      isRepeated: true,
    }
    const [value, inner] = [pick(values), inside(scope, more)]
    return pick([
      `<section ${loop}>${inner}</section>`,
      `<section ${loop} ref="items" :title="${value}">${inner}</section>`,
      `<template ${loop}>${inner}</template>`,
      `<template ${loop}><span v-if="${value}">${inner}</span></template>`,
      `<section v-if="s.flag" ${loop}>${inner}</section>`,
      `<Box ${loop} :label="${value}">${inner}</Box>`,
      `<component :is="${value} ? 'dl' : s.flag ? null : 'Box'" ${loop}>${inner}</component>`,
      `<TransitionGroup :css="false"><section v-for="${head}" :key="${keys[0] || v}">${inner}</section></TransitionGroup>`,
      `<div v-titles><section ${loop} :title="${value}">${inner}</section></div>`,
      ...(withCaches && !scope.isRepeated ? [`<section ${loop} v-memo="[${value}]">${inner}</section>`] : []),
    ])
  }

  function withProps(scope) {
    const name = `p${++names}`
    const [params, value] = pick([
      [`{ unit: ${name} }`, name],
      [name, `${name}.unit`],
      [`{ first: { name: ${name} } = {} }`, name],
    ])
    return `<Scale v-slot="${params}">${inside(scope, { values: [...scope.values, value] })}</Scale>`
  }

  function wrapper(scope) {
    const inner = inside(scope)
    return pick([
      `<div>${inner}</div>`,
      `<div v-if="s.flag">${inner}</div><div v-else>${inner}</div>`,
      ...['Box', 'Passing', 'Twice', 'Bare', 'Manual', 'Counting', 'Sometimes', 'Handing', 'Freezing'].map(
        tag => `<${tag}>${inner}</${tag}>`,
      ),
      `<Box><template v-if="s.flag" #default>${inner}</template></Box>`,
      `<Each v-slot="{ row }">{{ row.name }}${inner}</Each>`,
      `<Teleport :to="away" :disabled="s.flag">${inner}</Teleport>`,
      `<KeepAlive><Box v-if="s.flag">${inner}</Box></KeepAlive>`,
      `<Suspense><div>${inner}</div></Suspense>`,
      `<Transition :css="false"><div v-if="s.flag">${inner}</div></Transition>`,
      ...(withCaches ? [`<div><div v-once>${inner}</div></div>`] : []),
      // Vue does not support it within a `v-for`.
      ...(withCaches && !scope.isRepeated ? [`<div v-memo="[s.text]">${inner}</div>`] : []),
    ])
  }

  const node = scope => (scope.depth > 2 ? leaf : pick([leaf, list, list, list, wrapper, wrapper, withProps]))(scope)

  const top = { values: ['s.text', 's.flag'], rows: [], depth: 0 }
  return pick([list, wrapper, withProps])(top) + pick(['', nodes(top)])
}

export const templates = ({ withCaches = false } = {}) =>
  fc.array(fc.nat(9999), { minLength: 40, maxLength: 90 }).map(choices => build(choices, withCaches))

export function createState(V) {
  let lastId = 0
  const newRow = name => ({ id: ++lastId, name, done: false, tags: ['t', name] })
  const s = V.reactive({
    rows: ['a', '', 'c'].map(newRow),
    numbers: [0, 1, 1],
    object: { x: 1, y: 0 },
    map: new Map([['k', 1]]),
    set: new Set([0, 2]),
    text: 'a',
    flag: true,
    chosen: 1,
  })
  return { s, plain: V.shallowRef(['p', ''].map(newRow)), newRow, V }
}

const at = (list, n) => list[n % list.length] ?? { tags: [] }
const word = n => ['a', 'b', '', 'c', 'ab'][n % 5]
const toggle = (collection, key, add) => collection.delete(key) || add()

export const EDITS = {
  rename: ({ s }, n) => (at(s.rows, n).name = word(n >> 2)),
  'rename all': ({ s }, n) => s.rows.forEach(row => (row.name = word(n))),
  finish: ({ s }, n) => (at(s.rows, n).done = !at(s.rows, n).done),
  'new id': ({ s, newRow }, n) => (at(s.rows, n).id = newRow('').id),
  'trade ids': ({ s }, n, [a, b] = [at(s.rows, n), at(s.rows, n + 1)]) => ([a.id, b.id] = [b.id, a.id]),
  tag: ({ s }, n) => at(s.rows, n).tags.splice(n % 2, n % 3, word(n)),
  insert: ({ s, newRow }, n) => s.rows.splice(n % 4, 0, newRow(word(n))),
  remove: ({ s }, n) => s.rows.splice(n % 3, 1),
  reverse: ({ s }) => s.rows.reverse(),
  copy: ({ s }, n) => (s.rows = s.rows.map(row => ({ ...row, name: word(n) }))),
  clear: ({ s }) => (s.rows = []),
  choose: ({ s }, n) => (s.chosen = at(s.rows, n).id),
  flip: ({ s }) => (s.flag = !s.flag),
  type: ({ s }, n) => (s.text = word(n)),
  number: ({ s }, n) => s.numbers.splice(n % 3, n % 2, n % 4),
  property: ({ s }, n) => (n % 4 ? (s.object['xyz'[n % 3]] = n % 2) : delete s.object['xyz'[n % 3]]),
  entry: ({ s }, n) => (n % 3 ? s.map.set('klm'[n % 3], n % 2) : toggle(s.map, 'k', () => s.map.set('k', 1))),
  member: ({ s }, n) => toggle(s.set, n % 3, () => s.set.add(n % 3)),
  'plain edit': ({ plain, V }, n) => ((at(plain.value, n).name = word(n)), V.triggerRef(plain)),
  'plain reverse': ({ plain, V }) => (plain.value.reverse(), V.triggerRef(plain)),
}

/** The edits of each tick. */
export const ticks = fc.array(
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS), 'rename', 'rename'), fc.nat(59)), {
    minLength: 1,
    maxLength: 3,
  }),
  { minLength: 4, maxLength: 8 },
)

/** What the templates use. Those with a `template` are compiled by the test. */
export function createComponents({ V, s }) {
  const byHand = render => ({ setup: (_props, { slots }) => render(slots.default) })
  const Shell = { props: ['content'], render: ({ content }) => V.h('menu', content) }
  return {
    Label: { props: ['text'], template: '<em v-if="text">{{ text }}</em>' },
    Box: { props: ['label'], template: '<article :title="label"><slot>empty</slot></article>' },
    Bare: { template: '<slot />' },
    Passing: { template: '<Box><slot /></Box>' },
    Twice: { template: '<slot /><hr><slot />' },
    Scale: { template: '<section><slot :unit="s.text" :first="s.rows[0]" /></section>' },
    Each: { template: '<nav v-for="row in s.rows" :key="row.id"><slot :row="row" /></nav>' },
    Manual: byHand(slot => () => V.h('aside', slot())),
    Counting: byHand(slot => () => {
      const content = slot()
      return V.h('aside', { title: textOf(content) }, content)
    }),
    Sometimes: byHand(slot => () => {
      const content = V.renderSlot({ default: slot }, 'default')
      return V.h('aside', { title: s.flag ? '' : textOf([content]) }, [content])
    }),
    Handing: byHand(slot => () => V.h(Shell, { content: slot() })),
    Freezing: byHand(
      (slot, last = undefined) =>
        () =>
          (last = s.flag || !last ? V.h('aside', slot()) : last),
    ),
  }
}

const textOf = vnodes =>
  vnodes
    .filter(({ type }) => type !== Symbol.for('v-cmt'))
    .map(({ children }) => (Array.isArray(children) ? textOf(children) : typeof children === 'string' ? children : ''))
    .join('')

export const directives = {
  stamp: (el, { value }) => (el.dataset.stamp = value),
  titles: el => (el.dataset.titles = [...el.children].map(child => child.title).join()),
}
