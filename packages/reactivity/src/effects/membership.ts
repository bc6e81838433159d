/**
 * Knows which scope is current, and keeps each scope's members in a ring.
 *
 * Invariant: a member is in a ring only until it stops, and leaves it in constant time.
 */
import { isIndexKey } from '@vuelo/shared'

export interface RingNode {
  previousMember: RingNode | undefined
  nextMember: RingNode | undefined
}

export interface Member extends RingNode {
  stop(): void
  pause(): void
  resume(): void
}

export interface Owner {
  readonly active: boolean
  /** The ring's fixed point: it comes before the first effect and after the last. */
  readonly effectRing: RingNode
}

let current: Owner | undefined

export const currentOwner = (): Owner | undefined => current

/** Returns the owner that was current, for the caller to put back. */
export function swapOwner(owner: Owner | undefined): Owner | undefined {
  const outer = current
  current = owner
  return outer
}

export function createRing(): RingNode {
  const ring: RingNode = { previousMember: undefined, nextMember: undefined }
  return (ring.previousMember = ring.nextMember = ring)
}

export function joinRing(ring: RingNode, member: RingNode): void {
  const last = ring.previousMember!
  member.previousMember = last
  member.nextMember = ring
  last.nextMember = ring.previousMember = member
}

export function leaveRing(member: RingNode): void {
  const { previousMember, nextMember } = member
  if (previousMember === undefined) return
  previousMember.nextMember = nextMember
  nextMember!.previousMember = previousMember
  member.previousMember = member.nextMember = undefined
}

export function takeFirst(ring: RingNode): Member {
  const member = ring.nextMember as Member
  leaveRing(member)
  return member
}

/** A copy, so that members may leave while the caller goes through it. */
export function membersOf<T extends Member>(ring: RingNode | undefined): T[] {
  const members: T[] = []
  for (let node = ring?.nextMember; node !== ring; node = node!.nextMember) members.push(node as T)
  return members
}

/** Like `membersOf`, but edits to the array are carried over to the ring. */
export function editableMembers(ring: RingNode): Member[] {
  const members = membersOf(ring)
  // A method such as `splice` has a member in two places for a moment, so places are counted.
  const places = new Map(members.map(member => [member, 1]))
  const count = (member: Member, change: number): void => {
    const before = places.get(member) ?? 0
    places.set(member, before + change)
    if (before === 0 || before + change === 0) leaveRing(member)
    if (before === 0) joinRing(ring, member)
  }
  const edit = (key: string | symbol, value?: unknown): void => {
    if (key === 'length') members.slice(value as number).forEach(member => count(member, -1))
    if (!isIndexKey(key)) return
    if (value) count(value as Member, 1)
    if (members[+key]) count(members[+key], -1)
  }
  return new Proxy(members, {
    set: (_, key, value) => (edit(key, value), Reflect.set(members, key, value)),
    deleteProperty: (_, key) => (edit(key), Reflect.deleteProperty(members, key)),
  })
}
