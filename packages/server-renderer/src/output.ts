/** Collects HTML in order, with gaps for the parts that are not ready. A tree without gaps is simply a string. */
import type { Chunk, Push } from '@vuelo/runtime-core'

export class Output {
  private text = ''
  /** What comes before `text`, if any of it is unfinished. */
  private earlier: Chunk[] | undefined = undefined

  readonly push: Push = chunk => {
    if (typeof chunk === 'string') {
      this.text += chunk
      return
    }
    this.earlier ??= []
    this.earlier.push(this.text, chunk)
    this.text = ''
  }

  get isEmpty(): boolean {
    return this.text === '' && this.earlier === undefined
  }

  result(): Chunk {
    // Nuxt's own `push` looks for the mark.
    return this.earlier === undefined ? this.text : Object.assign([...this.earlier, this.text], { hasAsync: true })
  }
}

/** Converts each piece of HTML, now or when it is ready. */
export function mapChunk(chunk: Chunk, convert: (html: string) => string): Chunk {
  if (typeof chunk === 'string') return convert(chunk)
  if (!Array.isArray(chunk)) return chunk.then(ready => mapChunk(ready, convert))
  return Object.assign(
    chunk.map(each => mapChunk(each, convert)),
    { hasAsync: true },
  )
}
