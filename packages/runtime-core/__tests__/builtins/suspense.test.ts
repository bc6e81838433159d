/** @jest-environment jsdom */
import {
  createSSRApp,
  defineAsyncComponent,
  h,
  onErrorCaptured,
  ref,
  shallowRef,
  Suspense,
  watchPostEffect,
  withDirectives,
} from '@vuelo/vue/full'
import { expectLoggedErrors, expectWarnings, infoFor } from '#testing/console'
import { macrotask } from '#testing/helpers'
import { deferred, mount, probe } from '#testing/mount'

/** `textAfter` gives the text once an action and what follows from it have run. */
function suspend(first, props = {}, log = []) {
  const page = shallowRef(first)
  const events = Object.fromEntries(['Pending', 'Fallback', 'Resolve'].map(name => [`on${name}`, () => log.push(name)]))
  const mounted = mount({
    setup() {
      onErrorCaptured((error, vm, info) => (log.push(`${error.message} in ${vm.$options.name}, ${info}`), false))
      return () =>
        h(Suspense, { ...events, ...props }, { default: () => h(page.value), fallback: () => h('i', 'wait') })
    },
  })
  const textAfter = async action => {
    action()
    await macrotask()
    return mounted.root.textContent
  }
  return { ...mounted, page, textAfter }
}

it('shows its fallback until every async setup and component is ready, and only then runs their hooks', async () => {
  const [log, first, second] = [[], deferred(), deferred()]
  const [Slow, Lazy] = [probe('slow', log, first.promise), defineAsyncComponent(() => second.promise)]
  const { root, textAfter } = suspend({ render: () => h('div', [h(Slow), h(Lazy)]) }, {}, log)
  expect([root.textContent, await textAfter(first.resolve), log]).toEqual(['wait', 'wait', ['Pending', 'Fallback']])
  expect(await textAfter(() => second.resolve(probe('lazy', log)))).toBe('slowlazy')
  expect(log.slice(2)).toEqual(['Resolve', 'slow mounted', 'lazy mounted'])
})

it('leaves the old page working while the next one loads', async () => {
  const [count, seen, load] = [ref(0), [], deferred()]
  const Old = { setup: () => (watchPostEffect(() => seen.push(count.value)), () => h('p', count.value)) }
  const { page, textAfter } = suspend(Old)
  await textAfter(() => (page.value = probe('new', [], load.promise)))
  expect([await textAfter(() => count.value++), seen]).toEqual(['1', [0, 1]])
  expect(await textAfter(load.resolve)).toBe('new')
})

it('gives no hook to a page that was passed over', async () => {
  const [log, load] = [[], deferred()]
  const { page, textAfter } = suspend(probe('a', log))
  await textAfter(() => (page.value = probe('b', log, load.promise)))
  await textAfter(() => (page.value = probe('c', log)))
  expect([await textAfter(load.resolve), log]).toEqual(['c', ['a mounted', 'c mounted', 'a unmounted']])
})

it('goes back to the fallback after its timeout', async () => {
  jest.useFakeTimers()
  const { page, after } = suspend(probe('a'), { timeout: 100 })
  await after(() => (page.value = probe('b', [], deferred().promise)))
  const pages = [await after(() => jest.advanceTimersByTime(99)), await after(() => jest.advanceTimersByTime(1))]
  jest.useRealTimers()
  expect(pages).toEqual(['<p>a</p>', '<i>wait</i>'])
})

it.each([
  [true, 'wait'],
  [false, 'inner wait'],
])('with suspensible %p on a nested one it shows %p', async (suspensible, text) => {
  const load = deferred()
  const Slow = probe('slow', [], load.promise)
  const { root, textAfter } = suspend({
    render: () => h(Suspense, { suspensible }, { default: () => h(Slow), fallback: () => 'inner wait' }),
  })
  expect([root.textContent, await textAfter(load.resolve)]).toEqual([text, 'slow'])
})

it('reports a rejected setup, and shows the rest', async () => {
  const [log, load] = [[], deferred()]
  const Broken = probe('broken', [], load.promise)
  const { textAfter } = suspend({ render: () => h('div', [h(Broken), 'rest']) }, {}, log)
  expect(await textAfter(() => load.reject(new Error('offline')))).toBe('rest')
  expect(log).toEqual(['Pending', 'Fallback', `offline in broken, ${infoFor('setup function')}`, 'Resolve'])
})

