/** @jest-environment jsdom */
import {
  computed,
  createApp,
  effectScope,
  h,
  hasInjectionContext,
  inject,
  nextTick,
  onBeforeUpdate,
  onErrorCaptured,
  onMounted,
  onRenderTriggered,
  onScopeDispose,
  onUpdated,
  provide,
  reactive,
  ref,
  resolveComponent,
  useAttrs,
  useId,
  useModel,
  useSlots,
  useTemplateRef,
  watch,
  watchEffect,
  withDirectives,
  defineComponent,
} from '@vuelo/vue/full'
import { expectUnhandled, expectWarnings, infoFor } from '#testing/console'
import { fail, macrotask, times } from '#testing/helpers'
import { mount, template } from '#testing/mount'

describe('props', () => {
  function propsGiven(props, passed) {
    let seen
    mount(() => h({ name: 'Probe', props, setup: given => ((seen = given), () => null) }, passed))
    return { ...seen }
  }

  it('are camelized, defaulted and cast', () => {
    const fn = () => {}
    const props = {
      myName: String,
      count: { default: 1 },
      list: { default: ({ myName }) => [myName] },
      fn: { type: Function, default: fn },
      absent: Boolean,
      bare: Boolean,
      byName: Boolean,
      text: [String, Boolean],
    }
    expect(propsGiven(props, { 'my-name': 'a', bare: '', byName: 'by-name', text: '' })).toEqual({
      myName: 'a',
      count: 1,
      list: ['a'],
      fn,
      absent: false,
      bare: true,
      byName: true,
      text: '',
    })
  })

  it('are validated, with the component named', () => {
    propsGiven(
      { a: { required: true }, b: [Number, Date], c: { validator: value => value > 0 }, fine: [Array, null] },
      { b: '1', c: 0, fine: [] },
    )
    expectWarnings(
      /Missing required prop: "a"[^]*<Probe>/,
      /"b". Expected Number \| Date, got String/,
      /validator refused prop "c"/,
    )
  })

  it('keep a made default across updates, and return to it', async () => {
    const passed = ref({ other: 0 })
    const lists = []
    const Child = {
      props: { other: Number, list: { default: () => [] } },
      setup: props => () => void lists.push(props.list),
    }
    const { after } = mount(() => h(Child, passed.value))
    await after(() => (passed.value = { list: [1] }))
    await after(() => (passed.value = { other: 1 }))
    expect([lists.length, lists[2] === lists[0]]).toEqual([3, true])
  })
})

