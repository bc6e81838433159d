/** The applications that the hydration and server suites share. */
import { times } from './support.js'

let lastId = 0

export const newRows = count => times(count, () => ({ id: ++lastId, label: `Row <${lastId}>` }))

export function rootComponent({ V, views }, view, state) {
  const Card = { ...views.card, props: ['id', 'label'], setup: () => ({ count: V.ref(0) }) }
  return { ...views[view], components: { Card }, setup: () => ({ state }) }
}
