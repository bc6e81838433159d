/** Long lists in compiled single-file components. */
import { VAPOR } from '../names.js'

export const title = 'Plain templates'
export const peers = ['Vue 3.5']
export const hosts = ['Chromium']
/** Shown, but no peer: it needs components that are compiled for it. */
export const beside = [VAPOR]

/** How often each step is taken in one visit. Short ones are repeated, so that each bears its share of the garbage. */
export const steps = {
  create: 1,
  'replace all': 1,
  'edit one': 8,
  'edit every tenth': 4,
  'edit all': 2,
  select: 8,
  swap: 4,
  sort: 1,
  'remove one': 4,
  append: 1,
  filter: 1,
  clear: 1,
}

export const pages = {
  '1,000 rows': { folder: 'rows', steps },
  '1,000 components': { folder: 'cards', steps },
  '10,000 rows': { folder: 'rows', steps: { create: 1, clear: 1 }, size: 10 },
}
