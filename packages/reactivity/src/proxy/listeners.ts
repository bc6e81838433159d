/** Tells deep subscriptions what changed in a container, which a source's version cannot say. */
import type { Derived, Link } from '../graph/node'
import { markAhead } from '../graph/push'
import { findSource } from './keyTable'
import type { ListenerHandle, View, WriteListener } from './view'

export function addListener(view: View, handle: ListenerHandle): void {
  const { listeners } = view
  if (listeners === undefined) view.listeners = handle
  else if (!(listeners instanceof Set)) view.listeners = new Set([listeners, handle])
  else {
    listeners.add(handle)
    // Sweeping at powers of two keeps dead handles in proportion, at a constant cost for each.
    if ((listeners.size & (listeners.size - 1)) === 0) listenersOf(view)
  }
}

export function removeListener(view: View, handle: ListenerHandle): void {
  const { listeners } = view
  if (listeners instanceof Set) listeners.delete(handle)
  if (listeners === handle || (listeners instanceof Set && listeners.size === 0)) view.listeners = undefined
}

/** The live listeners of one view. Dead ones are removed on the way. */
export function listenersOf(view: View): WriteListener[] {
  const live: WriteListener[] = []
  const { listeners } = view
  for (const handle of listeners instanceof Set ? listeners : listeners ? [listeners] : []) {
    const listener = handle.deref()
    if (listener) live.push(listener)
    else removeListener(view, handle)
  }
  return live
}

/** A quick test that spares most writes the closure that `tellListeners` takes. */
export const mayHaveListeners = (home: View): boolean => home.listeners !== undefined || home.nextView !== undefined

export function tellListeners(home: View, tell: (listener: WriteListener, view: View) => void): void {
  for (let view: View | undefined = home; view !== undefined; view = view.nextView) {
    if (view.listeners !== undefined) for (const listener of listenersOf(view)) tell(listener, view)
  }
}

/**
 * Wakes the deep watchers as if they were among the readers of `key`, which is about to be marked. They have no links
 * to give them a place there, so each goes ahead of the first watcher that was made after it.
 */
export function wakeAmongReaders(home: View, key: unknown): void {
  const waiting: WriteListener[] = []
  tellListeners(home, listener => listener.wake && waiting.push(listener))
  waiting.sort((a, b) => b.birth! - a.birth!)
  for (let link = findSource(home, key)?._subscribers; link && waiting.length > 0; link = link.nextSubscriber) {
    const birth = birthBehind(link)
    while (waiting.length > 0 && waiting[waiting.length - 1].birth! < birth) waiting.pop()!.wake!()
    if (waiting.length > 0) markAhead(link)
  }
  while (waiting.length > 0) waiting.pop()!.wake!()
}

/** Computeds may form a cycle, so the search for the watcher behind one is kept short. */
const MAX_COMPUTEDS = 8

function birthBehind(first: Link): number {
  let link: Link | undefined = first
  for (let steps = 0; link && steps < MAX_COMPUTEDS; steps++) {
    if (link.subscriber.birth) return link.subscriber.birth
    link = (link.subscriber as Partial<Derived>)._subscribers
  }
  return 0
}

export function tellKeyChanged(home: View, key: unknown, wasRemoved: boolean): void {
  tellListeners(home, (listener, view) => listener.keyChanged(view, key, wasRemoved))
}

export function tellReplaced(home: View): void {
  tellListeners(home, (listener, view) => listener.replaced(view))
}
