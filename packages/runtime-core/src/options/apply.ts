/**
 * Sets a component up from its options, after its `setup`.
 *
 * Invariant: each option can use those before it: injections, methods, data, computeds, watchers, provided values.
 */
import { isRef, reactive } from '@vuelo/reactivity'
import {
  type AnyFunction,
  defineValue,
  hasOwn,
  type Indexable,
  isArray,
  isFunction,
  isObject,
  isPromise,
  NOOP,
  toDeclarations,
} from '@vuelo/shared'
import { computed } from '../composables/computed'
import { inject, provide } from '../composables/inject'
import { addHook } from '../composables/lifecycle'
import { checkOptionNames } from '../dev/checkOptions'
import { listOnContext } from '../dev/context'
import { warn } from '../dev/warning'
import { callWithAsyncErrorHandling } from '../errorHandling'
import type { Data, Definition, Instance } from '../model'
import { LIFECYCLE_OPTIONS } from './merge'
import { watchOption } from './watch'

const STATE_OPTIONS = /* @__PURE__ */ (() =>
  new Set([
    ...'data computed methods watch mixins extends provide inject expose beforeCreate created'.split(' '),
    ...LIFECYCLE_OPTIONS,
  ]))()

/** Whether there is anything for the Options API to do. Asked for each instance, since `setup` may add options. */
export function hasStateOptions(options: Definition): boolean {
  for (const name in options) if (STATE_OPTIONS.has(name)) return true
  return false
}

/** The component has to be the current one. */
export function applyOptions(instance: Instance): void {
  const { options } = instance.declarations
  const { ctx, proxy } = instance
  // `data() { return { value: this.value } }` is a mistake that works on Vue: a name that has been read stays what it was.
  if (options.data) Object.assign(instance, { isAwaitingData: true, nameHomes: instance.nameHomes ?? new Map() })
  // It may still add to the options, so none is read before it.
  callNow(instance, 'beforeCreate', options.beforeCreate)
  // The next instance may put other registries on the options, which all share.
  if (options.beforeCreate)
    for (const registry of ['components', 'directives'] as const)
      if (options[registry]) instance[registry] = options[registry]
  if (options.inject) addInjections(ctx, toDeclarations(options.inject))
  for (const name in options.methods) addMethod(instance, name, options.methods[name])
  if (options.data) addData(instance, options.data)
  for (const name in options.computed) addComputed(instance, name, options.computed[name])
  if (__DEV__) checkOptionNames(instance)
  for (const path in options.watch) {
    for (const handler of [options.watch[path]].flat()) watchOption(instance, path, handler)
  }
  if (options.provide) provideAll(isFunction(options.provide) ? options.provide.call(proxy, proxy) : options.provide)
  callNow(instance, 'created', options.created)
  for (const name of LIFECYCLE_OPTIONS) {
    for (const hook of boundHooks(instance, name, options[name])) addHook(instance, name, hook)
  }
  if (isArray(options.expose)) expose(instance, options.expose)
}

function boundHooks({ proxy }: Instance, name: string, option: unknown): AnyFunction[] {
  if (!option) return []
  const hooks = [option].flat()
  if (__DEV__ && !hooks.every(isFunction)) warn(`The "${name}" option has to be a function.`)
  return hooks.filter(isFunction).map(hook => hook.bind(proxy))
}

function callNow(instance: Instance, name: string, option: unknown): void {
  for (const hook of boundHooks(instance, name, option))
    callWithAsyncErrorHandling(hook, instance, name === 'created' ? 'c' : 'bc')
}

function defineAccessor(target: Data, name: string, get: () => unknown, set: (value: unknown) => void): void {
  Object.defineProperty(target, name, { get, set, enumerable: true, configurable: true })
}

/** Reads and writes of the name go to the ref's value. */
function defineRef(target: Data, name: string, ref: { value: unknown }): void {
  defineAccessor(
    target,
    name,
    () => ref.value,
    value => (ref.value = value),
  )
}

function addInjections(ctx: Data, injections: Data): void {
  for (const name in injections) {
    const given = injections[name]
    const declared = isObject(given) ? given : { from: given }
    const key = (declared.from ?? name) as string
    const value = 'default' in declared ? inject(key, declared.default, true) : inject(key)
    if (isRef(value)) defineRef(ctx, name, value)
    else defineValue(ctx, name, value)
  }
}

function addMethod({ ctx, proxy }: Instance, name: string, method: unknown): void {
  if (isFunction(method)) ctx[name] = method.bind(proxy)
  else if (__DEV__) warn(`The method "${name}" has to be a function, not ${typeof method}.`)
}

function addData(instance: Instance, factory: NonNullable<Definition['data']>): void {
  const { proxy } = instance
  if (!isFunction(factory)) throw new TypeError('The "data" option has to be a function that returns an object.')
  const data: unknown = factory.call(proxy, proxy)
  instance.isAwaitingData = false
  if (__DEV__ && isPromise(data))
    warn('data() returned a promise. To wait for data, use an async setup() in <Suspense>.')
  if (isObject(data)) instance.data = reactive(data)
  else if (__DEV__) warn(`data() has to return an object, not ${String(data)}.`)
  const { nameHomes, rawData } = instance
  for (const name of nameHomes?.keys() ?? []) if (!hasOwn(rawData, name)) nameHomes!.delete(name)
  if (nameHomes?.size === 0) instance.nameHomes = undefined
  if (__DEV__) listOnContext(instance, rawData, 'data')
}

function addComputed({ ctx, proxy }: Instance, name: string, option: unknown): void {
  const { get, set } = (isFunction(option) ? { get: option } : (option ?? {})) as Partial<Record<string, AnyFunction>>
  if (__DEV__ && !isFunction(get)) warn(`The computed property "${name}" has no getter.`)
  const refuse = __DEV__ ? () => warn(`Cannot set the computed property "${name}": it has no setter.`) : NOOP
  defineRef(ctx, name, computed({ get: get?.bind(proxy, proxy) ?? NOOP, set: set?.bind(proxy) ?? refuse }))
}

function provideAll(values: Indexable | undefined): void {
  for (const key of Reflect.ownKeys(values ?? {})) provide(key, values![key])
}

function expose(instance: Instance, names: readonly string[]): void {
  const exposed = (instance.exposed ??= {})
  const { proxy } = instance
  for (const name of names) {
    defineAccessor(
      exposed,
      name,
      () => proxy[name],
      value => (proxy[name] = value),
    )
  }
}
