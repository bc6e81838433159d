/** What the modifiers of `v-on` compile to. */
import { type AnyFunction, hyphenate } from '@vuelo/shared'

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'] as const
const BUTTONS = ['left', 'middle', 'right']
const KEY_ALIASES: Record<string, string | undefined> = {
  esc: 'escape',
  space: ' ',
  up: 'arrow-up',
  down: 'arrow-down',
  left: 'arrow-left',
  right: 'arrow-right',
  delete: 'backspace',
}

/** Wraps a handler in modifiers such as `stop`, `prevent`, `self`, `ctrl`, `exact` and `right`, which apply in order. */
export function withModifiers<T extends AnyFunction>(handler: T, modifiers: string[]): T {
  return wrap(handler, modifiers, applyingModifiers)
}

/** Wraps a handler so that it is called for these keys only, named in kebab case. */
export function withKeys<T extends AnyFunction>(handler: T, keys: string[]): T {
  return wrap(handler, keys, filteringKeys)
}

type Guard = (handler: AnyFunction, names: string[]) => AnyFunction

const applyingModifiers: Guard =
  (handler, modifiers) =>
  (event: MouseEvent, ...rest) =>
    modifiers.every(modifier => passes(event, modifier, modifiers)) ? handler(event, ...rest) : undefined

const filteringKeys: Guard = (handler, keys) => (event: KeyboardEvent) => {
  // With a bound event name, the compiler cannot tell whether these two mean keys or buttons.
  if (!('key' in Object(event))) return keys.includes('left') || keys.includes('right') ? handler(event) : undefined
  const pressed = hyphenate(event.key ?? '')
  return keys.some(key => key === pressed || KEY_ALIASES[key] === pressed) ? handler(event) : undefined
}

function passes(event: MouseEvent, modifier: string, all: string[]): boolean {
  if (modifier === 'stop') event.stopPropagation()
  if (modifier === 'prevent') event.preventDefault()
  if (modifier === 'self') return event.target === event.currentTarget
  if (modifier === 'exact') return SYSTEM_KEYS.every(key => !event[`${key}Key`] || all.includes(key))
  if (BUTTONS.includes(modifier)) return !('button' in event) || BUTTONS[event.button] === modifier
  return SYSTEM_KEYS.every(key => key !== modifier || event[`${key}Key`])
}

interface Wrapping {
  guard: Guard
  names: string[]
  wrapper: AnyFunction
  earlier: Wrapping | undefined
}

/** The same handler gets the same wrapper, so that a component which is given it sees no change. */
function wrap<T extends AnyFunction>(handler: T & { _wrapping?: Wrapping }, names: string[], guard: Guard): T {
  if (!handler) return handler
  const earlier = handler._wrapping
  for (let known = earlier; known; known = known.earlier) {
    const isSame = known.names.length === names.length && known.names.every((name, index) => name === names[index])
    if (isSame && known.guard === guard) return known.wrapper as T
  }
  const wrapper = guard(handler, names)
  if (Object.isExtensible(handler)) handler._wrapping = { guard, names, wrapper, earlier }
  return wrapper as T
}
