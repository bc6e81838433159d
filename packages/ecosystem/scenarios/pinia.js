import { createPinia, defineStore, storeToRefs } from 'pinia'
import { computed, nextTick, ref, watch } from 'vue'
import { mount } from './support.js'

const useOptions = defineStore('options', {
  state: () => ({ count: 1, nested: { tags: [] } }),
  getters: { doubled: state => state.count * 2 },
  actions: {
    increment() {
      this.count++
    },
  },
})

const useSetup = defineStore('setup', () => {
  const [count, nested] = [ref(1), ref({ tags: [] })]
  const $reset = () => ((count.value = 1), (nested.value = { tags: [] }))
  return { count, nested, doubled: computed(() => count.value * 2), increment: () => count.value++, $reset }
})

const scenariosFor = (kind, useStore) => ({
  [`${kind} store renders, patches and resets`]: {
    gives: ['2 ', '4 ', '10 ', '10 a', '2 '],
    async run() {
      const pinia = createPinia()
      const { after } = mount(
        { setup: () => storeToRefs(useStore()), template: '{{ doubled }} {{ nested.tags.join() }}' },
        pinia,
      )
      const store = useStore(pinia)
      return [
        await after(),
        await after(store.increment),
        await after(() => store.$patch({ count: 5 })),
        await after(() => store.$patch(state => state.nested.tags.push('a'))),
        await after(() => store.$reset()),
      ]
    },
  },

  [`${kind} store tells subscribers until it is disposed`]: {
    gives: [['direct', 'patch object', 'direct'], ['count', 'doubled', 'nested'], true],
    async run() {
      const store = useStore(createPinia())
      const types = []
      let hasEvents = true
      store.$subscribe(({ type, events }) => {
        types.push(type)
        if (process.env.NODE_ENV !== 'production') hasEvents &&= [events].flat().some(event => event.key)
      })
      const steps = [
        () => store.count++,
        () => store.$patch({ nested: { tags: [{}] } }),
        () => (store.nested.tags[0].name = 'a'),
        () => store.$dispose(),
        () => store.count++,
      ]
      for (const step of steps) {
        step()
        await nextTick()
        await nextTick()
      }
      return [types, Object.keys(storeToRefs(store)).sort(), hasEvents]
    },
  },
})

export default {
  ...scenariosFor('an options', useOptions),
  ...scenariosFor('a setup', useSetup),

  "disposal stops a store's watchers": {
    gives: [1],
    run() {
      const [count, seen] = [ref(0), []]
      const store = defineStore(
        'watching',
        () => (watch(count, now => seen.push(now), { flush: 'sync' }), {}),
      )(createPinia())
      count.value++
      store.$dispose()
      count.value++
      return seen
    },
  },
}
