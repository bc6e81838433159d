/** Runs a component's `setup`, and finds its render function. */
import { proxyRefs, shallowReadonly } from '@vuelo/reactivity'
import { type AnyFunction, isFunction, isObject, isPromise } from '@vuelo/shared'
import { runInInstance } from '../current'
import { callWithErrorHandling, ErrorCodes, handleError } from '../errorHandling'
import type { Instance } from '../model'
import { applyOptions } from '../options/apply'
import { isVNode } from '../vnode/vnode'
import { checkBindingNames, checkDefinition } from '../dev/checkNames'
import { startPhase } from '../dev/timing'
import { describeInstance, warnAbout } from '../dev/warning'
import { checkBindingOrigins } from '../dev/secondRuntime'
import { startIdBranch } from '../composables/ids'
import { initProps } from './props'
import { setupContextOf } from '../composables/setupContext'
import { COMPILER_ADVICE, compileFor } from './runtimeCompiler'
import { updateSlots } from './slots'

/** Returns a promise if `setup` is async. If it fails, the error is reported and the component renders nothing. */
export function setupComponent(instance: Instance): Promise<void> | undefined {
  const { type } = instance
  if (__DEV__) checkDefinition(instance)
  initProps(instance)
  updateSlots(instance)
  if (isFunction(type)) return
  const fail = (error: unknown): void => handleError(error, instance, ErrorCodes.SETUP_FUNCTION)
  const endPhase = __DEV__ ? startPhase(instance, 'init') : undefined
  try {
    const result = type.setup && callSetup(instance, type.setup)
    if (!isPromise(result)) finishSetup(instance, result)
    if (isPromise(result) || instance.hooks.serverPrefetch || type.__async) startIdBranch(instance)
    if (isPromise(result)) return result.then(resolved => finishLate(instance, resolved), fail)
  } catch (error) {
    fail(error)
  } finally {
    if (__DEV__) endPhase?.()
  }
}

function callSetup(instance: Instance, setup: AnyFunction): unknown {
  const props = __DEV__ ? shallowReadonly(instance.props) : instance.props
  // Most components take only their props, and are spared the context.
  return runInInstance(instance, () => setup(props, setup.length === 1 ? undefined : setupContextOf(instance)))
}

function finishLate(instance: Instance, result: unknown): void {
  if (instance.scope.active) callWithErrorHandling(finishSetup, instance, ErrorCodes.SETUP_FUNCTION, [instance, result])
}

function finishSetup(instance: Instance, result: unknown): void {
  if (isFunction(result)) instance.render = result
  else if (isObject(result) && !isVNode(result)) {
    instance.setupState = proxyRefs(result)
    if (__DEVTOOLS__) instance.devtoolsRawSetupState = result
    if (__DEV__) checkBindingOrigins(result)
    // The bindings of `<script setup>` are private. Its compiled template gets them as an argument instead.
    if (!result.__isScriptSetup) instance.bindings = result
    if (__DEV__ && !result.__isScriptSetup) checkBindingNames(instance, result)
  } else if (__DEV__ && result !== undefined) {
    warnAbout(instance, 'setup() should return an object of bindings, or a render function.')
  }
  if (instance.declarations.hasStateOptions) {
    if (__OPTIONS_API__) runInInstance(instance, () => applyOptions(instance))
    else if (__DEV__)
      warnAbout(instance, 'The component uses the Options API, which __VUE_OPTIONS_API__ has turned off.')
  }
  // Vuetify's components assign their own during `setup`.
  instance.render ??= findRender(instance)
}

/** The component's own way to render comes before any that it inherits. */
function findRender(instance: Instance): AnyFunction | null {
  const { type, declarations } = instance
  const { render, ssrRender, template } = (type.render ?? type.ssrRender ?? type.template) ? type : declarations.options
  if (instance.server && ssrRender) return ssrRender
  if (render) return render
  if (template === undefined) {
    if (__DEV__) warnAbout(instance, 'The component has no template or render function.')
    return null
  }
  if (compileFor) return compileFor(instance, template)
  throw new Error(`${describeInstance(instance)} has a template, which this build cannot compile. ${COMPILER_ADVICE}`)
}
