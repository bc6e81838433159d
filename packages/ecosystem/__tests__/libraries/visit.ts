/** Runs one journey on one runtime, and records what a user would have seen. */
import { spawnSync } from 'node:child_process'
import { expectTexts } from '#testing/browser'
import { BLANK_PAGE } from '../support'
import { bundleApp } from './bundle'

/** Libraries make ids from random numbers. */
const FIXED_RANDOM = 'let seed = 1; Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;'

export async function serve(name, runtime, mode) {
  const { script } = await bundleApp(name, runtime, mode, 'serve')
  const { stdout, stderr, status } = spawnSync(process.execPath, [], { input: FIXED_RANDOM + script, encoding: 'utf8' })
  if (status !== 0) throw new Error(stderr.slice(-2000))
  return { ...JSON.parse(stdout.trim().split('\n').at(-1)), warnings: stderr }
}

/** Runs in the page. Ripples, tooltips and transitions end by a timer, with nothing to see meanwhile. */
function trackShortTimers() {
  const { setTimeout: set, clearTimeout: clear } = window
  const pending = (window.shortTimers = new Set())
  window.setTimeout = (callback, delay = 0, ...args) => {
    const id = set(() => (pending.delete(id), callback(...args)), delay)
    if (delay <= 2000) pending.add(id)
    return id
  }
  window.clearTimeout = id => (pending.delete(id), clear(id))
}

/**
 * Runs in the page. Gives a line for each element and text once nothing has changed, moved or been due for some frames.
 * It counts frames, since on a busy machine any span of time may pass without one.
 */
async function readSettledPage() {
  const lines = (node, indent) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.trim() ? [indent + node.data.trim()] : []
    if (node.nodeType !== Node.ELEMENT_NODE || node.localName === 'script') return []
    const sorted = {
      class: [...node.classList].sort().join(' '),
      style: node.style?.cssText.split(/; ?/).sort().join(';'),
    }
    const attributes = [...node.attributes]
      .map(({ name, value }) => [name, sorted[name] ?? value])
      .filter(([name, value]) => value || !(name in sorted))
      .map(([name, value]) => `${name}="${value}"`)
    const state = [
      node === document.activeElement && 'focused',
      node.checked && 'checked',
      node.localName === 'input' && `holds "${node.value}"`,
    ]
    const start = [node.localName, ...attributes.sort(), ...state.filter(Boolean)].join(' ')
    return [`${indent}<${start}>`, ...[...node.childNodes].flatMap(child => lines(child, `${indent} `))]
  }
  const isMoving = () =>
    document
      .getAnimations()
      .some(({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < Infinity)
  let last = ''
  for (let quietLooks = 0; quietLooks < 4; quietLooks++) {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
    const now = lines(document.body, '').join('\n')
    if (now !== last || isMoving() || window.shortTimers.size > 0) [last, quietLooks] = [now, -1]
  }
  return last
}

export async function visit(openPage, name, journey, runtime, mode, served) {
  const { script, css } = await bundleApp(name, runtime, mode, served ? 'hydrate' : 'mount')
  const [pages, warnings] = [[], []]
  const page = await openPage(BLANK_PAGE, { onWarning: text => warnings.push(text) })
  await page.evaluate(({ html = '', teleports = {} }) => {
    document.body.innerHTML = `${teleports.body ?? ''}<div id="app">${html}</div>`
    for (const [selector, content] of Object.entries(teleports))
      if (selector !== 'body')
        document.body.insertAdjacentHTML('beforeend', `<div id="${selector.slice(1)}">${content}</div>`)
  }, served ?? {})
  if (css) await page.addStyleTag({ content: css })
  await page.evaluate(trackShortTimers)
  await page.addScriptTag({ content: FIXED_RANDOM + script })

  /** Checks the texts of the visible elements that match, and records the whole page. */
  async function see(selector, ...texts) {
    await expectTexts(page, `${selector} >> visible=true`, texts)
    pages.push(await page.evaluate(readSettledPage))
  }
  const click = text => page.getByText(text, { exact: true }).filter({ visible: true }).click()
  await journey({ page, see, click })
  await page.close()
  return { pages, warnings }
}
