/**
 * Calls the `activated` and `deactivated` hooks within a kept page.
 *
 * Invariant: they follow from where a component is now and what it was last told, so they alternate however the page
 * is interrupted.
 */
import { callLifecycle } from '../../composables/lifecycle'
import { Presence } from '../../flags'
import type { Instance } from '../../model'
import { queuePostCallback } from '../../scheduler'
import type { BaseBranch } from '../branch'

const branchOf = (member: Instance): BaseBranch => member.branch as BaseBranch

/** The components that have such hooks, descendants before their ancestors. */
export function membersOf(page: BaseBranch): Instance[] {
  return page
    .withDescendants()
    .flatMap(branch => [...branch.members.keys()])
    .sort((a, b) => b.uid - a.uid)
}

/** Tells a component where it is now, unless it knows. */
export function announce(member: Instance): void {
  const { members, isOnScreen } = branchOf(member)
  if (member.presence !== Presence.Shown || members.get(member) !== !isOnScreen) return
  members.set(member, isOnScreen)
  callLifecycle(member, isOnScreen ? 'activated' : 'deactivated')
}

/** Counts what is shown as active, without calling its hooks. */
export function assumeActive(page: BaseBranch): void {
  for (const member of membersOf(page))
    if (member.presence === Presence.Shown) branchOf(member).members.set(member, true)
}

/** Deactivates what is active in a page that is about to be unmounted. */
export function deactivateForGood(page: BaseBranch): void {
  const active = membersOf(page).filter(member => branchOf(member).members.get(member))
  for (const member of active) branchOf(member).members.delete(member)
  if (active.length > 0) queuePostCallback(() => active.forEach(member => callLifecycle(member, 'deactivated')))
}
