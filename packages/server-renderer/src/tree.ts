/**
 * Turns components and vnodes into HTML.
 *
 * Invariant: the markers are those that compiled templates write themselves, and that hydration expects.
 */
import {
  type Chunk,
  type Component,
  createLoneServer,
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
import { type AnyFunction, cached, holdsOnlyText, isFunction } from '@vuelo/shared'
import { ssrRenderAttrs } from './attributes'
import { escapeComment, escapeHtml, isSafeName, languageOf, toElementText } from './escape'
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
    case Kind.Component:
      return push(
        renderComponent(vnode, parent, (parent ?? getCurrentInstance())?.server ?? createLoneServer(), slotScopeId),
      )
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
  if (vnode.ctx === null && vnode !== server.given)
    server.own({ stop: () => vnode.component === instance && (vnode.component = null) })
  const pendingSetup = vnode.dirs ? setUpWithDirectives(instance) : setupComponent(instance)
  if (!pendingSetup && !instance.hooks.serverPrefetch) return renderInstance(instance, slotScopeId)
  return prefetch(instance, pendingSetup).then(() => renderInstance(instance, slotScopeId))
}

/** As from a template, what its directives give is among its props. The vnode may serve other requests too. */
function setUpWithDirectives(instance: Instance): Promise<void> | undefined {
  const { vnode } = instance
  const { props } = vnode
  vnode.props = withDirectiveProps(vnode, props)
  try {
    return setupComponent(instance)
  } finally {
    vnode.props = props
  }
}

async function prefetch(instance: Instance, pendingSetup: Promise<void> | undefined): Promise<void> {
  await pendingSetup?.catch(error => instance.server!.fail(error))
  // Each hook reports its own failure.
  if (instance.scope.active) await Promise.allSettled(instance.hooks.serverPrefetch?.map(async hook => hook()) ?? [])
}

function renderInstance(instance: Instance, slotScopeId: string | undefined): Chunk {
  // The render may have failed or been cancelled in the meantime.
  if (!instance.scope.active) return ''
  const output = new Output()
  const outer = swapRenderingInstance(instance)
  try {
    const render = writerOf(instance)
    instance.server!.output = render && output
    if (render) {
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
    instance.server!.output = undefined
    swapRenderingInstance(outer)
  }
}

/** The function that writes the component's HTML, if it has one. Otherwise it renders vnodes. */
function writerOf({ type, render, ssrRender, declarations }: Instance): AnyFunction | undefined {
  if (render && (type.__ssrInlineRender || '_ssr' in render)) return render
  return ssrRender ?? type.ssrRender ?? (render && render === declarations.options.ssrRender ? render : undefined)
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
function rootProps(instance: Instance, slotScopeId: string | undefined): Data {
  const props = inheritedAttrs(instance) ?? {}
  for (const id of scopeIds(instance.vnode, instance.parent, slotScopeId) ?? []) props[id] = ''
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
  // A compiled template hands its root the ids among its attributes, of which a function inherits only a few.
  if (parent && !parent.subTree && isFunction(vnode.type))
    for (const key in vnode.props)
      if (key.startsWith('data-v-') && vnode.props[key] === '') (ids ??= new Set()).add(key)
  if (slotScopeId) for (const id of slotScopeId.match(/\S+/g) ?? []) (ids ??= new Set()).add(id)
  return ids
}

function withDirectiveProps(vnode: VNode, props: Data | null | undefined): Data {
  return mergeProps(props, ...vnode.dirs!.map(binding => binding.dir.getSSRProps?.(binding, vnode)))
}

/** There the parser reads entities in every element. Where this is not known, the text is written to suit both. */
let isInSvg = false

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
    const language = isInSvg ? undefined : languageOf(tag, props?.type)
    const output = new Output()
    if (text == null && vnode.shapeFlag & ShapeFlag.ArrayChildren)
      renderChildren(output.push, ownChildren(vnode), parent, undefined)
    else output.push(escapeHtml(String(text ?? vnode.children ?? '')))
    for (const chunk of [start, mapChunk(output.result(), html => toElementText(html, language)), end]) push(chunk)
  } else if (text != null) push(`${start}${escapeHtml(String(text))}${end}`)
  else if (!(vnode.shapeFlag & ShapeFlag.ArrayChildren)) push(`${start}${escapeHtml(vnode.children ?? '')}${end}`)
  else {
    push(start)
    if (tag === 'svg' || tag === 'foreignObject') renderInNamespace(push, vnode, parent, slotScopeId)
    else renderContents(push, vnode, parent, slotScopeId)
    push(end)
  }
}

function renderContents(push: Push, vnode: VNode, parent: Instance | null, slotScopeId: string | undefined): void {
  // Nothing will be patched, so a text needs no vnode, nor the list a copy.
  for (const child of vnode.children as VNodeChild[]) {
    if (typeof child === 'string') push(escapeHtml(child))
    else ssrRenderVNode(push, toVNode(child), parent, slotScopeId)
  }
}

function renderInNamespace(push: Push, vnode: VNode, parent: Instance | null, slotScopeId: string | undefined): void {
  const outer = isInSvg
  isInSvg = vnode.type === 'svg'
  try {
    renderContents(push, vnode, parent, slotScopeId)
  } finally {
    isInSvg = outer
  }
}
