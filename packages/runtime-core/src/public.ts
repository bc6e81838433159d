// What users get from this package, with the part of the engine that the `vuelo` entry offers.
export {
  applyPatches,
  batch,
  customRef,
  DependencyCollection,
  diffSnapshots,
  effectScope,
  EffectScope,
  getCurrentScope,
  getCurrentWatcher,
  getDependents,
  inspectGraph,
  isProxy,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  markRaw,
  onEffectCleanup,
  onScopeDispose,
  onWatcherCleanup,
  proxyRefs,
  reactive,
  ReactiveEffect,
  ReactiveFlags,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  shallowRef,
  snapshot,
  stop,
  toRaw,
  toRef,
  toRefs,
  toValue,
  track,
  TrackOpTypes,
  trigger,
  TriggerOpTypes,
  triggerRef,
  unref,
  untrack,
} from '@vuelo/reactivity'
export type {
  Changes,
  ComputedGetter,
  ComputedRef,
  ComputedSetter,
  CustomRefFactory,
  DebuggerEvent,
  DebuggerEventExtraInfo,
  DebuggerOptions,
  DeepReadonly,
  Dependent,
  DependentKind,
  EffectScheduler,
  Graph,
  GraphEdge,
  GraphNode,
  MaybeRef,
  MaybeRefOrGetter,
  OnCleanup,
  Patch,
  Raw,
  Reactive,
  ReactiveEffectRunner,
  ReactiveMarker,
  Ref,
  RefUnwrapBailTypes,
  ShallowReactive,
  ShallowRef,
  ShallowUnwrapRef,
  Snapshot,
  ToRef,
  ToRefs,
  UnwrapNestedRefs,
  UnwrapRef,
  UseHistoryOptions,
  UseHistoryReturn,
  WatchCallback,
  WatchEffect,
  WatchHandle,
  WatchSource,
  WatchStopHandle,
  WritableComputedOptions,
  WritableComputedRef,
} from '@vuelo/reactivity'
export { camelize, capitalize, normalizeClass, normalizeStyle, toDisplayString, toHandlerKey } from '@vuelo/shared'
export { computed } from './composables/computed'
export { effect, type ReactiveEffectOptions } from './composables/effect'
export { watch, watchEffect, watchPostEffect, watchSyncEffect } from './apiWatch'
export type { MultiWatchSources, WatchEffectOptions, WatchOptions, WatchOptionsBase } from './apiWatch'
export { useHistory } from './composables/useHistory'
export { watchPatches } from './composables/watchPatches'
export { version } from './app'
export {
  createHydrationRenderer,
  createRenderer,
  type HydrationRenderer,
  type Renderer,
  type RootHydrateFunction,
  type RootRenderFunction,
} from './customRenderer'
export { ssrUtils } from './ssrUtils'
export type { App, CreateAppFunction, FunctionPlugin, ObjectPlugin, Plugin } from './app'
export { defineAsyncComponent, type AsyncComponentOptions } from './builtins/async/asyncComponent'
export type { AsyncComponentLoader } from './builtins/async/loader'
export { defineComponent } from './component/defineComponent'
export { useAttrs, useSlots } from './composables/setupContext'
export { useCssModule, useSSRContext, useTemplateRef, type TemplateRef } from './composables/helpers'
export { useId } from './composables/ids'
export { hasInjectionContext, inject, provide, ssrContextKey, type InjectionKey } from './composables/inject'
export {
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  onRenderTracked,
  onRenderTriggered,
  onServerPrefetch,
  onUnmounted,
  onUpdated,
} from './composables/lifecycle'
export {
  defineEmits,
  defineExpose,
  defineModel,
  defineOptions,
  defineProps,
  defineSlots,
  withDefaults,
  type DefineProps,
} from './composables/macros'
export type {
  ComponentObjectPropsOptions,
  ComponentPropsOptions,
  ExtractDefaultPropTypes,
  ExtractPropTypes,
  ExtractPublicPropTypes,
  Prop,
  PropType,
} from './types/props'
export { createPropsRestProxy, mergeDefaults, mergeModels, withAsyncContext } from './composables/scriptSetup'
export type {
  Component,
  ComponentInstance,
  ConcreteComponent,
  DefineComponent,
  DefineSetupFnComponent,
  FunctionalComponent,
} from './types/component'
export type {
  ComponentTypeEmits,
  EmitFn,
  EmitsOptions,
  EmitsToProps,
  ObjectEmitsOptions,
  ShortEmitsToObject,
} from './types/emits'
export type {
  AllowedAttrs,
  AllowedComponentProps,
  Attrs,
  ComponentCustomOptions,
  ComponentCustomProperties,
  ComponentCustomProps,
  GlobalDirectives,
  PublicProps,
} from './types/general'
export type { ComponentPublicInstance } from './types/instance'
export type {
  ComponentOptionsMixin,
  CreateComponentPublicInstance,
  CreateComponentPublicInstanceWithMixins,
} from './types/mixins'
export type { SlotsType } from './types/slots'
export type { HMRRuntime } from './dev/hmr'
export { useModel, type ModelRef } from './composables/useModel'
export { getCurrentInstance, popScopeId, pushScopeId } from './current'
export {
  callWithAsyncErrorHandling,
  callWithErrorHandling,
  ErrorCodes,
  ErrorTypeStrings,
  handleError,
} from './errorHandling'
export type {
  AppConfig,
  AppContext,
  Directive,
  DirectiveBinding,
  DirectiveHook,
  DirectiveModifiers,
  ElementHost as ComponentCustomElementInterface,
  ElementNamespace,
  FunctionDirective,
  HydrationStrategy,
  HydrationStrategyFactory,
  Instance as ComponentInternalInstance,
  ObjectDirective,
  OptionMergeFunction,
  RendererElement,
  RendererNode,
  RendererOptions,
  RuntimeCompilerOptions,
  Slot,
  Slots,
  SuspenseBoundary,
  TransitionHooks,
  VNode,
  VNodeArrayChildren,
  VNodeChild,
  VNodeNormalizedChildren,
  VNodeProps,
  VNodeRef,
} from './model'
export { flushPreFlushCbs, nextTick } from './scheduler'
export { queueJob, queuePostFlushCb, queuePreFlushCb, type SchedulerJob } from './queueFunction'
export { resolveComponent, resolveDirective, resolveDynamicComponent } from './vnode/assets'
export { openBlock, setBlockTracking } from './vnode/block'
export { withDirectives, type DirectiveArguments } from './vnode/directives'
export { h } from './vnode/h'
export { renderList, withCtx } from './lists/helpers'
export { isMemoSame, withMemo } from './vnode/lists'
export { guardReactiveProps, mergeProps, normalizeProps, toHandlers } from './vnode/props'
export { createSlots, renderSlot, withScopeId } from './vnode/slots'
export {
  cloneVNode,
  Comment,
  createBlock,
  createCommentVNode,
  createElementBlock,
  createElementVNode,
  createStaticVNode,
  createTextVNode,
  createVNode,
  Fragment,
  isVNode,
  Static,
  Text,
  transformVNodeArgs,
  type VNodeTypes,
} from './vnode/vnode'
export { assertNumber, warn } from './dev/warning'
export type {
  ComponentInjectOptions,
  ComponentOptions,
  ComponentOptionsBase,
  ComponentOptionsWithArrayProps,
  ComponentOptionsWithObjectProps,
  ComponentOptionsWithoutProps,
  ComponentProvideOptions,
  ComputedOptions,
  MethodOptions,
  RenderFunction,
  SetupContext,
} from './types/options'
export { KeepAlive, type KeepAliveProps } from './builtins/keepAlive/keepAlive'
export { Suspense, type SuspenseProps } from './builtins/suspense/suspense'
export { Teleport, type TeleportProps } from './builtins/teleport/teleport'
export { BaseTransition } from './builtins/transition/baseTransition'
export { getTransitionRawChildren } from './builtins/transition/children'
export { resolveTransitionHooks } from './builtins/transition/hooks'
export { setTransitionHooks } from './vnode/transitions'
export { type BaseTransitionProps, BaseTransitionPropsValidators } from './builtins/transition/props'
export { type TransitionState, useTransitionState } from './builtins/transition/state'
export { devtools, setDevtoolsHook } from './dev/devtools'
export { initCustomFormatter } from './dev/formatter'
export { compile, isRuntimeOnly, registerRuntimeCompiler } from './component/runtimeCompiler'
