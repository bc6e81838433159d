/**
 * Stops what a component started on a server.
 *
 * Vue never calls disposers there, so those of libraries take a browser for granted. None may cost the page.
 */
import type { EffectScope } from '@vuelo/reactivity'

/** Logs an error that comes after the page is complete, unless it only says that this is no browser. */
export function logLate(error: unknown): void {
  if ((error as Error | undefined)?.name !== 'ReferenceError') console.error(error)
}

export function dispose(root: EffectScope): void {
  for (const { cleanups } of root.tree()) cleanups.forEach((cleanup, index) => (cleanups[index] = guarded(cleanup)))
  root.stop()
}

const guarded = (cleanup: () => unknown) => (): void => {
  try {
    cleanup()
  } catch (error) {
    logLate(error)
  }
}
