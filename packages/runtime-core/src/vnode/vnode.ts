/** Makes vnodes. All have the same fields in the same order, so that the renderer's code sees one shape. */
import { isProxy, toRaw } from '@vuelo/reactivity'
import { isArray, isFunction, isObject, isString, shallowCopy } from '@vuelo/shared'
import { currentScopeId, renderingInstance } from '../current'
import { Kind, PatchFlag, ShapeFlag, SlotFlag, VNodeState } from '../flags'
import type { Data, Definition, Instance, VNode, VNodeChild, VNodeProps } from '../model'
import { checkVNode } from '../dev/checkVNode'
import { warnOnce } from '../dev/warning'
import { addToBlock, closeBlock, isInBlock, isTrackingBlocks, openBlock, withdrawFromBlock } from './block'
import { contentsOf, guardReactiveProps, isLive, mergeProps, toVNodeProps } from './props'
import { toTemplateRef } from './refs'

/** The type of a vnode that has children but no node of its own. */
export const Fragment = /* @__PURE__ */ Symbol.for('v-fgt') as symbol & { new (): { $props: VNodeProps } }
/** The type of a text vnode. */
export const Text: unique symbol = /* @__PURE__ */ Symbol.for('v-txt')
/** The type of a comment vnode. */
export const Comment: unique symbol = /* @__PURE__ */ Symbol.for('v-cmt')
/** The type of a vnode that holds ready-made markup. */
export const Static: unique symbol = /* @__PURE__ */ Symbol.for('v-stc')

export type VNodeTypes = string | symbol | object

type Props = VNode['props']

/** Whether `value` is a vnode. */
export function isVNode(value: unknown): value is VNode {
  return isObject(value) && value.__v_isVNode === true
}

function allocate(
  kind: Kind,
  type: VNode['type'],
  props: Props,
  children: unknown,
  shapeFlag: number,
  patchFlag: number,
  dynamicProps: string[] | null,
): VNode {
  return {
    __v_isVNode: true,
    __v_skip: true,
    kind,
    behaviour: null,
    type,
    props,
    key: props === null ? null : (props.key ?? null),
    ref: props === null || props.ref == null || props.ref === (false as never) ? null : toTemplateRef(props),
    children,
    shapeFlag,
    patchFlag,
    state: 0,
    dynamicProps,
    dynamicChildren: null,
    dirs: null,
    transition: null,
    ctx: renderingInstance(),
    scopeId: currentScopeId(),
    slotScopeIds: null,
    el: null,
    anchor: null,
    component: null,
    origin: null,
    heldChildren: null,
  }
}

type VNodeArguments = Parameters<typeof createVNode>

let transformArguments: ((args: VNodeArguments, author: Instance | null) => VNodeArguments) | undefined

/** Has `transform` rewrite the arguments of `createVNode`, which is how Vue Test Utils stubs. Development only. */
export function transformVNodeArgs(transform?: typeof transformArguments): void {
  transformArguments = transform
}

/** Makes a vnode of any type. `h` is the more convenient form; the last two arguments are the compiler's. */
export function createVNode(
  type: VNodeTypes,
  props?: (Data & VNodeProps) | null,
  children?: unknown,
  patchFlag = 0,
  dynamicProps: string[] | null = null,
): VNode {
  const vnode = createAny(type, props, children, patchFlag, dynamicProps)
  const isOpaque = vnode.kind === Kind.Component || vnode.kind === Kind.BuiltIn
  if (isOpaque) withdrawFromBlock(children)
  // A component is listed even if nothing about it can change, because its instance has to be handed on.
  if (isDynamic(vnode.patchFlag) || vnode.patchFlag === PatchFlag.Bail || isOpaque) addToBlock(vnode)
  return vnode
}

/** Like `createVNode`, for the root of a block. */
export function createBlock(
  type: VNodeTypes,
  props?: Data | null,
  children?: unknown,
  patchFlag = 0,
  dynamicProps: string[] | null = null,
): VNode {
  return closeBlock(createAny(type, props, children, patchFlag, dynamicProps))
}

