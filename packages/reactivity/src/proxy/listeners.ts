/** Tells deep subscriptions what changed in a container, which a source's version cannot say. */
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

export function tellKeyChanged(home: View, key: unknown, wasRemoved: boolean): void {
  tellListeners(home, (listener, view) => listener.keyChanged(view, key, wasRemoved))
}

export function tellReplaced(home: View): void {
  tellListeners(home, (listener, view) => listener.replaced(view))
}
