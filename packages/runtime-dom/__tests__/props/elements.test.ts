/** @jest-environment jsdom */
import {
  cloneVNode,
  createRenderer,
  createStaticVNode,
  h,
  isVNode,
  mergeProps,
  reactive,
  ref,
  render,
  toDisplayString,
  watch,
  withDirectives,
} from '@vuelo/vue/full'
import { expectUnhandled } from '#testing/console'
import { times } from '#testing/helpers'
import { mount, template } from '#testing/mount'

/** Renders the vnodes in turn into one container, and gives the HTML after each. */
function htmlOf(...vnodes) {
  const root = document.createElement('div')
  return vnodes.map(vnode => (render(vnode, root), root.innerHTML))
}

it('keeps text and attribute values as text', () => {
  const text = '"><img src=x onerror=alert(1)>'
  const { root } = mount(template('<p :title="text" :class="text">{{ text }}</p>', { text }))
  expect([root.querySelectorAll('*').length, root.firstChild.title, root.textContent]).toEqual([1, text, text])
})

it('sets and removes attributes and properties, as .prop and .attr say', () => {
  const root = document.createElement('div')
  render(
    h('input', {
      disabled: '',
      readonly: false,
      maxLength: 3,
      list: 'l',
      draggable: false,
      'aria-busy': false,
      '.custom': [1],
      '^value': 'v',
    }),
    root,
  )
  expect([root.innerHTML, root.firstChild.custom]).toEqual([
    '<input disabled="" maxlength="3" list="l" draggable="false" aria-busy="false" value="v">',
    [1],
  ])
  render(h('input'), root)
  expect(root.innerHTML).toBe('<input>')
})

it('switches between markup, text and children', () => {
  expect(
    htmlOf(
      h('p', { innerHTML: '<b></b>' }),
      h('p', [h('i')]),
      h('p', 'text'),
      h('p', { innerHTML: '<u></u>' }),
      h('p'),
    ),
  ).toEqual(['<p><b></b></p>', '<p><i></i></p>', '<p>text</p>', '<p><u></u></p>', '<p></p>'])
})

it('patches styles between strings and objects, also one changed in place under v-show', async () => {
  expect(htmlOf(h('p', { style: 'color: red' }), h('p', { style: [{ '--gap': 1 }, 'top: 0px'] }), h('p'))).toEqual([
    '<p style="color: red;"></p>',
    '<p style="--gap: 1; top: 0px;"></p>',
    '<p></p>',
  ])
  const [style, isShown] = [reactive({ display: 'flex', color: 'red' }), ref(false)]
  const { after } = mount(template('<p :style="style" v-show="isShown" />', { style, isShown }))
  expect([
    await after(() => (delete style.color, (style.display = 'grid'))),
    await after(() => (isShown.value = true)),
  ]).toEqual(['<p style="display: none;"></p>', '<p style="display: grid;"></p>'])
})

it('takes back a tick that a watcher has refused', async () => {
  const isOn = ref(false)
  watch(isOn, () => (isOn.value = false))
  const { root, after } = mount(template('<input type="checkbox" v-model="isOn">', { isOn }))
  await after(() => Object.assign(root.firstChild, { checked: true }).dispatchEvent(new Event('change')))
  expect(root.firstChild.checked).toBe(false)
})

it('gives SVG and MathML their namespaces, through components and later updates', async () => {
  const isShown = ref(false)
  const { root, after } = mount(
    template(
      '<svg viewBox="0 0 1 1"><Dot v-if="isShown" /><foreignObject><p /></foreignObject></svg><math><mi /></math>',
      { isShown },
      { Dot: { template: '<use xlink:href="#a" class="c" />' } },
    ),
  )
  await after(() => (isShown.value = true))
  expect([...root.querySelectorAll('*')].map(el => el.namespaceURI.split('/').pop())).toEqual([
    'svg',
    'svg',
    'svg',
    'xhtml',
    'MathML',
    'MathML',
  ])
  expect(root.querySelector('use').getAttributeNS('http://www.w3.org/1999/xlink', 'href')).toBe('#a')
})

it('renders one vnode in several places, and leaves the array of children alone', () => {
  const shared = h('b', [h('i', 'x')])
  const children = Object.freeze([shared, 'text', shared])
  expect(htmlOf(h('p', children), h('p', [h('u'), shared]), h('p', [h('b', [h('i', 'y')]), shared]))).toEqual([
    '<p><b><i>x</i></b>text<b><i>x</i></b></p>',
    '<p><u></u><b><i>x</i></b></p>',
    '<p><b><i>y</i></b><b><i>x</i></b></p>',
  ])
})

