/** What interpolations, lists and slots in a template compile to on a server. */
import {
  type Chunk,
  Comment,
  Fragment,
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
  const collect: Push = chunk => {
    isFilled ||= !isOnlyComments(chunk)
    mayHideText ||= !isFilled && (chunk as string).includes('<!--[-->')
    output.push(chunk)
  }
  // A compiled slot pushes its HTML, and one written by hand returns vnodes.
  const call: SlotCall = to => slots[name]?.(props ?? {}, to, parent, slotScopeId ? ` ${slotScopeId}` : '')
  const vnodes = isInTransition ? callInTransition(call, isCompiled(slots[name]), collect) : call(collect)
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

type SlotCall = (push?: Push) => VNodeChild

const isCompiled = (slot: AnyFunction | undefined): boolean => !!slot && '_c' in slot && !!slot._c

/**
 * A transition takes its children out of their fragments and drops comments, which in general only vnodes allow. But
 * the server's compiler knows more than they do, such as a select's chosen option, so it writes what is flat enough.
 */
function callInTransition(call: SlotCall, canPush: boolean, push: Push): VNodeChild {
  const vnodes = call()
  if (!canPush || !isArray(vnodes)) return vnodes
  const given = vnodes.map(toVNode)
  const isWrapped = given.length === 1 && given[0].type === Fragment
  const children = isWrapped ? (given[0].children as VNodeChild[]).map(toVNode) : given
  if (children.length === 0 || children.some(({ type }) => type === Fragment || type === Comment)) return vnodes
  const chunks: Chunk[] = []
  const result = call(chunk => void (chunk !== '' && chunks.push(chunk)))
  const [first, last] = [chunks[0], chunks.at(-1)]
  if (isWrapped && isString(first) && isString(last)) {
    chunks[0] = first.replace(/^<!--\[-->/, '')
    chunks.push((chunks.pop() as string).replace(/<!--]-->$/, ''))
  }
  chunks.forEach(chunk => push(chunk))
  return result
}

/** An empty interpolation is content, as it is on the client, and so is a teleport. */
const isOnlyComments = (chunk: Chunk): boolean =>
  typeof chunk === 'string' && chunk[1] === '!' && chunk.replace(/<!--(?!teleport )[^]*?-->/gy, '') === ''
