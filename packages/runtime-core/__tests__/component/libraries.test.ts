/** @jest-environment jsdom */
import { times } from '#testing/helpers'
import { renderToString } from '@vuelo/server-renderer'
import * as Vuelo from '@vuelo/vue/full'
import { expectLoggedErrors, expectWarnings } from '#testing/console'
import { deferred, mount, probe, template } from '#testing/mount'

const { cloneVNode, createElementVNode, createSSRApp, createVNode, h, ref, Suspense } = Vuelo
const inDevelopment = __DEV__ ? it : it.skip

describe("Vue's fields", () => {
  it('lead from the public instance to the instance, which can be updated by hand', () => {
    let plain = 'a'
    const { vm, root } = mount({ render: () => plain })
    plain = 'b'
    vm._.update()
    expect([vm._ === vm.$, '_' in vm, root.textContent, Reflect.ownKeys(vm)]).toEqual([true, true, 'b', []])
  })

  it('give the hooks, which can be taken away', () => {
    const beforeUnmount = jest.fn()
    const { vm, app } = mount({ beforeUnmount, render: () => null })
    expect([vm.$.bum.length, vm.$.sp]).toEqual([1, null])
    vm.$.bum = null
    app.unmount()
    expect(beforeUnmount).not.toHaveBeenCalled()
  })

  it("describe a vnode's refs, which another vnode can take over", () => {
    const [first, second] = [ref(), ref()]
    let single, merged
    const { vm, root } = mount({
      render() {
        single = h('p', { ref: first, ref_key: 'first' })
        merged = cloneVNode(single, { ref: second }, true)
        return h('b', { ref: merged.ref })
      },
    })
    const { i, r, k, f } = single.ref
    expect([i === vm.$, r === first, k, f, merged.ref.length]).toEqual([true, true, 'first', false, 2])
    expect([first.value, second.value]).toEqual([root.firstChild, root.firstChild])
  })

  it('show what a Suspense is waiting for', () => {
    const Slow = probe('slow', [], deferred().promise)
    const { vm } = mount({ render: () => h(Suspense, null, { default: () => h(Slow), fallback: () => h('i') }) })
    const { shapeFlag, suspense, ssContent } = vm.$.subTree
    expect([shapeFlag & 128, suspense.activeBranch.type, suspense.pendingBranch.type]).toEqual([128, 'i', Slow])
    expect(ssContent.component.suspense).toBe(suspense)
  })

  it("have a class's options rendered in its place", () => {
    class Counter {
      static __vccOpts = { render: () => 'options' }
    }
    expect(mount(() => h(Counter)).root.textContent).toBe('options')
  })
})

describe('what libraries do', () => {
  it("pass anything renderable to the compiler's short cuts, as JSX does", async () => {
    const items = ref(['a'])
    const { after } = mount(() =>
      createElementVNode('p', null, [false, 'text ', items.value.map(each => h('b', each))]),
    )
    expect(await after(() => items.value.push('b'))).toBe('<p><!---->text <b>a</b><b>b</b></p>')
  })

  it('give one key to children that never move, and are warned only when some do', async () => {
    const isReversed = ref(false)
    const items = () => ['same', 'same', 'other'].map(key => createVNode('b', { key }))
    const { after } = mount(() => [
      h('i', { key: 1 }),
      h('u', { key: 1 }),
      isReversed.value ? items().reverse() : items(),
    ])
    expectWarnings()
    await after(() => (isReversed.value = true))
    expectWarnings(/Duplicate keys in one list: same/)
  })

  it('call one slot or another, which hold the same component', async () => {
    const step = ref('one')
    const Wizard = (_props, { slots }) => h('div', slots[step.value]())
    const markup =
      '<Wizard><template #one><Card><b>1</b></Card></template><template #two><Card><i>2</i></Card></template></Wizard>'
    const { after } = mount(template(markup, {}, { Wizard, Card: template('<p><slot /></p>') }))
    expect(await after(() => (step.value = 'two'))).toBe('<div><p><i>2</i></p></div>')
  })

  it('spy on a binding', () => {
    const { vm } = mount({ setup: () => ({ answer: () => 1 }), render: () => null })
    Object.defineProperty(vm, 'answer', { value: () => 2, configurable: true })
    expect(vm.$.setupState.answer()).toBe(2)
  })

  it('render into a container that they have emptied', () => {
    const container = document.createElement('div')
    Vuelo.render(h('a'), container)
    container.textContent = ''
    Vuelo.render(h('b'), container)
    expect(container.innerHTML).toBe('<b></b>')
  })

  it("build a renderer from the DOM's parts, which hydrates", async () => {
    const { createApp } = Vuelo.createHydrationRenderer({ ...Vuelo.nodeOps, patchProp: Vuelo.patchProp })
    const [container, count] = [Object.assign(document.createElement('div'), { innerHTML: '<p>0</p>' }), ref(0)]
    const served = container.firstChild
    createApp(() => h('p', { onClick: () => count.value++ }, count.value)).mount(container, true)
    served.click()
    await Vuelo.nextTick()
    expect(served.outerHTML).toBe('<p>1</p>')
  })

  it('render one component by themselves', () => {
    const { createComponentInstance, setupComponent, renderComponentRoot } = Vuelo.ssrUtils
    const instance = createComponentInstance(
      h({ props: ['a'], setup: props => () => h('p', props.a) }, { a: 'x', id: 'y' }),
      null,
    )
    setupComponent(instance)
    expect(renderComponentRoot(instance)).toMatchObject({ type: 'p', children: 'x', props: { id: 'y' } })
  })
})

