/** Vnodes that are host elements. */
import { isObject, isReservedProp } from '@vuelo/shared'
import { markOwner } from '../dev/devtools'
import { isHotUpdating } from '../dev/hmr'
import { PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { ElementNamespace, HostNode, Instance, Renderer, VNode, VNodeKind } from '../model'
import { callHooks, hasHooks, queueHooks, queueMountedHooks, queueUnmountedHooks } from '../vnode/directives'
import { hasHints, isUnchangedConstant } from '../vnode/hints'
import { isAnimated, isRootOf } from '../vnode/roots'
import { ownChildren } from '../vnode/vnode'
import { insertEntering, removeLeaving } from './animated'
import { canPatchAsBlock, isCoveredByBlock, patchBlock, unmountContents } from './block'
import { mountChildren, patchByKey, unmountChildren } from './children'
import { moveNode } from './leaves'
import { appendCompiled } from './specimens'

export const element: VNodeKind = {
  mount(renderer, vnode, container, anchor) {
    const { host, parent } = renderer
    const { props, shapeFlag } = vnode
    const namespace = namespaceOf(renderer, vnode)
    const el: HostNode = (vnode.el = host.createElement(vnode.type as string, namespace, props?.is, props))
    if (__DEVTOOLS__) markOwner(vnode, parent)
    // Children come before props, since a select's value needs its options.
    if (shapeFlag & ShapeFlag.TextChildren) host.setElementText(el, vnode.children)
    else if (shapeFlag & ShapeFlag.ArrayChildren) mountContents(rendererInside(renderer, vnode), vnode)
    const isHooked = hasHooks(vnode)
    if (isHooked) callHooks('created', vnode, null, parent)
    setScopeIds(renderer, vnode)
    if (props !== null) patchAllProps(renderer, vnode, null)
    if (isHooked) callHooks('beforeMount', vnode, null, parent)
    if (isAnimated(vnode)) return insertEntering(renderer, vnode, container, anchor)
    host.insert(el, container, anchor)
    if (isHooked) queueMountedHooks(vnode, renderer)
  },

  patch(renderer, old, next, isInBlock) {
    const { parent } = renderer
    const el: HostNode = (next.el = old.el)
    if (__DEVTOOLS__ && el) (el as { __vnode: VNode }).__vnode = next
    const isHooked = hasHooks(next)
    if (isHooked && old.mounting) (next.mounting = old.mounting).latest = next
    if (isHooked) callHooks('beforeUpdate', next, old, parent)
    const asBlock = canPatchAsBlock(old, next)
    const trustsFlags = asBlock || (isInBlock && isCoveredByBlock(next) && !(__DEV__ && isHotUpdating()))
    // Attributes that a parent no longer passes are known only to the old vnode's flag.
    const comparesAllProps =
      !trustsFlags || (Math.max(old.patchFlag, 0) | Math.max(next.patchFlag, 0)) & PatchFlag.FullProps
    // Markup that was set through a prop has to go before children can take its place.
    if (old.props !== null && next.children !== null && (comparesAllProps || next.patchFlag & PatchFlag.Text))
      clearContentProps(renderer, old, next)
    if (asBlock) patchBlock(rendererInside(renderer, next), old, next)
    if (!trustsFlags) patchContents(rendererInside(renderer, next), old, next)
    else if (next.patchFlag > 0 && next.patchFlag & PatchFlag.Text && old.children !== next.children)
      renderer.host.setElementText(el, next.children)

    if (comparesAllProps) patchAllProps(renderer, next, old)
    else if (next.patchFlag > PatchFlag.Text) patchFlaggedProps(renderer, old, next)
    if (isHooked) queueHooks('updated', next, old, renderer)
  },

  move({ host }, vnode, container, anchor) {
    moveNode(host, vnode.el, container, anchor)
  },

  unmount(renderer, vnode, removesNodes, isInBlock) {
    const isHooked = hasHooks(vnode)
    if (isHooked) callHooks('beforeUnmount', vnode, null, renderer.parent)
    unmountContents(renderer, vnode, isInBlock)
    if (removesNodes && isAnimated(vnode)) removeLeaving(renderer, vnode)
    else if (removesNodes) renderer.host.remove(vnode.el)
    if (isHooked) queueUnmountedHooks(vnode, renderer)
  },
}

export function namespaceOf(renderer: Renderer, { type }: VNode): ElementNamespace {
  return type === 'svg' ? 'svg' : type === 'math' ? 'mathml' : renderer.namespace
}

/** The renderer for an element's children, which may be in another namespace. */
export function rendererInside(renderer: Renderer, vnode: VNode): Renderer {
  let namespace = namespaceOf(renderer, vnode)
  if (namespace !== undefined && holdsHtml(vnode)) namespace = undefined
  return namespace === renderer.namespace
    ? renderer
    : renderer.derive(renderer.parent, namespace, renderer.slotScopeIds)
}

const holdsHtml = ({ type, props }: VNode): boolean =>
  type === 'foreignObject' || (type === 'annotation-xml' && /html/.test(props?.encoding))

function mountContents(renderer: Renderer, vnode: VNode): void {
  const isAsCompiled =
    (vnode.state & (VNodeState.UncheckedChildren | VNodeState.Distrusted)) === VNodeState.UncheckedChildren
  const children = ownChildren(vnode)
  if (!isAsCompiled) return mountChildren(renderer, children, vnode.el, null)
  for (let index = 0; index < children.length; index++)
    children[index] = appendCompiled(renderer, children[index], vnode.el)
}

function patchContents(renderer: Renderer, old: VNode, next: VNode): void {
  const el: HostNode = next.el
  const hadArray = old.shapeFlag & ShapeFlag.ArrayChildren
  if (next.shapeFlag & ShapeFlag.ArrayChildren) {
    if (hadArray) return patchByKey(renderer, ownChildren(old), ownChildren(next), el, null)
    if (old.children) renderer.host.setElementText(el, '')
    return mountChildren(renderer, ownChildren(next), el, null)
  }
  // Text takes the place of all that is there, at once.
  const isText = (next.shapeFlag & ShapeFlag.TextChildren) !== 0
  if (hadArray) unmountChildren(renderer, ownChildren(old), !isText)
  if (hadArray ? isText : (old.children ?? '') !== (next.children ?? ''))
    renderer.host.setElementText(el, next.children ?? '')
}

function clearContentProps({ host }: Renderer, old: VNode, next: VNode): void {
  const { innerHTML, textContent } = old.props!
  if ((innerHTML == null || next.props?.innerHTML != null) && (textContent == null || next.props?.textContent != null))
    return
  host.setElementText(old.el, '')
  old.props = { ...old.props }
  delete old.props.innerHTML
  delete old.props.textContent
}

function patchAllProps(renderer: Renderer, vnode: VNode, oldVNode: VNode | null): void {
  const { host, parent } = renderer
  const { el, props: next } = vnode
  const old = oldVNode && oldVNode.props
  const namespace = namespaceOf(renderer, vnode)
  const isHinted = old !== null && hasHints(vnode)
  if (old === next && !isHinted) return
  for (const key in old)
    if (!(next !== null && key in next) && !isReservedProp(key))
      host.patchProp(el, key, old[key], null, namespace, parent)
  if (next === null) return
  for (const key in next) {
    const previous: unknown = old === null ? null : old[key]
    const value: unknown = next[key]
    const isDue = old === null || value !== previous || (isHinted && key === 'style' && isObject(value))
    if (!isDue || key === 'value' || isReservedProp(key)) continue
    if (!isHinted || !isUnchangedConstant(vnode, key, value, previous))
      host.patchProp(el, key, previous, value, namespace, parent)
  }
  // Last, since `min`, `max` and `type` limit it. A bound one is set always, since the user may have changed it.
  if ('value' in next && !(isHinted && isUnchangedConstant(vnode, 'value', next.value, old.value)))
    host.patchProp(el, 'value', old === null ? null : old.value, next.value, namespace, parent)
}

function patchFlaggedProps(renderer: Renderer, old: VNode, next: VNode): void {
  const { patchFlag, dynamicProps } = next
  if (patchFlag & PatchFlag.Class) patchOneProp(renderer, old, next, 'class')
  if (patchFlag & PatchFlag.Style) patchOneProp(renderer, old, next, 'style')
  if (!(patchFlag & PatchFlag.Props)) return
  for (const key of dynamicProps!) if (key !== 'value') patchOneProp(renderer, old, next, key)
  if (dynamicProps!.includes('value')) patchOneProp(renderer, old, next, 'value')
}

function patchOneProp(renderer: Renderer, old: VNode, next: VNode, key: string): void {
  const previous: unknown = old.props![key]
  const value: unknown = next.props![key]
  // The user may have changed a value, and the app a style object in place.
  if ((value !== previous || key === 'value' || (key === 'style' && isObject(value))) && !isReservedProp(key)) {
    renderer.host.patchProp(next.el, key, previous, value, namespaceOf(renderer, next), renderer.parent)
  }
}

/** An element gets the scoped-style ids of its template and its slots, and of each component that it is the root of. */
function setScopeIds({ host, parent, slotScopeIds }: Renderer, vnode: VNode): void {
  if (host.setScopeId === undefined) return
  const el: HostNode = vnode.el
  let slotted = slotScopeIds
  for (let owner: Instance | null = parent; ; owner = owner.parent) {
    if (vnode.scopeId) host.setScopeId(el, vnode.scopeId)
    if (slotted !== null) for (const id of slotted) host.setScopeId(el, id)
    if (owner === null || !(isRootOf(owner, vnode) || isPutAwayBy(owner, vnode))) return
    vnode = owner.vnode
    slotted = owner.effect?.slotScopeIds ?? null
  }
}

/** Such a page is the root of its `KeepAlive` again when it comes back. */
const isPutAwayBy = (owner: Instance, { component }: VNode): boolean =>
  !!component?.branch?.isPutAway && !!owner.type.__isKeepAlive