it.each([
  [
    () => h(Suspense, () => [h('b', 'a'), h('b', 'b')]),
    /default slot of <Suspense> takes one root, but has 2[^]*<Shop>/,
  ],
  [() => h(Suspense, { timeout: 'soon' }, () => 'ab'), /timeout of <Suspense> has to be a number[^]*<Shop>/],
  [() => h(probe('ab', [], Promise.resolve())), /no <Suspense> is around it[^]*<ab>/],
])('warns of a mistake, and still shows the content: %#', async (render, warning) => {
  const { root } = mount({ name: 'Shop', render })
  await macrotask()
  expectWarnings(warning)
  expect(root.textContent).toBe('ab')
})

it('stops waiting for a component that is removed while it loads', async () => {
  const isWanted = ref(true)
  const Endless = probe('endless', [], deferred().promise)
  const { root, textAfter } = suspend({ render: () => h('div', ['rest', isWanted.value && h(Endless)]) })
  expect([root.textContent, await textAfter(() => (isWanted.value = false))]).toEqual(['wait', 'rest'])
})

it('stops waiting for a component that is removed before it has hydrated', async () => {
  const [log, isWanted] = [[], ref(true)]
  const Endless = probe('endless', [], deferred().promise)
  const Page = { render: () => h('div', [isWanted.value ? h(Endless) : h('hr')]) }
  const root = Object.assign(document.createElement('div'), { innerHTML: '<div><p>endless</p></div>' })
  createSSRApp(() => h(Suspense, { onResolve: () => log.push('Resolve') }, () => h(Page))).mount(root)
  await macrotask()
  expect(log).toEqual([])
  isWanted.value = false
  await macrotask()
  expect([root.innerHTML, log]).toEqual(['<div><hr></div>', ['Resolve']])
})

it('runs only unmounted for what came and went while the content was loading', async () => {
  const [log, load, isWanted] = [[], deferred(), ref(true)]
  const vSeen = { mounted: () => log.push('directive mounted') }
  const Brief = { setup: () => (watchPostEffect(() => log.push('effect')), () => withDirectives(h(Inner), [[vSeen]])) }
  const [Inner, Slow] = [probe('inner', log), probe('slow', [], load.promise)]
  const { textAfter } = suspend({ render: () => h('div', [h(Slow), isWanted.value && h(Brief)]) })
  await textAfter(() => (isWanted.value = false))
  expect([await textAfter(load.resolve), log]).toEqual(['slow', ['inner unmounted']])
})

it('leaves no timer behind when it is unmounted before its timeout', async () => {
  jest.useFakeTimers()
  const { app, page, after } = suspend(probe('a'), { timeout: 100 })
  await after(() => (page.value = probe('b', [], deferred().promise)))
  const whileWaiting = jest.getTimerCount()
  app.unmount()
  const timers = [whileWaiting, jest.getTimerCount()]
  jest.useRealTimers()
  expect(timers).toEqual([1, 0])
})

it('only logs the error of an unmounted hook whose mounted hook never ran', async () => {
  const isShown = ref(true)
  const Chart = {
    render: () => h('canvas'),
    mounted() {
      this.chart = { destroy() {} }
    },
    unmounted() {
      this.chart.destroy()
    },
  }
  const Stuck = probe('stuck', [], new Promise(() => {}))
  const { after } = mount(() => h(Suspense, () => h('div', [h(Stuck), isShown.value && h(Chart)])))
  await after(() => (isShown.value = false))
  expectLoggedErrors(/destroy/)
})

it('lets an inner boundary switch after all when the navigation around it is given up', async () => {
  const [layout, tab] = [ref('old'), ref('a')]
  const tabs = { a: probe('a'), b: probe('b') }
  const layouts = {
    old: { render: () => h(Suspense, () => h(tabs[tab.value])) },
    next: probe('next', [], new Promise(() => {})),
  }
  const { root, after } = mount(() => h(Suspense, () => h(layouts[layout.value])))
  await after(() => ((layout.value = 'next'), (tab.value = 'b')))
  expect(root.textContent).toBe('a')
  await after(() => (layout.value = 'old'))
  expect(root.textContent).toBe('b')
})
