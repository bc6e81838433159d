// The `vuelo/reactivity` entry: all of `@vue/reactivity`, and the additions that need no scheduler.
export { computed } from './refs/computed'
export type { ComputedGetter, ComputedOptions, ComputedSetter, WritableComputedOptions } from './refs/computed'
export { customRef, triggerRef, type CustomRefFactory } from './refs/customRef'
export { ref, shallowRef } from './refs/ref'
export { proxyRefs, toRef, toRefs, toValue, unref } from './refs/toRef'
export { isProxy, isReactive, isReadonly, isRef, isShallow, markRaw, toRaw } from './marks'
export { reactive, readonly, shallowReactive, shallowReadonly } from './proxy/reactive'
export { track, trigger } from './proxy/manual'
export { stop, type ReactiveEffectRunner } from './effects/effect'
export { onEffectCleanup, ReactiveEffect, type EffectScheduler, type OnCleanup } from './effects/reactiveEffect'
export { effectScope, EffectScope, getCurrentScope, onScopeDispose } from './effects/effectScope'
export { batch } from './graph/batch'
export { untrack } from './graph/pausing'
export type { DebuggerEvent, DebuggerEventExtraInfo, DebuggerOptions } from './graph/node'
export { TrackOpTypes, TriggerOpTypes, ReactiveFlags } from './enums'
export { getCurrentWatcher, onWatcherCleanup } from './watch/watcher'
export type { WatchCallback, WatchEffect, WatchHandle, WatchSource, WatchStopHandle } from './watch/types'
export { snapshot } from './changes/snapshot'
export { diffSnapshots } from './changes/diff'
export { applyPatches } from './changes/apply/applyPatches'
export { watchPatches } from './changes/watchPatches'
export { useHistory, type UseHistoryOptions, type UseHistoryReturn } from './changes/history/useHistory'
export type { Changes, Patch, Snapshot } from './changes/types'
export type { Dependent, DependentKind } from './inspect/describe'
export { getDependents } from './inspect/getDependents'
export { inspectGraph, type Graph, type GraphEdge, type GraphNode } from './inspect/inspectGraph'
export { DependencyCollection } from './inspect/dependencyCollection'
export type {
  ComputedRef,
  DeepReadonly,
  MaybeRef,
  MaybeRefOrGetter,
  Raw,
  Reactive,
  ReactiveMarker,
  Ref,
  RefUnwrapBailTypes,
  ShallowReactive,
  ShallowRef,
  ShallowUnwrapRef,
  ToRef,
  ToRefs,
  UnwrapNestedRefs,
  UnwrapRef,
  WritableComputedRef,
} from './types'
export type { ComputedRefImpl } from './refs/computed'
export { effect, type ReactiveEffectOptions } from './effects/effect'
export { EffectFlags, WatchErrorCodes } from './enums'
export { enableTracking, pauseTracking, resetTracking } from './graph/pausing'
export { reactiveReadArray, shallowReadArray } from './proxy/arrayReaders'
export { toReactive, toReadonly } from './proxy/reactive'
export { ARRAY_ITERATE_KEY, ITERATE_KEY, MAP_KEY_ITERATE_KEY } from './proxy/view'
export { traverse } from './watch/traverse'
export type { WatchOptions, WatchScheduler } from './watch/types'
export { watch } from './watch/watch'
