/**
 * Writes a `Teleport` on a server: two markers in its place, and its content into `context.teleports`.
 *
 * Invariant: the contents of one target can be told apart by a client that hydrates them in another order.
 */
import { isPresent } from '@vuelo/shared'
import { warnAbout } from '../../dev/warning'
import { Marker } from '../../hydration/markers'
import type { Instance } from '../../model'
import type { Push, ServerRender } from '../../serverRender'

/** Parts of the tree that are set up in one synchronous pass have one label, and within a pass the order is fixed. */
export const labelOf = (parent: Instance | null): string => parent?.ids.prefix.replaceAll('-', '.') ?? ''

/** The labels of each render, by target. */
const labels = /* @__PURE__ */ new WeakMap<ServerRender, Map<string, Set<string>>>()

/** By context. */
const filledTargets = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** What `<Teleport>` compiles to on a server. */
export function ssrRenderTeleport(
  push: Push,
  writeContent: (push: Push) => void,
  target: unknown,
  disabled: unknown,
  parent: Instance,
): void {
  const isInPlace = isPresent(disabled)
  push(`<!--${Marker.TeleportStart}-->`)
  if (typeof target === 'string' && target) writeToTarget(target, parent, isInPlace ? undefined : writeContent)
  else if (__DEV__ && !isInPlace)
    warnAbout(parent, `On a server, <Teleport> needs a selector as "to", not ${String(target)}.`)
  if (isInPlace) writeContent(push)
  push(`<!--${Marker.TeleportEnd}-->`)
}

function writeToTarget(target: string, parent: Instance, writeContent: ((push: Push) => void) | undefined): void {
  const server = parent.server!
  const label = labelOf(parent)
  const byTarget = labels.get(server) ?? new Map<string, Set<string>>()
  const sharers = (byTarget.get(target) ?? new Set<string>()).add(label)
  labels.set(server, byTarget.set(target, sharers))
  server.renderAside(
    push => writeContent?.(push),
    html => {
      const teleports = (server.context.teleports ??= {}) as Record<string, string>
      const start = label && sharers.size > 1 ? `${Marker.TargetStart} ${label}` : Marker.TargetStart
      // Renders that share a context add to it, but replace what its owner has put there.
      const targets = filledTargets.get(server.context) ?? new Set<string>()
      const earlier = (targets.has(target) && teleports[target]) || ''
      filledTargets.set(server.context, targets.add(target))
      teleports[target] = `${earlier}<!--${start}-->${html}<!--${Marker.TargetEnd}-->`
    },
  )
}
