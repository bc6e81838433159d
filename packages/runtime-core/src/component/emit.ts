/** Calls the parent's listeners for a component's event. */
import {
  type AnyFunction,
  cached,
  camelize,
  hyphenate,
  isFunction,
  isObject,
  isString,
  looseToNumber,
  toHandlerKey,
} from '@vuelo/shared'
import { modelModifiers } from '../composables/useModel'
import { callDetached, ErrorCodes } from '../errorHandling'
import type { Data, Instance } from '../model'
import { tellDevtools } from '../dev/devtools'
import { warnAbout } from '../dev/warning'

export function emit(instance: Instance, event: string, ...given: unknown[]): void {
  if (instance.isUnmounted) return
  if (__DEV__) checkEvent(instance, event, given)
  const props: Data = instance.vnode.props ?? {}
  const isModel = event.startsWith('update:')
  const args = isModel ? applyModifiers(given, modelModifiers(props, event.slice('update:'.length))) : given
  if (__DEVTOOLS__) tellDevtools(instance, 'component:emit', instance.appContext.app, instance, event, args)
  const { keys, onceKeys } = listenersOf(event)
  const key = keys.find(key => props[key])
  if (key) callDetached(props[key] as AnyFunction, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, args)

  const onceKey = onceKeys.find(key => props[key])
  if (!onceKey || instance.spentListeners?.has(onceKey)) return
  instance.spentListeners = (instance.spentListeners ?? new Set<string>()).add(onceKey)
  callDetached(props[onceKey] as AnyFunction, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, args)
}

/** The props that may listen to an event, in the order in which they count. */
const listenersOf = /* @__PURE__ */ cached(event => {
  const keys = [event, camelize(event), ...(event.startsWith('update:') ? [hyphenate(event)] : [])].map(toHandlerKey)
  return { keys, onceKeys: keys.map(key => `${key}Once`) }
})

function applyModifiers(args: unknown[], modifiers: Data | undefined): unknown[] {
  if (modifiers?.trim) args = args.map(arg => (isString(arg) ? arg.trim() : arg))
  return modifiers?.number ? args.map(toNumber) : args
}

/** Whatever has a number as its text, such as a decimal object. */
function toNumber(value: unknown): unknown {
  const number = looseToNumber(
    typeof value === 'bigint' || (isObject(value) && isFunction(value.toString)) ? String(value) : value,
  )
  return typeof number === 'number' ? number : value
}

function checkEvent(instance: Instance, event: string, args: unknown[]): void {
  const { emits, props } = instance.declarations
  const lowerCase = event.toLowerCase()
  if (lowerCase !== event && instance.vnode.props?.[toHandlerKey(lowerCase)])
    warnAbout(
      instance,
      `The event is "${event}", but its listener is for "${lowerCase}". In a page's own HTML, write "${hyphenate(event)}".`,
    )
  if (!emits) return
  const declared = [event, camelize(event), hyphenate(event)].find(name => emits.has(name))
  const validator = declared && emits.get(declared)
  if (!declared && !props.has(toHandlerKey(camelize(event))))
    warnAbout(instance, `The event "${event}" is not declared. Add it to emits.`)
  else if (isFunction(validator) && !validator(...args))
    warnAbout(instance, `Invalid event arguments: its validator refused "${event}".`)
}
