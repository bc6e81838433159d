/** What interpolations, lists and slots in a template compile to on a server. */
import {
  type Chunk,
  type Push,
  type Data,
  getTransitionRawChildren,
  hasContent,
  type Instance,
  renderList,
  toVNode,
  type VNodeChild,
} from '@vuelo/runtime-core'
import { type AnyFunction, isArray, isString, type Loose, toDisplayString } from '@vuelo/shared'
import { escapeHtml } from './escape'
import { Output } from './output'
import { renderChildren } from './tree'

/** The escaped text of `{{ value }}`. */
export function ssrInterpolate(value: unknown): string {
  return typeof value === 'number' ? String(value) : escapeHtml(toDisplayString(value))
}

/** Calls `render` for each item of a `v-for`. */
export function ssrRenderList(source: unknown, render: (item: Loose, keyOrIndex: Loose, index?: number) => void): void {
  renderList(source, render)
}

/** Renders a `<slot>` outlet as a fragment. */
export const ssrRenderSlot: typeof ssrRenderSlotInner = (
  slots,
  name,
  props,
  fallback,
  push,
  parent,
  slotScopeId,
  isInTransition,
) => {
  push('<!--[-->')
  ssrRenderSlotInner(slots, name, props, fallback, push, parent, slotScopeId, isInTransition)
  push('<!--]-->')
}

/** Renders a slot's content, or the fallback if that is nothing but comments. */
export function ssrRenderSlotInner(
  slots: Record<string, AnyFunction | undefined>,
  name: string,
  props: Data | null,
  fallback: (() => void) | null,
  push: Push,
  parent: Instance,
  slotScopeId?: string,
  isInTransition?: boolean,
): void {
  const output = new Output()
  const server = parent?.server
  const count = server?.componentCount
  let isFilled = false
  let mayHideText = false
  const chunks: Chunk[] | undefined = isInTransition ? [] : undefined
  const collect: Push = chunk => {
    isFilled ||= !isOnlyComments(chunk)
    mayHideText ||= !isFilled && (chunk as string).includes('<!--[-->')
    if (!chunks) output.push(chunk)
    else if (chunk !== '') chunks.push(chunk)
  }
  // A compiled slot pushes its HTML, and one written by hand returns vnodes.
  const vnodes: VNodeChild = slots[name]?.(props ?? {}, collect, parent, slotScopeId ? ` ${slotScopeId}` : '')
  if (chunks) for (const chunk of unwrap(chunks)) output.push(chunk)
  const hasVNodes = isArray(vnodes) && hasContent(vnodes)
  // A component is content even if it renders nothing, as it is on the client.
  isFilled ||= hasVNodes || server?.componentCount !== count
  // An empty interpolation just before a list leaves no trace in the HTML, so the vnodes have to tell.
  if (!isFilled && fallback && mayHideText && isCompiled(slots[name])) isFilled = hasContent(slots[name]!(props ?? {}))
  // An outlet that this slot is forwarded to learns of the content so, even if that leaves only comments.
  if (isFilled) push('')
  if (hasVNodes) {
    const children = vnodes.map(toVNode)
    renderChildren(push, isInTransition ? getTransitionRawChildren(children) : children, parent, slotScopeId)
  } else if (isFilled) push(output.result())
  else if (fallback) fallback()
  else if (isInTransition) push('<!---->')
}

/** A transition takes a lone list out of its fragment. Other markers cannot be told from a built-in's, so hydration drops them. */
function unwrap(chunks: Chunk[]): Chunk[] {
  const inner = chunks.slice(1, -1)
  if (chunks[0] !== '<!--[-->' || chunks.at(-1) !== '<!--]-->') return chunks
  let depth = 0
  for (const chunk of inner.filter(isString))
    for (const [, marker] of chunk.matchAll(/<!--([[\]])-->/g))
      if ((depth += marker === '[' ? 1 : -1) < 0) return chunks
  return inner
}

const isCompiled = (slot: AnyFunction | undefined): boolean => !!slot && '_c' in slot && !!slot._c

/** An empty interpolation is content, as it is on the client, and so is a teleport. */
const isOnlyComments = (chunk: Chunk): boolean =>
  typeof chunk === 'string' && chunk[1] === '!' && chunk.replace(/<!--(?!teleport )[^]*?-->/gy, '') === ''
