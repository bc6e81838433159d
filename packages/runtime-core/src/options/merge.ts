/**
 * Folds a component's options together with those of the app's mixins, its `extends` and its own mixins.
 *
 * Invariant: no layer is ever written to, since each is shared by other components, apps and requests.
 */
import { allEntries, type AnyFunction, hasOwn, isArray, isFunction, toDeclarations } from '@vuelo/shared'
import { warn } from '../dev/warning'
import type { AppContext, Data, Definition } from '../model'

type Strategy = (earlier: never, later: never) => unknown
type Factory = AnyFunction | Data
type Names = readonly string[] | Data

/** The hooks that are registered for later, as opposed to `beforeCreate` and `created`. */
export const LIFECYCLE_OPTIONS = [
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'activated',
  'deactivated',
  'beforeUnmount',
  'unmounted',
  'errorCaptured',
  'renderTracked',
  'renderTriggered',
  'serverPrefetch',
] as const

export function mergeOptions(type: Definition, { mixins, config }: AppContext): Definition {
  const merged: Data = {}
  for (const layer of [...mixins, type].flatMap(layersOf)) {
    for (const [name, value] of allEntries(layer)) {
      const own = strategyFor(name)
      const custom = config.optionMergeStrategies[name]
      if (name === 'expose' && layer !== type) {
        if (__DEV__) warn('"expose" is ignored in a mixin and in "extends". Declare it in the component itself.')
      } else if (own)
        merged[name] = merged[name] && value ? own(merged[name] as never, value as never) : merged[name] || value
      else merged[name] = isFunction(custom) ? custom(merged[name], value) : value
    }
  }
  return merged
}

/** Weakest first. */
function layersOf(given: Definition): Definition[] {
  const layer = given.__vccOpts ?? given
  return [...[layer.extends, ...(layer.mixins ?? [])].flatMap(base => (base ? layersOf(base) : [])), layer]
}

function strategyFor(name: string): Strategy | undefined {
  switch (name) {
    case 'data':
      // Into the earlier object, which may be a shared store that has to stay live.
      return (earlier: Factory, later: Factory) => mergeFactories(earlier, later, first => first ?? {})
    case 'provide':
      return (earlier: Factory, later: Factory) => mergeFactories(earlier, later, first => ({ ...first }))
    case 'props':
    case 'emits':
      return (earlier: Names, later: Names) =>
        isArray(earlier) && isArray(later) ? union(earlier, later) : mergeDeclarations(earlier, later)
    case 'inject':
      return (earlier: Names, later: Names) => ({ ...toInjections(earlier), ...toInjections(later) })
    case 'watch':
      return mergeWatchers
    case 'methods':
    case 'computed':
    case 'components':
    case 'directives':
      return (earlier: Data, later: Data) => ({ ...earlier, ...later })
    case 'beforeCreate':
    case 'created':
    case 'beforeDestroy':
    case 'destroyed':
      // The last two are Vue 2's, which only plugins still call.
      return union
  }
  return LIFECYCLE_OPTIONS.includes(name as never) ? union : undefined
}

/** A mixin that is reached by two ways still has each of its hooks called once. */
const union = (earlier: unknown, later: unknown): unknown[] => [...new Set([earlier, later].flat())]

const mergeDeclarations = (earlier: Names, later: Names): Data => ({
  ...toDeclarations(earlier),
  ...toDeclarations(later),
})

const toInjections = (names: Names): Data =>
  isArray(names) ? Object.fromEntries(names.map(name => [name, name])) : (names as Data)

function mergeFactories(earlier: Factory, later: Factory, toTarget: (first?: Data) => Data): AnyFunction {
  return function (this: unknown) {
    const make = (source: Factory): Data => (isFunction(source) ? source.call(this, this) : source)
    return Object.assign(toTarget(make(earlier)), make(later))
  }
}

function mergeWatchers(earlier: Data, later: Data): Data {
  const merged = { ...earlier }
  for (const path in later) merged[path] = hasOwn(earlier, path) ? union(earlier[path], later[path]) : later[path]
  return merged
}
