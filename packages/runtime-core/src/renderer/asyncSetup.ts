/** Holds the place of a component whose `setup` is async, and renders it when that has finished. */
import { runDetached } from '@vuelo/reactivity'
import { warnAbout } from '../dev/warning'
import { deferErrors } from '../errorHandling'
import type { HostNode, Instance, Renderer } from '../model'
import { createTask, isIdle, Phase, queueTask } from '../scheduler'
import { createCommentVNode } from '../vnode/vnode'
import { startRendering, takeVNode } from './renderEffect'
import { updateRefs } from './templateRef'

export function mountWhenReady(
  instance: Instance,
  renderer: Renderer,
  pendingSetup: Promise<void>,
  container: HostNode,
  anchor: HostNode,
): void {
  // A page that is put away has left its `Suspense` behind.
  if (__DEV__ && !instance.branch?.boundary && !instance.branch?.isPutAway)
    warnAbout(instance, 'The setup() is async, but no <Suspense> is around it to show something while it loads.')
  const placeholder = (instance.subTree = renderer.mount(createCommentVNode(), container, anchor))
  const face = instance.publicFace
  const stopWaiting = instance.branch?.waitFor(instance)
  instance.vnode.el = placeholder.el
  instance.load = pendingSetup
  instance.dormancy = {
    update: next => runDetached(() => takeVNode(instance, next)),
    cancel() {
      instance.dormancy = instance.load = undefined
      stopWaiting?.()
    },
  }

  const render = (): void => {
    if (!instance.dormancy) return
    instance.dormancy = instance.load = undefined
    if (instance.publicFace !== face && instance.vnode.ref) updateRefs(renderer, instance.vnode, instance.vnode)
    startRendering(instance, renderer, (inner, tree) => {
      inner.mount(tree, inner.host.parentNode(placeholder.el), placeholder.el)
      inner.unmount(placeholder, true)
    })
    // Only now, since what it has rendered may be loading in turn.
    stopWaiting?.()
    instance.branch?.arrived(instance)
  }
  const renderAtOnce = (): void => {
    render()
    instance.branch?.catchUp()
  }
  // If renders are waiting it takes its turn, so that a parent which is about to remove it does that first.
  void pendingSetup.finally(() =>
    isIdle() ? deferErrors(renderAtOnce) : queueTask(createTask(render, instance.order), Phase.Job),
  )
}
