import { once } from 'node:events'
import { IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough, Readable, Writable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createSSRApp, getDependents, h, ref, watchSyncEffect } from '@vuelo/vue'
import { expectLoggedErrors } from '#testing/console'
import { fail, macrotask, times } from '#testing/helpers'
import {
  pipeToNodeWritable,
  pipeToWebWritable,
  renderToNodeStream,
  renderToSimpleStream,
  renderToWebStream,
} from '../src'

/** Each way of streaming, as a Node readable. */
const ways = {
  renderToNodeStream: app => renderToNodeStream(app),
  renderToWebStream: app => Readable.fromWeb(renderToWebStream(app)),
  renderToSimpleStream: app => renderToSimpleStream(app, {}, new Readable({ read() {} })),
  pipeToNodeWritable(app) {
    const stream = new PassThrough()
    pipeToNodeWritable(app, {}, stream)
    return stream
  },
  pipeToWebWritable(app) {
    const { readable, writable } = new TransformStream()
    pipeToWebWritable(app, {}, writable)
    return Readable.fromWeb(readable)
  },
}

const pageWith = setup => createSSRApp(() => h('p', ['start', h({ setup })]))
const LONG = `x${'😀'.repeat(500_000)}`
const manyRows = () => times(50_000, () => h('b', 'a row'))

describe.each(Object.keys(ways))('%s', way => {
  it('sends what is ready first, and then the rest, whole', async () => {
    let release
    const gate = new Promise(resolve => (release = resolve))
    const stream = ways[way](pageWith(async () => (await gate, () => LONG)))
    await once(stream, 'readable')
    expect(String(stream.read())).toBe('<p>start')
    release()
    expect((await text(stream)) === `${LONG}</p>`).toBe(true)
  })

  it('fails on an error', async () => {
    await expect(text(ways[way](pageWith(async () => (await macrotask(), fail('boom')))))).rejects.toThrow('boom')
    expectLoggedErrors(...(way === 'pipeToWebWritable' ? [/boom/] : []))
  })
})

it.each(['renderToNodeStream', 'renderToWebStream', 'pipeToNodeWritable', 'pipeToWebWritable'])(
  '%s ends the render when the reader leaves',
  async way => {
    const count = ref(0)
    const stream = ways[way](pageWith(() => (watchSyncEffect(() => count.value), new Promise(() => {}))))
    await once(stream, 'readable')
    expect(getDependents(count).getDependencies()).toHaveLength(1)
    stream.destroy()
    await macrotask()
    await macrotask()
    expect(getDependents(count).getDependencies()).toEqual([])
  },
)

it('writes no further than a slow reader allows', async () => {
  const stalled = new Writable({ write() {} })
  pipeToNodeWritable(
    pageWith(() => manyRows),
    {},
    stalled,
  )
  const unread = renderToNodeStream(pageWith(() => manyRows))
  unread.read(0)
  await macrotask()
  for (const buffered of [stalled.writableLength, unread.readableLength])
    expect(buffered > 0 && buffered < 150_000).toBe(true)
})

it('logs the error that ends an HTTP response, which emits none', async () => {
  const response = new ServerResponse(new IncomingMessage(null))
  pipeToNodeWritable(
    pageWith(() => fail('boom')),
    {},
    response,
  )
  await macrotask()
  expect(response.destroyed).toBe(true)
  expectLoggedErrors(/boom/)
})

it('logs an error that the reader left before reading', async () => {
  renderToNodeStream(pageWith(() => fail('boom'))).destroy()
  await macrotask()
  expectLoggedErrors(/boom/)
})

it('refuses a locked destination before it renders', () => {
  const [locked, setup] = [new WritableStream(), jest.fn()]
  locked.getWriter()
  expect(() => pipeToWebWritable(pageWith(setup), {}, locked)).toThrow(/locked stream/)
  expect(setup).not.toHaveBeenCalled()
})