describe('on a server', () => {
  it('each render injects its own context, though they share an app', async () => {
    const Reader = () => Vuelo.inject(Vuelo.ssrContextKey).user
    const app = createSSRApp({ setup: async () => () => h(Reader) })
    expect(await Promise.all(['a', 'b'].map(user => renderToString(app, { user })))).toEqual(['a', 'b'])
    expect(app.runWithContext(() => Vuelo.inject(Vuelo.ssrContextKey, 'gone'))).toEqual({ user: 'b' })
  })

  it('a disposer that throws does not cost the page, and is logged unless it only misses a browser', async () => {
    const app = createSSRApp({
      setup() {
        Vuelo.effectScope().run(() => Vuelo.onScopeDispose(() => noSuchBrowserGlobal.close()))
        Vuelo.onScopeDispose(() => JSON.parse('{'))
        return () => 'page'
      },
    })
    expect(await renderToString(app)).toBe('page')
    await new Promise(resolve => setTimeout(resolve))
    expectLoggedErrors(/SyntaxError/)
  })
})

describe('tools', () => {
  afterEach(() => Vuelo.setDevtoolsHook(undefined))

  it('hear of apps, components and events, in development only', async () => {
    const [events, count] = [[], ref(0)]
    Vuelo.setDevtoolsHook({ emit: event => events.push(event), cleanupBuffer: () => false })
    const { app, vm, after } = mount({ render: () => count.value })
    await after(() => count.value++)
    vm.$emit('pick')
    app.unmount()
    const all = [
      'component:added',
      'app:init',
      'component:updated',
      'component:emit',
      'component:removed',
      'app:unmount',
    ]
    expect(events.filter(event => !__DEV__ || !event.startsWith('perf:'))).toEqual(__DEV__ ? all : [])
  })

  inDevelopment('rewrite vnodes, and find the component of an element', () => {
    let author
    Vuelo.transformVNodeArgs(([type, ...rest], instance) => ((author = instance), [type === 'a' ? 'b' : type, ...rest]))
    const { vm, root } = mount({ render: () => h('a', 'x') })
    Vuelo.transformVNodeArgs()
    expect([root.innerHTML, author === vm.$, root.firstChild.__vueParentComponent === vm.$]).toEqual([
      '<b>x</b>',
      true,
      true,
    ])
  })

  inDevelopment('get a console formatter for refs, proxies and components', () => {
    const { vm } = mount({ name: 'Shop', render: () => null })
    const [{ header }] = window.devtoolsFormatters
    expect(header(ref(1))).toEqual(['span', {}, ['b', {}, 'Ref '], ['object', { object: 1 }]])
    const values = [Vuelo.shallowReactive({}), Vuelo.readonly({}), Vuelo.computed(() => 1), vm, {}]
    expect(values.map(value => header(value)?.[2][2].trim())).toEqual([
      'ShallowReactive',
      'Readonly',
      'Computed',
      '<Shop>',
      undefined,
    ])
  })
})

it('numbers its apps, and in development shows props and $options on ctx', () => {
  const [first, second] = times(2, () => mount({ props: { size: { default: 2 } }, render: () => null }))
  expect(second.app._uid).toBe(first.app._uid + 1)
  const { ctx } = first.vm.$
  expect([ctx.size, ctx.$options]).toEqual(__DEV__ ? [2, first.vm.$options] : [undefined, undefined])
})
