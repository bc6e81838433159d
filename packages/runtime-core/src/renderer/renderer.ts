/** Sends each vnode to its kind, and sees to what all kinds share: replacement, reuse and template refs. */
import { runAfresh } from '../current'
import { deferErrors } from '../errorHandling'
import { Kind, VNodeState } from '../flags'
import type {
  Branch,
  ElementNamespace,
  HostNode,
  Instance,
  Renderer,
  RendererOptions,
  VNode,
  VNodeKind,
} from '../model'
import { runAsPass } from '../scheduler'
import { callHooks, hasHooks, queueHooks } from '../vnode/directives'
import { lastNode } from '../vnode/roots'
import { handBackChildren, renew, staysFor, takeContents } from '../vnode/reuse'
import { claim } from '../vnode/vnode'
import { canPatchAsBlock } from './block'
import { checkKeys } from '../dev/checkKeys'
import { connectDevtools } from '../dev/devtools'
import { isSameVNode } from './children'
import { component } from './component'
import { element } from './element'
import { fragment } from './fragment'
import { comment, staticContent, text } from './leaves'
import { endPlacing, giveUpBlock, startPlacing } from './once'
import { updateRefs } from './templateRef'

const KINDS: Partial<Record<Kind, VNodeKind>> = {
  [Kind.Element]: element,
  [Kind.Component]: component,
  [Kind.Text]: text,
  [Kind.Comment]: comment,
  [Kind.Fragment]: fragment,
  [Kind.Static]: staticContent,
}

const kindOf = (vnode: VNode): VNodeKind => vnode.behaviour ?? KINDS[vnode.kind]!

/** Runs of nodes that another part of the tree has put into a container: the last node of each, by its first. */
export const guests = /* @__PURE__ */ new WeakMap<object, HostNode>()

export class TreeRenderer implements Renderer {
  constructor(
    readonly host: RendererOptions,
    readonly parent: Instance | null,
    readonly namespace: ElementNamespace,
    readonly slotScopeIds: string[] | null,
    readonly branch: Branch | null = null,
  ) {}

  derive(parent: Instance | null, namespace: ElementNamespace, slotScopeIds: string[] | null): Renderer {
    return new TreeRenderer(this.host, parent, namespace, slotScopeIds, this.branch)
  }

  inBranch(branch: Branch): Renderer {
    return new TreeRenderer(this.host, this.parent, this.namespace, this.slotScopeIds, branch)
  }

  mount(given: VNode, container: HostNode, anchor: HostNode): VNode {
    const vnode = claim(given)
    if (__DEV__) checkKeys(vnode, container)
    const outer = startPlacing()
    kindOf(vnode).mount(this, vnode, container, anchor)
    endPlacing(vnode, outer)
    if (!vnode.el) vnode.container = container
    if (vnode.heldChildren !== null) handBackChildren(vnode)
    if (vnode.ref !== null) updateRefs(this, null, vnode)
    return vnode
  }

  patch(old: VNode, given: VNode, isInBlock = false): VNode {
    if ((old === given || old.origin === given) && staysFor(old, given)) return old
    // A block that has lost sight of its static nodes cannot be compared in full.
    const isLost = old.state & VNodeState.PartlyPatched && old.kind !== Kind.Fragment
    // A root is copied to take its component's attributes, and `v-memo` still holds for what is in it.
    const isMemoized = given.memo !== undefined && given.memo === old.memo && given.cacheIndex !== undefined
    if (!isSameVNode(old, given) || (isLost && !isMemoized && !canPatchAsBlock(old, given)))
      return this.replace(old, given, isInBlock)
    const next = claim(given)
    if (isMemoized) takeContents(next, old)
    // Only the render that fills the cache notices a `v-once`.
    next.state |= old.state & VNodeState.HasOnce
    if (old.state & VNodeState.NoBlock) giveUpBlock(next)
    if (__DEV__) checkKeys(next, old.el && this.host.parentNode(old.el))
    if (!old.el) next.container = old.container
    kindOf(next).patch(this, old, next, isInBlock)
    if (next.heldChildren !== null) handBackChildren(next)
    if (next.ref !== null || old.ref !== null) updateRefs(this, old, next)
    return next
  }

