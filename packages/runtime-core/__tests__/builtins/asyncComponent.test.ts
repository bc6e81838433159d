/** @jest-environment jsdom */
import { defineAsyncComponent, h, ref } from '@vuelo/vue/full'
import { expectLoggedErrors, expectWarnings } from '#testing/console'
import { deferred, mount } from '#testing/mount'

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

const wait = ms => () => jest.advanceTimersByTimeAsync(ms)
const views = {
  loadingComponent: { inheritAttrs: false, render: () => 'loading' },
  errorComponent: { props: ['error'], template: '{{ error.message }}' },
}

it('shows nothing, then the loading view, then the component with its props, slots, attributes and ref', async () => {
  const [load, inner] = [deferred(), ref()]
  const loader = jest.fn(() => load.promise)
  const Lazy = defineAsyncComponent({ loader, ...views, delay: 100 })
  const { after } = mount(() => h(Lazy, { word: 'a', class: 'c', ref: inner }, () => 'b'))
  expect([await after(wait(99)), await after(wait(1))]).toEqual(['<!---->', 'loading'])
  load.resolve({ default: { props: ['word'], template: '<p>{{ word }}<slot /></p>' } })
  expect([await after(wait(0)), inner.value.word]).toEqual(['<p class="c">ab</p>', 'a'])
  expect([mount(() => h(Lazy)).root.innerHTML, loader.mock.calls.length]).toEqual(['<p></p>', 1])
})

it('shows the error view on a timeout, and the component if it still comes', async () => {
  const load = deferred()
  const { after } = mount(defineAsyncComponent({ loader: () => load.promise, ...views, timeout: 50 }))
  expect(await after(wait(50))).toMatch(/timed out after 50 ms/)
  expectLoggedErrors(/timed out/)
  expectWarnings(/Nothing has handled an error in the async component loader/)
  load.resolve({ render: () => 'late' })
  expect(await after(wait(0))).toBe('late')
})

it('retries as onError says, and then reports to the app', async () => {
  const loader = jest.fn(() => Promise.reject(new Error('offline')))
  const errorHandler = jest.fn()
  const Lazy = defineAsyncComponent({
    loader,
    ...views,
    onError: (_error, retry, fail, attempts) => (attempts < 3 ? retry() : fail()),
  })
  expect(await mount(Lazy, app => Object.assign(app.config, { errorHandler })).after(wait(0))).toBe('offline')
  expect([loader.mock.calls.length, errorHandler.mock.calls.length]).toEqual([3, 1])
})

it('leaves no timer behind when it is unmounted while loading', () => {
  mount(defineAsyncComponent({ loader: () => deferred().promise, ...views, timeout: 50 })).app.unmount()
  expect(jest.getTimerCount()).toBe(0)
})
