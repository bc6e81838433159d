/**
 * Warns of duplicate keys. Development only.
 *
 * Only among children that are being rearranged: elsewhere they do no harm, and test suites fail on any warning.
 */
import { Kind } from '../flags'
import type { HostNode, VNode } from '../model'
import { warnOnce } from './warning'

export function checkKeys(children: VNode[], container: HostNode): void {
  const keys = new Set<unknown>()
  for (const { key, kind, ctx } of children) {
    // A slot's outlet is keyed by its name, and may well be there twice.
    if (key == null || (kind === Kind.Fragment && String(key).startsWith('_'))) continue
    if (keys.has(key))
      return warnOnce(
        ctx,
        `Duplicate keys in one list: ${String(key)}. Give each child its own.`,
        ctx ?? (container as object),
      )
    keys.add(key)
  }
}
