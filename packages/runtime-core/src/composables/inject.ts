/** Passes values down the tree. Each provider's table inherits from its parent's. */
import { isFunction } from '@vuelo/shared'
import { currentInstance, getCurrentInstance, lendingApp, surroundingApp } from '../current'
import type { Instance } from '../model'
import { warn } from '../dev/warning'

/** It has no members, so that a key passes for one of a related type, as libraries expect. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
interface Carrying<_Value> {}

/** A symbol that carries the type of what is provided under it. */
export type InjectionKey<T> = symbol & Carrying<T>

export type Provided<Key, Otherwise> =
  Key extends InjectionKey<infer Value> ? (unknown extends Value ? Otherwise : Value) : Otherwise

/** Under this key a server provides the context of the render. vue-router asks for it. */
export const ssrContextKey: unique symbol = /* @__PURE__ */ Symbol.for('v-scx')

/** The root of a custom element may have a parent, which is in another app. */
const inheritedBy = ({ parent, elementHost, appContext, vnode }: Instance): Instance['provides'] =>
  elementHost ? appContext.provides : (parent ?? vnode.appContext ?? appContext).provides

/** Makes `value` available to all descendants of the current component. */
export function provide<T, Key = PropertyKey>(key: Key, value: Provided<Key, T>): void {
  const instance = currentInstance()
  if (!instance) {
    if (__DEV__) warn('provide() was called outside setup(). For the whole app, use app.provide().')
    return
  }
  if (__DEV__ && instance.isMounted) warn('provide() was called after setup(), too late for the children that exist.')
  if (instance.provides === inheritedBy(instance)) instance.provides = Object.create(instance.provides)
  instance.provides[key as PropertyKey] = value
}

/** The value that the nearest ancestor, or the app, provides under `key`. */
export function inject<T>(key: InjectionKey<T> | string): T | undefined
export function inject<T>(key: InjectionKey<T> | string, fallback: T, isFactory?: false): T
export function inject<T>(key: InjectionKey<T> | string, fallback: T | (() => T), isFactory: true): T
export function inject(key: PropertyKey, fallback?: unknown, isFactory?: boolean): unknown {
  const instance = getCurrentInstance()
  const provides = lendingApp()?.provides ?? (instance && inheritedBy(instance))
  if (!provides) {
    if (__DEV__) warn(`inject("${String(key)}") was called outside setup() and app.runWithContext().`)
    return
  }
  // From the component and not the app, which two requests may share.
  if (key === ssrContextKey && instance?.server) return instance.server.context
  if (key in provides) return provides[key]
  const lent = lendingApp() ? undefined : surroundingApp()?.provides
  if (lent && key in lent) return lent[key]
  if (__DEV__ && arguments.length < 2) warn(`injection "${String(key)}" not found. Provide it, or give a fallback.`)
  return isFactory && isFunction(fallback) ? fallback.call(instance?.proxy) : fallback
}

/** Whether `inject` can be called here. */
export function hasInjectionContext(): boolean {
  return !!(getCurrentInstance() ?? lendingApp())
}
