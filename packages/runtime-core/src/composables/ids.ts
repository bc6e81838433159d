/**
 * Ids that are the same on the server and the client.
 *
 * Invariant: whatever may render late counts on a branch of its own, so the order of loading does not matter.
 */
import { getCurrentInstance } from '../current'
import type { Instance } from '../model'
import { warn } from '../dev/warning'

/** An id that is unique in the app: `v-0`, `v-1`, …, or `my-app:0`, … with `app.config.idPrefix`. */
export function useId(): string {
  const instance = getCurrentInstance()
  if (!instance) {
    if (__DEV__) warn('useId() was called outside setup().')
    return ''
  }
  const { idPrefix } = instance.appContext.config
  return `${idPrefix ? `${idPrefix}:` : 'v-'}${instance.ids.prefix}${instance.ids.nextId++}`
}

export function startIdBranch(instance: Instance): void {
  instance.ids = { prefix: `${instance.ids.prefix}${instance.ids.nextBranch++}-`, nextId: 0, nextBranch: 0 }
}
