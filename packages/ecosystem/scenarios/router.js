import { ref, watch } from 'vue'
import { createMemoryHistory, createRouter, onBeforeRouteLeave, useRoute } from 'vue-router'
import { mount } from './support.js'

export default {
  'navigation, guards and reactive params': {
    gives: ['home', 'user 1', 'user 2', 'user 2', 'home', ['2'], 'router-link-active router-link-exact-active'],
    async run() {
      const [isLocked, ids] = [ref(true), []]
      const User = {
        setup() {
          const route = useRoute()
          watch(
            () => route.params.id,
            id => id && ids.push(id),
          )
          onBeforeRouteLeave(() => !isLocked.value)
          return () => `user ${route.params.id}`
        },
      }
      const routes = [
        { path: '/', component: { template: 'home' } },
        { path: '/user/:id', component: async () => User },
        { path: '/admin', component: User, beforeEnter: () => '/' },
      ]
      const router = createRouter({ history: createMemoryHistory(), routes })
      const { root, after } = mount({ template: '<RouterLink to="/" /><RouterView />' }, router)
      const go = path => after(() => router.push(path))
      const texts = [await after(router.isReady), await go('/user/1'), await go('/user/2'), await go('/')]
      isLocked.value = false
      return [...texts, await go('/admin'), ids, root.querySelector('a').className]
    },
  },
}