/** The compiler's short cut for an element or fragment whose props and children need no checking. */
export function createElementVNode(
  type: string | symbol,
  props: Props = null,
  children: unknown = null,
  patchFlag = 0,
  dynamicProps: string[] | null = null,
): VNode {
  const vnode = createCompiled(type, props, children, patchFlag, dynamicProps)
  if (isDynamic(patchFlag)) addToBlock(vnode)
  return vnode
}

/** Like `createElementVNode`, for the root of a block. */
export function createElementBlock(
  type: string | symbol,
  props: Props = null,
  children: unknown = null,
  patchFlag = 0,
  dynamicProps: string[] | null = null,
): VNode {
  return closeBlock(createCompiled(type, props, children, patchFlag, dynamicProps))
}

/** The root of a block for what a slot has given, which may be anything renderable. */
export function createFragmentBlock(props: Props, children: unknown, patchFlag: number): VNode {
  const vnode = allocate(Kind.Fragment, Fragment, props, null, 0, patchFlag, null)
  setPlainChildren(vnode, children)
  vnode.state &= ~VNodeState.HeldChildren
  return closeBlock(vnode)
}

/** Makes a text vnode. */
export function createTextVNode(text = ' ', patchFlag = 0): VNode {
  const vnode = allocate(
    Kind.Text,
    Text,
    null,
    isString(text) ? text : String(text ?? ''),
    ShapeFlag.TextChildren,
    patchFlag,
    null,
  )
  if (patchFlag > 0) addToBlock(vnode)
  return vnode
}

/** Makes a comment vnode. The stand-in for a false `v-if` is a block, to keep the branch's place in its parent. */
export function createCommentVNode(text = '', isBlock = false): VNode {
  const vnode = allocate(Kind.Comment, Comment, null, text, ShapeFlag.TextChildren, 0, null)
  if (!isBlock) return vnode
  openBlock(true)
  return closeBlock(vnode)
}

/** Makes a vnode from trusted markup that has `nodeCount` nodes at its top level. */
export function createStaticVNode(content: string, nodeCount: number): VNode {
  const vnode = allocate(Kind.Static, Static, null, content, ShapeFlag.TextChildren, 0, null)
  vnode.staticCount = nodeCount
  if (isInBlock()) vnode.state = VNodeState.FixedMarkup
  return vnode
}

/** A copy of a vnode, with `extraProps` merged in. With `mergesRef`, a new `ref` joins the old one. */
export function cloneVNode<Node>(
  vnode: VNode<Node>,
  extraProps?: (Data & VNodeProps) | null,
  mergesRef = false,
): VNode<Node> {
  const copy: VNode = { ...vnode }
  copy.origin = copy.heldChildren = null
  if (copy.shapeFlag & ShapeFlag.ArrayChildren) copy.state |= VNodeState.BorrowedChildren
  // The descendants of a mounted vnode will be copied in turn, and the block would still list the originals.
  if (vnode.el !== null) {
    copy.dynamicChildren = null
    copy.state = (copy.state & ~VNodeState.PartlyPatched) | VNodeState.BorrowedNodes
  }
  copy.state &= ~VNodeState.SameSlots
  copy.dirs &&= copy.dirs.map(binding => ({ ...binding }))
  if (!extraProps) return copy
  copy.props = mergeProps(vnode.props, extraProps)
  copy.key = copy.props.key ?? null
  if (extraProps.ref) {
    const ref = toTemplateRef(extraProps)
    copy.ref = mergesRef && vnode.ref ? [vnode.ref, ref].flat() : ref
  }
  if (copy.kind !== Kind.Fragment && copy.patchFlag !== PatchFlag.Bail)
    copy.patchFlag = Math.max(copy.patchFlag, 0) | PatchFlag.FullProps
  return copy
}

/**
 * The vnode to put into the tree for this one. A vnode can be in one place only, so one that is in use is copied.
 * Fixed content always is: its template keeps it, and must not thereby keep the nodes of a branch that has gone.
 */
