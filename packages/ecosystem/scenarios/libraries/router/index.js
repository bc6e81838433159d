import { createPinia } from 'pinia'
import { createMemoryHistory, createRouter } from 'vue-router'
import Home from './Home.vue'
import Notes from './Notes.vue'

export { default as App } from './App.vue'

export function install(app) {
  const routes = [
    { path: '/', component: Home },
    { path: '/notes', component: Notes },
    { path: '/flight/:city', component: () => import('./Flight.vue'), props: true },
    { path: '/old', redirect: '/flight/Rome' },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  app.use(createPinia()).use(router)
  return router.push('/')
}
