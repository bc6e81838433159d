/** HTML in order, with gaps for the parts that are not ready. A tree without gaps is simply a string. */

export type Chunk = string | Chunk[] | Promise<Chunk>

export type Push = (chunk: Chunk) => void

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

  result(): Chunk {
    return this.earlier === undefined ? this.text : [this.earlier, this.text]
  }
}