export function claim(vnode: VNode): VNode {
  if (isAltered(vnode)) restoreFields(vnode)
  // Nearly all are new.
  const isPlain =
    vnode.patchFlag !== PatchFlag.Cached && !(vnode.state & (VNodeState.BorrowedNodes | VNodeState.FixedMarkup))
  if ((isPlain && vnode.el === null) || vnode.shapeFlag & ShapeFlag.IsReturning) return vnode
  if (vnode.state & VNodeState.BorrowedNodes) forgetNodes(vnode)
  if (!needsCopy(vnode)) return vnode
  const isFixed = isFixedContent(vnode)
  const copy = isFixed && vnode.origin === null ? copyTree(vnode) : unmountedCopy(vnode)
  if (isFixed || vnode.cacheIndex !== undefined) copy.origin = vnode.origin ?? vnode
  // Whoever looks after a component takes up each vnode anew.
  if (copy.kind === Kind.Component && vnode.el !== null) copy.behaviour = null
  return copy
}

export const unmountedCopy = (vnode: VNode): VNode => forgetNodes(cloneVNode(vnode))

function forgetNodes(vnode: VNode): VNode {
  vnode.el = vnode.anchor = vnode.component = null
  vnode.state &= ~VNodeState.BorrowedNodes
  return vnode
}

const isFixedContent = ({ patchFlag, state }: VNode): boolean =>
  patchFlag === PatchFlag.Cached || (state & VNodeState.FixedMarkup) !== 0

export const needsCopy = ({ el, origin, patchFlag, state }: VNode): boolean =>
  el !== null || (origin === null && (patchFlag === PatchFlag.Cached || (state & VNodeState.FixedMarkup) !== 0))

/** Libraries clear a vnode's fields with `undefined`, and turn an element into a component or the other way round. */
const isAltered = ({ kind, type, props, key, ref, dirs, transition, dynamicChildren, children }: VNode): boolean =>
  (kind === Kind.Element) !== (typeof type === 'string') ||
  (kind === Kind.Component && typeof type === 'symbol') ||
  kind === undefined ||
  props === undefined ||
  key === undefined ||
  ref === undefined ||
  dirs === undefined ||
  transition === undefined ||
  dynamicChildren === undefined ||
  children === undefined

/** Also makes one of ours from a vnode of Vue's, which a library may have bundled. */
function restoreFields(vnode: VNode): VNode {
  if (vnode.kind === undefined)
    Object.assign(vnode, { behaviour: null, origin: null, heldChildren: null, state: VNodeState.BorrowedChildren })
  vnode.kind = kindOf(vnode.type) ?? Kind.Comment
  for (const field of ['props', 'key', 'ref', 'dirs', 'transition', 'dynamicChildren', 'children'] as const)
    vnode[field] ??= null
  return vnode
}

function copyTree(vnode: VNode): VNode {
  const copy = unmountedCopy(vnode)
  copy.state &= ~VNodeState.HeldChildren
  if (copy.shapeFlag & ShapeFlag.ArrayChildren && copy.dynamicChildren === null) {
    const children = ownChildren(copy)
    for (let index = 0; index < children.length; index++) {
      const child = children[index]
      ;(children[index] = copyTree(child)).origin = child
    }
  }
  return copy
}

/** The vnode for anything that a render function may return or a list of children may hold. */
export function toVNode(child: VNodeChild): VNode {
  // Without text, by which Vue Test Utils tells a render of nothing from a comment.
  if (child == null || typeof child === 'boolean') return allocate(Kind.Comment, Comment, null, null, 0, 0, null)
  if (isVNode(child)) return child.kind === undefined || child.key === undefined ? restoreFields(child) : child
  return isArray(child) ? createAny(Fragment, null, child, 0, null) : createTextVNode(String(child))
}