describe('events and attributes', () => {
  it('emits to listeners in any spelling, once if asked, and with model modifiers', () => {
    const log = []
    const Child = {
      emits: ['my-event', 'update:modelValue'],
      props: ['modelValue', 'modelModifiers'],
      template: '<i />',
      setup(_props, { emit }) {
        times(2, index => emit('my-event', index))
        emit('update:modelValue', ' 7 ')
      },
    }
    const model = ref()
    const { root } = mount(
      template(
        '<Child @my-event="log.push($event)" @my-event.once="log.push(`once`)" v-model.trim.number="model" />',
        { log, model },
        { Child },
      ),
    )
    expect([log, model.value, root.innerHTML]).toEqual([[0, 'once', 1], 7, '<i></i>'])
  })

  it('warns of an undeclared or invalid event', () => {
    const { vm } = mount({ emits: { save: id => id > 0 }, render: () => null })
    vm.$emit('other')
    vm.$emit('save', 0)
    expectWarnings(/"other" is not declared/, /refused "save"/)
  })

  it('merges attributes into the root, past comments, and takes them off again', async () => {
    const [attrs, clicks] = [ref({ class: 'b', title: 't', onClick: () => clicks.push('outer') }), []]
    const Child = template('<!-- note --><p class="a" @click="clicks.push(`own`)" />', { clicks })
    const { root, after } = mount(() => h(Child, attrs.value))
    root.querySelector('p').click()
    expect([root.querySelector('p').outerHTML, clicks]).toEqual(['<p class="a b" title="t"></p>', ['own', 'outer']])
    expect(await after(() => (attrs.value = {}))).toContain('<p class="a"></p>')
  })

  it('takes the last attribute off a root that is itself a component', async () => {
    const attrs = ref({ lang: 'en' })
    const Outer = template('<Inner />', {}, { Inner: { template: '<p />' } })
    const { after } = mount(template('<Outer v-bind="attrs" />', { attrs }, { Outer }))
    expect(await after(() => (attrs.value = {}))).toBe('<p></p>')
  })

  it('keeps useAttrs reactive, and useSlots current', async () => {
    const title = ref('a')
    const Child = {
      inheritAttrs: false,
      setup() {
        const [attrs, slots] = [useAttrs(), useSlots()]
        const shout = computed(() => attrs.title.toUpperCase())
        return () => h('p', [shout.value, Object.keys(slots).join()])
      },
    }
    const { after } = mount(() => h(Child, { title: title.value }, { [title.value]: () => 'x' }))
    expect([await after(), await after(() => (title.value = 'b'))]).toEqual(['<p>Aa</p>', '<p>Bb</p>'])
  })

  it('updates a slot that claims to be stable but was not compiled from a template, as JSX makes them', async () => {
    const text = ref('a')
    const Box = { template: '<p><slot /></p>' }
    const { after } = mount(() => h(Box, null, { default: () => [h('b', text.value)], _: 1 }))
    expect(await after(() => (text.value = 'b'))).toBe('<p><b>b</b></p>')
  })

  it('sends errors of listeners, thrown or rejected, to the app', async () => {
    const errors = []
    const Button = {
      emits: ['press'],
      template: `<button @click="$emit('press'), fail('native')" />`,
      setup: () => ({ fail }),
    }
    const { root } = mount(
      () => h(Button, { onPress: async () => fail('emitted') }),
      app => (app.config.errorHandler = (error, _vm, info) => errors.push(`${error.message}: ${info}`)),
    )
    root.firstChild.click()
    await macrotask()
    expect(errors).toEqual([
      `native: ${infoFor('native event handler')}`,
      `emitted: ${infoFor('component event handler')}`,
    ])
  })

  it('offers the public instance', async () => {
    let [child, plain] = [undefined, 'a']
    const [count, seen] = [ref(0), []]
    const Child = { props: ['id'], setup: () => ({ count }), render: vm => ((child = vm), h('p', plain)) }
    const { vm, root, after } = mount({ render: () => h(Child, { id: 1, lang: 'en' }) })
    child.$watch('count', value => seen.push(value))
    child.id = 2
    expectWarnings(/Cannot set "id"/)
    await after(() => (child.count++, (plain = 'b'), child.$forceUpdate()))
    expect([child.$parent === vm, child.$root === vm, child.$el === root.firstChild]).toEqual([true, true, true])
    expect([{ ...child.$props }, { ...child.$attrs }, seen, root.textContent]).toEqual([
      { id: 1 },
      { lang: 'en' },
      [1],
      'b',
    ])
  })

  it('gives a functional component everything as props, and lets only class, style and listeners fall through', () => {
    const Label = (props, { slots }) => h('b', [props.text, slots.default()])
    expect(mount(() => h(Label, { text: 'a', class: 'c' }, () => 'b')).root.innerHTML).toBe('<b class="c">ab</b>')
  })
})

describe('scheduling', () => {
  it('renders each component once a tick, parents first, with pre watchers before and post watchers after', async () => {
    const count = ref(0)
    const log = []
    const Child = {
      props: ['count'],
      setup(props) {
        for (const flush of ['post', 'pre'])
          watch(
            () => props.count,
            () => log.push(`${flush} ${root.textContent}`),
            { flush },
          )
        onUpdated(() => log.push('updated'))
        return () => (log.push('child'), props.count + count.value)
      },
    }
    const { root, after } = mount(() => (log.push('parent'), h(Child, { count: count.value })))
    log.length = 0
    await after(() => (count.value++, count.value++))
    expect(log).toEqual(['parent', 'pre 0', 'child', 'post 4', 'updated'])
  })

  it("picks up a write in beforeUpdate in that render, and a child's write in another", async () => {
    const [tick, stamp, fromChild] = [ref(0), ref(0), ref('')]
    const Child = { setup: () => ((fromChild.value = '!'), () => null) }
    const render = jest.fn(() => h('p', [`${tick.value}${stamp.value}${fromChild.value}`, h(Child)]))
    const { after } = mount({ setup: () => (onBeforeUpdate(() => (stamp.value = tick.value)), render) })
    expect([await after(), await after(() => tick.value++), render.mock.calls.length]).toEqual([
      '<p>00!<!----></p>',
      '<p>11!<!----></p>',
      3,
    ])
  })

  it('stops all that setup made on unmount, bar detached scopes, and drops queued jobs', async () => {
    const [isShown, count, log] = [ref(true), ref(0), []]
    const Child = {
      setup() {
        watch(count, () => log.push('watcher'))
        effectScope(true).run(() => watch(count, () => log.push('detached'), { flush: 'post' }))
        onScopeDispose(() => log.push('disposed'))
        return () => void log.push(`render ${count.value}`)
      },
    }
    await mount(() => isShown.value && h(Child)).after(() => (count.value++, (isShown.value = false)))
    expect(log).toEqual(['render 0', 'disposed', 'detached'])
  })

  it('says what triggered a render, in development', async () => {
    const [state, keys] = [reactive({ count: 0 }), []]
    await mount({ setup: () => (onRenderTriggered(({ key }) => keys.push(key)), () => state.count) }).after(
      () => state.count++,
    )
    expect(keys).toEqual(__DEV__ ? ['count'] : [])
  })
})

