/** Hands a transition on from a vnode to what stands for it. */
import { Kind, VNodeState } from '../flags'
import type { TransitionHooks, VNode } from '../model'
import { innerRoot, wrappedRoot } from './roots'
import { claim, ownChildren } from './vnode'

/** For the content of a built-in, which comes and goes under a name of its own. Hooks made by hand may lack `clone`. */
export const hooksWithin = (hooks: TransitionHooks, content: VNode): TransitionHooks => hooks.clone?.(content) ?? hooks

/** Has a vnode animated by these hooks. If it is mounted, that goes for its present root too. */
export function setTransitionHooks(vnode: VNode, hooks: TransitionHooks): void {
  vnode.transition = hooks
  const root = vnode.el !== null && innerRoot(vnode)
  if (root)
    setTransitionHooks(
      root,
      vnode.behaviour?.shownBy || vnode.state & VNodeState.AdmitsPages ? hooksWithin(hooks, root) : hooks,
    )
}

/** A component's root is a slot outlet or a list. If there is one thing in it, that is animated. */
export function passThrough(fragment: VNode, hooks: TransitionHooks | null): void {
  // The one child has to know its nodes, static or not. Their number can change, so the block is always given up.
  fragment.dynamicChildren = null
  fragment.transition = hooks
  const sole = wrappedRoot(fragment)
  const children = ownChildren(fragment)
  children.forEach((child, index) => {
    const inherited = child === sole ? hooks : null
    if (child.kind === Kind.Fragment) passThrough((children[index] = claim(child)), inherited)
    else if (inherited) (children[index] = claim(child)).transition = inherited
  })
}
