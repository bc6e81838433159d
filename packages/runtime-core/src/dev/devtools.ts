/** Tells Vue Devtools, or Vue Test Utils in its place, what apps and components do. */
import type { Loose } from '@vuelo/shared'
import type { Instance, VNode } from '../model'

export interface DevtoolsHook {
  enabled?: boolean
  /** Its listeners, by event. */
  events?: { size: number }
  emit(event: string, ...args: Loose[]): void
  /** Drops the events that it has kept about a component, and returns whether there were any. */
  cleanupBuffer?(instance: Instance): boolean
}

const globals = globalThis as {
  process?: { versions?: { node?: string } }
  __VUE__?: boolean
  __VUE_DEVTOOLS_GLOBAL_HOOK__?: DevtoolsHook
  __VUE_DEVTOOLS_HOOK_REPLAY__?: ((hook: DevtoolsHook) => void)[]
}

/** The hook that is being told, if any. */
export let devtools: DevtoolsHook | undefined

/** Has `hook` told from now on. `_target` is the global object on which Vue Test Utils found it. */
export function setDevtoolsHook(hook: DevtoolsHook | undefined, _target?: unknown): void {
  devtools = hook
  if (!hook) return
  hook.enabled = true
  for (const each of backlog?.events.splice(0) ?? []) {
    const event = each.deref()
    if (event) hook.emit(...event)
  }
}

type DevtoolsEvent = [name: string, ...args: unknown[]]

const PATIENCE_MS = 3000

/** What a hook that is still loading has missed. An event lives only as long as the app or component that it is about. */
let backlog: { events: WeakRef<DevtoolsEvent>[]; byOwner: WeakMap<object, DevtoolsEvent[]> } | undefined
let hasWaited = false

function waitForHook(): void {
  hasWaited = true
  backlog = { events: [], byOwner: new WeakMap() }
  ;(globals.__VUE_DEVTOOLS_HOOK_REPLAY__ ??= []).push(hook => {
    // Vue Devtools hands its hook over just before it starts to listen.
    if (hook.events?.size === 0) queueMicrotask(() => setDevtoolsHook(hook))
    else setDevtoolsHook(hook)
  })
  setTimeout(() => (backlog = undefined), PATIENCE_MS)
}

export function tellDevtools(owner: object, ...event: DevtoolsEvent): void {
  if (devtools) return devtools.emit(...event)
  if (!backlog) return
  backlog.events.push(new WeakRef(event))
  if (!backlog.byOwner.get(owner)?.push(event)) backlog.byOwner.set(owner, [event])
}

/** The browser extension leaves its hook on the global object, and looks there for a sign of Vue. */
export function connectDevtools(): void {
  globals.__VUE__ = true
  if (!devtools) setDevtoolsHook(globals.__VUE_DEVTOOLS_GLOBAL_HOOK__)
  // Servers and test runners get no extension, and a timer would keep them from ending.
  const isBrowser = typeof window !== 'undefined' && !globals.process?.versions?.node
  if (!devtools && !hasWaited && isBrowser) waitForHook()
}

export function reportComponent(change: 'added' | 'updated' | 'removed', instance: Instance): void {
  if (change === 'removed' && devtools && (!devtools.cleanupBuffer || devtools.cleanupBuffer(instance))) return
  tellDevtools(instance, `component:${change}`, instance.appContext.app, instance.uid, instance.parent?.uid, instance)
}

/** Tools get from an element to its component and its vnode by these names. */
export function markOwner(vnode: VNode, owner: Instance | null): void {
  const { el } = vnode
  if (!el) return
  Object.defineProperty(el, '__vnode', { value: vnode, configurable: true, writable: true })
  Object.defineProperty(el, '__vueParentComponent', { value: owner, configurable: true, writable: true })
}
