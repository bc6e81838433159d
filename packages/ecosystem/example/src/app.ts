import { createPinia } from 'pinia'
import { createSSRApp } from 'vue'
import { createRouter, type RouterHistory } from 'vue-router'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import 'vuetify/styles'
import App from './App.vue'

const routes = [
  { path: '/', component: () => import('./pages/Flights.vue') },
  { path: '/islands', component: () => import('./pages/Islands.vue') },
  { path: '/:unknown(.*)', component: () => import('./pages/NotFound.vue') },
]

/** Each request gets an app, a store and a router of its own. */
export function createApp(history: RouterHistory) {
  const pinia = createPinia()
  const router = createRouter({ history, routes })
  const vuetify = createVuetify({
    ssr: true,
    theme: { defaultTheme: 'light' },
    icons: { defaultSet: 'mdi', aliases, sets: { mdi } },
  })
  return { app: createSSRApp(App).use(pinia).use(router).use(vuetify), pinia, router }
}
