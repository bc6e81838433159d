/** Tells Vue Devtools, or Vue Test Utils in its place, what apps and components do. */
import type { Loose } from '@vuelo/shared'
import type { Instance } from '../model'

export interface DevtoolsHook {
  enabled?: boolean
  emit(event: string, ...args: Loose[]): void
  /** Drops the events that it has kept about a component, and returns whether there were any. */
  cleanupBuffer?(instance: Instance): boolean
}

/** The hook that is being told, if any. */
export let devtools: DevtoolsHook | undefined

/** Has `hook` told from now on. `_target` is the global object on which Vue Test Utils found it. */
export function setDevtoolsHook(hook: DevtoolsHook | undefined, _target?: unknown): void {
  devtools = hook
  if (hook) hook.enabled = true
}

/** The browser extension leaves its hook on the global object, and looks there for a sign of Vue. */
export function connectDevtools(): void {
  const globals = globalThis as { __VUE__?: boolean; __VUE_DEVTOOLS_GLOBAL_HOOK__?: DevtoolsHook }
  globals.__VUE__ = true
  if (!devtools) setDevtoolsHook(globals.__VUE_DEVTOOLS_GLOBAL_HOOK__)
}

export function reportComponent(change: 'added' | 'updated' | 'removed', instance: Instance): void {
  if (change === 'removed' && (!devtools?.cleanupBuffer || devtools.cleanupBuffer(instance))) return
  devtools?.emit(`component:${change}`, instance.appContext.app, instance.uid, instance.parent?.uid, instance)
}

/** Both tools get from an element to its component by this name. */
export function markOwner(el: object, owner: Instance | null): void {
  Object.defineProperty(el, '__vueParentComponent', { value: owner, configurable: true })
}
