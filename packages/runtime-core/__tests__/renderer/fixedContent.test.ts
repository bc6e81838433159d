/** @jest-environment jsdom */
import { ref } from '@vuelo/vue/full'
import { mount, template, withoutComments } from '#testing/mount'

const rows = fixed => `<ul><li v-for="id in count" :key="id">{{ id }}${fixed}</li></ul>`

describe('fixed content in the rows of a list', () => {
  it('is the same in every row, whatever has been done to an earlier one', async () => {
    const [count, fixed] = [ref(3), '<p class="a"><b aria-hidden="true">x</b>y</p>']
    const { root, after } = mount(template(rows(fixed), { count }))
    for (const el of root.querySelectorAll('b')) el.remove()

    await after(() => (count.value = 4))
    expect(root.querySelector('li:last-child').innerHTML).toBe(`4${fixed}`)
  })

  it('is made once or twice, and then copied', () => {
    const createElement = jest.spyOn(document, 'createElement')
    mount(template(rows('<p><b>x</b></p>'), { count: 10 }))

    expect(createElement.mock.calls.filter(([tag]) => tag === 'b')).toHaveLength(__DEV__ ? 10 : 2)
    createElement.mockRestore()
  })

  it.each([
    ['a property', '<p><b :extra.prop="5" /></p>', 'b', 'extra', 5],
    [
      'the state of a control',
      '<p><input type="checkbox" :indeterminate="true" /></p>',
      'input',
      'indeterminate',
      true,
    ],
  ])('has %s in every row', (_name, fixed, tag, key, value) => {
    const { root } = mount(template(rows(fixed), { count: 4 }))

    expect([...root.querySelectorAll(tag)].map(el => el[key])).toEqual([value, value, value, value])
  })

  it('gives way to the content of another template', async () => {
    const isFirst = ref(true)
    const Pick = { render: ({ $slots }) => [1, 2, 3].map(id => $slots[isFirst.value ? 'first' : 'second']({ id })) }
    const markup = `<Pick>
      <template #first="{ id }"><div>{{ id }}<p><b>x</b></p></div></template>
      <template #second="{ id }"><div>{{ id }}<p><b>y</b><i /></p></div></template>
    </Pick>`
    const { after } = mount(template(markup, {}, { Pick }))

    for (const content of ['<b>y</b><i></i>', '<b>x</b>', '<b>y</b><i></i>']) {
      const html = await after(() => (isFirst.value = !isFirst.value))
      expect(withoutComments(html)).toBe([1, 2, 3].map(id => `<div>${id}<p>${content}</p></div>`).join(''))
    }
  })
})

it("lets each of a component's roots know its node after an update, as Vue Test Utils expects", async () => {
  const word = ref('a')
  const { vm, root, after } = mount(template('<hr><div><b @click="word = 1" /></div><p>{{ word }}</p>', { word }))
  await after(() => (word.value = 'b'))
  await after(() => (word.value = 'c'))

  expect(vm.$.subTree.children.map(({ el }) => el)).toEqual([...root.children])
})
