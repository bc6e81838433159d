/** Renders the example on loopback: through Vite with hot updates, or, given `--production`, from a build. */
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'

const isProduction = process.argv.includes('--production')
process.env.NODE_ENV = isProduction ? 'production' : 'development'
const vite = await import('vite')
const root = import.meta.dirname
const server = createServer()

async function development() {
  const dev = await vite.createServer({ root, appType: 'custom', server: { middlewareMode: true, hmr: { server } } })
  return {
    assets: dev.middlewares,
    page: () => dev.transformIndexHtml('/', readFileSync(join(root, 'index.html'), 'utf8')),
    entry: () => dev.ssrLoadModule('/src/server.ts'),
  }
}

async function production() {
  await vite.build({ root, logLevel: 'warn', build: { outDir: 'dist/client' } })
  await vite.build({ root, logLevel: 'warn', build: { outDir: 'dist/server', ssr: 'src/server.ts' } })
  return {
    assets: sirv(join(root, 'dist/client'), { extensions: [] }),
    page: () => readFileSync(join(root, 'dist/client/index.html'), 'utf8'),
    entry: () => import('./dist/server/server.js'),
  }
}

const { assets, page, entry } = await (isProduction ? production() : development())

async function renderPage(url) {
  const { html, state, status } = await (await entry()).render(url)
  // Escaping `<` keeps the state's text from closing its script element.
  const parts = { '<!--app-->': html, '"state"': JSON.stringify(state).replaceAll('<', '\\u003c') }
  return { status, text: (await page()).replace(/<!--app-->|(?<=>\s*)"state"/g, marker => parts[marker]) }
}

async function sendPage(request, response) {
  try {
    const { status, text } = await renderPage(request.url)
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(text)
  } catch (error) {
    console.error(error)
    response.writeHead(500).end('The page could not be rendered.')
  }
}

server.on('request', (request, response) => assets(request, response, () => sendPage(request, response)))
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () =>
  console.log(`The example is at http://127.0.0.1:${server.address().port}/`),
)
