/** The applications that the renderer, hydration and server suites share. */
import { times } from './support.js'

let lastId = 0

export const newRows = count => times(count, () => ({ id: ++lastId, label: `Row <${lastId}>` }))

export function rootComponent({ V, views }, view, state) {
  const Card = { ...views.card, props: ['id', 'label'], setup: () => ({ count: V.ref(0) }) }
  return { ...views[view], components: { Card }, setup: () => ({ state }) }
}

export function hash(text) {
  let sum = 0
  for (let index = 0; index < text.length; index++) sum = (sum * 31 + text.charCodeAt(index)) | 0
  return sum
}
