/** @jest-environment jsdom */
import {
  computed,
  getDependents,
  h,
  onBeforeUpdate,
  onUpdated,
  reactive,
  ref,
  shallowRef,
  triggerRef,
} from '@vuelo/vue/full'
import { times } from '#testing/helpers'
import { template } from '#testing/mount'
import { LIST, named, show } from './support'

const Box = template('<div><slot>empty</slot></div>')
const Manual = {
  setup:
    (_props, { slots }) =>
    () =>
      h('div', slots.default()),
}

describe.each([
  ['alone', LIST],
  ['in an element with v-show', `<ul v-show="true">${LIST}</ul>`],
  ['in a v-if', `<ul v-if="rows.length">${LIST}</ul>`],
  ['in a slot', `<Box>${LIST}</Box>`],
  ['in a conditional slot', `<Box><template v-if="rows.length" #default>${LIST}</template></Box>`],
  ['in a slot that a render function calls', `<Manual>${LIST}</Manual>`],
  ['in a Transition', `<Transition><div>${LIST}</div></Transition>`],
  ['in a KeepAlive', `<KeepAlive><Box>${LIST}</Box></KeepAlive>`],
  ['in a Suspense', `<Suspense><div>${LIST}</div></Suspense>`],
  ['in a Teleport', `<Teleport disabled>${LIST}</Teleport>`],
  ['in a select', `<select>${LIST}</select>`],
  ['of components', '<Box v-for="row in rows" :key="row.name">{{ note(row.name + row.n) }}</Box>'],
  ['of fragments', '<template v-for="row in rows" :key="row.name"><hr>{{ note(row.name + row.n) }}</template>'],
])('a list %s', (_where, markup) => {
  it('renders only the rows that are new or have changed', async () => {
    const { rows, rendersOf, root } = show(markup, {}, { components: { Box, Manual } })

    expect(await rendersOf(() => rows[1].n++)).toBe('b1')
    expect(await rendersOf(() => rows[0].n++)).toBe('a1')
    expect(await rendersOf(() => rows.reverse().push({ name: 'd', n: 0 }))).toBe('d0')
    expect(await rendersOf(() => rows.shift().n++)).toBe('')
    expect(root.textContent).toBe('b1a1d0')
  })
})

it('does not render the component for an edit, nor the rows for the component', async () => {
  const title = ref('x')
  const { rows, rendersOf } = show(`{{ note(title) }}${LIST}`, { title })

  expect(await rendersOf(() => rows[2].n++)).toBe('c1')
  expect(await rendersOf(() => (title.value = 'y'))).toBe('y')
})

it('does the same work for an edit whatever the length', async () => {
  let reads = 0
  const counted = new Proxy(named(...times(500, String)), { get: (rows, key) => (reads++, rows[key]) })
  const { rendersOf } = show(LIST, { rows: counted })
  const row = counted[250]
  reads = 0

  expect([await rendersOf(() => row.n++), reads]).toEqual(['2501', 0])
})

it('renders a row that has moved only if it uses its index', async () => {
  const list = content => show(`<p v-for="(row, index) in rows" :key="row.name">{{ note(${content}) }}</p>`)
  const [using, ignoring] = [list('row.name + index'), list('row.name + row.index')]

  expect(await using.rendersOf(() => using.rows.reverse())).toBe('c0 a2')
  expect(await ignoring.rendersOf(() => ignoring.rows.reverse())).toBe('')
})

it('leaves a row alone when a computed that it reads gives the same again', async () => {
  const [n, updates] = [ref(1), jest.fn()]
  const { rendersOf } = show(
    '<p v-for="row in rows">{{ note(sign) }}</p>',
    { sign: computed(() => Math.sign(n.value)) },
    { beforeUpdate: updates },
  )

  expect([await rendersOf(() => n.value++), updates.mock.calls]).toEqual(['', []])
  expect(await rendersOf(() => (n.value = -1))).toBe('-1 -1 -1')
})

it.each([
  ['an object', '(value, key) in source', { a: 1, b: 2 }, source => (source.b = 3)],
  ['a Map', '[key, value] in source', new Map(Object.entries({ a: 1, b: 2 })), source => source.set('b', 3)],
  ['a Set', '(value, key) in source', new Set([1]), source => source.add(3)],
  ['an array of numbers', '(value, key) in source', [1, 2], source => (source[1] = 3)],
  ['an iterator', '(value, key) in source.values()', new Set([1]), source => source.add(3)],
])('renders the one changed entry of %s', async (_kind, loop, given, edit) => {
  const source = reactive(given)
  const { rendersOf } = show(`<p v-for="${loop}" :key="key">{{ note(value) }}</p>`, { source })

  expect(await rendersOf(() => edit(source))).toBe('3')
})

