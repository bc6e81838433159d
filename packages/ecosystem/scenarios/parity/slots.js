import {
  computed,
  createCommentVNode,
  createSlots,
  createVNode,
  Fragment,
  getCurrentInstance,
  h,
  inject,
  mergeProps,
  nextTick,
  reactive,
  ref,
  renderSlot,
  resolveComponent,
  shallowReactive,
  shallowRef,
  watch,
  watchEffect,
  withCtx,
} from 'vue'
import { go, isProduction, markupOf, mount, quietly, view } from './stage.js'

export const programs = {
  'a stable slot stays one function, so that it can be shown as a component': {
    gives: ['b', 'typed'],
    async run() {
      const title = ref('a')
      const Card = view('<div>{{ title }}<component :is="$slots.default" /></div>', {}, { props: ['title'] })
      const { root, after } = mount(view('<Card :title="title"><input></Card>', { Card, title }))
      root.querySelector('input').value = 'typed'
      await after(() => (title.value = 'b'))
      return [root.textContent, root.querySelector('input').value]
    },
  },

  'a descendant that shows a slot of an ancestor does not render with that ancestor': {
    gives: 1,
    async run() {
      const count = ref(0)
      let renders = 0
      const Cell = { props: ['slots'], render: ({ slots }) => (renders++, h(slots.cell)) }
      const Table = {
        setup:
          (_, { slots }) =>
          () =>
            h(Cell, { slots }),
      }
      const { after } = mount(() => h('div', [count.value, h(Table, null, { cell: () => h('input') })]))
      await after(() => count.value++)
      return renders
    },
  },

  'a slot that its component has added outlives an update of stable slots': {
    gives: ['b<i></i>', 'b<i></i>'],
    run() {
      const title = ref('a')
      const setup = () => void (getCurrentInstance().slots.icon = () => [h('i')])
      const Card = view('{{ title }}<slot name="icon" />', {}, { props: ['title'], setup })
      const pages = [
        view('<Card :title="title">x</Card>', { Card, title }),
        () => h(Card, { title: title.value }, { default: () => 'x', $stable: true }),
      ].map(page => mount(page))
      title.value = 'b'
      return Promise.all(pages.map(page => page.after()))
    },
  },

  'a slot that was written outside a render belongs to the component that calls it': {
    gives: ['<p><b>calm</b></p>', 'B'],
    async run() {
      let dialog
      const Dialog = { render: vm => ((dialog = vm), h('p', vm.$slots.default())) }
      const body = h(Dialog, null, () => h(resolveComponent('Badge'), { ref: 'badge' }, () => inject('tone')))
      const Badge = (_, { slots }) => h('b', slots.default())
      const { after } = mount(
        () => body,
        app => app.provide('tone', 'calm').component('Badge', Badge),
      )
      return [await after(), dialog.$refs.badge.tagName]
    },
  },

  'slots that are given to an existing vnode belong to the giver': {
    gives: ['mark'],
    run() {
      const Box = { render: vm => vm.$slots.default() }
      const filler = ref()
      const Filler = { render: vm => h(vm.$slots.default()[0], null, () => h('i', { ref: 'mark' })) }
      mount(() => h(Filler, { ref: filler }, () => h(Box)))
      return Object.keys(filler.value.$refs)
    },
  },

  'no slot is called for an absent dynamic component': {
    gives: '<p></p>',
    run: () => mount(view('<p><component :is="pick?.view">{{ pick.title }}</component></p>', { pick: null })).after(),
  },

  'an outlet that is a whole row has the key of that row': {
    gives: ['b', ''],
    async run() {
      const rows = reactive(['a', 'b'])
      const List = view('<template v-for="row in rows" :key="row"><slot :row="row" /></template>', { rows })
      const { root, after } = mount(view('<List v-slot="{ row }"><input :name="row"></List>', { List }))
      root.querySelector('input').value = 'typed'
      await after(() => rows.shift())
      return [root.querySelector('input').name, root.querySelector('input').value]
    },
  },

  'the branches of a v-if that are outlets of one slot do not share their nodes': {
    gives: '',
    async run() {
      const isFirst = ref(true)
      const Pane = view('<slot v-if="isFirst" /><slot v-else />', { isFirst })
      const { root, after } = mount(view('<Pane><input></Pane>', { Pane }))
      root.querySelector('input').value = 'typed'
      await after(() => (isFirst.value = false))
      return root.querySelector('input').value
    },
  },

  'an ancestor that shows the slot of a descendant comes to rest, whatever carries it there': {
    gives: ['one', 'one', 'one'],
    async run() {
      const carriers = [
        slots => () => slots.title(),
        slots => {
          const title = computed(() => slots.title())
          return () => title.value
        },
        slots => {
          const title = shallowRef()
          watchEffect(() => (title.value = slots.title()))
          return () => title.value
        },
      ]
      const roots = carriers.map(carry => {
        const titles = shallowReactive([])
        const Pane = { setup: (_, { slots }) => (titles.push(carry(slots)), () => null) }
        return mount(() => [titles.map(draw => draw()), h(Pane, null, { title: () => 'one' })]).root
      })
      return quietly(() => nextTick(() => roots.map(root => root.textContent)))
    },
  },

  'a render of nothing has no text, and a comment keeps its first': {
    gives: [0, null, '<!---->'],
    async run() {
      const note = ref('')
      const { vm, root, after } = mount(() => (note.value ? createCommentVNode(note.value) : null))
      const { shapeFlag, children } = vm.$.subTree
      await after(() => (note.value = 'later'))
      return [shapeFlag, children, root.innerHTML]
    },
  },

  'all that is in a conditional slot updates with it': {
    gives: '<p><b>new</b></p>',
    run() {
      const [count, plain] = [ref(1), { text: 'old' }]
      const [Card, Bold] = [view('<slot />'), view('<b><slot /></b>')]
      const source =
        '<Card><template v-if="count" #default><p v-if="count"><Bold>{{ plain.text }}</Bold></p></template></Card>'
      return mount(view(source, { Card, Bold, count, plain })).after(() => ((plain.text = 'new'), count.value++))
    },
  },

  'an outlet that becomes empty keeps its ends': {
    gives: true,
    async run() {
      const count = ref(1)
      const Bare = view('<div><slot /></div>')
      const { vm, after } = mount(view('<Bare><p v-if="count < 3">{{ count }}</p></Bare>', { Bare, count }))
      const end = vm.$el.firstChild
      for (const next of [2, 3]) await after(() => (count.value = next))
      return end.isConnected
    },
  },

  'slots that come with a hint reach their component as they are': {
    gives: [true, false],
    run() {
      const draw = () => ['Apple']
      const slots = createSlots({ default: draw, _: 2 }, [{ name: 'head', fn: undefined }])
      const given = mount(() => h({ render: () => null }, null, slots)).vm.$.subTree.component.slots
      return [given.default === draw, !!given.head]
    },
  },

  'what is assigned to fixed content that came through a slot written by hand does not pile up': {
    gives: '<b class="b"></b>',
    run() {
      const tone = ref('a')
      const mark = vnode => Object.assign(vnode, { props: mergeProps(vnode.props, { class: tone.value }) })
      const Trigger = { render: vm => mark(vm.$slots.default()[0]) }
      const Menu = { render: vm => h(Trigger, null, () => vm.$slots.default()) }
      return mount(view('<Menu><b /></Menu>', { Menu })).after(() => (tone.value = 'b'))
    },
  },

  'an empty text is no slot, and a nested false is content': {
    gives: '<p>OK</p><p></p><p></p>',
    run() {
      const Button = view('<p><slot>OK</slot></p>')
      return mount(() => ['', () => [[false]], () => h(Fragment, [null])].map(given => h(Button, null, given))).after()
    },
  },

  'tabs that show one unkeyed child, or its slots, show all of the next': {
    gives: Array(3).fill('<p><i>b</i></p>'),
    async run() {
      const Panel = view('<p><slot /></p>')
      const picks = [
        (slots, at) => createVNode(Panel, null, slots.default()[at].children),
        (slots, at) => createVNode(Panel, null, { ...slots.default()[at].children }),
        (slots, at) => renderSlot(slots, 'default').children[at],
      ]
      const at = ref(0)
      const roots = picks.map(pick => {
        const Tabs = {
          setup:
            (_, { slots }) =>
            () =>
              pick(slots, at.value),
        }
        return mount(
          view('<Tabs><Panel><b>a</b></Panel><Panel><i>b</i></Panel></Tabs>', {}, { components: { Tabs, Panel } }),
        ).root
      })
      await go(at, 1)
      return roots.map(markupOf)
    },
  },

  'an outlet that is rendered once and handed on keeps its nodes': {
    gives: true,
    async run() {
      const [text, turn] = [ref('a'), ref(0)]
      const Frame = {
        setup:
          (_, { slots }) =>
          () =>
            h('div', { id: turn.value }, slots.default()),
      }
      const Wrapper = {
        render() {
          const outlet = renderSlot(this.$slots, 'default')
          return h(Frame, null, () => outlet)
        },
      }
      const { root } = mount(view('<Wrapper><input>{{ text }}</Wrapper>', { text }, { components: { Wrapper } }))
      const field = root.querySelector('input')
      await go(text, 'b')
      await go(turn, 1)
      return root.querySelector('input') === field
    },
  },

  'the branches of a slot stay apart through a wrapper that hands all slots on': {
    gives: false,
    async run() {
      const isFirst = ref(true)
      const Panel = view('<p><slot /></p>')
      const Wrapper = {
        setup:
          (_, { slots }) =>
          () =>
            h(Panel, null, slots),
      }
      const source =
        '<Wrapper><template v-if="isFirst" #default><input></template><template v-else #default><input></template></Wrapper>'
      const { root } = mount(view(source, { isFirst }, { components: { Wrapper } }))
      const field = root.querySelector('input')
      await go(isFirst, false)
      return root.querySelector('input') === field
    },
  },

  'false among slots with a hint is no slot': {
    gives: '<p></p>',
    run() {
      const Card = view('<p><b v-if="$slots.title" /></p>')
      return markupOf(mount({ render: () => createVNode(Card, null, { title: false, _: 1 }) }).root)
    },
  },

  'a component that is hot reloaded keeps its slots': {
    gives: '<main><p>body</p></main>',
    async run() {
      const card = () => view('<p><slot /></p>', {}, { __hmrId: 'card' })
      const { root } = mount(view('<main><Card>body</Card></main>', {}, { components: { Card: card() } }))
      if (!isProduction) globalThis.__VUE_HMR_RUNTIME__.reload('card', card())
      await nextTick()
      return markupOf(root)
    },
  },

  'an effect that only stores the slots, or lists them, does not run again when the parent renders': {
    gives: 1,
    async run() {
      const count = ref(0)
      let runs = 0
      const Child = {
        setup(_, { slots }) {
          const state = reactive({})
          watchEffect(() => {
            runs++
            state.slots = slots
            state.names = Object.keys(state.slots)
          })
          return () => slots.default()
        },
      }
      mount({ render: () => h('p', [count.value, h(Child, null, () => 'x')]) })
      await go(count, 1, 2)
      return runs
    },
  },

  "a vnode that is made once with a component's slots passes on the present ones": {
    gives: '<main>b</main>',
    run() {
      const rows = ref(['a'])
      const Outer = {
        setup(_props, { slots }) {
          const inner = h(view('<main><slot /></main>'), null, slots)
          return () => inner
        },
      }
      return mount(view('<Outer v-for="row in rows">{{ row }}</Outer>', { Outer, rows })).after(
        () => (rows.value = ['b']),
      )
    },
  },

  'what some compilers and copies of Vue write among the slots is none of them': {
    gives: 'default',
    run() {
      const Box = {
        setup:
          (_props, { slots }) =>
          () =>
            Object.keys(slots)
              .filter(name => name[0] !== '_')
              .join(),
      }
      return mount(() => createVNode(Box, null, { default: withCtx(() => []), _: 1, __: [0], _ctx: {} })).after()
    },
  },

  'a vnode that is given to <component> brings its new slots, whatever their hint': {
    gives: '<div><b>b</b></div>',
    run() {
      const [name, Tag] = [ref('a'), view('<b><slot /></b>')]
      const cell = text => createVNode(Tag, null, { default: () => [text], _: 1 })
      return mount(view('<div><component :is="cell(name)" /></div>', { name, cell })).after(() => (name.value = 'b'))
    },
  },

  'a watcher that calls a slot fires for what the slot reads, and not for a render of the parent': {
    gives: [0, 1],
    run: () =>
      quietly(async () => {
        const [other, text] = [ref(0), ref('a')]
        let calls = 0
        const Pager = {
          setup: (_props, { slots }) => (
            watch(
              () => slots.default(),
              () => calls++,
            ),
            () => slots.default()
          ),
        }
        mount(() =>
          h(
            'p',
            { title: other.value },
            h(Pager, () => text.value),
          ),
        )
        await go(other, 1)
        const afterRender = calls
        await go(text, 'b')
        return [afterRender, calls]
      }),
  },

  "a computed that calls a template's fixed slot sleeps through the renders of a render function around it": {
    gives: 0,
    async run() {
      let calls = 0
      const Card = (_props, { slots }) => h('div', slots.default())
      const Grid = {
        setup(_props, { slots }) {
          const items = computed(() => slots.default())
          watch(items, () => calls++)
          return () => items.value
        },
      }
      const count = ref(0)
      await mount(view('<Card><Grid><input></Grid>{{ count }}</Card>', { Card, Grid, count })).after(
        () => count.value++,
      )
      return calls
    },
  },
}
