/** Takes the steps of a visit to a page. Runs in that page. */
import { hash } from './suites/support.js'

const nextFrame = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))

/** Attributes that hold generated ids, or positions that depend on when they were measured. */
const UNSTABLE = /^(id|for|style|aria-(controls|labelledby|describedby)|data-n-id)$/

/** The page without what a visitor cannot tell apart: comments, empty attributes, and the order of classes. */
function describe(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : ''
  const attributes = [...node.attributes]
    .filter(({ name, value }) => value !== '' && !UNSTABLE.test(name))
    .map(({ name, value }) => `${name}=${name === 'class' ? [...node.classList].sort() : value}`)
  return `<${node.localName} ${attributes.sort()} ${node.value ?? ''}>${[...node.childNodes].map(describe).join('')}</>`
}

/** One visit. Gives the time of each turn of each step, and calls `after` when a step has been painted. */
export async function timeVisit({ open, nextTick }, { steps, scale }, after) {
  const root = document.body.appendChild(document.createElement('div'))
  const actions = open(root, scale)
  const turns = []
  for (const [step, count] of Object.entries(steps)) {
    for (let turn = 0; turn < count; turn++) {
      // At each stamp the browser tells the harness how long it has spent on style and layout.
      console.timeStamp()
      const start = performance.now()
      await actions[step]()
      await nextTick()
      const scriptEnd = performance.now()
      console.timeStamp()
      const layoutStart = performance.now()
      root.getBoundingClientRect()
      turns.push({ step, elapsed: scriptEnd - start, layout: performance.now() - layoutStart })
    }
    await nextFrame()
    await after?.(step)
  }
  actions.close?.()
  root.remove()
  return turns
}

/** A visit that is not timed. Gives a checksum of the page as each step leaves it. */
export async function checkVisit(api, visit) {
  const checksums = {}
  await timeVisit(api, visit, async name => {
    for (let frame = 0; frame < 8; frame++) await nextFrame()
    checksums[name] = hash(describe(document.body))
  })
  return checksums
}
