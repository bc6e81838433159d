/**
 * Turns components and vnodes into HTML.
 *
 * Invariant: the markers are those that compiled templates write themselves, and that hydration expects.
 */
import {
  type Chunk,
  type Component,
  InternalInstance,
  createVNode,
  type Data,
  ErrorCodes,
  getCurrentInstance,
  guardBlocks,
  handleError,
  inheritedAttrs,
  type Instance,
  isRootOf,
  Kind,
  mergeProps,
  ownChildren,
  type Push,
  renderRoot,
  type ServerRender,
  setupComponent,
  ShapeFlag,
  soleChild,
  swapRenderingInstance,
  toVNode,
  type VNode,
  type VNodeChild,
} from '@vuelo/runtime-core'
import { cached, holdsOnlyText } from '@vuelo/shared'
import { ssrRenderAttrs } from './attributes'
import { escapeComment, escapeHtml, isSafeName, toElementText } from './escape'
import { mapChunk, Output } from './output'

const VOID_TAGS = /* @__PURE__ */ new Set([
  'area',
  'base',
  'br',
  'col',
  'embed',
  'hr',
  'img',
  'input',
  'link',
  'meta',
  'param',
  'source',
  'track',
  'wbr',
])

/** Renders a component that a compiled template uses. */
export function ssrRenderComponent(
  type: Component | string,
  props?: Data | null,
  slots?: unknown,
  parent?: Instance | null,
  slotScopeId?: string,
): Chunk {
  const vnode = createVNode(type, props, slots)
  parent ??= getCurrentInstance()
  if (vnode.kind === Kind.Component && parent?.server) return renderComponent(vnode, parent, parent.server, slotScopeId)
  const output = new Output()
  ssrRenderVNode(output.push, vnode, parent, slotScopeId)
  return output.result()
}

/** Renders any vnode. `slotScopeId` holds the `:slotted` style ids of the outlets around it. */
export function ssrRenderVNode(push: Push, vnode: VNode, parent: Instance | null, slotScopeId?: string): void {
  switch (vnode.kind) {
    case Kind.Element:
      return renderElement(push, vnode, parent, slotScopeId)
    case Kind.Component: {
      const server = (parent ?? getCurrentInstance())?.server
      if (!server) throw new Error('A component can be written only within a render. Use renderToString() instead.')
      return push(renderComponent(vnode, parent, server, slotScopeId))
    }
    case Kind.BuiltIn:
      return vnode.behaviour!.serve!(vnode, push, parent!, (inner, into) =>
        ssrRenderVNode(into, inner, parent, slotScopeId),
      )
    case Kind.Text:
      return push(escapeHtml(vnode.children))
    case Kind.Comment:
      return push(vnode.children ? `<!--${escapeComment(vnode.children)}-->` : '<!---->')
    case Kind.Static:
      return push(vnode.children)
    case Kind.Fragment:
      push('<!--[-->')
      renderChildren(
        push,
        ownChildren(vnode),
        parent,
        vnode.slotScopeIds ? [slotScopeId ?? [], vnode.slotScopeIds].flat().join(' ') : slotScopeId,
      )
      push('<!--]-->')
  }
}

export function renderChildren(
  push: Push,
  children: VNode[],
  parent: Instance | null,
  slotScopeId: string | undefined,
): void {
  for (let index = 0; index < children.length; index++) ssrRenderVNode(push, children[index], parent, slotScopeId)
}

/** A promise in the result never rejects: an error fails the whole render instead. */
export function renderComponent(
  vnode: VNode,
  parent: Instance | null,
  server: ServerRender,
  slotScopeId?: string,
): Chunk {
  const instance: Instance = new InternalInstance(vnode, parent, null, server)
  server.own(instance.scope)
  server.componentCount++
  // A vnode that was made outside any render may be shared by all requests.
  if (vnode.ctx === null) server.own({ stop: () => vnode.component === instance && (vnode.component = null) })
  const pendingSetup = setupComponent(instance)
  if (!pendingSetup && !instance.hooks.serverPrefetch) return renderInstance(instance, slotScopeId)
  return prefetch(instance, pendingSetup).then(() => renderInstance(instance, slotScopeId))
}

async function prefetch(instance: Instance, pendingSetup: Promise<void> | undefined): Promise<void> {
  await pendingSetup?.catch(error => instance.server!.fail(error))
  // Each hook reports its own failure.
  if (instance.scope.active) await Promise.allSettled(instance.hooks.serverPrefetch?.map(async hook => hook()) ?? [])
}

