/** Knows which component is being set up, as far as watchers need to. */
import type { TaskOwner } from './scheduler'

export type WatchHost = TaskOwner

let host: WatchHost | null = null

export const currentHost = (): WatchHost | null => host

/** Returns the component that was current, for the caller to put back in `finally`. */
export function swapHost(next: WatchHost | null): WatchHost | null {
  const outer = host
  host = next
  return outer
}
