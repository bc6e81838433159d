/** The pages of the plain templates, with fine-grained lists turned on. */
import { VAPOR } from '../names.js'
import { steps } from './templates.js'

export const title = 'Fine-grained lists'
export const peers = ['Vue 3.5']
export const hosts = ['Chromium']
export const beside = [VAPOR]
/** The cap hides what this is for: an edit that costs the same in any list. */
export const showsUncapped = true
export const config = { fineGrainedLists: true }

export const pages = {
  '1,000 rows': { folder: 'rows', steps },
  '1,000 components': { folder: 'cards', steps },
  '10,000 rows': { folder: 'rows', steps, size: 10, share: 0.3 },
  '10,000 components': { folder: 'cards', steps, size: 10, share: 0.3 },
}
