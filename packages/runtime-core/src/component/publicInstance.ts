/** The public instance: `this` in a template, and what a template ref to a component holds. */
import { markRaw, proxyRefs, shallowReadonly, unref } from '@vuelo/reactivity'
import { EMPTY_OBJ, hasOwn, type Indexable, isString, NOOP } from '@vuelo/shared'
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
    $attrs: readAttrs,
    $slots: slotsFor,
    $refs: instance => instance.refs,
    $parent: instance => nearestPublicFace(instance.parent),
    $root: instance => nearestPublicFace(instance.root),
    $host: instance => instance.elementHost?.element,
    $emit: instance => instance.emit,
    $options: instance => instance.declarations.options,
    $forceUpdate: instance => (instance.boundForceUpdate ??= () => instance.effect?.forceUpdate()),
    $nextTick: instance => (instance.boundNextTick ??= nextTick.bind(instance.proxy)),
    $watch: instance => watchOption.bind(null, instance),
  } satisfies Record<string, (instance: Instance) => unknown>,
  null,
)

/** The proxy's target is the instance's `ctx`, which leads back to the instance under this key. */
export const INSTANCE: unique symbol = /* @__PURE__ */ Symbol()

type Context = Indexable & { [INSTANCE]: Instance }

const hasBinding = (instance: Instance, key: string): boolean => hasOwn(instance.bindings, key)

const hasData = ({ rawData }: Instance, key: string): boolean => rawData !== EMPTY_OBJ && hasOwn(rawData, key)

const hasProp = (instance: Instance, key: string): boolean => hasOwn(instance.rawProps, key)

export const publicHandlers = {
  get(context: Context, key: string | symbol): unknown {
    if (!isString(key)) return context[key]
    const instance = context[INSTANCE]
    if (hasBinding(instance, key)) return unref(instance.bindings[key])
    if (__OPTIONS_API__ && hasData(instance, key)) return instance.data[key]
    if (hasProp(instance, key)) return instance.props[key]
    if (key === '__v_skip') return true
    const builtIn = BUILT_INS[key]
    if (builtIn !== undefined) return builtIn(instance)
    if (hasOwn(context, key)) return context[key]
    const { globalProperties } = instance.appContext.config
    // Vuetify, Element Plus, Ant Design and Nuxt reach the instance by this name too.
    if (key === '_' && !hasOwn(globalProperties, key)) return instance
    const found =
      instance.type.__cssModules?.[key] ?? (hasOwn(globalProperties, key) ? globalProperties[key] : undefined)
    if (
      __DEV__ &&
      found === undefined &&
      renderingInstance() === instance &&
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
    else if (__DEV__) warnAbout(instance, `Cannot set "${key}": it is readonly. To change a prop, emit an event.`)
    return true
  },

  /** Test runners spy on a method by redefining it, which has to happen where it lives. */
  defineProperty(context: Context, key: string, descriptor: PropertyDescriptor): boolean {
    const instance = context[INSTANCE]
    const home = [instance.bindings, instance.rawData, instance.rawProps].find(each => hasOwn(each, key)) ?? context
    if (home !== context && home !== instance.rawProps && 'value' in descriptor)
      return publicHandlers.set(context, key, descriptor.value)
    // A getter alone would make every later write throw.
    if (home !== context && descriptor.get) descriptor = { set: NOOP, ...descriptor }
    return Reflect.defineProperty(home, key, descriptor)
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

let fallback: object | undefined

/** Vue Test Utils reads a component's props and `$options` from its `ctx`, where Vue has them in development. */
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
