/** Hydrates a `Teleport`: its markers in place, and its content wherever the server's was put. */
import { isMarker, Marker, NodeType } from '../../hydration/markers'
import type { Hydrator, Renderer, VNode } from '../../model'
import { ownChildren } from '../../vnode/vnode'
import { Portal } from './portal'
import { labelOf } from './server'
import { type Bounds, lookUp } from './target'

/** For each target, the start markers that no teleport has claimed: by label, last first. */
const unclaimed = /* @__PURE__ */ new WeakMap<Element, Map<string, Node[]>>()
const seen = /* @__PURE__ */ new WeakSet<Node>()

export function adoptTeleport(hydrator: Hydrator, outer: Renderer, vnode: VNode): boolean {
  if (!isMarker(hydrator.node, Marker.TeleportStart)) return false
  const portal = new Portal(outer, vnode)
  const target = lookUp(outer.host, vnode.props?.to) as Element | null
  const start = target && claimStart(target, labelOf(outer.parent))
  const inTarget = start && hydrator.at(target, start.nextSibling)
  const adoptIn = (place: Hydrator, renderer: Renderer, children: VNode[]): Node => {
    place.adoptChildren(renderer, children)
    return place.takeEnd(renderer)
  }

  vnode.el = hydrator.take()
  if (!portal.isDisabled) vnode.anchor = adoptIn(hydrator, outer, [])
  if (portal.isDisabled || inTarget) {
    portal.adopt(target, (renderer): Bounds | undefined => {
      if (portal.isDisabled) vnode.anchor = adoptIn(hydrator, renderer, ownChildren(vnode))
      return inTarget
        ? { start, end: adoptIn(inTarget, renderer, portal.isDisabled ? [] : ownChildren(vnode)) }
        : undefined
    })
  } else if (target) hydrator.at(target, null).reportMissing(outer, ownChildren(vnode))
  portal.mount()
  return true
}

function claimStart(target: Element, label: string): Node | undefined {
  const take = (starts?: Map<string, Node[]>): Node | undefined => starts?.get(label)?.pop() ?? starts?.get('')?.pop()
  const known = take(unclaimed.get(target))
  return known?.parentNode === target ? known : take(findStarts(target))
}

function findStarts(target: Element): Map<string, Node[]> {
  const starts = unclaimed.get(target) ?? new Map<string, Node[]>()
  for (let node = target.lastChild; node; node = node.previousSibling) {
    if (node.nodeType !== NodeType.Comment || !node.nodeValue!.startsWith(Marker.TargetStart) || seen.has(node))
      continue
    const label = node.nodeValue!.slice(Marker.TargetStart.length + 1)
    if (!starts.has(label)) starts.set(label, [])
    starts.get(label)!.push(node)
    seen.add(node)
  }
  unclaimed.set(target, starts)
  return starts
}
