/** Registers and calls lifecycle hooks. */
import type { DebuggerEvent } from '@vuelo/reactivity'
import { type AnyFunction, toHandlerKey } from '@vuelo/shared'
import { currentInstance, runInInstance } from '../current'
import { callWithAsyncErrorHandling } from '../errorHandling'
import { ShapeFlag } from '../flags'
import type { HookName, Instance } from '../model'
import { warn } from '../dev/warning'
import type { ComponentPublicInstance } from '../types/instance'

type Register<Hook = () => unknown> = (hook: Hook, target?: Instance | null) => void

const ERROR_CODES: Record<HookName, string> = {
  beforeMount: 'bm',
  mounted: 'm',
  beforeUpdate: 'bu',
  updated: 'u',
  activated: 'a',
  deactivated: 'da',
  beforeUnmount: 'bum',
  unmounted: 'um',
  errorCaptured: 'ec',
  renderTracked: 'rtc',
  renderTriggered: 'rtg',
  serverPrefetch: 'sp',
}

function registrar(name: HookName): Register<AnyFunction> {
  return (hook, target = currentInstance()) => {
    // Any other object there, such as React's list of dependencies, is no error on Vue.
    if (target) return target.scope && addHook(target, name, hook)
    if (__DEV__)
      warn(`${toHandlerKey(name)}() was called outside setup(). In an async setup, call it before the first await.`)
  }
}

export function addHook(instance: Instance, name: HookName, hook: AnyFunction): void {
  const call: AnyFunction = (...args) =>
    runInInstance(instance, () => callWithAsyncErrorHandling(hook, instance, ERROR_CODES[name], args))
  ;(instance.hooks[name] ??= []).push(call)
  if (name !== 'activated' && name !== 'deactivated') return
  Object.assign(call, { given: hook })
  instance.branch?.enrol(instance)
  // A library's own keeper calls the hooks of its page alone.
  for (let page = instance.parent; page; page = page.parent) {
    if (!(page.vnode.shapeFlag & ShapeFlag.IsKept)) continue
    const hooks = (page.hooks[name] ??= [])
    hooks.unshift(call)
    instance.scope.cleanups.push(() => hooks.includes(call) && hooks.splice(hooks.indexOf(call), 1))
  }
}

export function callLifecycle(instance: Instance, name: HookName, ...args: unknown[]): void {
  const hooks = instance.hooks[name]
  if (hooks === undefined) return
  // A hook that one of the others adds is too late for a moment that has passed.
  const count = name.startsWith('before') ? Infinity : hooks.length
  for (let index = 0; index < count && index < hooks.length; index++) hooks[index](...args)
}

/** Calls `hook` just before the first render. */
export const onBeforeMount: Register = /* @__PURE__ */ registrar('beforeMount')
/** Calls `hook` once the component and its children are in the document. */
export const onMounted: Register = /* @__PURE__ */ registrar('mounted')
/** Calls `hook` before each later render. It may change state without causing another. */
export const onBeforeUpdate: Register = /* @__PURE__ */ registrar('beforeUpdate')
/** Calls `hook` after each later render has reached the document. */
export const onUpdated: Register = /* @__PURE__ */ registrar('updated')
/** Inside a `KeepAlive`, calls `hook` after `onMounted`, and each time that the component comes back. */
export const onActivated: Register = /* @__PURE__ */ registrar('activated')
/** Inside a `KeepAlive`, calls `hook` each time that the page is put away, and when it is unmounted while shown. */
export const onDeactivated: Register = /* @__PURE__ */ registrar('deactivated')
/** Calls `hook` before the component is taken down, while it still works. */
export const onBeforeUnmount: Register = /* @__PURE__ */ registrar('beforeUnmount')
/** Calls `hook` after the component and its children have been taken down, unless a `Suspense` gave them up unseen. */
export const onUnmounted: Register = /* @__PURE__ */ registrar('unmounted')
/** On a server, waits for `hook` before rendering the component. */
export const onServerPrefetch: Register = /* @__PURE__ */ registrar('serverPrefetch')
/** Calls `hook` for each tracked read of a render. Development only. */
export const onRenderTracked: Register<(event: DebuggerEvent) => void> = /* @__PURE__ */ registrar('renderTracked')
/** Calls `hook` for each write that leads to a render. Development only. */
export const onRenderTriggered: Register<(event: DebuggerEvent) => void> = /* @__PURE__ */ registrar('renderTriggered')
/** Calls `hook` with each error of a descendant. Returning `false` stops the error from going further. */
export const onErrorCaptured: <Failure = Error>(
  hook: (error: Failure, instance: ComponentPublicInstance | null, info: string) => boolean | void,
  target?: Instance | null,
) => void = /* @__PURE__ */ registrar('errorCaptured')