describe('errors', () => {
  const throwers = {
    'setup function': { setup: () => fail('boom') },
    'render function': { render: () => fail('boom') },
    'mounted hook': { setup: () => (onMounted(() => fail('boom')), () => null) },
    'watcher callback': { setup: () => (watchEffect(() => fail('boom')), () => null) },
    'directive hook': { render: () => withDirectives(h('p'), [[() => fail('boom')]]) },
    'ref function': { render: () => h('p', { ref: el => el && fail('boom') }) },
  }

  it.each(Object.keys(throwers))('in a %s go to onErrorCaptured and then to the app, and spare the siblings', info => {
    const log = []
    const Parent = {
      setup: () => (
        onErrorCaptured((error, _vm, where) => void log.push(`captured ${where}`)),
        () => [h(throwers[info]), 'sibling']
      ),
    }
    const { root } = mount(Parent, app => (app.config.errorHandler = error => log.push(error.message)))
    expect([log, root.textContent]).toEqual([[`captured ${infoFor(info)}`, 'boom'], 'sibling'])
  })

  it('cost no other component its update when unhandled, and the thrower recovers', async () => {
    const count = ref(0)
    const Risky = template('<p>{{ check() }}<b v-if="true">{{ count }}</b></p>', {
      count,
      check: () => (count.value === 1 ? fail('render') : ''),
    })
    const { root, after } = mount(() => [h(Risky), h(template('<i>{{ count }}</i>', { count }))])
    await expectUnhandled(() => (count.value++, nextTick()), /render/)
    expectWarnings(/Nothing has handled an error in the render function.\s+at <Anonymous>\s+at <App>/)
    expect([root.innerHTML, await after(() => count.value++)]).toEqual(['<!----><i>1</i>', '<p><b>2</b></p><i>2</i>'])
  })

  it('are thrown in production too when the app asks', () => {
    expect(() => mount(throwers['setup function'], app => (app.config.throwUnhandledErrorInProduction = true))).toThrow(
      'boom',
    )
    expectWarnings(/Nothing has handled an error in the setup function/)
  })
})

describe('bad input', () => {
  const Counter = { props: { count: Number }, render: () => null }
  const Pair = { render: () => ['a', 'b'] }

  it.each([
    [() => h(undefined), /Invalid vnode type: undefined/],
    [() => [1, 1].map(key => h('p', { key })), /Duplicate keys in one list: 1/],
    [() => h(resolveComponent('Nope')), /Failed to resolve component: Nope/],
    [() => h(Counter, { count: 'a', id: 1 }), /type check failed/],
    [() => h(Pair, { id: 1 }), /Extraneous non-props attributes \(id\)/],
  ])('gets one warning that names the component: %#', async (render, message) => {
    const tick = ref(0)
    await mount({ name: 'Faulty', render: () => (tick.value, render()) }).after(() => tick.value++)
    expectWarnings(new RegExp(`${message.source}[^]*<Faulty>`))
  })

  it('outside a component gets one warning each', () => {
    expect(createApp({ name: 'Shop' }).mount('#missing')).toBeUndefined()
    onMounted(() => {})
    inject('key')
    expectWarnings(
      /<Shop>.*"#missing" matches no element/,
      /onMounted\(\) was called outside/,
      /inject\("key"\) was called outside/,
    )
  })

  it('goes to warnHandler if there is one', () => {
    const warnHandler = jest.fn()
    mount({ name: 'Page', template: '{{ absent }}' }, app => Object.assign(app.config, { warnHandler }))
    expect(warnHandler.mock.calls.map(([message, , trace]) => [message, trace])).toEqual(
      __DEV__ ? [[expect.stringContaining('"absent"'), 'at <Page>']] : [],
    )
  })
})