it('mounts, moves and removes static markup', () => {
  const Fixed = { render: () => createStaticVNode('<b>1</b><i>2</i>', 2) }
  const rows = order =>
    h(
      'p',
      order.map(key => (key ? h(Fixed, { key }) : h('hr', { key }))),
    )
  expect(htmlOf(rows([1, 0]), rows([0, 1]), rows([0]))).toEqual([
    '<p><b>1</b><i>2</i><hr></p>',
    '<p><hr><b>1</b><i>2</i></p>',
    '<p><hr></p>',
  ])
})

it('calls vnode and directive hooks in order, with old values', () => {
  const log = []
  const moments = ['beforeMount', 'mounted', 'beforeUpdate', 'updated', 'beforeUnmount', 'unmounted']
  const directive = Object.fromEntries(
    ['created', ...moments].map(moment => [
      moment,
      (_el, { value, oldValue }) => log.push(`${moment} ${oldValue} ${value}`),
    ]),
  )
  const Paragraph = { render: () => h('p') }
  const vnode = value =>
    withDirectives(h(Paragraph, { onVnodeMounted: () => log.push('vnode mounted') }), [[directive, value]])
  const Parent = ({ value }) => vnode(value)
  htmlOf(h(Parent, { value: 1 }), h(Parent, { value: 2 }), null)
  expect(log).toEqual([
    'created undefined 1',
    'beforeMount undefined 1',
    'mounted undefined 1',
    'vnode mounted',
    'beforeUpdate 1 2',
    'updated 1 2',
    'beforeUnmount 1 2',
    'unmounted 1 2',
  ])
})

it('skips what v-once and v-memo cover', async () => {
  const state = reactive({ text: 'a', picked: 1, rows: [1, 2] })
  const { root, after } = mount(
    template(
      '<p v-once>{{ state.text }}</p><p v-for="id in state.rows" :key="id" v-memo="[id === state.picked]">{{ id + state.text }}</p>',
      { state },
    ),
  )
  await after(() => Object.assign(state, { text: 'b', picked: 3, rows: [1, 2, 3] }))
  expect(root.textContent).toBe('a1b2a3b')
})

it('loops over numbers, strings, objects and iterables', () => {
  const markup =
    '<b v-for="source in sources"><template v-for="(item, key) in source">{{ key }}{{ item }}</template>;</b>'
  expect(mount(template(markup, { sources: [2, 'x', { k: 'v' }, new Set('s'), null] })).root.textContent).toBe(
    '0112;0x;kv;0s;;',
  )
})

it('reports an attribute that the DOM refuses, and renders the rest', async () => {
  const root = document.createElement('div')
  await expectUnhandled(() => render(h('p', { 'a b': 1, id: 'x' }, 'text'), root), /a b/)
  expect(root.innerHTML).toBe('<p id="x">text</p>')
})

it('merges props, clones vnodes and displays values', () => {
  const [first, second] = times(2, () => () => {})
  expect(
    mergeProps(
      { class: 'a', style: 'top: 0', onClick: first, id: 1 },
      { class: { b: true }, style: { left: 0 }, onClick: second, id: 2 },
    ),
  ).toEqual({ class: 'a b', style: { top: '0', left: 0 }, onClick: [first, second], id: 2 })
  const copy = cloneVNode(h('p', { class: 'a' }), { class: 'b', key: 1 })
  expect([isVNode(copy), copy.props.class, copy.key]).toEqual([true, 'a b', 1])
  expect([null, ref(1), { set: new Set([1]) }].map(value => toDisplayString(value).replace(/\s/g, ''))).toEqual([
    '',
    '1',
    '{"set":{"Set(1)":[1]}}',
  ])
})

it('renders to another host, with 200,000 children', () => {
  const node = name => ({ name, children: new Set(), parent: null })
  const { render } = createRenderer({
    createElement: node,
    createText: node,
    createComment: node,
    insert: (child, parent) => (child.parent = parent).children.add(child),
    remove: child => child.parent.children.delete(child),
    parentNode: child => child.parent,
    patchProp: (el, key, _previous, next) => (el[key] = next),
  })
  const root = node('root')
  const keys = times(200_000, key => key)
  const sizes = [keys, keys.toReversed().slice(1), []].map(list => {
    render(
      h(
        'list',
        list.map(key => h('item', { key, size: 1 })),
      ),
      root,
    )
    return [...[...root.children][0].children].reduce((sum, item) => sum + item.size, 0)
  })
  expect(sizes).toEqual([200_000, 199_999, 0])
})
