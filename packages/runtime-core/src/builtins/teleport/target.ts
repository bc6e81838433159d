/** Finds where a `Teleport` points, and reserves a place there. */
import { isString } from '@vuelo/shared'
import type { HostNode, RendererOptions } from '../../model'
import { Order, queuePostCallback } from '../../scheduler'
import { createMarker } from '../marker'

type Host = RendererOptions<HostNode>

/** Two nodes, and the place between them. */
export interface Bounds {
  start: HostNode
  end: HostNode
}

/** A place in a target. It is kept while the content is elsewhere, so that those which share a target keep their order. */
export interface Target extends Bounds {
  /** The selector or element that led to it. */
  to: unknown
  element: HostNode
  /** Other code has emptied the element, so the bounds are in none. */
  isWiped?: boolean
}

export function lookUp(host: Host, to: unknown): HostNode {
  try {
    return isString(to) ? host.querySelector?.(to) : to
  } catch {
    // A malformed selector matches nothing, and gets the same warning.
    return null
  }
}

/** Whether nobody has emptied the target since. */
export const isIntact = (host: Host, { element, end }: Target): boolean => host.parentNode(end) === element

export function createBounds(host: Host, container: HostNode): Bounds {
  const bounds = { start: createMarker(host), end: createMarker(host) }
  host.insert(bounds.start, container, null)
  host.insert(bounds.end, container, null)
  return bounds
}

export function removeBounds(host: Host, { start, end }: Bounds): void {
  host.remove(start)
  host.remove(end)
}

const lent = /* @__PURE__ */ new WeakSet<Bounds>()

/** Puts parked content into its target for one round of hooks, which ends before anything is painted. */
export function lendForHooks(host: Host, parking: Bounds, to: unknown): void {
  if (lent.has(parking)) return
  const container = host.parentNode(parking.end)
  lent.add(parking)
  queuePostCallback(() => {
    const element = lookUp(host, to)
    if (element) host.insert(container, element, null)
  }, Order.First)
  queuePostCallback(() => {
    lent.delete(parking)
    host.remove(container)
  }, Order.AfterAll)
}

export function describeMissing(to: unknown): string {
  return isString(to)
    ? `The <Teleport> target "${to}" matches no element.`
    : `<Teleport> needs a selector or an element as "to", not ${String(to)}.`
}
