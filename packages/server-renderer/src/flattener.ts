/**
 * Takes the comments and the fragments' markers out of the top level of a slot's HTML, as a transition does with its
 * children's vnodes. The compiler writes them into its text, so they can only be told by counting the open tags.
 */
import type { Chunk, ServerRender } from '@vuelo/runtime-core'
import { VOID_TAGS } from './tree'

const TOKEN = /<!--[^]*?-->|<(\/?)([a-z][^\s/>]*)[^>]*>/gi

export class Flattener {
  private depth = 0
  private componentCount: number | undefined

  constructor(private readonly server: ServerRender | undefined) {
    this.componentCount = server?.componentCount
  }

  get isAtTop(): boolean {
    return this.depth === 0
  }

  take(chunk: Chunk): Chunk {
    if (chunk === '') return chunk
    // A component keeps its own markers.
    const isOfComponent = this.componentCount !== this.server?.componentCount
    this.componentCount = this.server?.componentCount
    if (isOfComponent || typeof chunk !== 'string') return chunk
    return chunk.replace(TOKEN, (token, slash: string, tag: string | undefined) => {
      if (tag === undefined) return this.isAtTop && !token.startsWith('<!--teleport ') ? '' : token
      if (!VOID_TAGS.has(tag) && !token.endsWith('/>')) this.depth += slash ? -1 : 1
      return token
    })
  }
}
