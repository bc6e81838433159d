/** An application: a root component, and the plugins, assets and settings around it. */
import { type AnyFunction, hasOwn, isFunction, isObject, type Loose } from '@vuelo/shared'
import { findNameProblem } from './dev/checkNames'
import { connectDevtools, tellDevtools } from './dev/devtools'
import { initCustomFormatter } from './dev/formatter'
import { installHotRuntime } from './dev/hmr'
import { checkForVue } from './dev/secondRuntime'
import type { Provided } from './composables/inject'
import { runWithApp } from './current'
import { createAppContext } from './component/instance'
import type { Component } from './types/component'
import type { ComponentPublicInstance } from './types/instance'
import type { ComponentOptions } from './types/options'
import { callWithAsyncErrorHandling, deferErrors, ErrorCodes } from './errorHandling'
import type {
  AppConfig,
  AppContext,
  Data,
  Definition,
  Directive,
  ElementNamespace,
  HostNode,
  Instance,
  VNode,
} from './model'
import type { Container } from './renderer/renderer'
import { Comment, createVNode, Fragment, Static, Text } from './vnode/vnode'
import { componentName, warnAbout } from './dev/warning'

/** The version of Vue whose API this is, for libraries that check it. */
export const version = '3.5.48'

type AsList<Options> = Options extends unknown[] ? Options : [Options]
type Install<Options extends unknown[]> = (app: App, ...options: Options) => Loose

export type FunctionPlugin<Options = Loose[]> = Install<AsList<Options>> & Partial<ObjectPlugin<Options>>
export type ObjectPlugin<Options = Loose[]> = { install: Install<AsList<Options>> }
export type Plugin<Options = Loose[], List extends unknown[] = AsList<Options>> =
  FunctionPlugin<List> | ObjectPlugin<List>

export interface App<Element = Loose> {
  version: string
  readonly config: AppConfig
  /** Installs a plugin, once. */
  use<Options extends unknown[]>(
    plugin: Install<Options> | { install: Install<Options> },
    ...options: NoInfer<Options>
  ): this
  /** Registers a component for all templates, or looks one up. */
  component(name: string): Component | undefined
  component(name: string, component: Component): this
  /** Registers a directive for all templates, or looks one up. */
  directive(name: string): Directive | undefined
  directive<El = Loose, Value = Loose, Modifiers extends string = string, Arg = Loose>(
    name: string,
    directive: Directive<El, Value, Modifiers, Arg>,
  ): this
  provide<T, Key = PropertyKey>(key: Key, value: Provided<Key, T>): this
  /** Calls `fn` so that `inject` inside it finds what the app provides. */
  runWithContext<T>(fn: () => T): T
  /** Renders the app, and returns its root's public instance. */
  mount(
    container: Element | string,
    isHydrate?: boolean,
    namespace?: boolean | ElementNamespace,
  ): ComponentPublicInstance
  unmount(): void
  /** Calls `cleanup` when the app is unmounted. */
  onUnmount(cleanup: () => void): void
  /** Adds options to every component of the app. */
  mixin(mixin: ComponentOptions | object): this
  _uid: number
  _component: Definition
  _props: Data | null
  _context: AppContext
  _container: Loose
  _instance: Instance | null
  /** The custom element that it is the app of. @internal */
  _elementHost?: VNode['elementHost']
}

export type CreateAppFunction<Element> = (root: Component, props?: Data | null) => App<Element>

/** How a host shows an app's tree, and takes it away. */
export interface AppHost {
  /** Turns what `mount` was given into a container. Returns a string to say why it cannot. */
  locate?(target: HostNode, app: App): Container | string
  show(vnode: VNode, container: HostNode, isHydrate?: boolean, namespace?: ElementNamespace): void
  hide(container: HostNode): void
}

/** Vue Devtools, and tests that drive a page, find an app by its container. */
type AppContainer = { __vue_app__?: App }

export function createRootVNode(app: App, appContext = app._context): VNode {
  return Object.assign(createVNode(app._component, app._props), { appContext, elementHost: app._elementHost })
}

let lastAppId = 0

/** Only once `mount` has returned is there anything to unmount. */
const stages = /* @__PURE__ */ new WeakMap<App, 'mounting' | 'mounted' | 'unmounted'>()

export const isAppMounted = (app: App): boolean => stages.get(app) === 'mounted'

