/** What a transition puts on its child's vnode, for the renderer and `v-show` to call. */
import { runDetached } from '@vuelo/reactivity'
import { Kind, ShapeFlag } from '../../flags'
import type { HostNode, Instance, TransitionHooks, VNode } from '../../model'
import { isSameVNode } from '../../renderer/children'
import { isIdle } from '../../scheduler'
import { animatedRoot, shownBy } from '../../vnode/roots'
import { createCommentVNode, ownChildren } from '../../vnode/vnode'
import { Passage, passageOf, type Script } from './passage'
import type { BaseTransitionProps, LazyTransitionProps } from './props'
import type { Identity, TransitionState } from './state'

class Hooks implements TransitionHooks<HostNode> {
  /** @param props Read when an element comes or goes, so that a child which is removed leaves by the latest. */
  constructor(
    private readonly props: LazyTransitionProps,
    private readonly state: TransitionState,
    private readonly instance: Instance | null,
    private readonly identity: Identity,
  ) {}

  get mode(): BaseTransitionProps['mode'] {
    return this.props.mode
  }

  get persisted(): boolean {
    return !!this.props.persisted
  }

  get appear(): boolean {
    return !!this.props.appear
  }

  beforeEnter(el: HostNode): void {
    const { props, state } = this
    const current = passageOf(el)
    if ((!state.isMounted && !props.appear) || (current && !current.isLeave && !current.isStarted)) return
    state.dismissNamesakes(this.identity, el)
    current?.end(true)
    this.plan(el, false, enterScript(hooksOf(props), !state.isMounted)).prepare()
  }

  enter(el: HostNode): void {
    const passage = passageOf(el)
    if (passage && !passage.isLeave && !passage.isStarted) passage.start()
  }

  leave(el: HostNode, remove: () => void): void {
    const { props, state, identity } = this
    const start = (): void => this.startLeaving(el, remove)
    if (props.mode !== 'in-out' || props.persisted || state.isUnmounting) start()
    else state.afterEntering(el, { identity, start, remove })
  }

  clone(root: VNode): Hooks {
    return new Hooks(this.props, this.state, this.instance, [...this.identity, root.type, root.key])
  }

  admit(instance: Instance, root: VNode): VNode {
    const old: VNode | null = instance.subTree
    if (this.mode === 'in-out') this.state.advanceSoon()
    if (this.mode !== 'out-in' || !old) return root
    const [before, after] = [subjectOf(old), subjectOf(root)]
    if (after.kind === Kind.Comment || isSameVNode(before, after)) return root
    if (!this.state.isLeaving && !(isMounted(before) && animatedRoot(before) && !instance.branch?.isHolding(instance)))
      return root
    this.state.afterLeaving(() => renderAgain(instance))
    return createCommentVNode()
  }

  delays(resume: () => void): boolean {
    if (this.mode !== 'out-in' || !this.state.isLeaving) return false
    this.state.afterLeaving(resume)
    return true
  }

  private startLeaving(el: HostNode, remove: () => void): void {
    const current = passageOf(el)
    if (current?.isLeave) return void current.removals.push(remove)
    current?.end(true)
    if (this.state.isUnmounting) return remove()
    const {
      onBeforeLeave: before,
      onLeave: during,
      onAfterLeave: after,
      onLeaveCancelled: cancelled,
    } = hooksOf(this.props)
    const passage = this.plan(el, true, { before, during, after, cancelled })
    passage.removals.push(remove)
    passage.prepare()
    passage.start()
  }

  private plan(el: HostNode, isLeave: boolean, script: Script): Passage {
    const passage = new Passage(el, isLeave, script, this.instance, this.state.end)
    this.state.add(passage, this.identity)
    return passage
  }
}

function renderAgain({ effect }: Instance): void {
  if (isIdle() && effect!.active) runDetached(() => effect!.run())
  else effect!.forceUpdate()
}

const hooksOf = (props: LazyTransitionProps): BaseTransitionProps => props.resolveHooks?.() ?? props

function enterScript(props: BaseTransitionProps, isAppearing: boolean): Script {
  const appear = isAppearing ? props : {}
  return {
    before: appear.onBeforeAppear ?? props.onBeforeEnter,
    during: appear.onAppear ?? props.onEnter,
    after: appear.onAfterAppear ?? props.onAfterEnter,
    cancelled: appear.onAppearCancelled ?? props.onEnterCancelled,
  }
}

/** A `Teleport` without a target has children that were never mounted. */
const isMounted = (vnode: VNode): boolean => vnode.el !== null

/** What is animated: the child itself, or what it teleports. */
function subjectOf(vnode: VNode): VNode {
  if (!(vnode.shapeFlag & ShapeFlag.Teleport)) return vnode
  const children = ownChildren(vnode)
  return children.find(({ kind }) => kind !== Kind.Comment) ?? children[0] ?? vnode
}

/** Makes the hooks that animate `vnode`, for `setTransitionHooks`. */
export function resolveTransitionHooks(
  vnode: VNode,
  props: BaseTransitionProps,
  state: TransitionState,
  instance: Instance | null,
): TransitionHooks {
  return new Hooks(props, state, instance, [vnode.type, vnode.key])
}

/** Has a vnode animated by these hooks. If it is mounted, that goes for its present root too. */
export function setTransitionHooks(vnode: VNode, hooks: TransitionHooks): void {
  vnode.transition = hooks
  const root = isMounted(vnode) && shownBy(vnode)
  if (root) setTransitionHooks(root, hooks.clone(root))
}
