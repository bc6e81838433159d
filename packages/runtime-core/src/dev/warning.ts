/** Development warnings, each of which names the component that it is about. */
import { runDetached } from '@vuelo/reactivity'
import { isObject } from '@vuelo/shared'
import { getCurrentInstance } from '../current'
import type { Definition, Instance } from '../model'

export function componentName(type: Definition): string | undefined {
  return type.displayName || type.name || type.__name || type.__file?.match(/([^/\\]+)\.\w+$/)?.[1]
}

export function describeInstance({ type, parent }: Instance): string {
  const registeredAs = (components?: object): string | undefined =>
    Object.entries(components ?? {}).find(([, each]) => each === type)?.[0]
  const name =
    componentName(type) ?? registeredAs(parent?.type.components) ?? registeredAs(parent?.appContext.components)
  return `<${name ?? (parent ? 'Anonymous' : 'App')}>`
}

/** Logs a warning about the current component, or hands it to `app.config.warnHandler`. Development only. */
export function warn(message: string, ...details: unknown[]): void {
  if (__DEV__) warnAbout(getCurrentInstance(), message, ...details)
}

let isHandling = false

export function warnAbout(instance: Instance | null, message: string, ...details: unknown[]): void {
  let trace = ''
  for (let each = instance; each; each = each.parent) trace += `\n  at ${describeInstance(each)}`
  const handler = instance?.appContext.config.warnHandler
  if (!handler) return console.warn(`[Vuelo warn] ${message}${trace}`, ...details)
  // A handler that looks at the component may cause warnings of its own, without end.
  if (isHandling) return
  isHandling = true
  try {
    const text = details.map(detail => (isObject(detail) && !detail.toString ? '' : String(detail))).join('')
    runDetached(() => handler(message + text, instance.proxy, trace.trim()))
  } finally {
    isHandling = false
  }
}

const given = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** For a mistake in a render function, which would otherwise be reported again on every render. */
export function warnOnce(instance: Instance | null, message: string, about: object | null = instance): void {
  const messages = (about && given.get(about)) ?? new Set()
  if (messages.has(message)) return
  if (about) given.set(about, messages.add(message))
  warnAbout(instance, message)
}

/** Warns unless the value is a number or absent. `what` names it in the message. */
export function assertNumber(value: unknown, what: string, instance = getCurrentInstance()): void {
  if (!__DEV__ || value === undefined || (typeof value === 'number' && !Number.isNaN(value))) return
  warnAbout(instance, `${what} has to be a number, not ${typeof value === 'string' ? `"${value}"` : String(value)}.`)
}
