/** @jest-environment jsdom */
import {
  cloneVNode,
  compile,
  computed,
  createElementBlock,
  Fragment,
  h,
  nextTick,
  onBeforeUpdate,
  openBlock,
  reactive,
  ref,
  renderList,
  renderSlot,
  toRaw,
} from '@vuelo/vue/full'
import { expectWarnings } from '#testing/console'
import { fail, survivors } from '#testing/helpers'
import { deferred, probe, template } from '#testing/mount'
import { LIST, named, show } from './support'

const byHand = render => ({ setup: (_props, { slots }) => render(slots) })

it.each([
  ['reverses them', slots => () => [...slots.default()[0].children].reverse(), 'c0b1a0'],
  [
    'reads their text',
    slots => () =>
      renderSlot(slots, 'default')
        .children[0].children.map(row => row.children)
        .join(),
    'a0,b1,c0',
  ],
  ['replaces them', slots => () => Object.assign(cloneVNode(slots.default()[0]), { children: [h('i', 'x')] }), 'x'],
  [
    'shows them twice',
    slots =>
      (content = undefined) => [(content = renderSlot(slots, 'default')), content],
    'a0b1c0a0b1c0',
  ],
  [
    'keeps them in a computed',
    (slots, kept = computed(() => slots.default())) =>
      () =>
        kept.value,
    'a0b1c0',
  ],
  [
    'keeps the first for good',
    (slots, kept = undefined) =>
      () =>
        (kept ??= h('div', slots.default())),
    'a0b0c0',
  ],
])('shows what it would without the option in a component that %s', async (_how, render, text) => {
  const { rows, root, after } = show(`<Reader>${LIST}</Reader>`, {}, { components: { Reader: byHand(render) } })
  await after(() => rows[1].n++)

  expect(root.textContent).toBe(text)
})

it('follows rows that a child first looks at in a later render', async () => {
  const isOpen = ref(false)
  const Inner = { props: ['content'], render: ({ content }) => (isOpen.value ? content[0].children[1].children : '') }
  const Outer = byHand(slots => () => h(Inner, { content: slots.default() }))
  const { rows, after } = show(`<Outer>${LIST}</Outer>`, {}, { components: { Outer } })

  expect([await after(() => (isOpen.value = true)), await after(() => rows[1].n++)]).toEqual(['b0', 'b1'])
})

it.each([
  ['<template v-for="row in rows"><b v-if="row.n">{{ row.name }}</b></template>'],
  [`<component v-for="row in rows" :is="row.n ? 'b' : null">{{ row.name }}</component>`],
])('swaps a fallback with the rows of %s', async list => {
  const rows = reactive([{ name: 'a', n: 1 }])
  const { root, after } = show(`<Box>${list}</Box>`, { rows }, { components: { Box: template('<slot>empty</slot>') } })
  const textAfter = async edit => (await after(edit), root.textContent)

  expect([await textAfter(() => rows[0].n--), await textAfter(() => rows[0].n++)]).toEqual(['empty', 'a'])
})

it("follows a reactive array that a row's slot gives as children", async () => {
  const words = reactive(['x'])
  const List = template('<p v-for="row in rows"><slot /></p>', { rows: named('a') })
  const { after, root } = show('<Page />', {}, { components: { Page: () => h(List, null, () => h('i', words)) } })
  await after(() => words.push('y'))

  expect(root.textContent).toBe('xy')
})

it('gives the rows of a wrapper its new slots and attributes', async () => {
  const word = ref('x')
  const List = {
    ...template('<p v-for="row in rows">{{ $attrs.title }}<slot /></p>', { rows: named('a') }),
    inheritAttrs: false,
  }
  const Page = (_props, _context, now = word.value) => h(List, { title: now }, () => now)
  const { after, root } = show('<Page />', {}, { components: { Page } })
  await after(() => (word.value = 'y'))

  expect(root.textContent).toBe('yy')
})

it('reads a cursor that reuses its row step by step', () => {
  const cursor = (function* (row = { n: 0 }) {
    while (++row.n < 4) yield row
  })()

  expect(show('<p v-for="row in cursor">{{ row.n }}</p>', { cursor }).root.textContent).toBe('123')
})

