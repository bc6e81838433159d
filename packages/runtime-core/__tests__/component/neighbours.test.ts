/** @jest-environment jsdom */
import {
  computed,
  createApp,
  h,
  mergeProps,
  inject,
  onMounted,
  provide,
  ref,
  useModel,
  watch,
  watchPostEffect,
  withDirectives,
} from '@vuelo/vue/full'
import { expectWarnings } from '#testing/console'
import { times } from '#testing/helpers'
import { mount, template } from '#testing/mount'

describe('another app', () => {
  it.each(['pre', 'post'])("does not run this one's %s watchers early", async flush => {
    const [count, seen] = [ref(0), []]
    const { root, after } = mount({
      setup: () => (watch(count, value => seen.push([value, root.textContent]), { flush }), () => count.value),
    })
    count.value++
    mount({ setup: () => (count.value++, () => 'toast') }).app.unmount()
    expect(seen).toEqual([])
    await after()
    expect(seen).toEqual([[2, flush === 'pre' ? '0' : '2']])
  })

  it("does not run this one's mounted hooks before its nodes are in place", () => {
    const [seen, container] = [[], document.createElement('div')]
    const First = { setup: () => (onMounted(() => seen.push(container.textContent)), () => 'a') }
    const Second = { setup: () => (mount(() => 'toast'), () => 'b') }
    createApp(() => h('p', [h(First), h(Second)])).mount(container)
    expect(seen).toEqual(['ab'])
  })

  it('keeps a container that it has taken over when this one is unmounted', () => {
    const { app, root } = mount(() => 'old')
    createApp(() => 'new').mount(root)
    app.unmount()
    expect(root.textContent).toBe('new')
    expectWarnings(/Another app/)
  })

  it('injects from its own tree, wherever it is mounted from', () => {
    const Provider = { setup: () => (provide('name', 'inner'), () => h(() => inject('name'))) }
    const outer = createApp({ setup: () => () => mount(Provider).root.textContent }).provide('name', 'outer')
    expect(outer.runWithContext(() => mount(Provider)).root.textContent).toBe('inner')
    let text
    mount({ setup: () => ((text = mount(Provider).root.textContent), () => '') }, app => app.provide('name', 'outer'))
    expect(text).toBe('inner')
  })
})

it('renders a parent for each of its 300 watching children', async () => {
  const [isOn, total] = [ref(false), ref(0)]
  const Child = { setup: () => (watch(isOn, () => total.value++), () => null) }
  const { root, after } = mount(() => [total.value, times(300, () => h(Child))])
  await after(() => (isOn.value = true))
  expect(root.textContent).toBe('300')
})

it('has computeds and watchers follow slots and attributes', async () => {
  const [items, seen] = [ref([]), []]
  const Child = {
    inheritAttrs: false,
    setup(_, { slots, attrs }) {
      const content = computed(() => slots.extra?.() ?? 'none')
      watch(
        () => attrs,
        () => seen.push(attrs.title),
        { deep: true },
      )
      return () => content.value
    },
  }
  const markup = '<Child :title="items[0]"><template v-for="item in items" #extra>{{ item }}</template></Child>'
  const { after } = mount(template(markup, { items }, { Child }))
  for (const next of [['a'], ['b'], []]) expect(await after(() => (items.value = next))).toBe(next[0] ?? 'none')
  expect(seen).toEqual(['a', 'b', undefined])
})

it('follows what a vnode hook reads, and lets a directive write before an update', async () => {
  const [title, updates] = [ref('a'), ref(0)]
  const setTitle = ({ el }) => (el.title = title.value)
  const props = { onVnodeBeforeMount: setTitle, onVnodeBeforeUpdate: setTitle }
  const { root, after } = mount(() =>
    withDirectives(h('p', props, updates.value), [[{ beforeUpdate: () => updates.value++ }]]),
  )
  await after(() => (title.value = 'b'))
  expect([root.firstChild.title, updates.value]).toEqual(['b', 1])
})

it('takes "button" for the element in a component called Button, and "tree" for Tree itself', () => {
  const named = (name, tag) => ({
    name,
    props: ['isLeaf'],
    template: `<i v-if="isLeaf" /><component v-else is="${tag}" :isLeaf="true" />`,
  })
  expect(mount(named('Button', 'button')).root.firstChild.localName).toBe('button')
  expect(mount(named('Tree', 'tree')).root.innerHTML).toBe('<i></i>')
})

it('renders each item of an iterable before it asks for the next', () => {
  function* cursor(row = { n: 0 }) {
    while (row.n++ < 2) yield row
  }
  expect(mount(template('<i v-for="row in cursor()">{{ row.n }}</i>', { cursor })).root.textContent).toBe('12')
})

describe('a model', () => {
  function field(props, options) {
    let model
    const Field = {
      props: ['modelValue'],
      template: '<input v-model="model">',
      setup: given => ({ model: (model = useModel(given, 'modelValue', options)) }),
    }
    const { root, after } = mount(() => h(Field, props()))
    const type = text => Object.assign(root.firstChild, { value: text }).dispatchEvent(new Event('input'))
    return { input: root.firstChild, model, type, after }
  }
  const boundTo = source => () => ({ modelValue: source.value, 'onUpdate:modelValue': value => (source.value = value) })

  it('resets its control when it is put back within a tick', async () => {
    const source = ref('a')
    const { input, model, type, after } = field(boundTo(source))
    await after(() => (type('ab'), (model.value = 'a')))
    expect([source.value, input.value]).toEqual(['a', 'a'])
  })

  it('resets its control each time that its setter undoes an entry', async () => {
    const { input, type, after } = field(boundTo(ref('1')), { set: text => text.replace(/\D/g, '') })
    for (const text of ['1a', '1a']) {
      await after(() => type(text))
      expect(input.value).toBe('1')
    }
  })

  it('keeps the value itself if merging has left it no listener', async () => {
    const { model, type, after } = field(() => mergeProps({ modelValue: 'a', 'onUpdate:modelValue': undefined }))
    await after(() => type('b'))
    expect(model.value).toBe('b')
  })
})

it("has a child's render follow the slots of the component that wrote its content", async () => {
  const isGiven = ref(false)
  const Outer = template('<Inner>{{ !!$slots.extra }}</Inner>', {}, { Inner: template('<slot />') })
  const { after } = mount(template('<Outer><template v-if="isGiven" #extra /></Outer>', { isGiven }, { Outer }))
  expect(await after(() => (isGiven.value = true))).toBe('true')
})

it('does not make an effect depend on the listeners that it causes to run', async () => {
  const [count, el] = [ref(0), ref()]
  const run = jest.fn()
  const Child = {
    emits: ['tell'],
    setup(_, { emit }) {
      watchPostEffect(() => run(emit('tell'), el.value.click()))
      return () => h('p', { ref: el, onClick: () => count.value })
    },
  }
  await mount(() => h(Child, { onTell: () => count.value })).after(() => count.value++)
  expect(run).toHaveBeenCalledTimes(1)
})

it('has a select follow options that another component renders', async () => {
  const [a, b] = [{ id: 'a' }, { id: 'b' }]
  const list = ref([])
  const Options = template('<option v-for="each in list" :value="each" />', { list })
  const { root, after } = mount(
    template('<select v-model="chosen"><Options /></select>', { chosen: ref(b) }, { Options }),
  )
  for (const next of [
    [a, b],
    [b, a],
  ]) {
    await after(() => (list.value = next))
    expect(root.firstChild.selectedIndex).toBe(next.indexOf(b))
  }
})