/** The vnode's children, in an array of its own. */
export function ownChildren(vnode: VNode): VNode[] {
  if (vnode.state & VNodeState.UncheckedChildren) {
    vnode.state &= ~VNodeState.UncheckedChildren
    if (!areVNodes(vnode.children)) vnode.state |= VNodeState.BorrowedChildren
  }
  if (vnode.state & VNodeState.BorrowedChildren) {
    const given = vnode.children as VNodeChild[]
    // A plain loop: `map` would keep holes, and `Array.from` is several times slower.
    const children = new Array<VNode>(given.length)
    let hasCopies = false
    for (let index = 0; index < children.length; index++) {
      const child = (children[index] = toVNode(given[index]))
      hasCopies ||= needsCopy(child)
    }
    if (hasCopies && vnode.state & VNodeState.HeldChildren) vnode.heldChildren = given
    vnode.state &= ~(VNodeState.BorrowedChildren | VNodeState.HeldChildren)
    vnode.children = children
  }
  return vnode.children as VNode[]
}

function areVNodes(children: (VNode | null)[]): boolean {
  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    if (child?.__v_isVNode !== true || child.key === undefined) return false
  }
  return true
}

const isDynamic = (patchFlag: number): boolean => patchFlag > 0 && patchFlag !== PatchFlag.NeedsHydration

function createCompiled(
  type: string | symbol,
  props: Props,
  children: unknown,
  patchFlag: number,
  dynamicProps: string[] | null,
): VNode {
  // Read now, so that the render follows a reactive style, and the next one has something to compare with.
  if (patchFlag > 0 && patchFlag & PatchFlag.Style && isProxy(props?.style)) {
    props = shallowCopy(props!)
    props.style = shallowCopy(props.style)
  }
  const childrenFlag = !children ? 0 : isString(children) ? ShapeFlag.TextChildren : ShapeFlag.ArrayChildren
  const vnode =
    type === Fragment
      ? allocate(Kind.Fragment, type, props, children ?? [], ShapeFlag.ArrayChildren, patchFlag, dynamicProps)
      : allocate(Kind.Element, type, props, children, ShapeFlag.Element | childrenFlag, patchFlag, dynamicProps)
  // Whatever they are now, since a render function may give a slot's element others.
  vnode.state = VNodeState.UncheckedChildren | (isTrackingBlocks() ? 0 : VNodeState.Distrusted)
  // The rows of a fine-grained list bring their own.
  if (type === Fragment) vnode.behaviour = vnode.children.__behaviour ?? null
  if (__DEV__) checkVNode(vnode, type)
  return vnode
}

function createAny(
  type: VNodeTypes,
  rawProps: Data | null | undefined,
  children: unknown,
  patchFlag: number,
  dynamicProps: string[] | null,
): VNode {
  if (__DEV__ && transformArguments) {
    const changed = transformArguments([type, rawProps, children, patchFlag, dynamicProps], renderingInstance())
    ;[type, rawProps, children, patchFlag = 0, dynamicProps = null] = changed
  }
  if (isFunction(type)) type = (type as Definition).__vccOpts ?? type
  if (isVNode(type)) {
    const copy = cloneVNode(type, rawProps, true)
    if (children) {
      setChildren(copy, children)
      copy.slotAuthor = renderingInstance()
    }
    copy.patchFlag = PatchFlag.Bail
    copy.state |= VNodeState.Distrusted
    copy.dynamicChildren = null
    return copy
  }
  const kind = kindOf(type)
  if (kind === undefined) {
    if (__DEV__) warnOnce(renderingInstance(), `Invalid vnode type: ${String(type)}. Use a tag name or a component.`)
    return createCommentVNode()
  }
  const props = toVNodeProps(rawProps)
  const shapeFlag =
    kind === Kind.Element
      ? ShapeFlag.Element
      : kind !== Kind.Component
        ? 0
        : isFunction(type)
          ? ShapeFlag.FunctionalComponent
          : ShapeFlag.StatefulComponent
  const vnode = allocate(
    kind,
    (kind === Kind.Component || kind === Kind.BuiltIn ? toRaw(type) : type) as VNode['type'],
    props,
    null,
    shapeFlag,
    patchFlag,
    dynamicProps,
  )
  // Whoever called the slot may put another slot's component in this one's place.
  if (kind === Kind.Component && !isTrackingBlocks()) vnode.state = VNodeState.Distrusted
  if (kind === Kind.BuiltIn) vnode.behaviour = (type as Definition).__behaviour!
  setChildren(vnode, children)
  if (__DEV__) checkVNode(vnode, type)
  return vnode
}