describe('code that only looks compiled', () => {
  const list = (source, row) => (openBlock(true), createElementBlock(Fragment, null, renderList(source, row), 256))
  const rows = named('a')
  const transpiled = (_ctx, _cache) =>
    list(rows, function (row) {
      const { name } = row
      return list('z', () => h('p', name))
    })
  function handWritten() {
    const { name } = rows[0]
    return list('z', () => h('p', name))
  }

  it.each([
    ['a row', transpiled],
    ['a render function', handWritten],
  ])('follows a variable of %s', async (_where, render) => {
    const { after, root } = show(undefined, {}, { render })
    await after(() => (rows[0].name += '!'))

    expect(root.textContent).toBe(rows[0].name)
  })

  it('gets what it has returned from renderList, whatever that is', () => {
    const doubled = () => renderList(2, n => ({ n: 2 * n }))

    expect(show('<p v-for="row in doubled()">{{ row.n }}</p>', { doubled }).root.textContent).toBe('24')
  })
})

it('has a select choose again when an option takes its value', async () => {
  const { rows, root, after } = show(
    '<select :value="chosen"><option v-for="row in rows" :value="row.name" /></select>',
    { chosen: 'z' },
  )
  await after(() => (rows[1].name = 'z'))

  expect(root.firstChild.selectedIndex).toBe(1)
})

it('calls every function ref where a hook empties their collection', async () => {
  let collected = []
  const setup = () => onBeforeUpdate(() => (collected = []))
  const { rows, after } = show(
    '<p v-for="row in rows" :ref="el => collect(el)">{{ row.n }}</p>',
    { collect: el => collected.push(el) },
    { setup },
  )
  await after(() => rows[1].n++)

  expect(collected.map(el => el.textContent)).toEqual(['0', '1', '0'])
})

it('fills a list of template refs again that a hook has emptied', async () => {
  const items = ref([])
  const setup = () => onBeforeUpdate(() => (items.value = []))
  const { rows, after } = show(LIST.replace('<p', '<p ref="items"'), { items }, { setup })
  await after(() => rows[1].n++)

  expect(items.value.map(el => el.textContent)).toEqual(['a0', 'b1', 'c0'])
})

it('keeps template refs in the order of the rows', async () => {
  const { rows, after, vm } = show(LIST.replace('<p', '<p ref="items"'))
  await after(() => rows.reverse())
  await after(() => (rows[1].name = 'x'))

  expect(vm.$refs.items.map(el => el.textContent)).toEqual(['c0', 'x0', 'a0'])
})

it("gives a component its row's slot when missing keys have paired it with another row", async () => {
  const markup = '<Box v-for="row in rows" :key="row.id" :title="row.n">{{ row.name }}</Box>'
  const { rows, after, root } = show(markup, {}, { components: { Box: template('<p><slot /></p>') } })
  await after(() => rows.reverse().forEach(row => row.n++))

  expect(root.textContent).toBe('cba')
})

it('shows one item twice under one key, with a warning', async () => {
  const { rows, after, root } = show(LIST)
  await after(() => rows.push(rows[0]))
  await after(() => rows.reverse()[0].n++)

  expect(root.textContent).toBe('a1c0b0a1')
  expectWarnings(/Duplicate keys/)
})

it('leaves the shown rows of a Suspense as they are while new content loads', async () => {
  const [page, load] = [ref(1), deferred()]
  const markup = `<Suspense><div :key="page">${LIST}<Slow v-if="page > 1" /></div></Suspense>`
  const { rows, after, root } = show(markup, { page }, { components: { Slow: probe('!', [], load.promise) } })
  await after(() => page.value++)
  await after(() => rows[0].n++)
  expect(root.textContent).toBe('a0b0c0')

  load.resolve()
  await new Promise(resolve => setTimeout(resolve))
  await after(() => rows[1].n++)
  expect(root.textContent).toBe('a1b1c0!')
})

