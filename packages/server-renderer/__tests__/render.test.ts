import {
  Comment,
  createSSRApp,
  createVNode,
  defineAsyncComponent,
  effect,
  effectScope,
  getCurrentInstance,
  getDependents,
  h,
  inject,
  onMounted,
  onScopeDispose,
  onServerPrefetch,
  openBlock,
  ref,
  useSSRContext,
  vShow,
  watch,
  watchEffect,
  watchPostEffect,
  withAsyncContext,
  withCtx,
  withDirectives,
} from '@vuelo/vue'
import { fail, macrotask, survivors, times } from '#testing/helpers'
import { renderToString, ssrRenderComponent, ssrRenderSlot } from '../src'

const toHtml = (component, context) => renderToString(createSSRApp(component), context)
const never = new Promise(() => {})

it("keeps users' text as text everywhere", async () => {
  const text = `"'><&"`
  const safe = '&quot;&#39;&gt;&lt;&amp;&quot;'
  expect(
    await renderToString(
      h('p', { title: text, class: text, style: { color: text } }, [
        text,
        h('textarea', { value: '</textarea>' }),
        h(Comment, '--<!-->>x--!>'),
      ]),
    ),
  ).toBe(
    `<p title="${safe}" class="${safe}" style="color:${safe};">${safe}<textarea>&lt;/textarea&gt;</textarea><!--x--></p>`,
  )
})

it('refuses unsafe attribute and tag names', async () => {
  const warn = jest.mocked(console.warn).mockImplementation(() => {})
  expect(await renderToString(h('p', { 'a onload=x': 1, '"><b': 1, onclick: () => {}, id: 'ok' }))).toBe(
    '<p id="ok"></p>',
  )
  expect(warn.mock.calls.map(([message]) => /unsafe attribute name/.test(message))).toEqual([true, true])
  await expect(toHtml(() => h('p onload=x'))).rejects.toThrow(/not a valid tag name/)
})

it('waits for async setup, async components and prefetches, and keeps their order', async () => {
  const Slow = { setup: async () => (await macrotask(), () => 'a') }
  const Loaded = defineAsyncComponent(async () => () => 'b')
  const Prefetched = {
    setup() {
      const text = ref('')
      onServerPrefetch(async () => (text.value = await 'c'))
      onMounted(() => fail('not on a server'))
      return () => text.value
    },
  }
  expect(await toHtml(() => h('p', [h(Slow), h(Loaded), h(Prefetched), 'd']))).toBe('<p>abcd</p>')
})

it("adds directives' props, through a component too", async () => {
  const label = { getSSRProps: ({ value }) => ({ title: value }) }
  expect(
    await toHtml(() =>
      withDirectives(
        h(() => h('p')),
        [
          [label, 'a'],
          [vShow, false],
        ],
      ),
    ),
  ).toBe('<p style="display:none;" title="a"></p>')
})

it('runs only immediate watchers, effects once, and sync watchers until the end', async () => {
  const [count, log] = [ref(0), []]
  await toHtml({
    async setup() {
      watch(count, () => log.push('pre'))
      watch(count, () => log.push('immediate'), { immediate: true })
      watchEffect(() => log.push(`effect ${count.value}`))
      watchPostEffect(() => log.push('post'))
      watch(count, () => log.push('sync'), { flush: 'sync' })
      await macrotask()
      count.value++
      await macrotask()
      return () => null
    },
  })
  count.value++
  await macrotask()
  expect(log).toEqual(['immediate', 'effect 0', 'sync'])
})

it.each([
  ['succeeded', () => null],
  ['threw', () => fail('render')],
])('leaves nothing subscribed after a render that %s', async (_name, render) => {
  const count = ref(0)
  await toHtml({
    setup() {
      effect(() => count.value)
      watchEffect(() => count.value)
      effectScope(true).run(() => watch(count, () => {}, { flush: 'sync' }))
      return render
    },
  }).catch(() => {})
  expect(getDependents(count).getDependencies()).toEqual([])
})

it('calls disposers after the caller has had the page, and at once if the render fails', async () => {
  const disposer = jest.fn()
  await toHtml({ setup: () => (onScopeDispose(disposer), () => null) })
  expect(disposer).not.toHaveBeenCalled()
  await new Promise(resolve => setTimeout(resolve))
  expect(disposer).toHaveBeenCalledTimes(1)
  await expect(toHtml({ setup: () => (onScopeDispose(disposer), () => fail('boom')) })).rejects.toThrow('boom')
  expect(disposer).toHaveBeenCalledTimes(2)
})