  move(vnode: VNode, container: HostNode, anchor: HostNode): void {
    if (!vnode.el) vnode.container = container
    kindOf(vnode).move(this, vnode, container, anchor)
  }

  unmount(vnode: VNode, removesNodes: boolean, isInBlock = false): void {
    if (vnode.ref !== null) updateRefs(this, vnode, null)
    if (vnode.cacheIndex !== undefined) forgetCached(vnode, this.parent)
    if (vnode.memo !== undefined) vnode.state |= VNodeState.SpentMemo
    // Elements and components call their hooks at moments of their own.
    const isHooked = vnode.kind > Kind.Component && vnode.props !== null && hasHooks(vnode)
    if (isHooked) callHooks('beforeUnmount', vnode, null, this.parent)
    kindOf(vnode).unmount(this, vnode, removesNodes, isInBlock)
    if (isHooked) queueHooks('unmounted', vnode, null, this)
  }

  nodeAfter(vnode: VNode): HostNode {
    let node = this.host.nextSibling(lastNode(vnode))
    // A guest is no place to come back to: it may leave with the vnode.
    while (guests.has(node)) node = this.host.nextSibling(guests.get(node))
    return node
  }

  private replace(old: VNode, next: VNode, isInBlock: boolean): VNode {
    const container: HostNode = this.host.parentNode(old.el) ?? old.container
    const anchor: HostNode = this.nodeAfter(old)
    this.unmount(old, true, isInBlock)
    return this.mount(next, container, anchor)
  }
}

/**
 * What `v-once` or `v-memo` has kept would otherwise come back with its old nodes. The `v-once` of a slot stays, since
 * other outlets may be showing it.
 */
function forgetCached(vnode: VNode, parent: Instance | null): void {
  const { ctx, cacheIndex, memo } = vnode
  const cached = ctx?.renderCache[cacheIndex!] as VNode | undefined
  if (memo ? cached?.memo === memo : cached === vnode && ctx === parent) ctx!.renderCache[cacheIndex!] = undefined
}

/** Where a container keeps the tree that was last rendered into it. */
export interface Container {
  _vnode?: VNode | null
}

/** Runs a synchronous render to its end: its hooks are called, and its unhandled error thrown, before this returns. */
export function renderNow(work: () => void, isUpdate = false): void {
  deferErrors(() => runAfresh(() => runAsPass(work, isUpdate)))
}

/** The container that each vnode was last given to. */
const containers = /* @__PURE__ */ new WeakMap<VNode, Container>()

/** The holder of a vnode reaches its component through it, so one that is rendered again is not copied. */
function takeRoot(vnode: VNode, container: Container): void {
  const earlier = containers.get(vnode)
  const isShown = earlier?._vnode === vnode
  if (earlier && vnode.el !== null && (!isShown || vnode.kind <= Kind.Component)) {
    const standIn = renew(vnode)
    if (isShown) earlier._vnode = standIn
  }
  if (vnode.el === null) containers.set(vnode, container)
}

export function renderInto(
  host: RendererOptions,
  vnode: VNode | null,
  container: Container,
  namespace?: ElementNamespace,
): void {
  const renderer = new TreeRenderer(host, null, namespace, null)
  if (__DEVTOOLS__) connectDevtools()
  const old = container._vnode
  const render = (): void => {
    if (vnode && vnode === old) return
    if (vnode) takeRoot(vnode, container)
    // Someone else may have emptied the container, and then a new root has no old one to take the place of.
    if (old && vnode && (isSameVNode(old, vnode) || host.parentNode(old.el)))
      container._vnode = renderer.patch(old, vnode)
    else {
      container._vnode = null
      if (old) renderer.unmount(old, true)
      if (vnode) container._vnode = renderer.mount(vnode, container, null)
    }
  }
  renderNow(render, !!old && !!vnode)
}
