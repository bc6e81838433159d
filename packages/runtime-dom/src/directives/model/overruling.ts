/**
 * Tells a choice that the app has taken back from one that it has yet to store.
 *
 * Either way the next render finds the model as it was. But only taking it back writes the same state a second time.
 */
import { type Instance, type Link, nextTick } from '@vuelo/runtime-core'

/** What the latest choice has written, each with the version that this gave it. Kept for the tick. */
const written = /* @__PURE__ */ new Map<Link['source'], number>()

/** To be called just after a choice has been handed to the model of a control in this component's template. */
export function noteChoice(owner: Instance | null): void {
  written.clear()
  for (let link = owner?.effect?._sources; link; link = link.nextSource)
    if (link.version !== link.source._version) written.set(link.source, link.source._version)
  void nextTick(() => written.clear())
}

export function isChoiceOverruled(): boolean {
  for (const [source, version] of written) if (source._version !== version) return true
  return false
}
