import { edits } from '../edits.js'
import App from './App.vue'

export default edits(App)
