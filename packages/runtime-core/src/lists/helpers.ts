/** The two helpers of compiled templates through which fine-grained lists come in. Without the option they only forward. */
import { trackingSubscriber } from '@vuelo/reactivity'
import type { AnyFunction, Loose } from '@vuelo/shared'
import { renderingInstance } from '../current'
import type { Instance } from '../model'
import { isInListBlock } from '../vnode/block'
import { renderList as renderWholeList } from '../vnode/lists'
import { withCtx as tieToOwner } from '../vnode/slots'
import { DeferredList } from './deferredList'
import { readEntries } from './entries'
import { outlineOf } from './outline'
import { type Author, Recipe } from './recipe'
import { Row } from './row'
import { surround } from './surroundings'

/** Calls `render` for each item of an array, string, iterable or object, or for each number from 1 to `source`. */
export function renderList<Result>(
  source: unknown,
  render: (item: Loose, keyOrIndex: Loose, index: Loose, cached?: Result) => Result,
  cache?: unknown[],
  cacheIndex = 0,
): Result[] {
  const owner = renderingInstance()
  if (!owner?.fineGrainedLists) return renderWholeList(source, render, cache, cacheIndex)
  const outline = outlineOf(render)
  if (outline.hasOnce) owner.rendersWhole = true
  // The rows of a constant belong to the block around them, and those of a `v-memo` follow its rules.
  const author = isInListBlock() && !cache && !owner.rendersWhole ? currentAuthor() : undefined
  const entries = author && readEntries(source)
  if (!entries) return renderWholeList(source, surround(render, outline), cache, cacheIndex)
  return new DeferredList(new Recipe(entries, render, outline, owner, author)).children as Result[]
}

/** Ties a slot to the component that wrote it, whose refs and scoped styles apply wherever it is rendered. */
export function withCtx(slot: AnyFunction, owner = renderingInstance()): AnyFunction {
  return tieToOwner(owner?.fineGrainedLists ? surround(slot) : slot, owner)
}

/** Nothing on a server, or where a computed or a watcher calls a slot. */
function currentAuthor(): Author | undefined {
  const subscriber = trackingSubscriber() as (Author & { instance?: Instance }) | undefined
  const isRender = subscriber instanceof Row || (subscriber && subscriber.instance?.effect === (subscriber as unknown))
  return isRender && !subscriber.instance.rendersWhole ? subscriber : undefined
}
