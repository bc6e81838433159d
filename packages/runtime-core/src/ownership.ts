/** Ties a watcher to the component that made it, for no longer than that lives. */
import { type EffectScope, getCurrentScope } from '@vuelo/reactivity'
import { currentInstance } from './current'
import type { Instance } from './model'
import { Phase, queueTask, type Task } from './scheduler'

/** The component whose turn and error handlers a new watcher takes. */
export function ownerOfNewWatcher(): Instance | null {
  const instance = currentInstance()
  return instance && (instance.scope.active || !outlives(instance)) ? instance : null
}

/** A store's watcher outlives the page that happened to use the store first, and must not keep or wait for that. */
export function releaseWithOwner(task: Task & { instance: Instance | null }, isPost: boolean): void {
  const { instance } = task
  // Weakly, as it may just as well be stopped long before the component is.
  if (instance && outlives(instance)) instance.scope.cleanups.push(release.bind(null, new WeakRef(task), isPost))
}

function release(held: WeakRef<Task>, isPost: boolean): void {
  const task = held.deref()
  if (!task) return
  task.instance = null
  // It may have been waiting for a page that is now never shown.
  if (isPost) queueTask(task, Phase.Post)
}

function outlives(instance: Instance): boolean {
  let scope: EffectScope | undefined = getCurrentScope()
  while (scope && scope !== instance.scope) scope = scope.parent
  return !scope
}
