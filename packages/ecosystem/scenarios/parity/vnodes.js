import {
  cloneVNode,
  Comment,
  createRenderer,
  createStaticVNode,
  createVNode,
  Fragment,
  h,
  nextTick,
  nodeOps,
  reactive,
  ref,
  render,
  Suspense,
  withDirectives,
} from 'vue'
import { container, go, isProduction, mount, sleep, until, view } from './stage.js'

import * as otherVue from 'other-vue'

const Italic = { render: () => h('i') }

export const programs = {
  'a vnode that is rendered again leads to its new component': {
    gives: ['<p>again</p>', '<p>elsewhere</p>', '', '<p>elsewhere</p>'],
    async run() {
      const Toast = { data: () => ({ text: '' }), render: vm => h('p', vm.text) }
      const [vnode, first, second] = [h(Toast), container(), container()]
      const say = text => ((vnode.component.proxy.text = text), nextTick())
      for (const each of [vnode, null, vnode]) render(each, first)
      await say('again')
      render(vnode, second)
      await say('elsewhere')
      const shown = [first.innerHTML, second.innerHTML]
      first.replaceChildren()
      return [...shown, first.innerHTML, vnode.el.outerHTML]
    },
  },

  'the list that was given to h leads to the elements, also of fixed content and after an update': {
    gives: ['ab', 'ab'],
    async run() {
      let slides
      const count = ref(0)
      const texts = () => slides.map(slide => slide.el.textContent).join('')
      const Carousel = { render: vm => h('div', { id: count.value }, (slides = vm.$slots.default())) }
      const { after } = mount(view('<Carousel><p>a</p><p>b</p></Carousel>', { Carousel }))
      const first = texts()
      await after(() => count.value++)
      return [first, texts()]
    },
  },

  'static markup that was made by hand learns its nodes': {
    gives: ['B', 'I'],
    run() {
      const vnode = createStaticVNode('<b></b><i></i>', 2)
      mount(() => h('div', [vnode]))
      return [vnode.el.tagName, vnode.anchor.tagName]
    },
  },

  'what a render function changes on the fixed content of a slot counts at each update': {
    gives: ['<p title="b"><b>x</b></p>', '<p title="b"><b>x</b></p>', '<p><b>b</b></p>'],
    run() {
      const text = ref('a')
      const changes = [
        vnode => withDirectives(vnode, [[(el, { value }) => (el.title = value), text.value]]),
        vnode => (vnode.props = { title: text.value }),
        vnode => (vnode.children = [h('b', text.value)]),
      ]
      const pages = changes.map(change => {
        const Wrapper = { render: vm => vm.$slots.default().map(vnode => (change(vnode), vnode)) }
        return mount(view('<Wrapper><p><b>x</b></p></Wrapper>', { Wrapper }))
      })
      text.value = 'b'
      return Promise.all(pages.map(page => page.after()))
    },
  },

  'a vnode that is kept from render to render is updated with its parent': {
    gives: ['<div><p>b</p></div>', '<p>b</p>', 2],
    async run() {
      let [label, updates] = ['a', 0]
      const Box = { render: vm => h('p', vm.$slots.default()) }
      const keep = () => h(Box, { onVnodeUpdated: () => updates++ }, () => label)
      const [child, root] = [keep(), keep()]
      const pages = [mount(() => h('div', [child])), mount(() => root)]
      label = 'b'
      return [...(await Promise.all(pages.map(({ vm, after }) => after(vm.$forceUpdate)))), updates]
    },
  },

  'a vnode has the very props that it was given, and may have its fields cleared or its type changed': {
    gives: '<p class="a" id="late">1</p><b>1</b><i></i>',
    run() {
      const count = ref(0)
      return mount(() => {
        const props = { class: ['a'] }
        const filled = h('p', props, count.value)
        props.id = 'late'
        const cleared = { props: undefined, dynamicChildren: undefined, transition: undefined, dirs: undefined }
        return [filled, Object.assign(h('b', count.value), cleared), { ...h('u'), type: Italic, shapeFlag: 4 }]
      }).after(() => count.value++)
    },
  },

  'a false ref is none, and leaves that of a copy alone': {
    gives: 'P',
    run() {
      const target = ref()
      mount(() => cloneVNode(h('p', { ref: target }), { ref: false }))
      return target.value.tagName
    },
  },

  'vnodes of every kind hear of their unmount': {
    gives: ['before', 'before', 'after', 'after'],
    async run() {
      const [isShown, log] = [ref(true), []]
      const hooks = { onVnodeBeforeUnmount: () => log.push('before'), onVnodeUnmounted: () => log.push('after') }
      const { after } = mount(() => isShown.value && h('div', [h(Fragment, hooks, []), h(Comment, hooks)]))
      await after(() => (isShown.value = false))
      return log
    },
  },

  'in development an element leads to its latest vnode': {
    gives: isProduction ? undefined : 'b',
    async run() {
      const id = ref('a')
      const { vm, after } = mount(() => h('p', { id: id.value }))
      await after(() => (id.value = 'b'))
      return vm.$el.__vnode?.props.id
    },
  },

  'v-once in a slot that is shown several times keeps its value when a row goes': {
    gives: '<i>1</i>2<i>1</i>2',
    async run() {
      const [rows, count] = [reactive([1, 2]), ref(1)]
      const List = view('<slot v-for="row in rows" :key="row" />', { rows })
      const { after } = mount(view('<List><i v-once>{{ count }}</i>{{ count }}</List>', { List, count }))
      await after(() => (rows[0] = 3))
      return after(() => count.value++)
    },
  },

  'an element can switch between text and markup when both props are always there': {
    gives: ['<p><b>a</b></p>', '<p>a</p>'],
    async run() {
      const isRich = ref(false)
      const source = `<p :innerHTML="isRich ? '<b>a</b>' : null" :textContent="isRich ? null : 'a'" />`
      const { after } = mount(view(source, { isRich }))
      return [await after(() => (isRich.value = true)), await after(() => (isRich.value = false))]
    },
  },

  'a template keeps its nodes when the code that it calls makes other vnodes at each render': {
    gives: ['typed', 2],
    async run() {
      const [tags, title] = [reactive(['a']), ref(1)]
      const bindings = { Show: props => props.nodes, draw: () => tags.map(key => createVNode(Italic, { key })), title }
      const { root, after } = mount(view('<div><input :title="title"><Show :nodes="draw()" /></div>', bindings))
      root.querySelector('input').value = 'typed'
      await after(() => title.value++)
      await after(() => tags.push('b'))
      return [root.querySelector('input').value, root.querySelectorAll('i').length]
    },
  },

  'a directive that is mounted late starts with the latest value': {
    gives: ['ready', undefined],
    async run() {
      const [text, log] = [ref('loading'), []]
      const vNote = { mounted: (_, { value, oldValue }) => log.push(value, oldValue) }
      const Tip = { render: () => withDirectives(h('p'), [[vNote, text.value]]) }
      const Slow = { setup: () => sleep(10).then(() => () => null) }
      mount(() => h(Suspense, () => h('div', [h(Tip), h(Slow)])))
      text.value = 'ready'
      await until(() => log.length > 0)
      return log
    },
  },

  'a host gets the very style object, and null as the first previous value': {
    gives: [
      [null, true],
      [null, false],
    ],
    run() {
      const [style, log] = [new (class TextStyle {})(), []]
      const host = { ...nodeOps, patchProp: (_el, _key, old, value) => log.push([old, value === style]) }
      createRenderer(host).render(h(view('<div><p :style="style" value="a" /></div>', { style })), container())
      return log
    },
  },

  'a copy of a mounted vnode leads to its component': {
    gives: [true, true],
    run() {
      const vnode = h(Italic)
      render(vnode, container())
      const { el, component } = cloneVNode(vnode, { id: 'a' })
      return [el === vnode.el, component === vnode.component]
    },
  },

  'vnodes that a bundled copy of Vue has made render and update': {
    gives: '<i><b>b</b></i>',
    run() {
      const text = ref('a')
      return mount(() => otherVue.h('i', [otherVue.h('b', text.value)])).after(() => (text.value = 'b'))
    },
  },

  'children that give way to text take all that is there along': {
    gives: '<div></div>',
    run() {
      const isList = ref(true)
      const { vm, after } = mount(() => h('div', isList.value ? [h('p')] : ''))
      vm.$el.append(document.createElement('canvas'))
      return after(() => (isList.value = false))
    },
  },

  'only the six hooks are kept from a component': {
    gives: ['onVnodeClick'],
    run: () =>
      Object.keys(mount(() => h(Italic, { onVnodeClick() {}, onVnodeMounted() {} })).vm.$.subTree.component.attrs),
  },

  'what a template does not bind is set once, also where it is compared in full': {
    gives: [['typed', 'typed', 'typed', 'typed'], 1, '2px'],
    async run() {
      const [tone, style, sets] = [ref('a'), { left: '1px' }, []]
      customElements.define(
        'x-chart',
        class extends HTMLElement {
          set options(value) {
            sets.push(value)
          }
        },
      )
      const constant = { value: 'start' }
      const Card = { render: vm => h('div', [vm.$slots.default(), h('input', constant)]) }
      const source = `<Card>
        <input value="" :class="tone"><input v-if="tone" value="start"><input value="start" ref="field">
        <component is="x-chart" :options="{ zoom: () => 1 }" :title="tone" /><p :style="style" />
      </Card>`
      const { root, after } = mount(view(source, { Card, tone, style }))
      const fields = [...root.querySelectorAll('input')]
      for (const field of fields) field.value = 'typed'
      await after(() => ((style.left = '2px'), (tone.value = 'b')))
      return [fields.map(field => field.value), sets.length, root.querySelector('p').style.left]
    },
  },

  'v-memo on a root holds while attributes come, stay and go': {
    gives: [0, true, 'typed'],
    async run() {
      let updates = 0
      const options = { props: ['id', 'tick'], directives: { spy: { updated: () => updates++ } } }
      const Row = view('<div v-memo="[id]"><input :value="id" v-spy>{{ tick }}</div>', {}, options)
      const passed = ref({ id: 1 })
      const { root, after } = mount(() => h(Row, { ...passed.value }))
      await after(() => (passed.value = { id: 2 }))
      const field = Object.assign(root.querySelector('input'), { value: 'typed' })
      updates = 0
      for (const more of [{ class: 'a' }, { class: 'a', tick: 1 }, {}])
        await after(() => (passed.value = { id: 2, ...more }))
      return [updates, field.isConnected, field.value]
    },
  },

  'a key that a wrapper sets to undefined is no key': {
    gives: [true, true],
    async run() {
      const count = ref(0)
      const name = node => (node.key ??= node.props?.name)
      const Group = (_props, { slots }) =>
        h(
          'div',
          slots.default().map(node => (name(node), node.children?.forEach(name), node)),
        )
      const { root } = mount(
        view('<Group><input :title="count"><p><input :title="count"></p></Group>', { Group, count }),
      )
      const fields = [...root.querySelectorAll('input')]
      await go(count, 1)
      return fields.map(field => field.isConnected)
    },
  },

  "a slot's fixed content is mounted as the wrapper has left it, in every row": {
    gives: ['a', 'b', 'c', 'd'],
    run() {
      const Field = ({ id }, { slots }) => {
        const [row] = slots.default()
        row.children[0].children[0].props = { for: id }
        return row
      }
      const source = '<Field v-for="id in ids" :id="id"><div><p><label>Name</label></p><input :id="id"></div></Field>'
      const { root } = mount(view(source, { Field, ids: ['a', 'b', 'c', 'd'] }))
      return [...root.querySelectorAll('label')].map(label => label.htmlFor)
    },
  },

  "an element's slot may give a slot in turn": {
    gives: '<p>a</p>',
    run: () => mount(() => h('p', null, () => () => 'a')).after(),
  },

  'a wrapper may hide a component by making its vnode a comment': {
    gives: '<div></div>',
    run() {
      const Hide = (_props, { slots }) => slots.default().map(node => Object.assign(node, { type: Comment }))
      return mount(view('<div><Hide><Item /></Hide></div>', { Hide, Item: view('<b />') })).after()
    },
  },
}
