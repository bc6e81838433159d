/**
 * Renders a component, and again when what it read has changed.
 *
 * Invariant: props, pre watchers and `beforeUpdate` hooks all come within the run and before the render, so
 * what they write is picked up by that render and causes no other.
 */
import { Flag, ReactiveEffect, runDetached, swapOwner } from '@vuelo/reactivity'
import { NOOP } from '@vuelo/shared'
import { callLifecycle } from '../composables/lifecycle'
import { updateProps } from '../component/props'
import { renderRoot, renderUpdate } from '../component/renderRoot'
import { updateSlots } from '../component/slots'
import { ErrorCodes, handleError } from '../errorHandling'
import { Presence, ShapeFlag } from '../flags'
import type { HostNode, Instance, Renderer, RenderJob, RowUpdates, VNode } from '../model'
import { queued } from '../queuedEffect'
import {
  createTask,
  currentPass,
  isInPass,
  isRendering,
  Phase,
  queueTask,
  queueWhenShown,
  runTask,
  type Task,
} from '../scheduler'
import { callHooks, hasHooks, queueHooks } from '../vnode/directives'
import { staysFor } from '../vnode/reuse'
import { claim } from '../vnode/vnode'
import { reportComponent } from '../dev/devtools'
import { startPhase } from '../dev/timing'
import { describeInstance } from '../dev/warning'
import { queueFirstActivation } from './ownKeeper'
import { updateRefs } from './templateRef'

/** Puts a component's first tree into the host, by mounting or by hydrating. */
export type Placement = (renderer: Renderer, tree: VNode) => void

class RenderEffect extends /* @__PURE__ */ queued(ReactiveEffect<void>) implements RenderJob {
  /** The renderer for the component's own tree. */
  readonly renderer: Renderer
  rows: RowUpdates | undefined = undefined
  renderedIn = 0
  forcedRuns = 0
  /** Whether the `beforeUpdate` hooks of the coming run have been called already. */
  private isAnnounced = false
  private isAsked = false
  /** Whether the present run has no cause but `$forceUpdate`. */
  private isAnswering = false
  private next: VNode | undefined = undefined
  private updatedTask: Task | undefined = undefined

  /** @param outer The renderer at the place of the component's vnode. */
  constructor(
    readonly instance: Instance,
    private readonly outer: Renderer,
    private place: Placement | undefined,
  ) {
    super(NOOP)
    this.fn = this.render
    this.order = instance.order
    this.renderer = outer.derive(instance, outer.namespace, null)
  }

  override get label(): string {
    return describeInstance(this.instance)
  }

  get slotScopeIds(): string[] | null {
    return this.outer.slotScopeIds
  }

  queue(): void {
    queueTask(this, Phase.Job)
  }

  override runTask(): void {
    const { rows } = this
    if (rows !== undefined && this.active && !this.dirty) {
      rows.prepare()
      if (!this.dirty && rows.areDirty()) return this.updateRows(rows)
    }
    this.isAnswering = this.isAsked && !this.hasChangedSource()
    try {
      this.runIfDirty()
    } finally {
      this.isAnswering = false
    }
  }

  /** For an effect that has been marked as dirty by hand, and stays so. */
  private hasChangedSource(): boolean {
    this._flags = (this._flags & ~Flag.Dirty) | Flag.Stale
    const { dirty } = this
    this._flags |= Flag.Dirty
    return dirty
  }

  receive(next: VNode): void {
    this.next = next
    this.run()
  }

  forceUpdate(): void {
    this.forcedRuns++
    this._flags |= Flag.Dirty
    this.trigger()
  }

  askForUpdate(): void {
    if (this.isAnswering) return
    this.isAsked = true
    this.forceUpdate()
  }

  remount(): void {
    if (!__DEV__) return
    const { outer, instance } = this
    const { vnode } = instance
    instance.isOutdated = true
    if (outer.branch?.renew(instance)) return
    const [container, anchor] = [outer.host.parentNode(vnode.el), outer.nodeAfter(vnode)]
    // Without it, since a `KeepAlive` would bring the old instance back.
    const { behaviour } = vnode
    vnode.behaviour = null
    outer.unmount(vnode, true)
    vnode.el = null
    outer.mount(vnode, container, anchor)
    vnode.behaviour = behaviour
    passElementUp(vnode.component!)
    outer.branch?.arrived(vnode.component!)
    outer.branch?.rootChanged()
  }

  private render(): void {
    const { place, instance } = this
    this.place = undefined
    instance.lastPass = currentPass()
    this._flags &= ~Flag.MayRecurse
    this.isAsked = false
    try {
      if (place) this.mount(place)
      else this._update()
    } catch (error) {
      handleError(error, instance, ErrorCodes.COMPONENT_UPDATE)
    }
  }

  private mount(place: Placement): void {
    const { instance } = this
    const { vnode, parent, hooks, branch } = instance
    const isHooked = hasVNodeHooks(instance)
    instance.root.elementHost?.prepare(instance)
    callLifecycle(instance, 'beforeMount')
    if (isHooked) callHooks('beforeMount', vnode, null, parent)
    const isDue = branch === null || !branch.isHolding(instance)
    // At any other time its hooks come after another round of renders, which may remove it before anyone has seen it.
    if (isDue && (isRendering() || isInPass())) instance.presence = Presence.Arriving
    this.commit(claim(this.renderTree(renderRoot)), place)
    instance.isMounted = true
    if (isDue && !(hooks.mounted ?? hooks.activated ?? hooks.deactivated)) instance.presence = Presence.Shown
    else queueArrival(instance)
    if (isHooked) queueHooks('mounted', vnode, null, instance)
    if ((vnode.shapeFlag | (parent?.vnode.shapeFlag ?? 0)) & ShapeFlag.IsKept) queueFirstActivation(instance)
    if (__DEVTOOLS__) reportComponent('added', instance)
  }