it("does not loop on what a row's hook writes before an update", async () => {
  const count = ref(0)
  const { rows, after } = show('<p v-for="row in rows" @vue:before-update="count++">{{ row.n }}{{ count }}</p>', {
    count,
  })
  await after(() => rows[0].n++)

  expect(count.value).toBe(1)
})

if (__DEV__)
  it('takes a hot update, of the rows and of a slot that they show', async () => {
    const List = {
      ...template('<p v-for="row in rows">{{ row.name }}<slot /></p>', { rows: named('a') }),
      __hmrId: 'list',
    }
    const { root } = show('<List>1</List>', {}, { components: { List }, __hmrId: 'page' })

    __VUE_HMR_RUNTIME__.rerender('page', compile('<List>2</List>'))
    expect(root.textContent).toBe('a2')
    __VUE_HMR_RUNTIME__.rerender('list', compile('<p v-for="row in rows"><slot />{{ row.name }}</p>'))
    expect(root.textContent).toBe('2a')
  })

describe('a removed row', () => {
  it('never renders, though what it read has gone too', async () => {
    const state = reactive({ ids: [1, 2], byId: { 1: { name: 'a' }, 2: { name: 'b' } } })
    const { after, root } = show('<p v-for="id in state.ids" :key="id">{{ state.byId[id].name }}</p>', { state })
    await after(() => (delete state.byId[2], state.ids.pop()))

    expect(root.textContent).toBe('a')
  })

  it("reports nothing when an earlier row's component has removed it", async () => {
    const state = reactive({ ids: [1, 2], byId: { 1: { name: 'a' }, 2: { name: 'b' } }, turn: 0 })
    const Pruning = {
      props: ['turn'],
      watch: { turn: () => (delete state.byId[2], state.ids.splice(1)) },
      render: () => '',
    }
    const markup = '<p v-for="id in state.ids" :key="id">{{ state.byId[id].name }}<Pruning :turn="state.turn" /></p>'
    const { after, root } = show(markup, { state }, { components: { Pruning } })
    await after(() => state.turn++)

    expect(root.textContent).toBe('a')
  })

  it('is freed with its nodes, while what it read lives on', async () => {
    const shared = ref(0)
    const { rows, root } = show(
      '<p v-for="row in rows" :key="row.name"><b v-for="n in row.n">{{ shared }}</b>{{ shared }}</p>',
      { shared },
    )
    rows[0].n = 2
    await nextTick()
    const watched = [new WeakRef(toRaw(rows[0])), new WeakRef(root.firstChild.nextSibling)]
    shared.value++
    rows.shift()
    await nextTick()

    expect([await survivors(watched), root.textContent]).toEqual([0, '11'])
  })
})

describe('an error in one row', () => {
  const failing = markup => {
    const errors = []
    const check = row => (row.n === 1 && row.name === 'b' ? fail('no b1') : row.name + row.n)
    const handle = app => (app.config.errorHandler = (error, vm) => errors.push([error.name, vm.$options.name]))
    return { errors, ...show(markup, { check }, { name: 'Table' }, handle) }
  }

  it.each([
    ['its render', '<p v-for="row in rows" :key="row.name">{{ check(row) }}</p>', 'Error'],
    [
      'a group',
      '<TransitionGroup :css="false"><p v-for="row in rows" :key="row.name">{{ check(row) }}</p></TransitionGroup>',
      'Error',
    ],
    [
      'its patch',
      `<p v-for="row in rows"><component :is="row.name + row.n === 'b1' ? '>' : 'i'" />{{ row.name + row.n }}</p>`,
      'InvalidCharacterError',
    ],
    [
      'its mount',
      `<component v-for="row in rows" :is="row.name + row.n === 'b1' ? '>' : 'p'">{{ row.name + row.n }}</component>`,
      'InvalidCharacterError',
    ],
  ])('in %s is reported, costs the others nothing, and heals', async (where, markup, name) => {
    const { rows, after, root, errors } = failing(markup)
    await after(() => rows.forEach(row => row.n++))
    expect([root.textContent, errors]).toEqual(['a1c1', [[name, where === 'a group' ? 'TransitionGroup' : 'Table']]])

    await after(() => rows[1].n++)
    expect(root.textContent).toBe('a1b2c1')
  })
})
