/** How the engine reports trouble: the first error of a group is thrown, and none vanishes. */

/** Boxed, because `undefined` can be thrown too. */
export type Failure = { error: unknown } | undefined

export function keepFirst(failure: Failure, error: unknown): Failure {
  if (failure) console.error(error)
  return failure ?? { error }
}

/** Calls `visit` for every item, whatever it throws, and then throws the first error. */
export function forEachSafely<T>(items: Iterable<T>, visit: (item: T) => void): void {
  let failure: Failure
  for (const item of items) {
    try {
      visit(item)
    } catch (error) {
      failure = keepFirst(failure, error)
    }
  }
  if (failure) throw failure.error
}

/** Calls every function, whatever it throws, and then throws the first error. */
export function callAll(steps: Iterable<() => unknown>): void {
  forEachSafely(steps, step => step())
}

export function warn(message: string, ...details: unknown[]): void {
  console.warn(`[Vuelo warn] ${message}`, ...details)
}
