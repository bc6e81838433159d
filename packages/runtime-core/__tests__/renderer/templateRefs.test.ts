/** @jest-environment jsdom */
import { computed, h, ref, shallowRef, useTemplateRef } from '@vuelo/vue/full'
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