describe('the app', () => {
  it('offers plugins, assets, provided values and global properties, and cleans up', () => {
    const log = []
    const plugin = (app, greeting) => {
      app.component('MyLabel', { setup: () => () => inject('word') }).directive('mark', (el, { arg }) => (el.id = arg))
      app.provide('word', 'world').config.globalProperties.$greeting = greeting
      app.onUnmount(() => log.push('cleaned'))
    }
    const { app, root } = mount({ template: '<p v-mark:x>{{ $greeting }} <my-label /></p>' }, app =>
      app.use(plugin, 'hello').use(plugin),
    )
    expectWarnings(/already installed/)
    expect([
      root.innerHTML,
      app.runWithContext(() => [hasInjectionContext(), inject('word')]),
      hasInjectionContext(),
    ]).toEqual(['<p id="x">hello world</p>', [true, 'world'], false])
    app.unmount()
    expect([root.innerHTML, log]).toEqual(['', ['cleaned']])
  })

  it("resolves its own components when it is mounted from another app's hook", () => {
    let inner
    const mountInner = () => (inner = mount(template('<Word />', {}, { Word: () => 'inner' })))
    mount({ setup: () => (onMounted(mountInner), () => null) })
    expect(inner.root.textContent).toBe('inner')
  })

  it("takes its container's markup as the template", () => {
    const root = Object.assign(document.createElement('div'), {
      innerHTML: '<p :title="word">{{ Math.max(1, 2) }}</p>',
    })
    createApp({ setup: () => ({ word: 'a' }) }).mount(root)
    expect(root.innerHTML).toBe('<p title="a">2</p>')
  })

  it('injects from the nearest ancestor, never from the component itself', () => {
    const layer = (value, Child) =>
      defineComponent(() => (provide('key', value), () => [inject('key', () => 'none', true), Child && h(Child)]))
    expect(mount(layer('a', layer('b', layer('c')))).root.textContent).toBe('noneab')
  })

  it.each([
    [undefined, 'v-0 v-1 '],
    ['my-app', 'my-app:0 my-app:1 '],
  ])('numbers ids with the prefix %p', (idPrefix, expected) => {
    const Field = { setup: () => ({ id: useId() }), template: '{{ id + " " }}' }
    expect(
      mount(
        () => [h(Field), h(Field)],
        app => Object.assign(app.config, { idPrefix }),
      ).root.textContent,
    ).toBe(expected)
  })
})

describe('template refs', () => {
  it('follow an element that is swapped, by name, binding and useTemplateRef', async () => {
    const [tag, bound] = [ref('p'), ref()]
    let managed
    const { vm, after } = mount({
      template: '<component :is="tag" v-if="tag" ref="bound"><b ref="inner" /></component>',
      setup: () => ((managed = useTemplateRef('inner')), { tag, bound }),
    })
    const names = () => [bound.value, vm.$refs.bound, managed.value].map(el => el?.localName)
    expect(names()).toEqual(['p', 'p', 'b'])
    await after(() => (tag.value = 'div'))
    expect(names()).toEqual(['div', 'div', 'b'])
    await after(() => (tag.value = ''))
    expect([bound.value, managed.value]).toEqual([null, null])
  })

  it('collect a list', async () => {
    const items = ref(['a', 'b'])
    let list
    const { after } = mount({
      template: '<p v-for="item in items" :key="item" ref="list">{{ item }}</p>',
      setup: () => ({ items, list: (list = useTemplateRef('list')) }),
    })
    await after(() => (items.value = ['b', 'c']))
    expect(list.value.map(el => el.textContent)).toEqual(['b', 'c'])
  })

  it('see only what a component exposes', () => {
    const child = ref()
    mount(() =>
      h(
        { setup: (_props, { expose }) => (expose({ count: ref(1) }), { secret: 2 }), template: '<p />' },
        { ref: child },
      ),
    )
    expect([child.value.count, child.value.secret, child.value.$el.localName]).toEqual([1, undefined, 'p'])
  })
})

describe('useModel', () => {
  function mountField(markup, bindings, options) {
    const field = {}
    const Field = {
      props: ['title', 'titleModifiers'],
      emits: ['update:title'],
      setup(props) {
        ;[field.model, field.modifiers] = useModel(props, 'title', options)
        return () => field.model.value
      },
    }
    return Object.assign(field, mount(template(markup, bindings, { Field })))
  }

  it('goes through the parent, with modifiers, get and set', async () => {
    const title = ref('a')
    const { model, modifiers, after } = mountField(
      '<Field v-model:title.loud="title" />',
      { title },
      { get: value => `${value}.`, set: value => value.toUpperCase() },
    )
    expect([modifiers, await after(() => (model.value = 'b')), title.value]).toEqual([{ loud: true }, 'B.', 'B'])
  })

  it('keeps its own value if the parent binds none, and not if the parent refuses', async () => {
    const [free, refused] = ['<Field title="a" />', '<Field title="a" @update:title="() => {}" />'].map(markup =>
      mountField(markup),
    )
    expect([
      await free.after(() => (free.model.value = 'b')),
      await refused.after(() => (refused.model.value = 'b')),
    ]).toEqual(['b', 'a'])
  })
})
