/** Calls a component's render function, and passes the component's attributes, directives and transition on to the root. */
import { isFromComputed, shallowReadonly } from '@vuelo/reactivity'
import { isFunction, isHandlerKey } from '@vuelo/shared'
import { swapRenderingInstance } from '../current'
import { ErrorCodes, handleError } from '../errorHandling'
import { Kind, VNodeState } from '../flags'
import type { Data, Instance, VNode, VNodeChild } from '../model'
import { guardBlocks } from '../vnode/block'
import { soleChild } from '../vnode/roots'
import { hooksWithin, passThrough } from '../vnode/transitions'
import { claim, cloneVNode, type CompiledSlot, ownChildren, toVNode } from '../vnode/vnode'
import { warnOnce } from '../dev/warning'
import { setupContextOf } from '../composables/setupContext'
import { templates } from './runtimeCompiler'

/** If the render function throws, the error is reported and the result is a comment. */
export function renderRoot(instance: Instance): VNode {
  return tryRender(instance, false)!
}

/** The same for an update. If it is a computed that throws, as one does on half-typed input, the page is to stay. */
export function renderUpdate(instance: Instance): VNode | undefined {
  return tryRender(instance, true)
}

function tryRender(instance: Instance, isUpdate: boolean): VNode | undefined {
  const outer = swapRenderingInstance(instance)
  try {
    return inherit(instance, toVNode(callRender(instance)))
  } catch (error) {
    const keepsPage = isUpdate && isFromComputed(instance.effect!, error)
    handleError(error, instance, keepsPage ? ErrorCodes.COMPONENT_UPDATE : ErrorCodes.RENDER_FUNCTION)
    return keepsPage ? undefined : toVNode(null)
  } finally {
    swapRenderingInstance(outer)
  }
}

/** The attributes that go to the root. */
export function inheritedAttrs(instance: Instance): Data | undefined {
  const { type, attrs, declarations } = instance
  let inherited: Data | undefined
  for (const key in attrs) {
    if (inherited === undefined && instance.inheritAttrs === false) return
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
  const { type, proxy, render } = instance
  const props = __DEV__ && instance.props !== instance.attrs ? shallowReadonly(instance.props) : instance.props
  if (isFunction(type)) {
    // A slot that is compiled for a server would take a context for the function that writes its HTML.
    const takesContext = type.length !== 1 && !(type as CompiledSlot)._n
    return guardBlocks(type, undefined, [props, takesContext ? setupContextOf(instance) : undefined])
  }
  const self: unknown = __DEV__ && instance.setupState.__isScriptSetup ? warnedThis(instance) : proxy
  if (!render) return
  const scope: unknown =
    templates !== undefined && '_rc' in render && render === type.render ? templates.scopeOf(instance) : proxy
  return guardBlocks(render, self, [
    scope,
    instance.renderCache,
    props,
    instance.setupState,
    instance.data,
    instance.ctx,
  ])
}

/** A production build inlines the template of a `<script setup>`, where it has no `this`. */
function warnedThis(instance: Instance): object {
  return new Proxy(instance.proxy, {
    get(proxy, key) {
      warnOnce(instance, `The template reads this.${String(key)}, which fails in production. Leave "this" out.`)
      return proxy[key]
    },
  })
}

function inherit(instance: Instance, root: VNode): VNode {
  const attrs = inheritedAttrs(instance)
  const { dirs, transition } = instance.vnode
  return attrs === undefined && dirs === null && transition === null ? root : passOn(instance, root, attrs)
}

function passOn(instance: Instance, root: VNode, attrs: Data | undefined): VNode {
  const child = soleChild(root)
  if (child) {
    const heir = passOn(instance, child, attrs)
    root.children = ownChildren(root).map(each => (each === child ? heir : each))
    // It may have been static, and so not listed. That can change between renders, so the block is given up.
    root.dynamicChildren = null
    return root
  }
  const { dirs, transition } = instance.vnode
  const isSingle = root.kind === Kind.Element || root.kind === Kind.Component
  if (__DEV__ && !isSingle && root.kind !== Kind.Comment) warnOfLostInheritance(instance, root, attrs)
  if (transition && root.kind === Kind.Fragment) passThrough((root = claim(root)), transition)
  if (!isSingle && root.kind !== Kind.BuiltIn) return root
  const heir = claim(isSingle && (attrs ?? dirs) ? cloneVNode(root, attrs) : root)
  if (dirs && isSingle) heir.dirs = [...(heir.dirs ?? []), ...dirs]
  if (transition)
    heir.transition = instance.vnode.state & VNodeState.AdmitsPages ? hooksWithin(transition, heir) : transition
  return heir
}

function warnOfLostInheritance(instance: Instance, root: VNode, attrs: Data | undefined): void {
  const { dirs, transition } = instance.vnode
  const names = Object.keys(attrs ?? {}).filter(name => !name.startsWith('onUpdate:'))
  const what =
    names.length > 0 && !instance.hasReadAttrs && instance.props !== instance.attrs
      ? `Extraneous non-props attributes (${names.join(', ')})`
      : dirs && 'Directives'
  if (what) warnOnce(instance, `${what} were passed, but the component has no single root element to put them on.`)
  if (transition && root.kind !== Kind.BuiltIn && !instance.type.__isKeepAlive)
    warnOnce(instance, 'The component is inside a transition, but has no single root element to animate.')
}
