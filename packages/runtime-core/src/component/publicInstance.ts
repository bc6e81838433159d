/** The public instance: `this` in a template, and what a template ref to a component holds. */
import { markRaw, proxyRefs, shallowReadonly, unref } from '@vuelo/reactivity'
import { EMPTY_OBJ, hasOwn, type Indexable, isString } from '@vuelo/shared'
import { readAttrs, slotsFor } from '../composables/setupContext'
import { renderingInstance } from '../current'
import type { Data, Instance } from '../model'
import { watchOption } from '../options/watch'
import { nextTick } from '../scheduler'
import { rootNode } from '../vnode/roots'
import { warnAbout, warnOnce } from '../dev/warning'

const BUILT_INS: Record<string, ((instance: Instance) => unknown) | undefined> = /* @__PURE__ */ Object.setPrototypeOf(
  {
    $: instance => instance,
    $el: instance => rootNode(instance.vnode),
    $data: instance => instance.data,
    $props: instance => (__DEV__ ? shallowReadonly(instance.props) : instance.props),
    $attrs: instance => (__DEV__ ? shallowReadonly(readAttrs(instance)) : readAttrs(instance)),
    $slots: slotsFor,
    $refs: instance => instance.refs,
    $parent: instance => nearestPublicFace(instance.parent),
    $root: instance => nearestPublicFace(instance.root),
    $host: instance => instance.elementHost?.element,
    $emit: instance => instance.emit,
    $options: instance => instance.declarations.options,
    $forceUpdate: instance => (instance.boundForceUpdate ??= () => instance.effect?.askForUpdate()),
    $nextTick: instance => (instance.boundNextTick ??= nextTick.bind(instance.proxy)),
    $watch: instance => watchOption.bind(null, instance),
  } satisfies Record<string, (instance: Instance) => unknown>,
  null,
)

/** The proxy's target is the instance's `ctx`, which leads back to the instance under this key. */
export const INSTANCE: unique symbol = /* @__PURE__ */ Symbol()

type Context = Indexable & { [INSTANCE]: Instance }

type Key = string | symbol

/** Names with a `$` are left to the built-ins and the plugins. */
const isStateName = (key: Key): boolean => typeof key !== 'string' || key.charCodeAt(0) !== 36

const hasBinding = (instance: Instance, key: Key): boolean => hasOwn(instance.bindings, key)

const hasData = ({ rawData }: Instance, key: Key): boolean => rawData !== EMPTY_OBJ && hasOwn(rawData, key)

const hasProp = (instance: Instance, key: Key): boolean => hasOwn(instance.rawProps, key)

/** What `setupState` would give, without a trap. */
function readBinding({ bindings, setupState }: Instance, key: string): unknown {
  return bindings === setupState ? bindings[key] : unref(Reflect.get(bindings, key, setupState))
}

