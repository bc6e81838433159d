/** Pages built from UI libraries. A page is a folder of `pages/`, and its workloads are the steps of one visit. */
import { ENGINE, OURS } from '../names.js'

export const title = 'UI library pages'
export const subjects = [OURS, ENGINE]
export const peers = ['Vue 3.5']
export const hosts = ['Chromium']

const steps = { mount: 1, update: 1, sort: 1, filter: 1, type: 1, open: 1, unmount: 1 }

export const pages = {
  'Element Plus': { folder: 'element', steps },
  'Naive UI': { folder: 'naive', steps },
}
