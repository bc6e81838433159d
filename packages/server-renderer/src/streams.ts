/**
 * Sends HTML as it becomes ready.
 *
 * Invariant: the next piece is sent only when the reader asks, and a reader that goes away ends the render.
 */
import type { App, VNode } from '@vuelo/runtime-core'
import { type AnyFunction, NOOP } from '@vuelo/shared'
import { Pieces } from './pieces'
import type { SSRContext } from './rendering'

declare global {
  // Merges with Node's own types where they are installed, and does without them where they are not.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace NodeJS {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface ReadableStream {}
  }
}

export interface NodeReadable extends NodeJS.ReadableStream {
  destroy(error?: Error): unknown
}

export interface NodeWritable {
  destroyed?: boolean
  /** Only `false` asks for a pause. Middleware that wraps it often returns nothing. */
  write(text: string): unknown
  end(): unknown
  destroy(error?: Error): unknown
  on?(event: 'drain' | 'close', listener: () => void): unknown
}

export interface SimpleReadable {
  /** Is given `null` at the end. */
  push(text: string | null): unknown
  destroy(error: unknown): unknown
}

/** Pushes the HTML to any object with `push` and `destroy`, as fast as it is ready, and returns that object. */
export function renderToSimpleStream<T extends SimpleReadable>(input: App | VNode, context: SSRContext, stream: T): T {
  new Pieces(input, context)
    .drainInto(text => stream.push(text))
    .then(
      () => stream.push(null),
      error => stream.destroy(error),
    )
  return stream
}

/** The HTML as a Node `Readable`. An unhandled error destroys it. */
export function renderToNodeStream(input: App | VNode, context: SSRContext = {}): NodeReadable {
  // Looked up rather than imported, so that this module also loads where there is no Node.
  const streams = (globalThis as { process?: { getBuiltinModule?: AnyFunction } }).process?.getBuiltinModule?.(
    'node:stream',
  )
  if (!streams) throw new Error('renderToNodeStream() needs Node. Use renderToWebStream() here.')
  const pieces = new Pieces(input, context)
  const stream: SimpleReadable & NodeReadable = new streams.Readable({
    read: () =>
      pieces.next().then(
        piece => stream.push(piece),
        error => stream.destroy(error),
      ),
    destroy(error: unknown, done: (error: unknown) => void) {
      pieces.cancel()
      done(error)
    },
  })
  return stream
}

/** Writes the HTML to a Node `Writable` and ends it. An unhandled error destroys it, and for a response is logged. */
export function pipeToNodeWritable(input: App | VNode, context: SSRContext | undefined, writable: NodeWritable): void {
  if (writable.destroyed) return
  const pieces = new Pieces(input, context ?? {})
  let resume = NOOP
  writable.on?.('close', () => pieces.cancel())
  // One listener for all pauses: `compression` hands it to another stream, from which `once` fails to take it off.
  writable.on?.('drain', () => resume())
  pieces
    .drainInto(
      text => writable.write(text) === false && writable.on && new Promise<void>(resolve => (resume = resolve)),
    )
    .then(
      () => writable.end(),
      error => {
        // An HTTP response only drops its connection, where any other stream emits the error.
        if ('setHeader' in writable || writable.destroyed) console.error(error)
        writable.destroy(error)
      },
    )
}

/** The HTML as a web stream of UTF-8 bytes. An unhandled error errors it. */
export function renderToWebStream(input: App | VNode, context: SSRContext = {}): ReadableStream<Uint8Array> {
  const pieces = new Pieces(input, context)
  const encoder = new TextEncoder()
  return new ReadableStream({
    async pull(controller) {
      const piece = await pieces.next()
      if (piece === null) controller.close()
      else controller.enqueue(encoder.encode(piece))
    },
    cancel: () => pieces.cancel(),
  })
}

/** Writes the HTML to a web stream as UTF-8 bytes, and closes it. An unhandled error aborts it, and is logged. */
export function pipeToWebWritable(input: App | VNode, context: SSRContext | undefined, writable: WritableStream): void {
  if (writable.locked) throw new TypeError('pipeToWebWritable() was given a locked stream. Release its writer first.')
  // A polyfill's writer may have no more than `write` and `close`.
  const writer: Partial<WritableStreamDefaultWriter> = writable.getWriter()
  const pieces = new Pieces(input, context ?? {})
  const encoder = new TextEncoder()
  // A sink that fails is a reader that has left, and knows why.
  const leave = (): void => pieces.cancel()
  writer.closed?.catch(leave)
  pieces
    .drainInto(text => {
      Promise.resolve(writer.write!(encoder.encode(text))).catch(leave)
      return writer.ready?.catch(leave)
    })
    .then(
      () => writer.close!(),
      error => {
        // A sink need not listen for an abort.
        console.error(error)
        return writer.abort?.(error)
      },
    )
    .catch(NOOP)
    .finally(() => writer.releaseLock?.())
}
