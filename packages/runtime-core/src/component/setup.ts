/** Runs a component's `setup`, and finds its render function. */
import { proxyRefs, shallowReadonly } from '@vuelo/reactivity'
import { type AnyFunction, isFunction, isObject, isPromise } from '@vuelo/shared'
import { runInInstance } from '../current'
import { ErrorCodes, handleError } from '../errorHandling'
import type { Definition, Instance } from '../model'
import { isVNode } from '../vnode/vnode'
import { describeInstance, notBuilt, warnAbout } from '../dev/warning'
import { startIdBranch } from '../composables/ids'
import { initProps } from './props'
import { setupContextOf } from '../composables/setupContext'
import { updateSlots } from './slots'

const OPTIONS_API =
  /^(data|computed|methods|watch|mixins|extends|provide|inject|expose|before(Create|Mount|Update|Unmount)|created|mounted|updated|unmounted|(de)?activated|errorCaptured|serverPrefetch)$/

const checked = /* @__PURE__ */ new WeakSet<Definition>()

let compileTemplate: ((instance: Instance) => AnyFunction) | undefined

/** Called by the builds that include the template compiler. */
export function setTemplateCompiler(compile: (instance: Instance) => AnyFunction): void {
  compileTemplate = compile
}

/** Returns a promise if `setup` is async. If it fails, the error is reported and the component renders nothing. */
export function setupComponent(instance: Instance): Promise<void> | undefined {
  const { type } = instance
  initProps(instance)
  updateSlots(instance)
  if (isFunction(type)) return
  const fail = (error: unknown): void => handleError(error, instance, ErrorCodes.SETUP_FUNCTION)
  try {
    if (!checked.has(type)) refuseOptionsApi(instance)
    const result = type.setup && callSetup(instance, type.setup)
    const isAsync = isPromise(result)
    if (isAsync || instance.hooks.serverPrefetch || type.__async) startIdBranch(instance)
    if (isAsync) return result.then(resolved => finishSetup(instance, resolved)).catch(fail)
    finishSetup(instance, result)
  } catch (error) {
    fail(error)
  }
}

function callSetup(instance: Instance, setup: AnyFunction): unknown {
  const props = __DEV__ ? shallowReadonly(instance.props) : instance.props
  // Most components take only their props, and are spared the context.
  return runInInstance(instance, () => setup(props, setup.length === 1 ? undefined : setupContextOf(instance)))
}

function finishSetup(instance: Instance, result: unknown): void {
  const { type } = instance
  if (isFunction(result)) {
    instance.render = result
    return
  }
  if (isObject(result) && !isVNode(result)) {
    instance.setupState = proxyRefs(result)
    // The bindings of `<script setup>` are private. Its compiled template gets them as an argument instead.
    if (!result.__isScriptSetup) instance.bindings = result
  } else if (__DEV__ && result !== undefined) {
    warnAbout(instance, 'setup() should return an object of bindings, or a render function.')
  }

  if (instance.server && type.ssrRender) instance.render = type.ssrRender
  else if (type.render) instance.render = type.render
  else if (type.template === undefined) {
    if (__DEV__) warnAbout(instance, 'The component has no template or render function.')
  } else if (compileTemplate) instance.render = compileTemplate(instance)
  else
    throw new Error(
      `${describeInstance(instance)} has a template, which this build cannot compile. Use vue.full.global.js, or compile it ahead of time.`,
    )
}

function refuseOptionsApi(instance: Instance): void {
  const option = Object.keys(instance.type).find(key => OPTIONS_API.test(key))
  if (option) throw notBuilt(`The Options API ("${option}" in ${describeInstance(instance)})`)
  checked.add(instance.type)
}
