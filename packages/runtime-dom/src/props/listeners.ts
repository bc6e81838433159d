/**
 * Attaches listeners. An element keeps one for each prop, and an update only swaps the function inside it.
 *
 * Invariant: a listener never hears the event that caused it to be attached. Renders happen in microtasks,
 * which run between one listener and the next while an event is still bubbling.
 */
import { callWithAsyncErrorHandling, ErrorCodes, type Instance, untrack, warnAbout } from '@vuelo/runtime-core'
import { type AnyFunction, hyphenate, isArray, isFunction } from '@vuelo/shared'

type Handlers = AnyFunction | AnyFunction[]

/** Directives that throttle a handler look for it under this name, and replace its listener's `value`. */
const LISTENERS = /* @__PURE__ */ Symbol('_vei')
/** How many events had been heard when this one first reached a listener. */
const NUMBER = /* @__PURE__ */ Symbol.for('vuelo.eventNumber')
const FIRST_HEARER = /* @__PURE__ */ Symbol.for('vuelo.firstHearer')

interface NumberedEvent extends Event {
  [NUMBER]?: number
  [FIRST_HEARER]?: Listener
}

let counter: { heard: number } | undefined

/** All copies of Vuelo in a page count together, since one event may pass through the listeners of several. */
const events = (): { heard: number } =>
  (counter ??= (globalThis as { [NUMBER]?: { heard: number } })[NUMBER] ??= { heard: 0 })

/** A function, since wrappers of `addEventListener` call what they are given. */
interface Listener extends EventListener {
  value: Handlers
}

function createListener(handlers: Handlers, instance: Instance | null | undefined): Listener {
  const attachedAfter = events().heard
  const listener: Listener = (event: NumberedEvent) => {
    // To hear the same object twice means that it has been dispatched again.
    if (event[NUMBER] === undefined || event[FIRST_HEARER] === listener) {
      event[NUMBER] = ++events().heard
      event[FIRST_HEARER] = listener
    }
    if (event[NUMBER] > attachedAfter) callHandlers(listener.value, instance, event)
  }
  listener.value = handlers
  return listener
}

function callHandlers(handlers: Handlers, instance: Instance | null | undefined, event: Event): void {
  const callable = isArray(handlers) ? stoppable(handlers, event) : handlers
  // An effect may dispatch an event, and a render may cause one, such as a blur.
  untrack(() => callWithAsyncErrorHandling(callable, instance, ErrorCodes.NATIVE_EVENT_HANDLER, [event]))
}

/** Lets listeners that were attached during this event hear it after all. */
export function treatAsNew(event: NumberedEvent): void {
  event[NUMBER] = undefined
}

export function patchListener(
  el: Element & { [LISTENERS]?: Record<string, Listener | undefined> },
  key: string,
  handlers: unknown,
  instance?: Instance | null,
): void {
  // A model's listener is called by `v-model`, not by an event.
  if (key.startsWith('onUpdate:')) return
  const listeners = (el[LISTENERS] ??= {})
  const listener = listeners[key]
  const isValid = isFunction(handlers) || isArray(handlers)
  if (__DEV__ && handlers && !isValid) warnAbout(instance ?? null, `${key} needs a function, not a ${typeof handlers}.`)
  if (listener && isValid) listener.value = handlers as Handlers
  else if (listener || isValid) {
    const { type, options } = parseKey(key)
    listeners[key] = isValid ? createListener(handlers as Handlers, instance) : undefined
    if (listener) el.removeEventListener(type, listener, options)
    else el.addEventListener(type, listeners[key]!, options)
  }
}

const parsedKeys = /* @__PURE__ */ new Map<string, { type: string; options: AddEventListenerOptions | undefined }>()

/** `onClickOnce` is a `click` listener with `once`. `on:myEvent` keeps its case. */
function parseKey(key: string): { type: string; options: AddEventListenerOptions | undefined } {
  let parsed = parsedKeys.get(key)
  if (parsed === undefined) {
    const [, name, suffixes] = /^on(:?.+?)((?:Once|Passive|Capture)*)$/.exec(key)!
    const options = suffixes
      ? {
          once: suffixes.includes('Once'),
          capture: suffixes.includes('Capture'),
          ...(suffixes.includes('Passive') && { passive: true }),
        }
      : undefined
    parsedKeys.set(key, (parsed = { type: name[0] === ':' ? name.slice(1) : hyphenate(name), options }))
  }
  return parsed
}

/** Merged handlers share one listener, so `stopImmediatePropagation` has to be honoured among them by hand. */
function stoppable(handlers: AnyFunction[], event: Event): AnyFunction[] {
  let isStopped = false
  const stop = event.stopImmediatePropagation.bind(event)
  event.stopImmediatePropagation = () => {
    isStopped = true
    stop()
  }
  return handlers.flat(Infinity).map(handler => () => !isStopped && handler && handler(event))
}
