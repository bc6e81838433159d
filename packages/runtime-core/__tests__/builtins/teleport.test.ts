/** @jest-environment jsdom */
import {
  createRenderer,
  h,
  inject,
  KeepAlive,
  nodeOps,
  patchProp,
  provide,
  ref,
  Teleport,
  useCssVars,
} from '@vuelo/vue/full'
import { expectWarnings } from '#testing/console'
import { mount, probe, template } from '#testing/mount'

const textOf = selector => document.querySelector(selector).textContent
const texts = root => [root.textContent, textOf('#left'), textOf('#right')]

beforeEach(() => (document.body.innerHTML = '<div id="left"></div><div id="right"></div>'))

it('moves the same nodes between its targets and its place, and takes them along when it goes', async () => {
  const [to, isDisabled, text] = [ref('#left'), ref(false), ref('a')]
  const markup = '<Teleport :to :disabled="isDisabled"><b>{{ text }}</b>!</Teleport>'
  const { root, after, app } = mount(template(markup, { to, isDisabled, text }))
  const element = document.querySelector('b')
  expect(texts(root)).toEqual(['', 'a!', ''])
  await after(() => (to.value = document.querySelector('#right')))
  expect(texts(root)).toEqual(['', '', 'a!'])
  await after(() => ([isDisabled.value, text.value] = [true, 'b']))
  expect([...texts(root), root.querySelector('b')]).toEqual(['b!', '', '', element])
  await after(() => (isDisabled.value = false))
  app.unmount()
  expect([...document.body.children].map(target => target.childNodes.length)).toEqual([0, 0])
})

it('keeps its order among those that share a target', async () => {
  const isDisabled = ref(false)
  const markup = '<Teleport to="#left" :disabled="isDisabled">a</Teleport><Teleport to="#left">b</Teleport>'
  const { after } = mount(template(markup, { isDisabled }))
  for (const value of [true, false]) await after(() => (isDisabled.value = value))
  expect(textOf('#left')).toBe('ab')
})

it('finds, with defer, a target that the same render makes later', async () => {
  const isShown = ref(false)
  const markup = '<template v-if="isShown"><Teleport to="#late" defer>a</Teleport><p id="late" /></template>'
  const { root, after } = mount(template(markup, { isShown }))
  document.body.append(root)
  await after(() => (isShown.value = true))
  expect(textOf('#late')).toBe('a')
})

it('leaves its content a descendant, with injections and CSS variables', async () => {
  const tone = ref('red')
  const Reader = () => h('i', inject('city'))
  const { after } = mount({
    setup() {
      provide('city', 'Lima')
      useCssVars(() => ({ tone: tone.value }))
      return () => h('div', h(Teleport, { to: '#left' }, h(Reader)))
    },
  })
  await after(() => (tone.value = 'blue'))
  expect([textOf('i'), document.querySelector('i').style.getPropertyValue('--tone')]).toEqual(['Lima', 'blue'])
})

it('leaves the screen with its kept page, and comes back with it', async () => {
  const isShown = ref(true)
  const Page = template('<div><Teleport to="#left"><input></Teleport></div>')
  const { after } = mount(() => h(KeepAlive, () => isShown.value && h(Page)))
  const input = document.querySelector('input')
  await after(() => (isShown.value = false))
  expect(input.isConnected).toBe(false)
  await after(() => (isShown.value = true))
  expect(input.parentNode.id).toBe('left')
})

it.each([
  ['#absent', /target "#absent" matches no element[^]*<Shop>/],
  ['#1 (', /target "#1 \(" matches no element[^]*<Shop>/],
  [null, /needs a selector or an element as "to", not null[^]*<Shop>/],
])('with the target %p it costs a warning, and nothing else', async (first, warning) => {
  const [to, count, log] = [ref(first), ref(0), []]
  const markup = '<Teleport :to><Note>{{ count }}</Note></Teleport>{{ count }}'
  const { root, after } = mount({ ...template(markup, { to, count }, { Note: probe('note', log) }), name: 'Shop' })
  await after(() => count.value++)
  expectWarnings(warning)
  expect([root.textContent, log]).toEqual(['1', []])
  await after(() => (to.value = '#left'))
  expect([textOf('#left'), log]).toEqual(['note1', ['note mounted']])
})

it('finds its places on a host without text nodes', () => {
  const insert = (node, parent, anchor) => node && nodeOps.insert(node, parent, anchor)
  const { render } = createRenderer({ ...nodeOps, patchProp, createText() {}, insert })
  const root = document.createElement('div')
  const textsWith = props => (render(h(Teleport, props, [h('p', 'a')]), root), texts(root).join())
  expect([{ to: '#left' }, { to: '#right' }, { to: '#right', disabled: true }].map(textsWith)).toEqual([
    ',a,',
    ',,a',
    'a,,',
  ])
})