it('keeps concurrent renders of one app apart, across awaits', async () => {
  const strays = []
  const app = createSSRApp({
    async setup() {
      for (let turn = 0; turn < 3; turn++) {
        const [pending, restore] = withAsyncContext(() => Promise.resolve())
        await pending
        restore()
      }
      const text = inject('greeting') + useSSRContext().user
      return () => text
    },
  }).provide('greeting', 'hi ')
  const bystander = async () => {
    for (let turn = 0; turn < 40; turn++) strays.push((await null, getCurrentInstance()))
  }
  const [pages] = await Promise.all([Promise.all(times(3, user => renderToString(app, { user }))), bystander()])
  expect([pages, strays.filter(Boolean).length]).toEqual([['hi 0', 'hi 1', 'hi 2'], 0])
})

it.each([
  ['setup', { setup: () => fail('boom') }],
  ['an async setup', { setup: async () => fail('boom') }],
  ['a render', { render: () => fail('boom') }],
  ['a compiled render', { ssrRender: () => fail('boom') }],
  ['a prefetch', { setup: () => (onServerPrefetch(async () => fail('boom')), () => null) }],
  ['a loader', defineAsyncComponent(async () => fail('boom'))],
])(
  'rejects for an error in %s, even behind a part that never ends, unless the app handles it',
  async (_name, Broken) => {
    await expect(toHtml(() => [h({ setup: () => never }), h(Broken)])).rejects.toThrow('boom')
    const app = createSSRApp(() => h('p', [h(Broken), 'rest']))
    app.config.errorHandler = jest.fn()
    expect([await renderToString(app), app.config.errorHandler.mock.calls.length]).toEqual(['<p><!---->rest</p>', 1])
  },
)

it.each([
  'red;position:fixed',
  '"open',
  'url(a");position:fixed;b:(")',
  'u\\72l(a");position:fixed;b:(")',
  '\\000075 R\\4c (a");position:fixed;b:(")',
  '"a\n;position:fixed;b:"',
  'calc(1px',
  'red/*',
  'red\\',
])('leaves out the style value %j, which is not one value', async color => {
  expect(await renderToString(h('p', { style: { color, 'a:b;top': 1, left: 0 } }))).toBe('<p style="left:0;"></p>')
})

it('writes prefixes, fallbacks and semicolons that belong to a value', async () => {
  const style = {
    WebkitLineClamp: 2,
    msFlex: 1,
    cssFloat: 'left',
    top: ['1px', '1lh'],
    mask: 'url(data:a;b)',
    '--aB': '{;}',
  }
  expect(await renderToString(h('p', { style }))).toBe(
    '<p style="-webkit-line-clamp:2;-ms-flex:1;float:left;top:1px;top:1lh;mask:url(data:a;b);--aB:{;};"></p>',
  )
})

it.each([
  ['a<!--b-->c--!>d', 'abcd'],
  ['-<!---->->>a', 'a'],
  ['a<!<!----<!-', 'a'],
  ['a > b -- c', 'a > b -- c'],
  ['teleport end', ' teleport end'],
])('writes the comment %j as %j', async (text, safe) => {
  expect(await renderToString(h(Comment, text))).toBe(`<!--${safe}-->`)
})

it('writes a scope id once, though a component is its own root', async () => {
  const Nest = { __scopeId: 'data-v-a', props: ['n'], render: ({ n }) => (n ? h(Nest, { n: n - 1 }) : h('p')) }
  expect(await renderToString(h(Nest, { n: 2 }))).toBe('<p data-v-a></p>')
})

it('counts a component that renders nothing as the content of a slot', async () => {
  const Card = {
    ssrRender: (ctx, push, parent) => ssrRenderSlot(ctx.$slots, 'default', {}, () => push('none'), push, parent),
  }
  const slot = withCtx((_props, push, parent) => push(ssrRenderComponent(() => null, null, null, parent)))
  expect(await renderToString(h(Card, null, { default: slot }))).toBe('<!--[--><!----><!--]-->')
})

it('keeps no request after a compiled render has failed, nor through a vnode that requests share', async () => {
  await expect(toHtml({ ssrRender: () => (openBlock(), fail('boom')) })).rejects.toThrow('boom')
  const shared = h({ render: () => 'shared' })
  const Page = { props: ['user'], render: ({ user }) => [createVNode({ render: () => 'row' }, { key: user }), shared] }
  const users = await Promise.all(
    times(3, async () => {
      const user = {}
      await renderToString(h(Page, { user }))
      return new WeakRef(user)
    }),
  )
  expect(await survivors(users)).toBe(0)
})

it('writes what a slot pushes although it was not compiled', async () => {
  const Card = { ssrRender: (ctx, push, parent) => ssrRenderSlot(ctx.$slots, 'default', {}, null, push, parent) }
  expect(await renderToString(h(Card, (_props, push) => void push('a')))).toBe('<!--[-->a<!--]-->')
})
