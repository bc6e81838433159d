import naive from 'naive-ui'
import { visit } from '../visit.js'
import App from './App.vue'

export default visit(App, app => app.use(naive), '.n-data-table-th--sortable')
