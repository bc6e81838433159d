/** Calls the `onTrack` and `onTrigger` hooks. Development only. */
import type { TrackOpTypes, TriggerOpTypes } from '../enums'
import { type DebuggerEventExtraInfo, Flag, type Subscriber } from './node'
import { runDetached, trackingSubscriber } from './tracking'

/** Hooks are user code, so they wait here until the write has marked the whole graph. */
const triggered = /* @__PURE__ */ new Set<Subscriber>()

/** Returns whether the subscriber is going to be told of this write. */
export function noteTriggered(subscriber: Subscriber): boolean {
  if ((subscriber._flags & (Flag.Running | Flag.MayRecurse)) === Flag.Running) return false
  triggered.add(subscriber)
  return true
}

/** Whether a hook is waiting to be told of the present write. */
export const isWriteAwaited = (): boolean => triggered.size > 0

export function announceRead(target: object, type: `${TrackOpTypes}`, key: unknown): void {
  const effect = trackingSubscriber()
  if (effect?.onTrack) runDetached(() => effect.onTrack!({ effect, target, type: type as TrackOpTypes, key }))
}

export function announceWrite(
  target: object,
  type: `${TriggerOpTypes}`,
  key: unknown,
  newValue?: unknown,
  oldValue?: unknown,
  oldTarget?: DebuggerEventExtraInfo['oldTarget'],
): void {
  if (isWriteAwaited()) callTriggerHooks({ target, type: type as TriggerOpTypes, key, newValue, oldValue, oldTarget })
}

function callTriggerHooks(write: DebuggerEventExtraInfo): void {
  const effects = [...triggered]
  triggered.clear()
  for (const effect of effects) {
    try {
      runDetached(() => effect.onTrigger?.({ effect, ...write }))
    } catch (error) {
      // Throwing here would leave the write's effects in the queue.
      console.error(error)
    }
  }
}
