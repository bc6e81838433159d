/** @jest-environment jsdom */
import { createSSRApp, h, nextTick, onMounted, ref } from '@vuelo/vue/full'
import { renderToString } from '@vuelo/server-renderer'
import { expectWarnings, infoFor } from '#testing/console'
import { fail } from '#testing/helpers'
import { mount } from '#testing/mount'

const blank = { render: () => null }

it('lets each option use those before it, with `this` in templates too', async () => {
  const log = []
  const { vm, root, after } = mount(
    {
      inject: { fare: { from: 'price' } },
      setup: () => (onMounted(() => log.push('setup')), { tax: ref(1) }),
      methods: {
        forTwo() {
          return this.fare * 2
        },
      },
      data: self => ({ sum: self.forTwo() }),
      computed: {
        total: {
          get: self => self.sum + self.tax,
          set(total) {
            this.sum = total - this.tax
          },
        },
      },
      watch: { total: { immediate: true, handler: total => log.push(total) } },
      beforeCreate: () => log.push('before'),
      created: () => log.push('created'),
      mounted: () => log.push('mounted'),
      template: '{{ total }} {{ $data.sum }} {{ forTwo() }}',
    },
    app => app.provide('price', 5),
  )
  expect([root.textContent, log]).toEqual(['11 10 10', ['before', 11, 'created', 'setup', 'mounted']])
  expect(await after(() => (vm.total = 4))).toBe('4 3 10')
})

it('watches by function, name, object, list and path, until it is unmounted', async () => {
  const log = []
  const { vm, app } = mount({
    ...blank,
    data: () => ({ trip: null, stops: [] }),
    methods: { note: value => log.push(`note ${value}`) },
    watch: {
      'trip.city': ['note', { handler: 'note', once: true }],
      stops: { deep: true, handler: () => log.push('stops') },
    },
  })
  vm.$watch('trip.city', { handler: city => log.push(`late ${city}`), immediate: true })
  const { stops } = vm
  for (const change of [
    () => (vm.trip = { city: 'Oslo' }),
    () => (vm.trip.city = 'Lima'),
    () => stops.push(1),
    app.unmount,
    () => stops.pop(),
  ]) {
    change()
    await nextTick()
  }
  expect(log).toEqual(['late null', 'note Oslo', 'note Oslo', 'late Oslo', 'note Lima', 'late Lima', 'stops'])
})

it('merges global mixins, extends, mixins and its own options, in that order', () => {
  const log = []
  const layer = name => ({
    props: name === 'base' ? ['base-prop'] : { [`${name}Prop`]: { default: name } },
    data: () => ({ winner: name, [name]: true }),
    created: () => log.push(name),
    tags: [name],
  })
  const mixin = layer('mixin')
  const Own = {
    ...layer('own'),
    extends: { ...layer('base'), template: '{{ winner }} {{ mixinProp }}' },
    mixins: [mixin, { mixins: [mixin] }],
  }
  const { vm, root } = mount(Own, app => {
    app.mixin(layer('global')).config.optionMergeStrategies.tags = (earlier = [], later) => [...earlier, ...later]
  })
  expect([root.textContent, log]).toEqual(['own mixin', ['global', 'base', 'mixin', 'own']])
  expect(Object.keys(vm.$props)).toEqual(['globalProp', 'mixinProp', 'ownProp', 'baseProp'])
  expect(Object.keys(vm.$data)).toEqual(['winner', 'global', 'base', 'mixin', 'own'])
  expect([vm.$options.tags, Own.tags]).toEqual([['global', 'base', 'mixin', 'mixin', 'own'], ['own']])
})

it("keeps one app's mixins from another app, and one component's provided values from another", () => {
  const shared = { provide: { theme: 'dark' } }
  const Reader = { inject: { user: { default: 'nobody' } }, template: '{{ user }}{{ $options.mark }}' }
  const Root = () =>
    [{ provide: { user: 'ada' } }, {}].map(own => h({ ...own, mixins: [shared], render: () => h(Reader) }))
  expect(mount(Root, app => app.mixin({ mark: '!' })).root.textContent).toBe('ada!nobody!')
  expect(mount({ ...Reader, template: '{{ $options.mark }}' }).root.textContent).toBe('')
})

it('unwraps an injected ref both ways, and calls a default factory with the instance', () => {
  const seats = ref(1)
  const inject = {
    seats: 'left',
    row: {
      default() {
        return this.$options.name
      },
    },
  }
  const { vm } = mount({ ...blank, name: 'Cabin', inject }, app => app.provide('left', seats))
  vm.seats++
  expect([seats.value, vm.row]).toEqual([2, 'Cabin'])
})

it('shows a parent only what `expose` lists', () => {
  const { vm } = mount({ data: () => ({ open: 1, secret: 2 }), expose: ['open'], template: '<p />' })
  vm.open++
  expect([vm.open, vm.secret, vm.$el.tagName]).toEqual([2, undefined, 'P'])
})

it('awaits every serverPrefetch on a server, and calls no hook of the page', async () => {
  const load = name => ({
    async serverPrefetch() {
      this.loaded.push(await name)
    },
  })
  const Page = {
    ...load('own'),
    mixins: [load('mixin')],
    data: () => ({ loaded: [] }),
    mounted: () => fail('mounted'),
    template: '{{ loaded.join() }}',
  }
  expect(await renderToString(createSSRApp(Page))).toBe('mixin,own')
})

it.each([
  ['data', () => fail('broken'), 'setup function'],
  ['provide', () => fail('broken'), 'setup function'],
  ['created', async () => fail('broken'), 'created hook'],
  ['mounted', () => fail('broken'), 'mounted hook'],
])('hands an error in %s to errorCaptured, and renders the rest', async (option, broken, origin) => {
  const caught = []
  const { after, root } = mount({
    errorCaptured: (error, _, info) => (caught.push([error.message, info]), false),
    render: () => [h({ ...blank, [option]: broken }), 'rest'],
  })
  await after()
  expect([caught, root.textContent]).toEqual([[['broken', infoFor(origin)]], 'rest'])
})

it.each([
  [{ methods: { go: 1 } }, /method "go" has to be a function/],
  [{ data: () => 1 }, /data\(\) has to return an object/],
  [{ data: async () => ({}) }, /data\(\) returned a promise/],
  [{ computed: { sum: {} } }, /"sum" has no getter/],
  [{ watch: { sum: 'absent' } }, /watcher of "sum" needs a function/],
  [{ props: ['sum'], data: () => ({ sum: 1 }) }, /"sum" is declared in both props and data/],
  [{ mounted: 'soon' }, /"mounted" option has to be a function/],
  [
    {
      computed: { sum: () => 1 },
      created() {
        this.sum = 2
      },
    },
    /"sum": it has no setter/,
  ],
])('warns of a mistake in the options, and names the component: %#', (options, message) => {
  mount({ ...blank, name: 'Faulty', ...options })
  expectWarnings(new RegExp(`${message.source}[^]*<Faulty>`))
})
