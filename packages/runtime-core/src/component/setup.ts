/** Runs a component's `setup`, and finds its render function. */
import { proxyRefs, shallowReadonly, toRaw } from '@vuelo/reactivity'
import { type AnyFunction, isFunction, isObject, isPromise } from '@vuelo/shared'
import { runInInstance } from '../current'
import { deferErrors, ErrorCodes, handleError } from '../errorHandling'
import type { Data, Instance } from '../model'
import { applyOptions, hasStateOptions } from '../options/apply'
import { mergeOptions } from '../options/merge'
import { isVNode } from '../vnode/vnode'
import { checkBindingNames, checkDefinition } from '../dev/checkNames'
import { listOnContext } from '../dev/context'
import { startPhase } from '../dev/timing'
import { describeInstance, warnAbout } from '../dev/warning'
import { checkBindingOrigins } from '../dev/secondRuntime'
import { startIdBranch } from '../composables/ids'
import { initProps } from './props'
import { setupContextOf } from '../composables/setupContext'
import { COMPILER_ADVICE, templates } from './runtimeCompiler'
import { updateSlots } from './slots'

/** Returns a promise if `setup` is async. If it fails, the error is reported and the options still apply. */
export function setupComponent(instance: Instance): Promise<void> | undefined {
  const { type } = instance
  if (__DEV__) checkDefinition(instance)
  initProps(instance)
  updateSlots(instance)
  if (isFunction(type)) return
  if (__DEV__) listOnContext(instance, instance.rawProps, 'props')
  const endPhase = __DEV__ ? startPhase(instance, 'init') : undefined
  const mixinCount = instance.appContext.mixins.length
  const result = type.setup && attempt(instance, callSetup, type.setup)
  if (__OPTIONS_API__ && instance.appContext.mixins.length !== mixinCount) takeNewMixins(instance)
  const isAsync = isPromise(result)
  if (!isAsync) finishSafely(instance, result)
  if (isAsync || instance.hooks.serverPrefetch || type.__async) startIdBranch(instance)
  if (__DEV__) endPhase?.()
  if (!isAsync) return
  instance.hasAsyncSetup = true
  return result.then(
    resolved => finishSafely(instance, resolved),
    error => deferErrors(() => finishRejected(instance, error)),
  )
}

/** Wrappers of custom elements install plugins in `setup`. The props have been sorted by then, and stay as they are. */
function takeNewMixins(instance: Instance): void {
  instance.declarations = { ...instance.declarations, options: mergeOptions(instance.type, instance.appContext) }
}

/** Stands for the bindings of a `setup` that has thrown. */
const FAILED = /* @__PURE__ */ Object.freeze({})

function fail(instance: Instance, error: unknown): object {
  handleError(error, instance, ErrorCodes.SETUP_FUNCTION)
  return FAILED
}

function attempt<T>(instance: Instance, step: (instance: Instance, input: T) => unknown, input: T): unknown {
  try {
    return step(instance, input)
  } catch (error) {
    return fail(instance, error)
  }
}

function finishSafely(instance: Instance, result: unknown): void {
  if (instance.scope.active) attempt(instance, finishSetup, result)
}

/** No template is rendered without its bindings. As in Vue, the options still apply on a client. */
function finishRejected(instance: Instance, error: unknown): void {
  fail(instance, error)
  if (instance.server) instance.ssrRender = (_context, push) => push('<!---->')
  else finishSafely(instance, FAILED)
  instance.render = null
}

function callSetup(instance: Instance, setup: AnyFunction): unknown {
  const props = __DEV__ ? shallowReadonly(instance.props) : instance.props
  // Most components take only their props, and are spared the context.
  return runInInstance(instance, () => setup(props, setup.length === 1 ? undefined : setupContextOf(instance)))
}

function finishSetup(instance: Instance, result: unknown): void {
  if (isFunction(result)) instance.render = result
  else if (isObject(result) && !isVNode(result)) {
    instance.setupState = proxyRefs(result)
    if (__DEVTOOLS__) instance.devtoolsRawSetupState = result
    if (__DEV__) checkBindingOrigins(result)
    if (__DEV__ && !result.__isScriptSetup) {
      checkBindingNames(instance, result)
      listOnContext(instance, toRaw(result), 'setupState')
    }
  } else if (__DEV__ && result !== undefined) {
    warnAbout(instance, 'setup() should return an object of bindings, or a render function.')
  }
  // Vuetify's components assign their own during `setup`, and a mixin's hook may wrap it.
  instance.render ??= ownRender(instance)
  const { type } = instance
  const { options } = instance.declarations
  // `setup` may have added to the definition since it was merged with its mixins.
  if (options !== type && type.setup) for (const name in type) (options as Data)[name] ??= (type as Data)[name]
  if ((__DEV__ || __OPTIONS_API__) && hasStateOptions(options)) {
    if (__OPTIONS_API__) runInInstance(instance, () => applyOptions(instance))
    else if (__DEV__)
      warnAbout(instance, 'The component uses the Options API, which __VUE_OPTIONS_API__ has turned off.')
  }
  if (instance.server) instance.isSetUp = true
  instance.render ??= (instance.server && options.ssrRender) || options.render || null
  if (instance.render || (instance.server && instance.ssrRender) || result === FAILED) return
  if (options.template && !templates && (__DEV__ || instance.server)) reportMissingCompiler(instance)
  // TresJS filters on the words "missing template".
  else if (__DEV__) warnAbout(instance, 'Nothing to render: missing template or render function.')
}

function reportMissingCompiler(instance: Instance): void {
  const message = `${describeInstance(instance)} has a template, which this build cannot compile. ${COMPILER_ADVICE}`
  // A server must not send a page with a hole in it.
  if (instance.server) throw new Error(message)
  if (__DEV__) warnAbout(instance, message)
}

/** A template, even an inherited one, comes before an inherited render function. */
function ownRender(instance: Instance): AnyFunction | null {
  const { type, server, declarations } = instance
  const { template } = declarations.options
  return (server && type.ssrRender) || type.render || (template && templates?.compileFor(instance, template)) || null
}
