/** Finds out from an element's styles when its CSS transition or animation ends. */

export type EffectType = 'transition' | 'animation'

interface Timing {
  type: EffectType
  /** Milliseconds until the last one ends. */
  total: number
  count: number
}

/** Some browsers write decimals with the locale's comma, which a list's own comma is told from by its space. */
function toMilliseconds(list: string | undefined): number[] {
  return (list || '0s')
    .split(', ')
    .map(time => (parseFloat(time.replace(',', '.')) || 0) * (time.endsWith('ms') ? 1 : 1000))
}

function timingOf(style: CSSStyleDeclaration, type: EffectType): Timing {
  const durations = toMilliseconds(style[`${type}Duration`])
  const delays = toMilliseconds(style[`${type}Delay`])
  // A list of delays that is too short repeats.
  const total = Math.max(...durations.map((duration, index) => duration + delays[index % delays.length]))
  return { type, total, count: durations.length }
}

/** Whether a change of the element's `transform` would be animated. */
export function glides(el: Element): boolean {
  const style = getComputedStyle(el)
  return (
    /(^|, )((-webkit-)?transform|all)(,|$)/.test(style.transitionProperty) && timingOf(style, 'transition').total > 0
  )
}

/** Calls `done` at the end of the element's own longest effect, of the one type if given. Returns a way to cancel. */
export function whenEnded(el: Element, only: EffectType | undefined, done: () => void): () => void {
  const style = getComputedStyle(el)
  const [transition, animation] = [timingOf(style, 'transition'), timingOf(style, 'animation')]
  const { type, total, count } =
    [transition, animation].find(each => each.type === only) ??
    (transition.total > animation.total ? transition : animation)
  let ended = 0
  const listener = (event: Event): void => {
    if (event.target !== el || (event as TransitionEvent).pseudoElement) return
    // One declaration of a shorthand ends once for each of its parts, so counting alone would be too early.
    if (++ended >= count && !isPlaying(el, type)) done()
  }
  if (total <= 0) {
    done()
    return () => {}
  }
  // No event comes if nothing has changed, or if the element is not displayed.
  const timer = setTimeout(done, total + 1)
  el.addEventListener(`${type}end`, listener)
  return () => {
    clearTimeout(timer)
    el.removeEventListener(`${type}end`, listener)
  }
}

function isPlaying(el: Element, type: EffectType): boolean {
  const mark = type === 'transition' ? 'transitionProperty' : 'animationName'
  return !!el.getAnimations?.().some(effect => mark in effect && effect.playState === 'running')
}

/** Has the browser take note of the styles as they are, so that the next change starts from them. */
export function commitStyles(el: Element): void {
  el.ownerDocument.documentElement.getBoundingClientRect()
}

/** Calls back when the styles as they are now have been painted. */
export function afterPaint(callback: () => void): void {
  requestAnimationFrame(() => requestAnimationFrame(callback))
}
