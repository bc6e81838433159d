/** @jest-environment jsdom */
import {
  createApp,
  h,
  mergeDefaults,
  onMounted,
  provide,
  reactive,
  ref,
  resolveComponent,
  useTemplateRef,
  withDirectives,
} from '@vuelo/vue/full'
import { expectWarnings } from '#testing/console'
import { mount } from '#testing/mount'

const render = () => h('p')
const withSetup = setup => () => mount({ setup: (...args) => void setup(...args), render })
const rendering = make => () => mount({ render: make })
const preparing = prepare => () => mount({ render }, prepare)
const hoisted = h('p', { ref: 'spot' })

it.each([
  [/A plugin is a function/, preparing(app => app.use(undefined))],
  [/<button> is a native/, preparing(app => app.component('button', {}))],
  [/v-show is built in/, () => mount({ directives: { show: {} }, render })],
  [/already provides "a"/, preparing(app => app.provide('a', 1).provide('a', 2))],
  [/cannot be replaced/, preparing(app => (app.config = {}))],
  [/onUnmount\(\) needs a function/, preparing(app => app.onUnmount('close'))],
  [/props have to be an object/, () => createApp({ render }, 'text').mount(document.createElement('div'))],
  [/Another app is mounted/, () => createApp({ render }).mount(mount({ render }).root)],
  [/"key" is reserved/, () => mount({ props: ['key'], render })],
  [/returned "\$store"/, () => mount({ setup: () => ({ $store: 1 }), render })],
  [/takes a plain object/, withSetup((_, { expose }) => expose([]))],
  [/expose\(\) was called twice/, withSetup((_, { expose }) => [expose(), expose()])],
  [/attrs are readonly/, withSetup((_, { attrs }) => delete attrs.id)],
  [/after setup/, withSetup(() => onMounted(() => provide('a', 1)))],
  [/"a"\) was called twice/, withSetup(() => [useTemplateRef('a'), useTemplateRef('a')])],
  [/default for "b"/, () => mergeDefaults(['a'], { b: 1 })],
  [/key is NaN/, rendering(() => h('p', { key: NaN }))],
  [/both innerHTML and children/, rendering(() => h('p', { innerHTML: 'a' }, 'b'))],
  [/made reactive/, rendering(() => h(reactive({ render })))],
  [/content instead of a function/, rendering(() => h({ render }, null, 'text'))],
  [
    /slot was invoked outside of the render function/,
    rendering(() => h({ setup: (_, { slots }) => void slots.default(), render }, () => 'a')),
  ],
  [
    /listener is for "myevent"/,
    rendering(() => h({ setup: (_, { emit }) => emit('myEvent'), render }, { onMyevent() {} })),
  ],
  [/made outside a render function/, rendering(() => hoisted)],
  [/"spot" is no ref/, () => mount({ setup: () => ({ spot: null }), render: () => h('p', { ref: 'spot' }) })],
  [/ends in a semicolon/, rendering(() => h('p', { style: { color: 'red;' } }))],
  [/<input> refused the value of "size"/, rendering(() => h('input', { size: 0 }))],
  [/resolveComponent\("A"\) was called outside/, () => resolveComponent('A')],
  [/withDirectives\(\) was called outside/, () => withDirectives(h('p'), [])],
  [/are private/, () => (mount({ setup: () => ({ __isScriptSetup: true, a: ref() }), render }).vm.a = 1)],
  [
    /reads this.\$attrs/,
    () =>
      mount({
        setup: () => ({ __isScriptSetup: true }),
        render() {
          return this.$attrs.id
        },
      }),
  ],
])('warns %s, and carries on', (pattern, mistake) => {
  expect(mistake).not.toThrow()
  expectWarnings(pattern)
})

it('does not let a validator change the props', () => {
  const props = { low: { validator: (_, all) => (all.high = 0) === 0 }, high: Number }
  const { root } = mount(() => h({ props, setup: given => () => given.high }, { low: 1, high: 2 }))
  expect(root.textContent).toBe('2')
  expectWarnings(/readonly/)
})

it('does not warn of the attributes of a function that takes them as props', () => {
  expect(mount(() => h(props => [h('dt', props), h('dd')], { class: 'a' })).root.innerHTML).toBe(
    '<dt class="a"></dt><dd></dd>',
  )
})
