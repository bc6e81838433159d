/** Ties a watcher to the component that made it, for no longer than that lives. */
import { type EffectScope, getCurrentScope } from '@vuelo/reactivity'
import { currentInstance } from './current'
import type { Instance } from './model'

/** The component whose turn and error handlers a new watcher takes. */
export function ownerOfNewWatcher(): Instance | null {
  const instance = currentInstance()
  return instance && (instance.scope.active || !outlives(instance)) ? instance : null
}

interface OwnedWatcher {
  instance: Instance | null
  trigger(): void
}

/** A store's watcher outlives the page that happened to use the store first, and must not keep or wait for that. */
export function releaseWithOwner(watcher: OwnedWatcher, isPost: boolean): void {
  const { instance } = watcher
  // Weakly, as it may just as well be stopped long before the component is.
  if (instance && outlives(instance)) instance.scope.cleanups.push(release.bind(null, new WeakRef(watcher), isPost))
}

function release(held: WeakRef<OwnedWatcher>, isPost: boolean): void {
  // The page's last hooks may still make it fail, which the app has to hear of.
  void Promise.resolve().then(() => {
    const watcher = held.deref()
    if (!watcher) return
    watcher.instance = null
    // It may have been waiting for a page that is now never shown.
    if (isPost) watcher.trigger()
  })
}

function outlives(instance: Instance): boolean {
  let scope: EffectScope | undefined = getCurrentScope()
  while (scope && scope !== instance.scope) scope = scope.parent
  return !scope
}
