/**
 * Sends HTML as it becomes ready.
 *
 * Invariant: the next piece is produced only when the reader asks, and a reader that goes away ends the render.
 */
import type { App, VNode } from '@vuelo/runtime-core'
import type { AnyFunction } from '@vuelo/shared'
import { Rendering, type SSRContext } from './rendering'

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
  write(text: string): boolean
  end(): unknown
  destroy(error?: Error): unknown
  once(event: 'drain' | 'close', listener: () => void): unknown
}

export interface SimpleReadable {
  /** Is given `null` at the end. */
  push(text: string | null): unknown
  destroy(error: unknown): unknown
}

const MAX_PIECE = 16_384

/** A render in pieces of bounded size, so that a slow reader holds back even one long run of HTML. */
class Pieces {
  private readonly rendering: Rendering
  private rest = ''

  constructor(input: App | VNode, context: SSRContext) {
    this.rendering = new Rendering(input, context)
  }

  async next(): Promise<string | null> {
    const text = this.rest || (await this.rendering.read())
    if (text === undefined) return null
    // Each piece is encoded by itself, so it must not end in half a surrogate pair.
    const end = MAX_PIECE + Number(text.codePointAt(MAX_PIECE - 1)! > 0xffff)
    this.rest = text.slice(end)
    return text.slice(0, end)
  }

  cancel(): void {
    this.rest = ''
    this.rendering.cancel()
  }

  /** Hands every piece to `write`, waiting for what that returns. */
  async drainInto(write: (text: string) => unknown): Promise<void> {
    try {
      for (let piece; (piece = await this.next()) !== null;) await write(piece)
    } finally {
      this.cancel()
    }
  }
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
  writable.once('close', () => pieces.cancel())
  pieces
    .drainInto(text => writable.write(text) || new Promise<void>(resolve => writable.once('drain', resolve)))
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
  return toWebStream(new Pieces(input, context))
}

function toWebStream(pieces: Pieces, onError?: (error: unknown) => void): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder()
  return new ReadableStream({
    async pull(controller) {
      const piece = await pieces.next().catch(error => {
        onError?.(error)
        throw error
      })
      if (piece === null) controller.close()
      else controller.enqueue(encoder.encode(piece))
    },
    cancel: () => pieces.cancel(),
  })
}

/** Writes the HTML to a web stream as UTF-8 bytes, and closes it. An unhandled error aborts it, and is logged. */
export function pipeToWebWritable(input: App | VNode, context: SSRContext | undefined, writable: WritableStream): void {
  if (writable.locked) throw new TypeError('pipeToWebWritable() was given a locked stream. Release its writer first.')
  // A sink need not listen for an abort, so the render's error is logged. Any other is the sink's own.
  toWebStream(new Pieces(input, context ?? {}), error => console.error(error))
    .pipeTo(writable)
    .catch(() => {})
}
