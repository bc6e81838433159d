/**
 * Turns components and vnodes into HTML.
 *
 * Invariant: the markers are those that compiled templates write themselves, and that hydration expects.
 */
import {
  type Chunk,
  type Component,
  ComponentInstance,
  createVNode,
  type Data,
  ErrorCodes,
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
  type VNode,
} from '@vuelo/runtime-core'
import { ssrRenderAttrs } from './attributes'
import { escapeComment, escapeHtml, isSafeName } from './escape'
import { Output } from './output'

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
  const output = new Output()
  ssrRenderVNode(output.push, createVNode(type, props, slots), parent ?? null, slotScopeId)
  return output.result()
}

/** Renders any vnode. `slotScopeId` holds the `:slotted` style ids of the outlets around it. */
export function ssrRenderVNode(push: Push, vnode: VNode, parent: Instance | null, slotScopeId?: string): void {
  switch (vnode.kind) {
    case Kind.Element:
      return renderElement(push, vnode, parent, slotScopeId)
    case Kind.Component:
      return push(renderComponent(vnode, parent, parent!.server!, slotScopeId))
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
  const instance: Instance = new ComponentInstance(vnode, parent, null, server)
  server.own(instance.scope)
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
    if (render && (render === declarations.options.ssrRender || type.__ssrInlineRender)) {
      const { proxy } = instance
      render(
        proxy,
        output.push,
        instance,
        rootProps(instance, slotScopeId),
        instance.props,
        instance.setupState,
        instance.data,
        instance.ctx,
      )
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
  const ids = scopeIds(instance.vnode, instance.parent, slotScopeId)
  if (ids) for (const id of ids.trim().split(/ +/)) (props ??= {})[id] = ''
  return props
}

/** A vnode's own id, those of the components that it is the root of, and those of its slots, each after a space. */
function scopeIds(vnode: VNode, parent: Instance | null, slotScopeId: string | undefined): string {
  let ids = vnode.scopeId ? ` ${vnode.scopeId}` : ''
  for (; parent && isRootOf(parent, vnode); parent = parent.parent) {
    vnode = parent.vnode
    if (vnode.scopeId) ids += ` ${vnode.scopeId}`
  }
  return slotScopeId ? `${ids} ${slotScopeId.trim()}` : ids
}

function withDirectiveProps(vnode: VNode, props: Data | null | undefined): Data {
  return mergeProps(props, ...vnode.dirs!.map(binding => binding.dir.getSSRProps?.(binding, vnode)))
}

function renderElement(push: Push, vnode: VNode, parent: Instance | null, slotScopeId: string | undefined): void {
  const tag = vnode.type as string
  if (!isSafeName(tag)) throw new Error(`${JSON.stringify(tag)} is not a valid tag name.`)
  const props = vnode.dirs ? withDirectiveProps(vnode, vnode.props) : vnode.props
  const start = `<${tag}${props === null ? '' : ssrRenderAttrs(props, tag)}${scopeIds(vnode, parent, slotScopeId)}>`
  if (VOID_TAGS.has(tag)) return push(start)

  const text = props?.textContent ?? (tag === 'textarea' ? props?.value : undefined)
  if (props?.innerHTML != null) push(`${start}${String(props.innerHTML)}</${tag}>`)
  else if (text != null) push(`${start}${escapeHtml(String(text))}</${tag}>`)
  else if (!(vnode.shapeFlag & ShapeFlag.ArrayChildren)) push(`${start}${escapeHtml(vnode.children ?? '')}</${tag}>`)
  else {
    push(start)
    renderChildren(push, ownChildren(vnode), parent, slotScopeId)
    push(`</${tag}>`)
  }
}
