/** @jest-environment jsdom */
import { computed, h, ref, shallowRef, Suspense, useTemplateRef } from '@vuelo/vue/full'
import { macrotask } from '#testing/helpers'
import { mount, template } from '#testing/mount'

const Frame = template('<div><slot /></div>')

describe.each([
  ['plain rows', '<p v-for="id in ids" :key="id" ref="rows">{{ id }}</p>'],
  ['memoised rows', '<p v-for="id in ids" :key="id" v-memo="[]" ref="rows">{{ id }}</p>'],
  ['rows in a slot', '<Frame><b><p v-for="id in ids" :key="id" ref="rows">{{ id }}</p></b></Frame>'],
  ['a slot in each row', '<Frame v-for="id in ids" :key="id"><p ref="rows">{{ id }}</p></Frame>'],
])('the refs of %s', (_name, markup) => {
  it.each([
    ['useTemplateRef', () => ({ list: useTemplateRef('rows') })],
    ['a ref', () => ({ rows: ref([]) })],
    ['a shallow ref', () => ({ rows: shallowRef([]) })],
  ])('reach the readers of %s in order', async (_kind, makeBindings) => {
    const ids = ref([2, 3])
    let order
    const { after } = mount({
      components: { Frame },
      template: markup,
      setup() {
        const bindings = makeBindings()
        order = computed(() => (bindings.list ?? bindings.rows).value.map(el => Number(el.textContent)))
        return { ...bindings, ids }
      },
    })
    for (const next of [[2, 3], [1, 2, 3], [3, 1, 2], [2, 4, 3], [], [5]]) {
      await after(() => (ids.value = next))
      expect(order.value).toEqual(next)
    }
  })
})

it('fills what useTemplateRef gave, by name or directly, and no binding of that name', () => {
  const email = ref('text')
  let named, direct
  const { root } = mount({
    setup() {
      ;[named, direct] = [useTemplateRef('email'), useTemplateRef('other')]
      return { email }
    },
    render: () => [h('i', { ref: 'email' }), h('b', { ref: direct })],
  })
  expect([named.value, direct.value, email.value]).toEqual([...root.children, 'text'])
})

it('calls a function ref again for what it read, while its element is there', async () => {
  const [wanted, isShown, calls] = [ref(1), ref(true), []]
  const note = el => calls.push(el && wanted.value)
  const { after } = mount(() => isShown.value && h('p', { ref: note }))
  await after(() => wanted.value++)
  await after(() => (isShown.value = false))
  await after(() => wanted.value++)
  expect(calls).toEqual([1, 2, null])
})

it('lets function refs collect into state that they read', async () => {
  const all = ref([])
  const { after } = mount(() => [1, 2].map(() => h('p', { ref: el => (all.value = [...all.value, el]) })))
  await after()
  expect(all.value).toHaveLength(2)
})

it('gives the root as $el, whatever comments are beside it', async () => {
  const count = ref(0)
  const Inner = template('<!-- a --><p>fixed</p><!-- b -->')
  const { vm, root, after } = mount(template('<!-- c --><Inner :title="count" />', { count }, { Inner }))
  await after(() => count.value++)
  expect(vm.$el).toBe(root.firstElementChild)
})

it('follows the root of a functional component', async () => {
  const [tag, one, many] = [ref('i'), ref(), ref([])]
  const Shape = () => h(tag.value)
  const { root, after } = mount(() => [h(Shape, { ref: one }), h(Shape, { ref: many, ref_for: true })])
  await after(() => (tag.value = 'b'))
  expect([one.value, ...many.value]).toEqual([...root.children])
})

it('gets what an async setup exposes after its await', async () => {
  const [many, calls] = [ref([]), []]
  const Late = { setup: async (_, { expose }) => (await null, expose({ size: 1 }), () => null) }
  const content = () =>
    h('p', [h(Late, { ref: many, ref_for: true }), h(Late, { ref: value => calls.push(value.size) })])
  await mount(() => h(Suspense, content)).after(macrotask)
  expect([many.value.map(({ size }) => size), calls.at(-1)]).toEqual([[1], 1])
})
