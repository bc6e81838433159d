/** The parts of rendering a component, under Vue's names, for libraries that walk a tree on a server by themselves. */
import { NOOP } from '@vuelo/shared'
import { InternalInstance } from './component/instance'
import { renderRoot } from './component/renderRoot'
import { setupComponent } from './component/setup'
import { swapRenderingInstance } from './current'
import type { Instance, VNode, VNodeArrayChildren } from './model'
import { createLoneServer } from './serverRender'
import { hasContent } from './vnode/slots'
import { isVNode, toVNode } from './vnode/vnode'

export const ssrUtils = {
  createComponentInstance: (vnode: VNode, parent: Instance | null): Instance =>
    new InternalInstance(vnode, parent, null),
  setupComponent(instance: Instance, isOnServer = false): Promise<void> | undefined {
    if (isOnServer) instance.server ??= createLoneServer()
    return setupComponent(instance)
  },
  renderComponentRoot: renderRoot,
  setCurrentRenderingInstance: swapRenderingInstance,
  getComponentPublicInstance: (instance: Instance): unknown => instance.publicFace,
  isVNode,
  normalizeVNode: toVNode,
  ensureValidVNode: (content: VNodeArrayChildren): VNodeArrayChildren | null => (hasContent(content) ? content : null),
  // A warning is given its component, so there is no stack to keep.
  pushWarningContext: NOOP,
  popWarningContext: NOOP,
}
