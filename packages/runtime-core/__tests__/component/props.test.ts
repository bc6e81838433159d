/** @jest-environment jsdom */
import { getCurrentInstance, h, shallowRef } from '@vuelo/vue/full'
import { times } from '#testing/helpers'
import { mount } from '#testing/mount'

const Seat = {
  props: { rowNumber: { default: 1 }, isFree: Boolean, tags: { default: ({ rowNumber }) => [rowNumber] } },
  emits: ['pick'],
  inheritAttrs: false,
  setup(props, { attrs }) {
    // As Element Plus's table does.
    Object.assign(getCurrentInstance(), { layout: {}, store: {}, state: {} })
    return () => JSON.stringify([props, attrs])
  },
}

it('follows a parent that passes other keys at each render', async () => {
  const given = shallowRef({})
  const { root, after } = mount({ render: () => h(Seat, given.value) })
  const defaults = { rowNumber: 1, isFree: false, tags: [1] }
  const steps = [
    [{ 'row-number': 2, title: 'a' }, { rowNumber: 2 }, { title: 'a' }],
    [{ 'row-number': undefined, title: 'b' }, {}, { title: 'b' }],
    [{ 'row-number': 3, rowNumber: 4, isFree: '' }, { rowNumber: 4, isFree: true }, {}],
    [{ 'row-number': 5, rowNumber: 4, isFree: 'is-free' }, { rowNumber: 4, isFree: true }, {}],
    [{ onPick() {}, tags: [] }, { tags: [] }, {}],
    [{ onPick() {}, tags: undefined }, {}, {}],
    ...times(30, index => [{ [`data-${index}`]: index }, {}, { [`data-${index}`]: index }]),
    [null, {}, {}],
  ]

  for (const [passed, props, attrs] of steps) {
    await after(() => (given.value = passed))
    expect(JSON.parse(root.textContent)).toEqual([{ ...defaults, ...props }, attrs])
  }
})

it('shows the passed props to a factory wherever they stand', () => {
  const { root } = mount({ render: () => h(Seat, { tags: undefined, rowNumber: 7 }) })

  expect(root.textContent).toBe('[{"rowNumber":7,"isFree":false,"tags":[7]},{}]')
})