  private _update(): void {
    const { instance } = this
    const { vnode: old, subTree: oldTree } = instance
    const { next } = this
    this.next = undefined
    if (next) runDetached(() => takeVNode(instance, next))
    const isHooked = hasVNodeHooks(instance)
    if (this.isAnnounced) this.isAnnounced = false
    else this.beforeUpdate(old, isHooked)
    this.rows?.prepare()
    const tree = this.renderTree(renderUpdate)
    // A hook or watcher may have unmounted the component by now.
    if (!this.active || !tree) return
    this.commit(staysFor(oldTree, tree) ? oldTree : claim(tree), undefined)
    this.afterUpdate(old, isHooked)
  }

  /** An update of fine-grained rows alone. The component does not render, unless its hooks give it cause to. */
  private updateRows(rows: RowUpdates): void {
    const { instance } = this
    const isHooked = hasVNodeHooks(instance)
    instance.lastPass = currentPass()
    this.beforeUpdate(instance.vnode, isHooked)
    rows.prepare()
    if ((this.isAnnounced = this.dirty)) return this.run()
    if (!this.active) return
    rows.patch()
    passElementUp(instance)
    this.afterUpdate(instance.vnode, isHooked)
  }

  private beforeUpdate(old: VNode, isHooked: boolean): void {
    const { instance } = this
    callLifecycle(instance, 'beforeUpdate')
    if (isHooked) callHooks('beforeUpdate', instance.vnode, old, instance.parent)
  }

  private afterUpdate(old: VNode, isHooked: boolean): void {
    const { instance } = this
    if (instance.hooks.updated) {
      this.updatedTask ??= createTask(() => instance.scope.active && callLifecycle(instance, 'updated'))
      queueWhenShown(this.updatedTask, instance.branch, instance)
    }
    if (isHooked) queueHooks('updated', instance.vnode, old, instance)
    if (__DEVTOOLS__) reportComponent('updated', instance)
  }

  private renderTree<Tree>(render: (instance: Instance) => Tree): Tree {
    // From here on a write does need another render, as when a child's setup changes this component's state.
    this._flags |= Flag.MayRecurse
    this.renderedIn = this.runId
    const endPhase = __DEV__ ? startPhase(this.instance, 'render') : undefined
    const tree = render(this.instance)
    if (__DEV__) endPhase?.()
    return tree
  }

  /** Still tracked, since patching reads too: a reactive style object, say, or a reactive array of children. */
  private commit(tree: VNode, place: Placement | undefined): void {
    const { instance, renderer } = this
    const oldTree = instance.subTree
    instance.subTree = tree
    const endPhase = __DEV__ ? startPhase(instance, 'patch') : undefined
    if (place) place(renderer, tree)
    else if (tree !== oldTree) renderer.patch(oldTree, tree)
    this.rows?.patch()
    if (__DEV__) endPhase?.()
    passElementUp(instance)
  }
}

/** An async component leaves them to the one that it loads. */
const hasVNodeHooks = ({ vnode, type }: Instance): boolean => hasHooks(vnode) && !type.__async

/** Hands a component the vnode that its parent has just made. */
export function takeVNode(instance: Instance, next: VNode): void {
  const old = instance.vnode
  next.el = old.el
  instance.vnode = next
  updateProps(instance, old)
  updateSlots(instance)
  if (instance.waitingWatchers) for (const task of instance.waitingWatchers) runTask(task, Phase.Job)
}

/** A component's `el` is its root's, and so is that of every component that has it for a root. */
export function passElementUp(instance: Instance): void {
  const el: HostNode = instance.subTree.el
  let isChange = false
  for (let each: Instance | null = instance; each; each = each.parent?.subTree === each.vnode ? each.parent : null) {
    isChange ||= each.vnode.el !== null && each.vnode.el !== el
    // A ref to a functional component holds its element.
    const isHeld = isChange && each.proxy === null && each.vnode.ref !== null
    if (isHeld) updateRefs(each, each.vnode, null)
    each.vnode.el = el
    if (isHeld) updateRefs(each, null, each.vnode)
    if (each === instance || isChange) each.afterRoots?.()
  }
  if (isChange) instance.branch?.rootChanged()
}

/** Has the `mounted` hooks called once no `Suspense` holds the component back. */
function queueArrival(instance: Instance): void {
  const { branch } = instance
  const arrive = (): void => {
    if (!instance.scope.active) return
    // Its page may have been taken into content that is loading since.
    instance.presence = Presence.Unseen
    if (branch?.isHolding(instance)) return queueArrival(instance)
    instance.presence = Presence.Shown
    callLifecycle(instance, 'mounted')
    branch?.welcome(instance)
  }
  if (branch?.isOnScreen === false) branch.expectHooks()
  queueWhenShown(createTask(arrive), branch, instance)
}

export function startRendering(instance: Instance, renderer: Renderer, place: Placement): void {
  const outerOwner = swapOwner(instance.scope)
  const effect = (instance.effect = new RenderEffect(instance, renderer, place))
  swapOwner(outerOwner)
  if (__DEV__ && instance.hooks.renderTracked) effect.onTrack = event => callLifecycle(instance, 'renderTracked', event)
  if (__DEV__ && instance.hooks.renderTriggered)
    effect.onTrigger = event => callLifecycle(instance, 'renderTriggered', event)
  effect.run()
}
