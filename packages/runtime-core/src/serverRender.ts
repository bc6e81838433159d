/** What a component knows of the server that renders it. */

/** HTML in order, with gaps for the parts that are not ready. */
export type Chunk = string | Chunk[] | Promise<Chunk>

export type Push = (chunk: Chunk) => void

/** One call of the server renderer. */
export interface ServerRender {
  /** What `useSSRContext` gives. */
  context: Record<string, unknown>
  /** The vnode that was given to the render, if no app was. */
  given?: unknown
  /** The HTML so far of the compiled template that is rendering. */
  output?: { readonly isEmpty: boolean }
  /** How many components it has begun. */
  componentCount: number
  /** Has `resource` stopped when the render ends, however it ends. */
  own(resource: { stop(): void }): void
  /** Renders HTML that belongs elsewhere. Once all is ready, the pieces are delivered in the order of these calls. */
  renderAside(write: (push: Push) => void, deliver: (html: string) => void): void
  fail(error: unknown): void
}

/** For a library that sets up or writes a component by itself. That has no end to wait for, and throws its errors. */
export const createLoneServer = (): ServerRender => ({
  context: {},
  componentCount: 0,
  own() {},
  renderAside() {},
  fail(error) {
    throw error
  },
})
