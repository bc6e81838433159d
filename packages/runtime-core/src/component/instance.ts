/** The record of one use of a component. */
import { EffectScope, isReactive, toRaw } from '@vuelo/reactivity'
import { type AnyFunction, EMPTY_OBJ } from '@vuelo/shared'
import { warnAbout } from '../dev/warning'
import { Presence, ShapeFlag } from '../flags'
import type {
  AppContext,
  Branch,
  Data,
  Declarations,
  Definition,
  IdSequence,
  Instance,
  RenderJob,
  VNode,
} from '../model'
import { currentPass } from '../scheduler'
import type { ServerRender } from '../serverRender'
import { LIVE_OBJECT, STABLE_SLOTS } from '../vnode/props'
import { declarationsOf } from './declarations'
import { emit } from './emit'
import { contextFallback, createExposeProxy, INSTANCE, publicHandlers } from './publicInstance'
import { hasStableHint } from './slots'
import { WithVueNames } from './vueNames'

let lastUid = 0
let lastContextId = 0

export function createAppContext(): AppContext {
  return {
    id: lastContextId++,
    app: null,
    config: { globalProperties: {}, optionMergeStrategies: {}, compilerOptions: {}, performance: false },
    components: {},
    directives: {},
    provides: Object.create(null),
    mixins: [],
  }
}

let contextWithoutApp: AppContext | undefined

export class InternalInstance extends WithVueNames implements Instance {
  uid = lastUid++
  // A parent is made before its children, so it also renders first. The odd numbers are for pre watchers.
  order = this.uid * 2
  type: Definition
  declarations: Declarations
  elementHost?: Instance['elementHost']
  root: Instance
  appContext: AppContext
  subTree: VNode = null!
  scope = new EffectScope(true)
  effect: RenderJob | null = null
  render: AnyFunction | null = null
  renderCache: unknown[] = []
  proxy: object | null = null
  ctx: Data = EMPTY_OBJ
  props: Data = EMPTY_OBJ
  attrs: Data = Object.create(LIVE_OBJECT)
  slots: Instance['slots']
  refs: Data = {}
  propsLayout: Instance['propsLayout'] = null!
  rawProps: Data = EMPTY_OBJ
  private shownData: Data = EMPTY_OBJ
  rawData: Data = EMPTY_OBJ
  private shownBindings: Data = EMPTY_OBJ
  bindings: Data = EMPTY_OBJ
  setupContext: object | null = null
  exposed: Data | null = null
  exposeProxy: Data | null = null
  provides: Instance['provides']
  hooks: Instance['hooks'] = {}
  ids: IdSequence
  emit: Instance['emit'] = emit.bind(null, this)
  waitingWatchers: Instance['waitingWatchers'] = undefined
  // Rarer fields are added when needed. These many instances get, which would otherwise differ in shape.
  trackedSlots: Instance['trackedSlots'] = undefined
  propDefaults: Instance['propDefaults'] = undefined
  templateRefs: Instance['templateRefs'] = undefined
  nameHomes: Instance['nameHomes'] = undefined
  lastPass = currentPass()
  isMounted = false
  presence = Presence.Unseen
  isUnmounted = false
  isDeactivated = false
  fineGrainedLists: boolean

  constructor(
    public vnode: VNode,
    public parent: Instance | null,
    public branch: Branch | null,
    public server: ServerRender | undefined = parent?.server,
  ) {
    super()
    this.type = vnode.type as Definition
    this.slots = Object.create(hasStableHint(vnode) ? STABLE_SLOTS : LIVE_OBJECT)
    this.root = parent?.root ?? this
    this.appContext = parent?.appContext ?? vnode.appContext ?? (contextWithoutApp ??= createAppContext())
    this.declarations = declarationsOf(this.type, this.appContext)
    this.fineGrainedLists = this.declarations.fineGrainedLists ?? !!this.appContext.config.fineGrainedLists
    this.provides = parent?.provides ?? Object.create(this.appContext.provides)
    this.ids = parent?.ids ?? { prefix: '', nextId: 0, nextBranch: 0 }
    if (vnode.shapeFlag & ShapeFlag.StatefulComponent) {
      const context = { [INSTANCE]: this }
      if (__DEV__) Object.setPrototypeOf(context, contextFallback())
      this.ctx = context
      this.proxy = new Proxy(context, publicHandlers)
    }
    vnode.component = this
    if (parent === null) vnode.elementHost?.adopt(this)
    if (vnode.ce && !this.type.__async) vnode.ce(this)
  }

  get data(): Data {
    return this.shownData
  }

  set data(data: Data) {
    this.shownData = data
    this.rawData = toRaw(data)
  }

  get setupState(): Data {
    return this.shownBindings
  }

  set setupState(state: Data) {
    const bindings = isReactive(state) ? state : toRaw(state)
    this.shownBindings = state
    // The bindings of `<script setup>` are private. Its compiled template gets them as an argument instead.
    this.bindings = bindings.__isScriptSetup ? EMPTY_OBJ : bindings
  }

  warn(message: string): void {
    if (__DEV__) warnAbout(this, message)
  }

  get publicFace(): unknown {
    return this.exposed ? (this.exposeProxy ??= createExposeProxy(this)) : this.proxy
  }
}
