/** Components that are loaded when they are first rendered. */
import { onScopeDispose, shallowRef } from '@vuelo/reactivity'
import { isFunction, isObject, type Loose } from '@vuelo/shared'
import { currentInstance } from '../current'
import { ErrorCodes, handleError } from '../errorHandling'
import type { Definition, HydrationStrategy, Instance, VNode } from '../model'
import { createVNode } from '../vnode/vnode'
import type { Component } from '../types/component'
import type { RenderFunction } from '../types/options'

export type AsyncComponentLoader<T = Loose> = () => Promise<T | { default: T }>

export interface AsyncComponentOptions<T = Loose> {
  loader: AsyncComponentLoader<T>
  loadingComponent?: Component
  /** Is given the failure as its `error` prop. */
  errorComponent?: Component
  /** Milliseconds before the loading component shows. 200 by default. */
  delay?: number
  /** Milliseconds after which the load counts as failed. */
  timeout?: number
  /** When to hydrate it, if it was rendered on a server. */
  hydrate?: HydrationStrategy
  /** Has to call `retry` or `fail`. */
  onError?: (error: Error, retry: () => void, fail: () => void, attempts: number) => unknown
  /** With `false`, it shows its own loading state even inside a `Suspense`. */
  suspensible?: boolean
}

/** A stand-in that loads the real component on first use, and hands it its props, slots and template ref. */
export function defineAsyncComponent<T extends Component = Component>(
  source: AsyncComponentLoader<T> | AsyncComponentOptions<T>,
): T {
  const options: AsyncComponentOptions = isFunction(source) ? { loader: source } : source
  let loaded: Definition | undefined
  let request: Promise<Definition> | undefined

  const load = (): Promise<Definition> =>
    (request ??= attemptLoad(options, 1).then(
      component => (loaded = component),
      error => {
        // The next instance gets a new try.
        request = undefined
        throw error
      },
    ))

  const wrapper: Definition = {
    name: 'AsyncComponentWrapper',
    // The inner vnode gets all the props itself.
    inheritAttrs: false,
    __async: { hasErrorView: !!options.errorComponent, strategy: options.hydrate },
    __asyncLoader: load,
    get __asyncResolved() {
      return loaded
    },
    setup() {
      const instance = currentInstance()!
      const renderLoaded = (): VNode | undefined => loaded && createInner(loaded, instance)
      if (loaded) return renderLoaded
      const isSuspended = options.suspensible !== false && !!instance.branch?.boundary
      // What is shown meanwhile, and for how long, is then the `Suspense`'s affair.
      const { renderWaiting, settled } = followLoad(
        instance,
        isSuspended ? { errorComponent: options.errorComponent } : options,
        load(),
      )
      const render: RenderFunction = () => renderLoaded() ?? renderWaiting()
      return instance.server || isSuspended ? settled.then(() => render) : render
    },
  }
  return wrapper as T
}

async function attemptLoad(options: AsyncComponentOptions, attempt: number): Promise<Definition> {
  let result: unknown
  try {
    result = await options.loader()
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown })
    const { onError } = options
    if (!onError) throw error
    await new Promise<void>((retry, reject) =>
      onError(
        error,
        () => retry(),
        () => reject(error),
        attempt,
      ),
    )
    return attemptLoad(options, attempt + 1)
  }
  const component = (result as { default?: unknown } | undefined)?.default ?? result
  if (isObject(component) || isFunction(component))
    return (component as Definition).__vccOpts ?? (component as Definition)
  throw new TypeError(`The loader of an async component gave ${String(component)} instead of a component.`)
}

/** Returns what to render until the component is there, and a promise of its arrival, failure or timeout. */
function followLoad(
  instance: Instance,
  options: Partial<AsyncComponentOptions>,
  request: Promise<unknown>,
): { renderWaiting: RenderFunction; settled: Promise<void> } {
  let onSettled: () => void
  const settled = (instance.load = new Promise<void>(resolve => (onSettled = resolve)))
  const { loadingComponent, errorComponent, delay = 200, timeout } = options
  const state = shallowRef<'delayed' | 'loading' | 'loaded' | Error>(delay ? 'delayed' : 'loading')
  const timers: ReturnType<typeof setTimeout>[] = []
  const clearTimers = (): void => timers.forEach(timer => clearTimeout(timer))

  function settle(outcome: 'loaded' | Error): void {
    clearTimers()
    instance.load = undefined
    onSettled()
    if (!instance.scope.active) return
    state.value = outcome
    // An error that is on show needs no throwing.
    if (outcome !== 'loaded') handleError(outcome, instance, ErrorCodes.ASYNC_COMPONENT_LOADER, !errorComponent)
  }

  if (delay && loadingComponent) timers.push(setTimeout(() => (state.value = 'loading'), delay))
  if (timeout != null)
    timers.push(setTimeout(() => settle(new Error(`An async component timed out after ${timeout} ms.`)), timeout))
  onScopeDispose(clearTimers)
  request.then(() => settle('loaded'), settle)

  const renderWaiting: RenderFunction = () => {
    const { value } = state
    if (value === 'loading') return loadingComponent && createInner(loadingComponent as Definition, instance)
    return isObject(value) ? errorComponent && createVNode(errorComponent, { error: value }) : undefined
  }
  return { renderWaiting, settled }
}

function createInner(component: Definition, { vnode }: Instance): VNode {
  const inner = createVNode(component, vnode.props, vnode.children)
  inner.ref = vnode.ref
  inner.ctx = vnode.ctx
  return inner
}