export const publicHandlers = {
  get(context: Context, key: string): unknown {
    const instance = context[INSTANCE]
    if (instance.nameHomes !== undefined) {
      const home = homeOf(instance, key)
      if (home) return home[key]
    }
    if (hasBinding(instance, key) && isStateName(key)) return readBinding(instance, key)
    if (__OPTIONS_API__ && hasData(instance, key) && isStateName(key)) return instance.data[key]
    if (hasProp(instance, key)) return instance.props[key]
    if (__DEV__ && key === '__isVue') return true
    if (key === '__v_skip') return true
    const builtIn = BUILT_INS[key]
    if (builtIn !== undefined) return builtIn(instance)
    if (hasOwn(context, key)) return context[key]
    const { globalProperties } = instance.appContext.config
    // Vuetify, Element Plus, Ant Design and Nuxt reach the instance by this name too.
    if (key === '_' && !hasOwn(globalProperties, key)) return instance
    const found =
      instance.type.__cssModules?.[key] ?? (hasOwn(globalProperties, key) ? globalProperties[key] : undefined)
    // It may have been deleted from the data, and be put back.
    if (__OPTIONS_API__ && found === undefined && instance.rawData !== EMPTY_OBJ) Reflect.has(instance.data, key)
    if (
      __DEV__ &&
      found === undefined &&
      renderingInstance() === instance &&
      isString(key) &&
      !key.startsWith('__v') &&
      !(key in globalProperties)
    ) {
      warnOnce(
        instance,
        `Property "${key}" was read during render, but is not defined. Return it from setup() or data().`,
      )
    }
    return found
  },

  set(context: Context, key: string, value: unknown): boolean {
    const instance = context[INSTANCE]
    if (hasBinding(instance, key)) instance.setupState[key] = value
    else if (hasData(instance, key)) instance.data[key] = value
    else if (__DEV__ && instance.setupState.__isScriptSetup && hasOwn(instance.setupState, key))
      warnAbout(instance, `Cannot set "${key}": the bindings of <script setup> are private. Expose a method instead.`)
    else if (!hasProp(instance, key) && !BUILT_INS[key]) context[key] = value
    // Clean-up code clears `$el`, and tests stub `$nextTick`.
    else if (__DEV__ && !/^\$(el|options|watch|nextTick|forceUpdate|host)$/.test(key))
      warnAbout(instance, `Cannot set "${key}": it is readonly. To change a prop, emit an event.`)
    return true
  },

  /** Test runners spy on a member by redefining it. A value is written to where it lives, and a getter stands before that. */
  defineProperty(context: Context, key: string, descriptor: PropertyDescriptor): boolean {
    const instance = context[INSTANCE]
    if (descriptor.get) (instance.nameHomes ??= new Map()).set(key, context)
    else if ('value' in descriptor && (hasBinding(instance, key) || hasData(instance, key)))
      publicHandlers.set(context, key, descriptor.value)
    if ('value' in descriptor) instance.nameHomes?.delete(key)
    return Reflect.defineProperty(context, key, descriptor)
  },

  ownKeys: (context: Context): (string | symbol)[] => Reflect.ownKeys(context).filter(key => key !== INSTANCE),

  has(context: Context, key: string): boolean {
    const instance = context[INSTANCE]
    const others = [
      context,
      instance.rawData,
      BUILT_INS,
      instance.type.__cssModules ?? EMPTY_OBJ,
      instance.appContext.config.globalProperties,
    ]
    return (
      key === '_' || hasBinding(instance, key) || hasProp(instance, key) || others.some(object => hasOwn(object, key))
    )
  },
}

/** Where a name is read from that is in two places. Until there is data, each read of a prop or a member settles that. */
function homeOf(instance: Instance, key: string): Data | undefined {
  const { nameHomes, ctx, props } = instance
  if (instance.isAwaitingData && !hasBinding(instance, key)) nameHomes!.set(key, hasProp(instance, key) ? props : ctx)
  const home = nameHomes!.get(key)
  return home === props || (home && hasOwn(home, key)) ? home : undefined
}

let fallback: object | undefined

/** Vue Test Utils reads `$options` and its kin from a component's `ctx`, where Vue has them in development. */
export function contextFallback(): object {
  return (fallback ??= new Proxy(
    {},
    {
      get: (target, key, context: Context) =>
        isString(key) && hasOwn(context, INSTANCE) && !(key in target)
          ? publicHandlers.get(context, key)
          : Reflect.get(target, key),
    },
  ))
}

/** Stands in for the public instance of a component that has called `expose`. */
export function createExposeProxy(instance: Instance): Data {
  return new Proxy(proxyRefs(markRaw(instance.exposed!)) as Data, {
    get: (exposed, key: string) => (key in exposed ? exposed[key] : BUILT_INS[key]?.(instance)),
    has: (exposed, key) => key in exposed || key in BUILT_INS,
  })
}

function nearestPublicFace(instance: Instance | null): unknown {
  while (instance && !instance.proxy) instance = instance.parent
  return instance && instance.publicFace
}