describe('a nested list', () => {
  const nested = inner => {
    const groups = reactive([
      { name: 'x', rows: named('a', 'b') },
      { name: 'y', rows: named('c') },
    ])
    const markup = `<div v-for="(group, index) in groups" :key="group.name">{{ note(group.name) }}
      <p v-for="row in group.rows" :key="row.name">{{ note(${inner}) }}</p></div>`
    return { groups, ...show(markup, { groups }) }
  }

  it('renders inner and outer rows apart', async () => {
    const { groups, rendersOf } = nested('row.name + row.n')

    expect(await rendersOf(() => groups[0].rows[1].n++)).toBe('b1')
    expect(await rendersOf(() => groups[1].rows.push({ name: 'd', n: 0 }))).toBe('y d0')
    expect(await rendersOf(() => groups.reverse()[0].rows[0].n++)).toBe('c1')
  })

  it('follows an outer alias that it uses', async () => {
    const { groups, rendersOf } = nested('row.name + index')

    expect(await rendersOf(() => groups.reverse())).toBe('y c0 x a1 b1')
  })

  it('does not render the inner rows of a row that goes', async () => {
    const { groups, rendersOf } = nested('row.name + row.n')

    expect(await rendersOf(() => (groups[0].rows[0].n++, groups.shift()))).toBe('')
  })
})

it('renders the rows in a slot for the slot props that they use, and for no others', async () => {
  const state = reactive({ unit: 'kg', other: 0 })
  const components = { Scale: template('<slot :unit="state.unit" :other="state.other" />', { state }) }
  const markup =
    '<Scale v-slot="{ unit, other }">{{ other }}<p v-for="row in rows">{{ note(row.name + unit) }}</p></Scale>'
  const { rendersOf } = show(markup, {}, { components })

  expect(await rendersOf(() => state.other++)).toBe('')
  expect(await rendersOf(() => (state.unit = 'g'))).toBe('ag bg cg')
})

it("updates a row's component for its slot only if the slot can give something else", async () => {
  const markup = `<p v-for="(row, index) in rows" :key="row.name" :title="row.n">
    <Box>{{ note(row.name + index) }}</Box>
    <Box><template v-if="row.n" #default>{{ note(row.name + '!') }}</template></Box></p>`
  const { rows, rendersOf } = show(markup, {}, { components: { Box } })

  expect(await rendersOf(() => rows[0].n++)).toBe('a!')
  expect(await rendersOf(() => rows.splice(1, 1))).toBe('c1')
})

it('renders plain items whenever the list is', async () => {
  const rows = shallowRef([{ name: 'a', n: 0 }])
  const { rendersOf } = show(LIST, { rows })

  expect(await rendersOf(() => (rows.value[0].n++, triggerRef(rows)))).toBe('a1')
})

it.each([
  ['$forceUpdate', vm => vm.$forceUpdate()],
  ['instance.update', vm => vm.$.update()],
])('renders every row, nested ones too, for %s', async (_name, force) => {
  const { vm, rendersOf } = show(`<div v-for="n in rows.length - 2">${LIST}</div>`)

  expect(await rendersOf(() => force(vm))).toBe('a0 b0 c0')
})

it("follows a component's own option before the app's", async () => {
  const off = show(LIST, {}, { fineGrainedLists: false })
  const on = show(LIST, {}, { mixins: [{ fineGrainedLists: true }] }, app => (app.config.fineGrainedLists = false))
  const unset = show(LIST, {}, {}, app => delete app.config.fineGrainedLists)

  expect(await off.rendersOf(() => off.rows[0].n++)).toBe('a1 b0 c0')
  expect(await on.rendersOf(() => on.rows[0].n++)).toBe('a1')
  expect(await unset.rendersOf(() => unset.rows[0].n++)).toBe('a1 b0 c0')
})

describe("the component's update hooks", () => {
  const logging = (markup, bindings = {}, before = () => {}) => {
    const log = []
    const setup = () => {
      onBeforeUpdate(() => (before(), log.push(`before ${shown.root.textContent}`)))
      onUpdated(() => log.push(`after ${shown.root.textContent}`))
    }
    const shown = show(markup, bindings, { setup })
    return { ...shown, log }
  }

  it('come once for rows of several lists', async () => {
    const { rows, after, log } = logging(`${LIST}<div>${LIST}</div>`)
    await after(() => (rows[0].n++, rows[2].n++))

    expect(log).toEqual(['before a0b0c0a0b0c0', 'after a1b0c1a1b0c1'])
  })

  it('come once when the component and an inner row both change', async () => {
    const title = ref('x')
    const { rows, after, log } = logging(`{{ title }}<div v-for="letter in letters">${LIST}</div>`, {
      title,
      letters: 'z',
    })
    await after(() => (rows[0].n++, (title.value = 'y')))

    expect(log).toEqual(['before xa0b0c0', 'after ya1b0c0'])
  })

  it('may write what the component and its rows show', async () => {
    const count = ref(0)
    const { rows, after, log } = logging(
      '{{ count }}<p v-for="row in rows">{{ row.n + count }}</p>',
      { count },
      () => count.value++,
    )
    await after(() => rows[0].n++)

    expect(log).toEqual(['before 0000', 'after 1211'])
  })
})

it('names the component as the dependent of what its rows read', () => {
  const { rows } = show(LIST, {}, { name: 'Table' })

  expect(getDependents(rows[0], 'n').getDependencies()).toEqual([
    { id: expect.any(String), kind: 'component', name: expect.stringContaining('Table') },
  ])
})

it('tells renderTriggered of a write that reaches a row', () => {
  const keys = []
  show(LIST, {}, { renderTriggered: ({ key }) => keys.push(key) }).rows[0].n++

  expect(keys).toEqual(__DEV__ ? ['n'] : [])
})
