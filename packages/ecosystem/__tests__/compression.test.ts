/** The middleware replaces a response's `write` and `on`, and hands `drain` listeners to its own stream. */
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { text } from 'node:stream/consumers'
import { createGunzip } from 'node:zlib'
import { pipeToNodeWritable, renderToString } from '@vuelo/server-renderer'
import { createSSRApp, h } from '@vuelo/vue'
import compression from 'compression'
import { times } from '#testing/helpers'

const createPage = () => createSSRApp(() => times(40_000, row => h('p', `row ${row}`)))

it('streams a long page whole behind compression, with one listener for all its pauses', async () => {
  const counts = { pauses: 0, listeners: 0 }
  const server = createServer((request, response) =>
    compression()(request, response, () => {
      const { on, write } = response
      response.on = (type, listener) => {
        if (type === 'drain') counts.listeners++
        return on.call(response, type, listener)
      }
      response.write = piece => write.call(response, piece) || (counts.pauses++, false)
      response.setHeader('Content-Type', 'text/html')
      pipeToNodeWritable(createPage(), {}, response)
    }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const options = {
      host: '127.0.0.1',
      port: server.address().port,
      headers: { 'Accept-Encoding': 'gzip' },
      agent: false,
    }
    const [response] = await once(get(options), 'response')
    expect((await text(response.pipe(createGunzip()))) === (await renderToString(createPage()))).toBe(true)
    expect(counts.pauses).toBeGreaterThan(10)
    expect(counts.listeners).toBe(1)
  } finally {
    server.close()
  }
})
