/** Moments at which an async component may be hydrated, for the `hydrate` option of `defineAsyncComponent`. */
import type { HydrationStrategy } from '@vuelo/runtime-core'
import { treatAsNew } from './props/listeners'

/** Hydrates when the browser is idle, or after `timeout` milliseconds at the latest. */
export function hydrateOnIdle(timeout = 10_000): HydrationStrategy {
  return hydrate => {
    if (typeof requestIdleCallback === 'undefined') {
      const timer = setTimeout(hydrate, 1)
      return () => clearTimeout(timer)
    }
    const request = requestIdleCallback(hydrate, { timeout })
    return () => cancelIdleCallback(request)
  }
}

/** Hydrates when one of the component's root elements comes into view. */
export function hydrateOnVisible(options?: IntersectionObserverInit): HydrationStrategy {
  return (hydrate, forEachElement) => {
    const boxes: Element[] = []
    forEachElement(el => boxes.push(...boxesOf(el)))
    if (boxes.some(isInView)) return hydrate()
    const observer = new IntersectionObserver(
      entries => entries.some(entry => entry.isIntersecting) && hydrate(),
      options,
    )
    for (const box of boxes) observer.observe(box)
    return () => observer.disconnect()
  }
}

/** An element with `display: contents` has no box to come into view, so its children stand for it. */
const boxesOf = (el: Element): Element[] =>
  el.firstElementChild && getComputedStyle(el).display === 'contents' ? [...el.children].flatMap(boxesOf) : [el]

/** What is on the screen from the start need not meet the observer's threshold, which a tall element never would. */
function isInView(el: Element): boolean {
  const { top, bottom, left, right } = el.getBoundingClientRect()
  const isWithin = (size: number) => (edge: number) => edge > 0 && edge < size
  return [top, bottom].some(isWithin(innerHeight)) && [left, right].some(isWithin(innerWidth))
}

/** Hydrates as soon as the media query matches. */
export function hydrateOnMediaQuery(query: string): HydrationStrategy {
  return hydrate => {
    if (!query) return
    const media = matchMedia(query)
    if (media.matches) return hydrate()
    media.addEventListener('change', hydrate)
    return () => media.removeEventListener('change', hydrate)
  }
}

/** Hydrates at the first of these events within the component, which then handles that event, once. */
export function hydrateOnInteraction(
  events: keyof HTMLElementEventMap | (keyof HTMLElementEventMap)[] = [],
): HydrationStrategy {
  const types = [events].flat()
  return (hydrate, forEachElement) => {
    const roots: Element[] = []
    forEachElement(el => roots.push(el))
    // The parent hears of an event before the roots' own capturing listeners would, and the roots still do after a move.
    const targets = [...new Set(roots.map(root => root.parentNode!)), ...roots]
    // Hydrating while the event is still on its way down lets the new listeners get the original. A copy sent
    // afterwards would reach the ancestors twice, and toggle a checkbox back.
    const wake = (event: Event): void => {
      if (!roots.some(root => root.contains(event.target as Node))) return
      hydrate()
      treatAsNew(event)
    }
    for (const target of targets) for (const type of types) target.addEventListener(type, wake, true)
    return () => targets.forEach(target => types.forEach(type => target.removeEventListener(type, wake, true)))
  }
}