function kindOf(type: unknown): Kind | undefined {
  if (isString(type)) return type ? Kind.Element : undefined
  if (isObject(type)) return type.__behaviour ? Kind.BuiltIn : Kind.Component
  if (isFunction(type)) return Kind.Component
  if (type === Fragment) return Kind.Fragment
  return type === Text ? Kind.Text : type === Comment ? Kind.Comment : type === Static ? Kind.Static : undefined
}

function setChildren(vnode: VNode, children: unknown): void {
  if (vnode.kind === Kind.BuiltIn) vnode.behaviour!.prepare!(vnode, children)
  else setPlainChildren(vnode, children)
}

export function setPlainChildren(vnode: VNode, children: unknown): void {
  const { kind } = vnode
  vnode.shapeFlag &= ShapeFlag.Element | ShapeFlag.Component
  vnode.state = (vnode.state & ~VNodeState.UncheckedChildren) | VNodeState.BorrowedChildren | VNodeState.HeldChildren
  if (isFunction(children)) children = { default: children }
  if (isObject(children) && !isArray(children)) {
    if (isVNode(children)) children = [children]
    else if (kind === Kind.Component) return setSlots(vnode, children)
    // The slots of an absent `<component :is>` may well count on its presence.
    else if (kind === Kind.Comment) children = null
    // What `<component :is>` gives a component as its default slot, it gives an element as children.
    else return setPlainChildren(vnode, isFunction(children.default) ? callInPlace(children.default) : null)
  }
  if (kind === Kind.Fragment && !isArray(children)) children = children == null ? [] : [children]
  if (isArray(children) && kind !== Kind.Text && kind !== Kind.Comment) {
    vnode.children = children
    vnode.shapeFlag |= ShapeFlag.ArrayChildren
  } else if (children != null) {
    vnode.children = String(children)
    vnode.shapeFlag |= ShapeFlag.TextChildren
  } else {
    vnode.children = kind === Kind.Text || kind === Kind.Static ? '' : null
  }
}

function setSlots(vnode: VNode, slots: Data): void {
  // A component's own slots change in place, so passing them on says nothing about their stability.
  if (isLive(slots)) {
    vnode.state |= VNodeState.Distrusted
    vnode.children = contentsOf(slots)
  } else vnode.children = guardReactiveProps(slots)
  vnode.shapeFlag |= ShapeFlag.SlotsChildren
  if (slots._ !== SlotFlag.Forwarded) return
  if (hasStableSlots(renderingInstance())) slots._ = SlotFlag.Stable
  else {
    slots._ = SlotFlag.Dynamic
    vnode.patchFlag |= PatchFlag.DynamicSlots
  }
}

const hasStableSlots = (instance: Instance | null): boolean =>
  (instance?.slots as Data | undefined)?._ === SlotFlag.Stable

/** A compiled slot that lets the template which calls it collect its dynamic nodes. */
export interface CompiledSlot {
  (...args: unknown[]): VNodeChild
  /** Vue's mark for "needs no wrapping", which Naive UI reads. */
  _n?: boolean
  /** Vue's mark for "compiled". Vue Test Utils clears it, to have the slot treated as written by hand. */
  _c?: boolean
  /** The function as the template has it. */
  source?: unknown
}

let inPlace: CompiledSlot | undefined

export function callInPlace(slot: CompiledSlot, props?: Data): VNodeChild {
  if (slot._c) inPlace = slot
  const result = slot(props)
  return isVNode(result) ? [result] : result
}

/** Asked by a slot as its call begins. */
export function isCalledInPlace(slot: CompiledSlot): boolean {
  const isInPlace = inPlace === slot
  inPlace = undefined
  return isInPlace
}
