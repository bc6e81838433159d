/** Turns what `watch` was given as its source into one function that reads it. */
import { isArray, isFunction, NOOP } from '@vuelo/shared'
import { checkOrigin } from '../copies'
import { isReactive, isRef, isShallow } from '../marks'
import { DeepSubscription } from './deep/subscription'

export class SourceReader {
  readonly read: () => unknown
  /** Whether it gives an array with a value for each of several sources. */
  readonly isList: boolean
  /** Whether a value can change while staying the same object, so that every run counts as a change. */
  changesInPlace = false
  subscriptions: DeepSubscription[] | undefined = undefined
  /** The sources that cannot be watched. Development only. */
  invalid: unknown[] | undefined = undefined

  constructor(
    source: unknown,
    private readonly deep: boolean | number | undefined,
  ) {
    this.isList = isArray(source) && !isReactive(source)
    const read = this.isList ? this.readerOfAll(source as unknown[]) : this.readerOf(source)
    this.read = deep ? this.deepReader(read, deep === true ? Infinity : deep) : read
  }

  private readerOfAll(sources: unknown[]): () => unknown {
    const readers = sources.map(source => this.readerOf(source))
    return () => readers.map(read => read())
  }

  private readerOf(source: unknown): () => unknown {
    if (isFunction(source)) return withoutArguments(source)
    if (isRef(source)) {
      if (__DEV__) checkOrigin(source)
      this.changesInPlace ||= isShallow(source)
      return () => source.value
    }
    if (isReactive(source)) {
      const { deep } = this
      if (deep) return () => source
      return this.deepReader(() => source, deep === false || deep === 0 || isShallow(source) ? 1 : Infinity)
    }
    if (source instanceof DeepSubscription) return this.adopt(source)
    if (__DEV__) this.invalid = [...(this.invalid ?? []), source]
    return NOOP
  }

  private deepReader(getter: () => unknown, depth: number): () => unknown {
    this.changesInPlace = true
    return this.adopt(new DeepSubscription(getter, depth))
  }

  private adopt(subscription: DeepSubscription): () => unknown {
    this.subscriptions ??= []
    this.subscriptions.push(subscription)
    return () => subscription.read()
  }
}

/** An effect passes `onCleanup` to its function, which a getter must not be given. */
function withoutArguments(getter: () => unknown): () => unknown {
  return () => getter()
}
