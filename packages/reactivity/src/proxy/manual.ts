/** `track` and `trigger`, for state that no proxy guards. */
import { isArray } from '@vuelo/shared'
import type { TrackOpTypes, TriggerOpTypes } from '../enums'
import { tick } from '../graph/clock'
import { trackingSubscriber } from '../graph/tracking'
import { toRaw } from '../marks'
import { CollectionView } from './collectionView'
import { ObjectView, type WriteType } from './objectView'
import { homeOf } from './reactive'
import { findAnyHome, setOtherHome } from './registry'
import { Mode, type View } from './view'

type Home = ObjectView<object> | CollectionView

/** Makes the running effect depend on a key of any object. */
export function track(target: object, key: unknown): void
export function track(target: object, type: `${TrackOpTypes}`, key: unknown): void
export function track(target: object, type: unknown, key?: unknown): void {
  if (!trackingSubscriber()) return
  if (arguments.length < 3) return track(target, 'get', type)
  const raw = toRaw(target)
  let home = findAnyHome(raw) ?? homeOf(raw)
  if (!home) setOtherHome(raw, (home = new ObjectView(raw, Mode.Reactive)))
  ;(home as Home).track(type as TrackOpTypes, normaliseKey(home, key))
}

/** Notifies whatever depends on a key of any object. `trigger(target, 'clear')` notifies every key. */
export function trigger(target: object, key: unknown): void
export function trigger(
  target: object,
  type: `${TriggerOpTypes}`,
  key?: unknown,
  newValue?: unknown,
  oldValue?: unknown,
  oldTarget?: unknown,
): void
export function trigger(target: object, type: unknown, key?: unknown, newValue?: unknown, oldValue?: unknown): void {
  if (arguments.length < 3 && type !== 'clear') return trigger(target, 'set', type)
  const home = findAnyHome(toRaw(target)) as Home | undefined
  tick()
  if (!home) return
  // The array's old length is not known, so neither is the range that changed.
  if (type === 'clear' || (isArray(home.raw) && (key === 'length' || type === 'add'))) home.notifyAll()
  else home.notify(type as WriteType, normaliseKey(home, key), newValue, oldValue)
}

/** Traps are given numbers as strings. */
export function normaliseKey(home: View, key: unknown): unknown {
  return typeof key === 'number' && !(home instanceof CollectionView) ? String(key) : key
}