export function createAppOn(host: AppHost, root: Component, props: Data | null = null): App {
  if (props !== null && !isObject(props)) {
    if (__DEV__) warnAbout(null, `The root's props have to be an object, not ${String(props)}.`)
    props = null
  }
  defineFlags()
  if (__DEVTOOLS__) connectDevtools()
  if (__DEV__) initCustomFormatter()
  if (__DEV__) checkForVue()
  const context = createAppContext()
  const plugins = new Set<unknown>()
  const cleanups: AnyFunction[] = []

  const register = (kind: 'component' | 'directive', name: string, asset: unknown): unknown => {
    const registry: Data = context[`${kind}s`]
    if (!asset) return registry[name]
    if (__DEV__) {
      const problem = findNameProblem(kind, name, context.config)
      if (problem) warnAbout(null, problem)
    }
    if (__DEV__ && hasOwn(registry, name)) warnAbout(null, `"${name}" is already registered, and is being replaced.`)
    registry[name] = asset
    return app
  }

  const app: App = (context.app = {
    version,
    _uid: lastAppId++,
    get config() {
      return context.config
    },
    set config(_replacement) {
      if (__DEV__) warnAbout(null, 'app.config cannot be replaced. Set its options one by one.')
    },
    // A copy, since mounting may give it the container's markup as its template.
    _component: (isFunction(root) ? root : { ...root }) as Definition,
    _props: props,
    _context: context,
    _container: null,
    _instance: null,
    component: (name: string, component?: Component) => register('component', name, component) as never,
    directive: (name: string, directive?: Directive) => register('directive', name, directive) as never,
    runWithContext: fn => runWithApp(context, fn),
    onUnmount(cleanup) {
      if (isFunction(cleanup)) cleanups.push(cleanup)
      else if (__DEV__) warnAbout(null, `app.onUnmount() needs a function, not ${String(cleanup)}.`)
    },
    mount: (...args) => mountApp(app, context, host, ...args) as ComponentPublicInstance,
    unmount: () => unmountApp(app, host, cleanups),
    provide(key, value) {
      if (__DEV__ && hasOwn(context.provides, key as PropertyKey))
        warnAbout(null, `The app already provides "${String(key)}", which is being replaced.`)
      context.provides[key as PropertyKey] = value
      return app
    },
    use(plugin, ...options) {
      const install = (plugin as Partial<ObjectPlugin> | undefined)?.install ?? plugin
      if (!isFunction(install)) {
        if (__DEV__) warnAbout(null, 'A plugin is a function, or an object with an install function.')
      } else if (plugins.has(plugin)) {
        if (__DEV__) warnAbout(null, 'The plugin is already installed.')
      } else {
        plugins.add(plugin)
        install.call(plugin, app, ...options)
      }
      return app
    },
    mixin(mixin) {
      if (__DEV__ && !__OPTIONS_API__)
        warnAbout(null, 'app.mixin() needs the Options API, which __VUE_OPTIONS_API__ has turned off.')
      if (context.mixins.includes(mixin)) {
        if (__DEV__) warnAbout(null, 'The mixin has already been added to the app.')
      } else {
        context.mixins.push(mixin)
        context.declarations = undefined
      }
      return app
    },
  } satisfies App)
  return app
}

/** vue-router and Vuex read Vue's build flags without a guard, and a bundler need not have defined them. */
function defineFlags(): void {
  const globals = globalThis as Data
  // Extensions and analysers know a page of Vue by this one.
  globals.__VUE__ = true
  if (typeof __VUE_OPTIONS_API__ === 'undefined') globals.__VUE_OPTIONS_API__ = true
  if (typeof __VUE_PROD_DEVTOOLS__ === 'undefined') globals.__VUE_PROD_DEVTOOLS__ = false
}

/** @param context The app's own, whatever has been assigned to `_context` since. */
function mountApp(
  app: App,
  context: AppContext,
  host: AppHost,
  ...[target, isHydrate, namespace]: Parameters<App['mount']>
): unknown {
  const container =
    (stages.get(app) ?? 'unmounted') !== 'unmounted' ? 'It is mounted already' : (host.locate?.(target, app) ?? target)
  if (typeof container === 'string') {
    if (__DEV__) warnAbout(null, `Failed to mount <${componentName(app._component) ?? 'App'}>. ${container}.`)
    return
  }
  if (__DEV__ && (container as AppContainer).__vue_app__)
    warnAbout(null, 'Another app is mounted in this container. Unmount that one first.')
  const vnode = createRootVNode(app, context)
  stages.set(app, 'mounting')
  ;(container as AppContainer).__vue_app__ = app
  try {
    host.show(vnode, container, isHydrate, namespace === true ? 'svg' : namespace || undefined)
  } finally {
    stages.set(app, 'mounted')
    app._container = container
    app._instance = vnode.component
  }
  if (__DEV__) context.reload = () => app._instance?.effect?.remount()
  if (__DEVTOOLS__) tellDevtools(app, 'app:init', app, version, { Fragment, Text, Comment, Static })
  return vnode.component && vnode.component.publicFace
}

function unmountApp(app: App, host: AppHost, cleanups: AnyFunction[]): void {
  const container: HostNode = app._container
  if (stages.get(app) === 'unmounted') return
  if (!isAppMounted(app))
    return __DEV__ ? warnAbout(null, 'The app cannot be unmounted, since it is not mounted.') : undefined
  deferErrors(() => {
    callWithAsyncErrorHandling(cleanups.splice(0), app._instance, ErrorCodes.APP_UNMOUNT_CLEANUP)
    // It keeps `_container`, by which services take that out of the page afterwards.
    stages.set(app, 'unmounted')
    app._instance = null
    // Another app may have taken the container over.
    if ((container as AppContainer).__vue_app__ === app) {
      delete (container as AppContainer).__vue_app__
      host.hide(container)
    }
    if (__DEVTOOLS__) tellDevtools(app, 'app:unmount', app)
  })
}

// Compiled components call it as soon as they are imported, before any app is made.
if (__DEV__) installHotRuntime()
