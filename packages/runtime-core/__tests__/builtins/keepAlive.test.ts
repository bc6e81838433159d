/** @jest-environment jsdom */
import {
  defineAsyncComponent,
  getCurrentInstance,
  h,
  KeepAlive,
  onActivated,
  reactive,
  ref,
  Transition,
} from '@vuelo/vue/full'
import { expectWarnings, infoFor } from '#testing/console'
import { macrotask } from '#testing/helpers'
import { mount, probe, template } from '#testing/mount'

/** Shows `a` first. `show` gives the hooks that a change of page has run. */
function tabs(props = {}, makePages = _log => ({})) {
  const [log, current] = [[], ref('a')]
  const pages = { a: probe('a', log), b: probe('b', log), c: probe('c', log), ...makePages(log) }
  const mounted = mount(() => h(KeepAlive, { ...props }, () => h(pages[current.value])))
  const hooksOf = async action => {
    log.length = 0
    await mounted.after(action)
    return log.join(', ')
  }
  return { ...mounted, log, hooksOf, show: name => hooksOf(() => (current.value = name)) }
}

it('keeps a page with its nodes, and unmounts all with itself', async () => {
  const { root, app, log, show, hooksOf } = tabs()
  const element = root.firstChild
  expect(log).toEqual(['a mounted', 'a activated'])
  expect(await show('b')).toBe('a deactivated, b mounted, b activated')
  expect(await show('a')).toBe('b deactivated, a activated')
  expect(root.firstChild).toBe(element)
  expect(await hooksOf(app.unmount)).toBe('a deactivated, b unmounted, a unmounted')
})

it.each([
  { include: 'b,c' },
  { include: /b|c/g },
  { include: ['b', /c/] },
  { exclude: 'a' },
  { include: /./, exclude: ['a'] },
])('with %p it keeps b but not a', async props => {
  const { show } = tabs(props)
  expect([await show('b'), await show('a')]).toEqual([
    'a unmounted, b mounted, b activated',
    'b deactivated, a mounted',
  ])
})

it('drops the page that was shown least recently, and those that are no longer wanted', async () => {
  const props = reactive({ max: 2, exclude: [] })
  const { show, hooksOf } = tabs(props)
  await show('b')
  await show('a')
  expect(await show('c')).toBe('b unmounted, a deactivated, c mounted, c activated')
  expect(await hooksOf(() => props.exclude.push('a', 'c'))).toBe('a unmounted')
})

it('tells descendants first, and of a nested one only the page that it shows', async () => {
  const inner = ref('x')
  const { show, hooksOf } = tabs({}, log => {
    const pages = { outer: probe('outer', log), x: probe('x', log), y: probe('y', log) }
    return { a: { render: () => h(pages.outer, () => h(KeepAlive, () => h(pages[inner.value]))) }, b: () => 'b' }
  })
  await hooksOf(() => (inner.value = 'y'))
  expect([await show('b'), await show('a')]).toEqual([
    'y deactivated, outer deactivated',
    'y activated, outer activated',
  ])
})

it('goes by the name of what an async component loads', async () => {
  const { show, log } = tabs({ include: 'late' }, log => ({ b: defineAsyncComponent(async () => probe('late', log)) }))
  await show('b')
  await macrotask()
  expect(log).toEqual(['a unmounted', 'late mounted', 'late activated'])
  expect([await show('a'), await show('b')]).toEqual(['late deactivated, a mounted', 'a unmounted, late activated'])
})

it('gives a returning page its latest props and its template ref', async () => {
  const [isShown, count, page] = [ref(true), ref(0), ref()]
  let instance
  const Page = { props: ['count'], setup: () => void (instance = getCurrentInstance()), template: '{{ count }}' }
  const markup = '<KeepAlive><Page v-if="isShown" ref="page" :count /></KeepAlive>'
  const { after } = mount(template(markup, { isShown, count, page }, { Page }))
  await after(() => ([isShown.value, count.value] = [false, 1]))
  expect([page.value, instance.isDeactivated]).toEqual([null, true])
  expect(await after(() => (isShown.value = true))).toBe('1')
  expect([page.value.count, instance.isDeactivated]).toEqual([1, false])
})

it('warns of several children, and shows them all', () => {
  const { root } = mount({ name: 'Shop', render: () => h(KeepAlive, () => [h(probe('a')), h(probe('b'))]) })
  expectWarnings(/<KeepAlive> takes one child, but has 2[^]*<Shop>/)
  expect(root.textContent).toBe('ab')
})

it('reports a hook that throws, and runs the others', async () => {
  const errors = []
  const { app, show } = tabs({}, log => ({
    b: {
      name: 'Broken',
      setup() {
        onActivated(() => JSON.parse('{'))
        onActivated(() => log.push('second hook'))
        return () => 'b'
      },
    },
  }))
  app.config.errorHandler = (error, vm, info) => errors.push([error.name, vm.$options.name, info])
  expect(await show('b')).toBe('a deactivated, second hook')
  expect(errors).toEqual([['SyntaxError', 'Broken', infoFor('activated hook')]])
})

it('lets a page that is dropped in mid-leave finish leaving, and then removes it', async () => {
  const [log, leaves, current] = [[], [], ref('a')]
  // Element Plus empties an instance once it is unmounted.
  const a = {
    ...probe('a', log),
    unmounted() {
      this.$.subTree = null
    },
  }
  const pages = { a, b: probe('b'), c: probe('c') }
  const kept = () => h(KeepAlive, { max: 2 }, () => h(pages[current.value]))
  const { root, after } = mount(() => h(Transition, { css: false, onLeave: (_el, done) => leaves.push(done) }, kept))
  for (const name of 'bc') await after(() => (current.value = name))
  expect([root.textContent, log.at(-1)]).toEqual(['abc', 'a unmounted'])
  await after(() => leaves.forEach(done => done()))
  expect(root.textContent).toBe('c')
})

it('takes a page off the screen that swaps its root while it is leaving', async () => {
  const [isAway, leaves] = [ref(false), []]
  const Page = { render: () => h('p', { key: String(isAway.value) }, 'page') }
  const Other = { render: () => h('p', 'other') }
  const onLeave = (_el, done) => leaves.push(done)
  const keeper = () => h(KeepAlive, () => h(isAway.value ? Other : Page))
  const { root, after } = mount(() => h(Transition, { css: false, onLeave }, keeper))
  await after(() => (isAway.value = true))
  await after(() => leaves.forEach(done => done()))
  expect(root.textContent).toBe('other')
})
