import { setup as collectStyles } from '@css-render/vue3-ssr'
import naive from 'naive-ui'

export { default as App } from './App.vue'

export function install(app) {
  if (typeof document === 'undefined') collectStyles(app)
  app.use(naive)
}
