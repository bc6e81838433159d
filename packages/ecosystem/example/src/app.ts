import { createPinia } from 'pinia'
import { createSSRApp } from 'vue'
import App from './App.vue'

/** Each request gets an app and a store of its own. */
export function createApp() {
  const pinia = createPinia()
  return { app: createSSRApp(App).use(pinia), pinia }
}
