// What the `vuelo` and `vuelo/reactivity` entries both export unchanged.
export { computed } from './computed'
export type { ComputedGetter, ComputedOptions, ComputedSetter, WritableComputedOptions } from './computed'
export { customRef, triggerRef, type CustomRefFactory } from './customRef'
export { ref, shallowRef } from './ref'
export { proxyRefs, toRef, toRefs, toValue, unref } from './toRef'
export { isProxy, isReactive, isReadonly, isRef, isShallow, markRaw, toRaw } from './marks'
export { reactive, readonly, shallowReactive, shallowReadonly } from './proxy/reactive'
export { track, trigger } from './proxy/manual'
export { stop, type ReactiveEffectRunner } from './effect'
export { onEffectCleanup, ReactiveEffect, type EffectScheduler, type OnCleanup } from './reactiveEffect'
export { effectScope, EffectScope, getCurrentScope, onScopeDispose } from './effectScope'
export { batch } from './graph/batch'
export { untrack } from './graph/pausing'
export type { DebuggerEvent, DebuggerEventExtraInfo, DebuggerOptions } from './graph/node'
export { TrackOpTypes, TriggerOpTypes, ReactiveFlags } from './enums'
export { getCurrentWatcher, onWatcherCleanup } from './watch/watcher'
export type { WatchCallback, WatchEffect, WatchHandle, WatchSource, WatchStopHandle } from './watch/types'
export { snapshot } from './changes/snapshot'
export { diffSnapshots } from './changes/diff'
export { applyPatches } from './changes/apply'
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
