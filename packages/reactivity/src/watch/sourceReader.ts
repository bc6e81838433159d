/** Turns what `watch` was given as its source into one function that reads it. */
import { isArray, isFunction, NOOP } from '@vuelo/shared'
import { checkOrigin } from '../copies'
import { trackingSubscriber } from '../graph/tracking'
import { isReactive, isRef, isShallow } from '../marks'
import { DeepSubscription } from './deep/subscription'
import { WatchedState } from './deep/watchedState'
import { traverse } from './traverse'

type Read = () => unknown

/** What the reader needs of its watcher. */
export interface SourceOwner {
  readonly birth: number
  callGetter(getter: Read): unknown
}

export class SourceReader {
  readonly read: Read
  /** Whether it gives an array with a value for each of several sources. */
  readonly isList: boolean
  /** Whether a value can change while staying the same object, so that every run counts as a change. */
  changesInPlace = false
  subscriptions: DeepSubscription[] | undefined = undefined
  /** The sources that cannot be watched. Development only. */
  invalid: unknown[] | undefined = undefined

  constructor(
    private readonly owner: SourceOwner,
    source: unknown,
    private readonly deep: boolean | number | undefined,
  ) {
    this.isList = isArray(source) && !isReactive(source)
    this.read = this.isList ? this.readerOfAll(source as unknown[]) : this.readerOf(source)
  }

  private readerOfAll(sources: unknown[]): Read {
    const readers = sources.map(source => this.readerOf(source))
    return () => readers.map(read => read())
  }

  private readerOf(source: unknown): Read {
    const { deep, owner } = this
    const depth = !deep ? 0 : deep === true ? Infinity : Number(deep) || Infinity
    if (isRef(source)) {
      if (__DEV__) checkOrigin(source)
      this.changesInPlace ||= isShallow(source)
      return this.deepen(() => source.value, depth)
    }
    if (isFunction(source)) return this.deepen(() => owner.callGetter(source), depth)
    if (isReactive(source))
      return this.deepen(() => source, depth || (deep === false || deep === 0 || isShallow(source) ? 1 : Infinity))
    if (source instanceof DeepSubscription) {
      this.adopt(source)
      return () => source.read()
    }
    if (__DEV__) this.invalid = [...(this.invalid ?? []), source]
    return NOOP
  }

  private deepen(read: Read, depth: number): Read {
    if (depth === 0) return read
    const state = new WatchedState(depth, this.owner.birth)
    this.changesInPlace = true
    this.adopt(state)
    return () => {
      const value = read()
      state.follow(value)
      // The subscription makes no reads that `onTrack` could be told of.
      if (__DEV__ && trackingSubscriber()?.onTrack) traverse(value, depth)
      return value
    }
  }

  private adopt(subscription: DeepSubscription): void {
    this.subscriptions ??= []
    this.subscriptions.push(subscription)
  }
}
