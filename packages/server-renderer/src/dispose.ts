/**
 * Stops what a component started on a server.
 *
 * Vue never calls disposers there, so those of libraries take a browser for granted. None may cost the page.
 */
import { EffectScope } from '@vuelo/reactivity'

/** Logs an error that comes after the page is complete, unless it only says that this is no browser. */
export function logLate(error: unknown): void {
  if ((error as Error | undefined)?.name !== 'ReferenceError') console.error(error)
}

export function dispose(resource: { stop(): void }): void {
  if (resource instanceof EffectScope && resource.mayHaveDisposers) {
    for (const { cleanups } of resource.tree())
      for (let index = 0; index < cleanups.length; index++) cleanups[index] = guarded(cleanups[index])
  }
  resource.stop()
}

const guarded = (cleanup: () => unknown) => (): void => {
  try {
    cleanup()
  } catch (error) {
    logLate(error)
  }
}
