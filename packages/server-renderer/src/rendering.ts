/**
 * One render, from its start to its end.
 *
 * Invariant: however it ends, everything that its components started is stopped, and whoever waits is told.
 */
import { forEachSafely, runDetached } from '@vuelo/reactivity'
import {
  type App,
  type Chunk,
  type Push,
  createAppOn,
  createRootVNode,
  isVNode,
  type ServerRender,
  ssrContextKey,
  type VNode,
} from '@vuelo/runtime-core'
import { isArray, isString, type Loose, NOOP } from '@vuelo/shared'
import { callDisposers, type Disposer, logLate, stopKeepingDisposers } from './dispose'
import { Output } from './output'
import { renderComponent } from './tree'

/** Yours to fill: components get it from `useSSRContext`. */
export type SSRContext = Record<string, Loose> & {
  /** The HTML of each `Teleport` target, by its selector, once the render has ended. */
  teleports?: Record<string, string>
}

interface Aside {
  html: Chunk
  deliver(html: string): void
}

export class Rendering implements ServerRender {
  componentCount = 0
  readonly given: VNode | undefined = undefined
  private readonly disposers: Disposer[] = []
  private resources: { stop(): void }[] | undefined = []
  private failure: { error: unknown } | undefined
  private interrupt: (() => void) | undefined
  /** What is still to be read, last first. */
  private readonly unread: Chunk[] = []
  private readonly asides: Aside[] = []

  constructor(
    input: App | VNode,
    readonly context: SSRContext,
  ) {
    try {
      if (isVNode(input)) this.given = input
      const app = isVNode(input) ? createAppOn({ show: NOOP, hide: NOOP }, { render: () => input }) : input
      // For what injects through `app.runWithContext`, as a router's guards do.
      app._context.provides[ssrContextKey] = context
      this.unread.push(runDetached(() => renderComponent(createRootVNode(app), null, this)))
    } catch (error) {
      this.fail(error)
    }
  }

  own(resource: { stop(): void }): void {
    if (this.resources) return void this.resources.push(resource)
    const disposers: Disposer[] = []
    stopKeepingDisposers(resource, disposers)
    callDisposers(disposers)
  }

  renderAside(write: (push: Push) => void, deliver: (html: string) => void): void {
    // It takes its place first, ahead of any aside within it.
    const aside: Aside = { html: '', deliver }
    this.asides.push(aside)
    const output = new Output()
    write(output.push)
    aside.html = output.result()
  }

  fail(error: unknown): void {
    if (!this.resources) return logLate(error)
    this.failure = { error }
    this.interrupt?.()
    this.end()
  }

  /** Ends the render early, as when the client has gone. Returns its failure, if it has had one. */
  cancel(): { error: unknown } | undefined {
    const { failure } = this
    this.failure = undefined
    this.end()
    return failure
  }

  /** The caller has been given all the HTML. The disposers run once it has had its turn. */
  release(): void {
    const disposers = this.disposers.splice(0)
    if (disposers.length > 0) setTimeout(() => callDisposers(disposers))
  }

  private end(): void {
    this.unread.length = this.asides.length = 0
    try {
      this.finish()
    } catch (error) {
      console.error(error)
    }
    callDisposers(this.disposers)
  }

  /** All the HTML up to the next part that is not ready, or `undefined` at the end. */
  async read(): Promise<string | undefined> {
    const html = await this.readReady()
    if (this.unread.length > 0) return html
    if (this.asides.length > 0) await this.deliverAsides()
    this.finish()
    return html || undefined
  }

  private async readReady(): Promise<string> {
    const { unread } = this
    let html = ''
    while (unread.length > 0 && !this.failure) {
      const chunk = unread.pop()!
      if (isString(chunk)) html += chunk
      else if (isArray(chunk)) for (let index = chunk.length - 1; index >= 0; index--) unread.push(chunk[index])
      else if (html === '') await this.waitFor(chunk)
      else {
        unread.push(chunk)
        return html
      }
    }
    if (!this.failure) return html
    throw this.failure.error
  }

  private async deliverAsides(): Promise<void> {
    // The list may grow meanwhile, since an aside's late parts can hold more.
    for (const aside of this.asides) {
      this.unread.push(aside.html)
      let html = ''
      while (this.unread.length > 0) html += await this.readReady()
      aside.html = html
    }
    for (const { html, deliver } of this.asides.splice(0)) deliver(html as string)
  }

  /** A part that never resolves must not hide the failure of another. */
  private async waitFor(part: Promise<Chunk>): Promise<void> {
    const [chunk] = await new Promise<[Chunk]>(resolve => {
      this.interrupt = () => resolve([''])
      part.then(
        ready => resolve([ready]),
        error => this.fail(error),
      )
    })
    if (this.resources) this.unread.push(chunk)
  }

  private finish(): void {
    const { resources = [] } = this
    this.resources = undefined
    forEachSafely(resources, resource => stopKeepingDisposers(resource, this.disposers))
  }
}

/** Renders an app or a vnode to HTML. Rejects with the first error that no handler of the app takes. */
export async function renderToString(input: App | VNode, context: SSRContext = {}): Promise<string> {
  const rendering = new Rendering(input, context)
  let html = ''
  for (let part; (part = await rendering.read()) !== undefined;) html += part
  rendering.release()
  return html
}
