/** Makes the record of one use of a component. */
import { EffectScope } from '@vuelo/reactivity'
import { EMPTY_OBJ } from '@vuelo/shared'
import type { ServerRender } from '../errorHandling'
import { ShapeFlag } from '../flags'
import type { AppContext, Definition, Instance, VNode } from '../model'
import { LIVE_OBJECT } from '../vnode/props'
import { emit } from './emit'
import { INSTANCE, publicHandlers } from './publicInstance'

let lastUid = 0

export function createAppContext(): AppContext {
  return {
    app: null,
    config: { globalProperties: {}, compilerOptions: {} },
    components: {},
    directives: {},
    provides: Object.create(null),
  }
}

export function createInstance(
  vnode: VNode,
  parent: Instance | null,
  server: ServerRender | undefined = parent?.server,
): Instance {
  const appContext = parent?.appContext ?? vnode.appContext ?? createAppContext()
  const uid = lastUid++
  const instance: Instance = {
    uid,
    // A parent is made before its children, so it also renders first. The odd numbers are for pre watchers.
    order: uid * 2,
    type: vnode.type as Definition,
    vnode,
    parent,
    root: null!,
    appContext,
    subTree: null!,
    scope: new EffectScope(true),
    effect: null,
    render: null,
    renderCache: [],
    proxy: null,
    ctx: EMPTY_OBJ,
    props: EMPTY_OBJ,
    attrs: Object.create(LIVE_OBJECT),
    slots: Object.create(LIVE_OBJECT),
    refs: {},
    rawProps: EMPTY_OBJ,
    setupState: EMPTY_OBJ,
    bindings: EMPTY_OBJ,
    setupContext: null,
    exposed: null,
    provides: parent?.provides ?? appContext.provides,
    hooks: {},
    ids: parent?.ids ?? { prefix: '', nextId: 0, nextBranch: 0 },
    emit: null!,
    waitingWatchers: undefined,
    isMounted: false,
    isUnmounted: false,
    server,
  }
  instance.root = parent?.root ?? instance
  instance.emit = emit.bind(null, instance)
  if (vnode.shapeFlag & ShapeFlag.StatefulComponent) {
    const context = { [INSTANCE]: instance }
    instance.ctx = context
    instance.proxy = new Proxy(context, publicHandlers)
  }
  return (vnode.component = instance)
}
