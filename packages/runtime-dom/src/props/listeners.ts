/**
 * Attaches listeners. An element keeps one for each prop, and an update only swaps the function inside it.
 *
 * Invariant: a listener never hears the event that caused it to be attached. Renders happen in microtasks,
 * which run between one listener and the next while an event is still bubbling.
 */
import { callWithAsyncErrorHandling, ErrorCodes, type Instance, untrack, warnAbout } from '@vuelo/runtime-core'
import { type AnyFunction, hyphenate, isArray, isFunction } from '@vuelo/shared'

type Handlers = AnyFunction | AnyFunction[]

const LISTENERS = /* @__PURE__ */ Symbol()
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

class Listener implements EventListenerObject {
  private readonly attachedAfter = events().heard

  constructor(
    public handlers: Handlers,
    private readonly instance: Instance | null | undefined,
  ) {}

  handleEvent(event: NumberedEvent): void {
    // To hear the same object twice means that it has been dispatched again.
    if (event[NUMBER] === undefined || event[FIRST_HEARER] === this) {
      event[NUMBER] = ++events().heard
      event[FIRST_HEARER] = this
    }
    if (event[NUMBER] <= this.attachedAfter) return
    const { handlers, instance } = this
    // An effect may dispatch an event, and a render may cause one, such as a blur.
    untrack(() =>
      callWithAsyncErrorHandling(
        isArray(handlers) ? stoppable(handlers, event) : handlers,
        instance,
        ErrorCodes.NATIVE_EVENT_HANDLER,
        [event],
      ),
    )
  }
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
  if (listener && isValid) listener.handlers = handlers as Handlers
  else if (listener || isValid) {
    const { type, options } = parseKey(key)
    listeners[key] = isValid ? new Listener(handlers as Handlers, instance) : undefined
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
  return handlers.map(handler => () => !isStopped && handler?.(event))
}
