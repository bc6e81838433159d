/** What the gallery's benchmark page needs, bundled into one script. */
import { workloads as state } from './suites/state.js'
import { workloads as watch } from './suites/watch.js'

export * as peer from 'vue/dist/vue.runtime.esm-browser.prod.js'

const all = { ...watch, ...state }
const shown = [
  'one change in 10,000 rows',
  'deep set-up',
  'push and pop',
  'splice at the front',
  'sort',
  'iteration by method',
]

export const workloads = shown.map(name => [name, all[name]])
