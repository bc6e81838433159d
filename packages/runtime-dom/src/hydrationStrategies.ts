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
    const observer = new IntersectionObserver(
      entries => entries.some(entry => entry.isIntersecting) && hydrate(),
      options,
    )
    forEachElement(el => observer.observe(el))
    return () => observer.disconnect()
  }
}

/** Hydrates as soon as the media query matches. */
export function hydrateOnMediaQuery(query: string): HydrationStrategy {
  return hydrate => {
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
    const parent = roots[0]?.parentNode
    // Hydrating while the event is still on its way down lets the new listeners get the original. A copy sent
    // afterwards would reach the ancestors twice, and toggle a checkbox back.
    const wake = (event: Event): void => {
      if (!roots.some(root => root.contains(event.target as Node))) return
      hydrate()
      treatAsNew(event)
    }
    for (const type of types) parent?.addEventListener(type, wake, true)
    return () => types.forEach(type => parent?.removeEventListener(type, wake, true))
  }
}
