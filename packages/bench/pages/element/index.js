import ElementPlus, { ID_INJECTION_KEY } from 'element-plus'
import 'element-plus/dist/index.css'
import { visit } from '../visit.js'
import App from './App.vue'

export default visit(
  App,
  app => app.use(ElementPlus).provide(ID_INJECTION_KEY, { prefix: 1, current: 0 }),
  '.sort-caret',
)
