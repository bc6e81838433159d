/** Components that are loaded when they are first rendered. */
import { onScopeDispose, type Ref, shallowRef } from '@vuelo/reactivity'
import { isFunction, isObject, type Loose } from '@vuelo/shared'
import { onBeforeUpdate } from '../../composables/lifecycle'
import { currentInstance } from '../../current'
import { warnAbout } from '../../dev/warning'
import { ErrorCodes, handleError } from '../../errorHandling'
import type { Definition, HydrationStrategy, Instance, VNode } from '../../model'
import { Order, queueCallbackWhenShown } from '../../scheduler'
import type { Component } from '../../types/component'
import type { RenderFunction } from '../../types/options'
import { callVNodeHook, hasHooks } from '../../vnode/directives'
import { mergeProps } from '../../vnode/props'
import { createVNode } from '../../vnode/vnode'
import { type AsyncComponentLoader, Loader, type LoaderOptions } from './loader'

export interface AsyncComponentOptions<T = Loose> extends LoaderOptions<T> {
  loadingComponent?: Component
  /** Is given the failure as its `error` prop. */
  errorComponent?: Component
  /** Milliseconds before the loading component shows. 200 by default. */
  delay?: number
  /** Milliseconds after which the load counts as failed. */
  timeout?: number
  /** When to hydrate it, if it was rendered on a server. */
  hydrate?: HydrationStrategy
  /** With `false`, it shows its own loading state even inside a `Suspense`. */
  suspensible?: boolean
}

/** A stand-in that loads the real component on first use, and hands it its props, slots and template ref. */
export function defineAsyncComponent<T extends Component = Component>(
  source: AsyncComponentLoader<T> | AsyncComponentOptions<T>,
): T {
  const options: AsyncComponentOptions = isFunction(source) ? { loader: source } : source
  const loader = new Loader(options)

  const wrapper: Definition = {
    name: 'AsyncComponentWrapper',
    // The inner vnode gets all the props itself.
    inheritAttrs: false,
    __async: { hasErrorView: !!options.errorComponent, strategy: options.hydrate },
    __asyncLoader: () => loader.load(),
    get __asyncResolved() {
      return loader.loaded
    },
    setup() {
      const instance = currentInstance()!
      const { loaded } = loader
      if (loaded) return () => createInner(loaded, instance)
      const isSuspended = options.suspensible !== false && !!instance.branch?.boundary
      // What is shown meanwhile, and for how long, is then the `Suspense`'s affair. A server waits however long it takes.
      const { render, settled } = followLoad(
        instance,
        isSuspended || instance.server ? { errorComponent: options.errorComponent } : options,
        loader,
      )
      return instance.server || isSuspended ? settled.then(() => render) : render
    },
  }
  return wrapper as T
}

/** Returns the render function, and a promise of the component's arrival, failure or timeout. */
function followLoad(
  instance: Instance,
  options: Partial<AsyncComponentOptions>,
  loader: Loader,
): { render: RenderFunction; settled: Promise<void> } {
  let onSettled: () => void
  const settled = (instance.load = new Promise<void>(resolve => (onSettled = resolve)))
  const { loadingComponent, errorComponent, delay = 200, timeout } = options
  const state = shallowRef<'delayed' | 'loading' | 'loaded' | Error>(delay ? 'delayed' : 'loading')
  const request = loader.load()
  let delayTimer: ReturnType<typeof setTimeout> | undefined
  let timeoutTimer: typeof delayTimer

  /** With nothing new to show, the loading component stays, or is still to come. */
  function settle(outcome: 'loaded' | Error | undefined): void {
    clearTimeout(timeoutTimer)
    instance.load = undefined
    onSettled()
    if (!instance.scope.active) return
    if (outcome === 'loaded' || (outcome && errorComponent)) {
      clearTimeout(delayTimer)
      state.value = outcome
    }
    // An error that is on show needs no throwing.
    if (isObject(outcome)) handleError(outcome, instance, ErrorCodes.ASYNC_COMPONENT_LOADER, !errorComponent)
    else if (__DEV__ && !outcome) warnAbout(instance, 'The loader of an async component gave nothing.')
  }

  function giveUp(): void {
    loader.forget(request)
    settle(new Error(`An async component timed out after ${timeout} ms.`))
  }

  if (delay && loadingComponent && !instance.server) delayTimer = setTimeout(() => (state.value = 'loading'), delay)
  if (timeout != null) timeoutTimer = setTimeout(giveUp, timeout)
  onScopeDispose(() => [delayTimer, timeoutTimer].forEach(timer => clearTimeout(timer)))
  request.then(component => settle(component && 'loaded'), settle)
  reportChanges(instance, state)

  const render: RenderFunction = () => {
    const { value } = state
    if (value === 'loaded') return createInner(loader.loaded!, instance)
    if (value === 'loading') return loadingComponent && createInner(loadingComponent as Definition, instance)
    return isObject(value) ? createVNode(errorComponent!, mergeProps({ error: value }, instance.attrs)) : undefined
  }
  return { render, settled }
}

/** The inner vnode calls the vnode's hooks. But when it is replaced, that is an update of the async component. */
function reportChanges(instance: Instance, state: Ref<unknown>): void {
  let known = state.value
  onBeforeUpdate(() => {
    const { vnode, parent } = instance
    if (known === state.value || !hasHooks(vnode)) return
    known = state.value
    callVNodeHook('beforeUpdate', vnode, vnode, parent)
    queueCallbackWhenShown(instance, () => callVNodeHook('updated', vnode, vnode, parent), Order.AfterAll)
  })
}

function createInner(component: Definition, { vnode }: Instance): VNode {
  const inner = createVNode(component, vnode.props, vnode.children)
  inner.ref = vnode.ref
  inner.ctx = vnode.ctx
  if (vnode.ce) inner.ce = vnode.ce
  return inner
}