function renderInstance(instance: Instance, slotScopeId: string | undefined): Chunk {
  const { type, render, declarations } = instance
  // The render may have failed or been cancelled in the meantime.
  if (!instance.scope.active) return ''
  const output = new Output()
  const outer = swapRenderingInstance(instance)
  try {
    if (render && (render === declarations.options.ssrRender || type.__ssrInlineRender || '_ssr' in render)) {
      const { proxy, props, setupState, data, ctx } = instance
      const attrs = rootProps(instance, slotScopeId)
      guardBlocks(render, undefined, [proxy, output.push, instance, attrs, props, setupState, data, ctx])
    } else {
      ssrRenderVNode(
        output.push,
        (instance.subTree = renderRoot(instance)),
        instance,
        slotScopeId && isSingleRoot(instance) ? slotScopeId : undefined,
      )
    }
    return output.result()
  } catch (error) {
    return reportFailedRender(error, instance)
  } finally {
    swapRenderingInstance(outer)
  }
}

function reportFailedRender(error: unknown, instance: Instance): string {
  try {
    handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
  } catch (thrownByHook) {
    instance.server!.fail(thrownByHook)
  }
  return '<!---->'
}

const isSingleRoot = ({ subTree }: Instance): boolean => subTree.kind !== Kind.Fragment || !!soleChild(subTree)

/** What a compiled template puts on its root: the attributes that fall through, and the ancestors' style ids. */
function rootProps(instance: Instance, slotScopeId: string | undefined): Data | undefined {
  let props = inheritedAttrs(instance)
  if (instance.vnode.dirs) props = withDirectiveProps(instance.vnode, props)
  for (const id of scopeIds(instance.vnode, instance.parent, slotScopeId) ?? []) (props ??= {})[id] = ''
  return props
}

/** A vnode's own id, those of the components that it is the root of, and those of its slots. */
function scopeIds(vnode: VNode, parent: Instance | null, slotScopeId: string | undefined): Set<string> | undefined {
  let ids: Set<string> | undefined
  for (; ; parent = parent.parent) {
    if (vnode.scopeId) (ids ??= new Set()).add(vnode.scopeId)
    if (!parent || !isRootOf(parent, vnode)) break
    vnode = parent.vnode
  }
  if (slotScopeId) for (const id of slotScopeId.match(/\S+/g) ?? []) (ids ??= new Set()).add(id)
  return ids
}

function withDirectiveProps(vnode: VNode, props: Data | null | undefined): Data {
  return mergeProps(props, ...vnode.dirs!.map(binding => binding.dir.getSSRProps?.(binding, vnode)))
}

/** The fewer pieces the HTML is joined from the faster, so a tag's own are put together once. */
const describeTag = /* @__PURE__ */ cached(tag => {
  if (!isSafeName(tag)) throw new Error(`${JSON.stringify(tag)} is not a valid tag name.`)
  return { opening: `<${tag}`, end: `</${tag}>`, isVoid: VOID_TAGS.has(tag), isText: holdsOnlyText(tag) }
})

function renderElement(push: Push, vnode: VNode, parent: Instance | null, slotScopeId: string | undefined): void {
  const tag = vnode.type as string
  const { opening, end, isVoid, isText } = describeTag(tag)
  const props = vnode.dirs ? withDirectiveProps(vnode, vnode.props) : vnode.props
  let start = props === null ? opening : opening + ssrRenderAttrs(props, tag)
  // A compiled template hands its root the ids among its attributes.
  const ids = scopeIds(vnode, parent, slotScopeId)
  if (ids) for (const id of ids) if (props === null || !(id in props)) start += ` ${id}`
  start += '>'
  if (isVoid) return push(start)

  const text = props?.textContent ?? (tag === 'textarea' ? props?.value : undefined)
  if (props?.innerHTML != null) push(`${start}${String(props.innerHTML)}${end}`)
  else if (isText) {
    const output = new Output()
    if (text == null && vnode.shapeFlag & ShapeFlag.ArrayChildren)
      renderChildren(output.push, ownChildren(vnode), parent, undefined)
    else output.push(escapeHtml(String(text ?? vnode.children ?? '')))
    for (const chunk of [start, mapChunk(output.result(), html => toElementText(html, tag, props?.type)), end])
      push(chunk)
  } else if (text != null) push(`${start}${escapeHtml(String(text))}${end}`)
  else if (!(vnode.shapeFlag & ShapeFlag.ArrayChildren)) push(`${start}${escapeHtml(vnode.children ?? '')}${end}`)
  else {
    push(start)
    // Nothing will be patched, so a text needs no vnode, nor the list a copy.
    for (const child of vnode.children as VNodeChild[]) {
      if (typeof child === 'string') push(escapeHtml(child))
      else ssrRenderVNode(push, toVNode(child), parent, slotScopeId)
    }
    push(end)
  }
}
