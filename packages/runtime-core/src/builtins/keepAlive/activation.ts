/**
 * Calls the `activated` and `deactivated` hooks within a kept page.
 *
 * Invariant: they follow from where a component is now and what it was last told, so they alternate however the page
 * is interrupted. One that joins a page which is shown already is told nothing until that is put away.
 */
import { Presence } from '../../flags'
import type { Instance } from '../../model'
import { createTask, Phase, queueTask } from '../../scheduler'
import type { BaseBranch } from '../branch'

const branchOf = (member: Instance): BaseBranch => member.branch as BaseBranch

/** The components that have such hooks, descendants before their ancestors. */
export function membersOf(page: BaseBranch): Instance[] {
  return page
    .withDescendants()
    .flatMap(branch => [...branch.members.keys()])
    .sort((a, b) => b.uid - a.uid)
}

/** The page is arriving, so all that is in it by now is to be activated. */
export function expectActivation(page: BaseBranch, onlyUnmounted = false): void {
  for (const { members } of page.withDescendants())
    for (const [member, isActive] of members)
      if (!onlyUnmounted || member.presence !== Presence.Shown) members.set(member, isActive ?? false)
}

/** One that is mounted in a page which is put away is told nothing until that comes back. */
export function startInactive(member: Instance): void {
  const { members } = branchOf(member)
  if (members.has(member)) members.set(member, members.get(member) ?? false)
}

/** Tells a component where it is now, unless it knows. `root` is the page's own component. */
export function announce(member: Instance, root: Instance, called?: Set<unknown>): void {
  const { members, isOnScreen } = branchOf(member)
  if (member.presence !== Presence.Shown || !members.has(member) || (members.get(member) ?? true) === isOnScreen) return
  members.set(member, isOnScreen)
  tell(member, isOnScreen ? 'activated' : 'deactivated', root, called)
}

/** Deactivates what is active in a page that is about to be unmounted. */
export function deactivateForGood(page: BaseBranch, root: Instance): void {
  const active = membersOf(page).filter(
    member => member.presence === Presence.Shown && branchOf(member).members.get(member) !== false,
  )
  for (const member of active) branchOf(member).members.delete(member)
  const task = createTask(() => active.forEach(member => tell(member, 'deactivated', root)))
  if (active.length > 0 && !page.postpone(task)) queueTask(task, Phase.Post)
}

/**
 * As in Vue, the hooks of descendants run last first, within one component too.
 *
 * @param called A function that several rows have registered, such as one that fetches for them all, runs once.
 */
export function tell(member: Instance, name: 'activated' | 'deactivated', root: Instance, called = new Set()): void {
  const hooks = [...(member.hooks[name] ?? [])]
  for (const hook of member === root ? hooks : hooks.reverse()) {
    const given = (hook as { given?: unknown }).given ?? hook
    if (!called.has(given) && called.add(given)) hook()
  }
}
