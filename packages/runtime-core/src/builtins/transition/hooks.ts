/** What a transition puts on its child's vnode, for the renderer and `v-show` to call. */
import type { HostNode, Instance, TransitionHooks, VNode } from '../../model'
import { type Identity, identityOf, Passage, passageOf, type Script } from './passage'
import type { BaseTransitionProps, LazyTransitionProps } from './props'
import type { TransitionState } from './state'
import { trafficOf } from './traffic'

/** One child of one transition component. */
interface Subject {
  identity: Identity
  props: LazyTransitionProps
  state: TransitionState
  instance: Instance | null
}

/** For each element, the calls of `beforeEnter` whose `enter` is still to come. */
const announced = /* @__PURE__ */ new WeakMap<object, number>()

/** Makes the hooks that animate `vnode`, for `setTransitionHooks`. They are a plain object, which may be copied. */
export function resolveTransitionHooks(
  vnode: VNode,
  props: BaseTransitionProps,
  state: TransitionState,
  instance: Instance | null,
): TransitionHooks {
  const subject: Subject = { identity: identityOf(vnode), props, state, instance }
  return {
    mode: props.mode,
    persisted: !!props.persisted,
    appear: !!props.appear,
    beforeEnter: el => beforeEnter(subject, el),
    enter: el => enter(subject, el),
    leave: (el, remove) => leave(subject, el, remove),
    clone: root => resolveTransitionHooks(root, props, state, instance),
    delays: resume => delays(subject, resume),
  }
}

function beforeEnter(subject: Subject, el: HostNode): void {
  const current = passageOf(el)
  announced.set(el as object, (announced.get(el as object) ?? 0) + 1)
  if (!playsEnter(subject) || (current && !current.isLeave && !current.isStarted)) return
  trafficOf(subject.state, subject.instance).dismissNamesakes(subject.identity, el)
  current?.end(true)
  plan(subject, el, false).prepare()
}

function enter(subject: Subject, el: HostNode): void {
  const current = passageOf(el)
  const count = announced.get(el as object)
  if (count) announced.set(el as object, count - 1)
  // A directive may skip `beforeEnter`. Otherwise an entering that is not planned any more has been called off.
  else if (!current?.isLeave && playsEnter(subject)) return plan(subject, el, false).start()
  if (current && !current.isLeave && !current.isStarted) current.start()
}

function leave(subject: Subject, el: HostNode, remove: () => void): void {
  const current = passageOf(el)
  if (current?.isLeave) return void current.removals.push(remove)
  current?.end(true)
  if (subject.state.isUnmounting) return remove()
  const passage = plan(subject, el, true)
  passage.removals.push(remove)
  passage.prepare()
  passage.start()
}

function delays({ state, instance }: Subject, resume: () => void): boolean {
  const traffic = trafficOf(state, instance)
  if (traffic.isLeaving) traffic.afterLeaving(resume)
  return traffic.isLeaving
}

const playsEnter = ({ state, props }: Subject): boolean => state.isMounted || !!props.appear

function plan({ identity, props, state, instance }: Subject, el: HostNode, isLeave: boolean): Passage {
  const traffic = trafficOf(state, instance)
  const hooks = props.resolveHooks?.() ?? props
  const script = isLeave ? leaveScript(hooks) : enterScript(hooks, !state.isMounted)
  passageOf(el)?.end(true)
  const passage = new Passage(el, identity, isLeave, script, instance, traffic.end)
  traffic.add(passage)
  return passage
}

function enterScript(props: BaseTransitionProps, isAppearing: boolean): Script {
  const appear = isAppearing ? props : {}
  return {
    before: appear.onBeforeAppear || props.onBeforeEnter,
    during: appear.onAppear || props.onEnter,
    after: appear.onAfterAppear || props.onAfterEnter,
    cancelled: appear.onAppearCancelled || props.onEnterCancelled,
  }
}

function leaveScript(props: BaseTransitionProps): Script {
  return {
    before: props.onBeforeLeave,
    during: props.onLeave,
    after: props.onAfterLeave,
    cancelled: props.onLeaveCancelled,
  }
}
