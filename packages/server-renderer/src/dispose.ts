/**
 * Stops what a component started on a server.
 *
 * Vue never calls disposers there. So those of libraries take a browser for granted, and callers expect what components
 * have registered, such as head tags, to outlast the render. Disposers therefore run afterwards, and cannot cost the page.
 */
import { EffectScope } from '@vuelo/reactivity'

export type Disposer = () => unknown

/** Logs an error that comes after the page is complete, unless it only says that this is no browser. */
export function logLate(error: unknown): void {
  if ((error as Error | undefined)?.name !== 'ReferenceError') console.error(error)
}

/** Stops the resource, but for its disposers, which are added to `disposers`. */
export function stopKeepingDisposers(resource: { stop(): void }, disposers: Disposer[]): void {
  if (resource instanceof EffectScope && resource.mayHaveDisposers)
    for (const { cleanups } of resource.tree()) for (const cleanup of cleanups.splice(0)) disposers.push(cleanup)
  resource.stop()
}

export function callDisposers(disposers: Disposer[]): void {
  for (const dispose of disposers.splice(0)) {
    try {
      dispose()
    } catch (error) {
      logLate(error)
    }
  }
}
