/** The draft of a ref or an accessor. A snapshot shows only its value, so a patch reads and writes through it. */
import type { Indexable } from '@vuelo/shared'

export class Box {
  isFilled = false
  private content: unknown = undefined

  /** @param isDerived Whether it has no setter, and so takes a value only for later patches to find their way in. */
  constructor(
    readonly holder: Indexable,
    readonly key: PropertyKey,
    readonly isDerived: boolean,
  ) {}

  /** Read once, since a getter may give a new object each time. */
  get value(): unknown {
    return this.isFilled ? this.content : (this.content ??= this.holder[this.key])
  }

  fill(value: unknown): void {
    this.isFilled = true
    this.content = value
  }

  /** Returns the function that takes the write back. */
  write(): () => unknown {
    const { holder, key } = this
    const old = holder[key]
    holder[key] = this.content
    return () => (holder[key] = old)
  }
}
