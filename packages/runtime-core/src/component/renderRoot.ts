/** Calls a component's render function, and passes the component's attributes and directives on to the root. */
import { shallowReadonly } from '@vuelo/reactivity'
import { type AnyFunction, isFunction, isHandlerKey } from '@vuelo/shared'
import { swapRenderingInstance } from '../current'
import { ErrorCodes, handleError } from '../errorHandling'
import { Kind, PatchFlag } from '../flags'
import type { Data, Instance, VNode, VNodeChild } from '../model'
import { guardBlocks } from '../vnode/block'
import { cloneVNode, createCommentVNode, ownChildren, toVNode } from '../vnode/vnode'
import { warnOnce } from '../dev/warning'
import { setupContextOf } from '../composables/setupContext'

/** If the render function throws, the error is reported and the result is a comment. */
export function renderRoot(instance: Instance): VNode {
  const outer = swapRenderingInstance(instance)
  try {
    return inherit(instance, toVNode(guardBlocks(() => callRender(instance))))
  } catch (error) {
    handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
    return createCommentVNode()
  } finally {
    swapRenderingInstance(outer)
  }
}

/** The one child that counts, in a root that is a fragment only for the sake of its comments. */
export function soleChild(root: VNode): VNode | undefined {
  if (root.patchFlag <= 0 || !(root.patchFlag & PatchFlag.DevRootFragment)) return
  const children = ownChildren(root).filter(child => child.kind !== Kind.Comment || child.children === 'v-if')
  return children.length === 1 ? children[0] : undefined
}

/** A component that a compiled template renders on a server has no tree, and so no root. */
export function isRootOf({ subTree }: Instance, vnode: VNode): boolean {
  return subTree === vnode || (subTree !== null && soleChild(subTree) === vnode)
}

/** The attributes that go to the root. */
export function inheritedAttrs({ type, attrs, declarations }: Instance): Data | undefined {
  if (declarations.options.inheritAttrs === false) return
  let inherited: Data | undefined
  for (const key in attrs) {
    // A function without declared props takes everything else as a prop.
    if (isFunction(type) && !type.props && key !== 'class' && key !== 'style' && !isHandlerKey(key)) continue
    // Whoever declares a model's prop also sees to its event.
    if (key.startsWith('onUpdate:') && declarations.props.has(key.slice('onUpdate:'.length))) continue
    inherited ??= {}
    inherited[key] = attrs[key]
  }
  return inherited
}

function callRender(instance: Instance): VNodeChild {
  const { type, proxy } = instance
  const props = __DEV__ && instance.props !== instance.attrs ? shallowReadonly(instance.props) : instance.props
  if (isFunction(type)) return (type as AnyFunction)(props, type.length === 1 ? undefined : setupContextOf(instance))
  return instance.render?.call(
    proxy,
    proxy,
    instance.renderCache,
    props,
    instance.setupState,
    instance.data,
    instance.ctx,
  )
}

function inherit(instance: Instance, root: VNode): VNode {
  const attrs = inheritedAttrs(instance)
  const { dirs } = instance.vnode
  return attrs === undefined && dirs === null ? root : passOn(instance, root, attrs)
}

function passOn(instance: Instance, root: VNode, attrs: Data | undefined): VNode {
  const child = soleChild(root)
  if (child) {
    const heir = passOn(instance, child, attrs)
    const replace = (each: VNode): VNode => (each === child ? heir : each)
    root.children = ownChildren(root).map(replace)
    // It may have been static, and so not listed. That can change between renders, so the block is given up.
    root.dynamicChildren = null
    return root
  }
  if (root.kind !== Kind.Element && root.kind !== Kind.Component) {
    if (__DEV__ && root.kind !== Kind.Comment && !(attrs && instance.hasReadAttrs)) {
      const what = attrs ? `Extraneous attributes (${Object.keys(attrs).join(', ')})` : 'Directives'
      warnOnce(instance, `${what} were passed, but the component has no single root element to put them on.`)
    }
    return root
  }
  const heir = cloneVNode(root, attrs)
  const { dirs } = instance.vnode
  if (dirs) heir.dirs = [...(heir.dirs ?? []), ...dirs]
  return heir
}
