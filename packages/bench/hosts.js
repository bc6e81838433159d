/**
 * Starts a contender in a new Node process or Chromium page. Either gives a `call` for the module's exports, each of
 * which takes them all as its first argument.
 */
import { fork } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { ensureChrome } from '../../scripts/chrome.js'

const cache = join(import.meta.dirname, '.cache')

function writeModule(name, source) {
  const file = join(cache, `${name.replace(/\W/g, '-')}.js`)
  mkdirSync(cache, { recursive: true })
  writeFileSync(file, `${source}\nexport * from '../measure.js'`)
  return file
}

export function nodeHost({ dev }) {
  return {
    start(name, source) {
      const child = fork(join(import.meta.dirname, 'worker.js'), [writeModule(name, source)], {
        env: { ...process.env, NODE_ENV: dev ? 'development' : 'production' },
        execArgv: ['--expose-gc', ...process.execArgv],
      })
      let waiting
      child.on('message', ({ result }) => waiting.resolve(result))
      child.on('exit', code => waiting?.reject(new Error(`The process of ${name} has ended with ${code}.`)))
      return {
        call: (...call) =>
          new Promise((resolve, reject) => {
            waiting = { resolve, reject }
            child.send(call)
          }),
        close: () => child.kill(),
      }
    },
  }
}

export async function browserHost({ dev }) {
  const args = ['--js-flags=--expose-gc', '--enable-precise-memory-info']
  const browser = await chromium.launch({ executablePath: ensureChrome(), args })
  // An isolated page gets a finer clock.
  const headers = {
    'content-type': 'text/html',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  }
  const server = createServer((_request, response) => response.writeHead(200, headers).end('<!doctype html><body>'))
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  async function open({ script, css = '' }) {
    // The less there is to paint, the less the browser's other processes disturb the page.
    const page = await browser.newPage({ viewport: { width: 1000, height: 200 } })
    const errors = []
    page.on('pageerror', error => errors.push(error))
    await page.goto(`http://127.0.0.1:${server.address().port}`)
    await page.addStyleTag({ content: `${css} * { transition: none !important; animation: none !important }` })
    await page.addScriptTag({ content: script })
    return {
      async call(...call) {
        const result = await page.evaluate(([name, ...args]) => window.api[name]({ ...window.api }, ...args), call)
        if (errors.length > 0) throw errors[0]
        return result
      },
      close: () => page.close(),
      connect: () => page.context().newCDPSession(page),
    }
  }

  return {
    start(name, source) {
      const withPaths = source.replace(/'(file:[^']+)'/g, (_match, url) => JSON.stringify(fileURLToPath(url)))
      const define = {
        'process.env.NODE_ENV': dev ? '"development"' : '"production"',
        'import.meta.env': '{"MODE":"production"}',
      }
      const [{ text }] = buildSync({
        entryPoints: [writeModule(name, withPaths)],
        bundle: true,
        write: false,
        globalName: 'api',
        banner: { js: '"use strict";' },
        define,
      }).outputFiles
      return open({ script: text })
    },
    open,
    close: () => (server.close(), browser.close()),
  }
}
