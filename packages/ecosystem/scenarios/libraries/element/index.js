import ElementPlus, { ID_INJECTION_KEY, ZINDEX_INJECTION_KEY } from 'element-plus'
import 'element-plus/dist/index.css'

export { default as App } from './App.vue'

export function install(app) {
  app
    .use(ElementPlus)
    .provide(ID_INJECTION_KEY, { prefix: 1, current: 0 })
    .provide(ZINDEX_INJECTION_KEY, { current: 0 })
}
