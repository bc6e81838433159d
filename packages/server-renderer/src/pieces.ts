/**
 * A render in pieces of moderate size, so that a slow reader holds back even one long run of HTML.
 *
 * Invariant: the render goes on whether or not anyone reads, since a caller may wait for its teleports first.
 */
import type { App, VNode } from '@vuelo/runtime-core'
import { NOOP } from '@vuelo/shared'
import { Rendering, type SSRContext } from './rendering'

const PIECE_SIZE = 16_384

/** A run of HTML and all that follows it, or nothing at the end. */
type Runs = Promise<{ html: string; rest: Runs } | undefined>

export class Pieces {
  private readonly rendering: Rendering
  private runs: Runs | undefined
  private html = ''
  private isFailureTold = false

  constructor(input: App | VNode, context: SSRContext) {
    this.rendering = new Rendering(input, context)
    this.runs = this.readAhead()
  }

  async next(): Promise<string | null> {
    if (this.html === '') await this.takeRun()
    const { html } = this
    if (html === '') return null
    // Only between two tags, since a transform may rewrite piece by piece.
    const end = html.indexOf('><', PIECE_SIZE) + 1 || html.length
    this.html = html.slice(end)
    return html.slice(0, end)
  }

  /** A failure that nobody has read is logged instead. */
  cancel(): void {
    this.html = ''
    this.runs = undefined
    const failure = this.rendering.cancel()
    if (failure && !this.isFailureTold) console.error(failure.error)
  }

  /** Hands every piece to `write`, waiting for what that returns. */
  async drainInto(write: (text: string) => unknown): Promise<void> {
    try {
      for (let piece; (piece = await this.next()) !== null;) await write(piece)
    } finally {
      this.cancel()
    }
  }

  private readAhead(): Runs {
    const runs = this.rendering.read().then(html => (html === undefined ? html : { html, rest: this.readAhead() }))
    // The reader hears of a failure when it gets there.
    runs.catch(NOOP)
    return runs
  }

  private async takeRun(): Promise<void> {
    try {
      const run = await this.runs
      if (!this.runs) return
      this.runs = run?.rest
      this.html = run?.html ?? ''
      if (!run) this.rendering.release()
    } catch (error) {
      this.isFailureTold = true
      throw error
    }
  }
}
