/** Each program of `scenarios/parity` says what it gives, and has to give that on Vue as well as on Vuelo. */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { useBrowser } from '#testing/browser'
import { folder, MODES } from '../support'
import { bundleAs } from './bundle'

const openPage = useBrowser({ args: ['--js-flags=--expose-gc'] })

const topics = readdirSync(join(folder, 'scenarios/parity')).filter(file => file !== 'stage.js')

/** Runs in the page. Each program gets a frame, and so a document and a runtime, of its own. */
async function runPrograms(code) {
  function openFrame() {
    document.body.innerHTML = '<iframe width="1200" height="600"></iframe>'
    const frame = document.querySelector('iframe').contentWindow
    frame.document.write('<!doctype html><body></body>')
    frame.document.close()
    frame.focus()
    frame.complaints = []
    frame.console.warn = frame.console.error = first => frame.complaints.push(String(first))
    for (const type of ['error', 'unhandledrejection']) {
      frame.addEventListener(type, event => {
        event.preventDefault()
        frame.complaints.push(String(event.error ?? event.reason))
      })
    }
    frame.eval(code)
    return frame
  }

  const [actual, expected] = [{}, {}]
  for (const name of Object.keys(openFrame().topic.programs)) {
    const frame = openFrame()
    const { run, gives } = frame.topic.programs[name]
    const result = await (async () => run())().catch(error => `thrown: ${error}`)
    await new Promise(resolve => setTimeout(resolve))
    actual[name] = frame.complaints.length > 0 ? { result, complaints: [...frame.complaints] } : result
    expected[name] = gives
  }
  return [actual, expected]
}

let compiler
beforeAll(async () => (compiler = await bundleAs('compiler', 'vue/compiler-sfc')))

describe.each(topics)('%s', topic => {
  it.each(['Vue', 'Vuelo'].flatMap(runtime => MODES.map(mode => [runtime, mode])))(
    'gives what it expects on %s, in %s',
    async (runtime, mode) => {
      const page = await openPage()
      await page.addScriptTag({ content: compiler })
      const code = await bundleAs('topic', `./scenarios/parity/${topic}`, runtime, mode)
      const [actual, expected] = await page.evaluate(runPrograms, code)
      expect(Object.keys(expected).length).toBeGreaterThan(0)
      expect(actual).toEqual(expected)
    },
  )
})
