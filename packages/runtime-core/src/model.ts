/** The runtime's data structures. They all refer to one another, so they are declared together. */
import type { EffectScope, ReactiveEffect, Ref } from '@vuelo/reactivity'
import type { AnyConstructor, AnyFunction, Loose } from '@vuelo/shared'
import type { Kind, Presence } from './flags'
import type { Task, TaskHolder, TaskOwner } from './scheduler'
import type { Push, ServerRender } from './serverRender'

export type Data = Record<string, unknown>

/** A node of the host, which for the DOM is a `Node`. The core never looks inside one. */
export type HostNode = unknown

/** A host's node, for those who know no more about it. */
export interface RendererNode {
  [key: string | symbol]: Loose
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Libraries' declarations name it.
export interface RendererElement extends RendererNode {}

export type ElementNamespace = 'svg' | 'mathml' | undefined

export type VNodeRef = string | Ref | ((value: Loose, refs: Record<string, Loose>) => void)

export type VNodeHook = (vnode: VNode, oldVNode: VNode) => void

export interface VNodeProps {
  key?: PropertyKey
  ref?: VNodeRef
  ref_for?: boolean
  ref_key?: string
  onVnodeBeforeMount?: VNodeHook | VNodeHook[]
  onVnodeMounted?: VNodeHook | VNodeHook[]
  onVnodeBeforeUpdate?: VNodeHook | VNodeHook[]
  onVnodeUpdated?: VNodeHook | VNodeHook[]
  onVnodeBeforeUnmount?: VNodeHook | VNodeHook[]
  onVnodeUnmounted?: VNodeHook | VNodeHook[]
}

export interface TemplateRef {
  target: VNodeRef
  /** The component whose template it is in. */
  owner: Instance | null
  /** The name under which `$refs` lists a ref object. */
  name: string | undefined
  isInList: boolean
  /** Whether its value is still to be put in. Unmounting calls that off. */
  isAwaited?: boolean
  /** Vue's names for the first four, which vue-router and libraries that forward refs read. */
  readonly i: Instance | null
  readonly r: VNodeRef
  readonly k: string | undefined
  readonly f: boolean
}

export type VNodeChild = VNode | string | number | boolean | null | undefined | void | VNodeArrayChildren
export type VNodeArrayChildren = VNodeChild[]
export type VNodeNormalizedChildren = string | VNodeArrayChildren | Data | null

/** A description of something to render. Once mounted, it also leads to the host's nodes. */
export interface VNode<Node = Loose, _Element = Loose, ExtraProps = Record<string, Loose>> {
  __v_isVNode: true
  __v_skip: true
  kind: Kind
  /** Takes the place of its kind's, for a built-in or a vnode that one looks after. */
  behaviour: Behaviour | null
  type: string | symbol | Definition
  props: (VNodeProps & ExtraProps) | null
  key: PropertyKey | null
  ref: TemplateRef | TemplateRef[] | null
  /** Text, an array, slots or nothing, as `shapeFlag` says. */
  children: Loose
  shapeFlag: number
  patchFlag: number
  state: number
  dynamicProps: string[] | null
  /** For a block: the descendants that can change, in a flat list. */
  dynamicChildren: VNode[] | null
  dirs: DirectiveBinding[] | null
  transition: TransitionHooks | null
  /** The component whose render function made it. */
  ctx: Instance | null
  scopeId: string | null
  slotScopeIds: string[] | null
  /** The first host node. */
  el: Node | null
  /** The last host node, for what has several. */
  anchor: Node | null
  component: Instance | null
  /** On the copy of a vnode that a template keeps from render to render: that vnode. */
  origin: VNode | null
  /** The caller's array of children, until it has been told of the copies that were mounted in their place. */
  heldChildren: VNodeChild[] | null
  /** Until an element's `mounted` hooks have been called: its latest vnode. */
  mounting?: { latest: VNode }
  /** What it is in, on a host that makes no node for it, and so cannot be asked. */
  container?: HostNode
  /** On a `Suspense`: its default and its fallback slot's vnode, and once it is mounted its boundary. */
  ssContent?: VNode
  ssFallback?: VNode
  suspense?: SuspenseBoundary
  /** Vue's name. A library's own custom element is given its component's new instance by this. */
  ce?: (instance: Instance) => void
  /** On a transition's child: how many comments were left out since the one before. */
  commentsBefore?: number
  staticCount?: number
  appContext?: AppContext
  /** On the root of an app that lives in a custom element. */
  elementHost?: ElementHost
  memo?: unknown[]
  cacheIndex?: number
  /** On a copy that was given other slots: the component that wrote those. */
  slotAuthor?: Instance | null
}

/** How a `Transition` takes part when an element comes or goes. */
export interface TransitionHooks<Element = Loose> {
  mode?: 'in-out' | 'out-in' | 'default'
  /** The element stays, and a directive such as `v-show` calls these hooks in place of the renderer. */
  persisted?: boolean
  /** Whether what is there from the start enters too. */
  appear?: boolean
  beforeEnter(el: Element): void
  enter(el: Element): void
  /** Calls `remove` when the element has left, or when its leaving is cancelled. */
  leave(el: Element, remove: () => void): void
  /** The same hooks, for another child. */
  clone(root: VNode): TransitionHooks<Element>
  /** Is called in place of `leave`, and chooses when to `start` that, or to `remove` the element without it. */
  delayLeave?(el: Element, remove: () => void, start: () => void): void
  /** Is called once the element has gone. */
  afterLeave?(): void
  /** Whether something is leaving. If so, `resume` is called when that has ended. */
  delays?(resume: () => void): boolean
}

export type DirectiveModifiers<Names extends string = string> = Partial<Record<Names, boolean>>

export interface DirectiveBinding<Value = Loose, Modifiers extends string = string, Arg = Loose> {
  instance: Loose
  value: Value
  oldValue: Value | null
  arg?: Arg
  modifiers: DirectiveModifiers<Modifiers>
  dir: ObjectDirective<Loose, Value>
}

export type DirectiveHook<
  Element = Loose,
  Previous = VNode | null,
  Value = Loose,
  Modifiers extends string = string,
  Arg = Loose,
> = (el: Element, binding: DirectiveBinding<Value, Modifiers, Arg>, vnode: VNode<Element>, previous: Previous) => void

export interface ObjectDirective<Element = Loose, Value = Loose, Modifiers extends string = string, Arg = Loose> {
  created?: DirectiveHook<Element, null, Value, Modifiers, Arg>
  beforeMount?: DirectiveHook<Element, null, Value, Modifiers, Arg>
  mounted?: DirectiveHook<Element, null, Value, Modifiers, Arg>
  beforeUpdate?: DirectiveHook<Element, VNode<Element>, Value, Modifiers, Arg>
  updated?: DirectiveHook<Element, VNode<Element>, Value, Modifiers, Arg>
  beforeUnmount?: DirectiveHook<Element, null, Value, Modifiers, Arg>
  unmounted?: DirectiveHook<Element, null, Value, Modifiers, Arg>
  /** The props that stand for the directive in server-rendered HTML. */
  getSSRProps?: (binding: DirectiveBinding<Value, Modifiers, Arg>, vnode: VNode) => Data | undefined
  /** Has the component update for changes inside the value too. */
  deep?: boolean
}

export type FunctionDirective<
  Element = Loose,
  Value = Loose,
  Modifiers extends string = string,
  Arg = Loose,
> = DirectiveHook<Element, Loose, Value, Modifiers, Arg>

export type Directive<Element = Loose, Value = Loose, Modifiers extends string = string, Arg = Loose> =
  ObjectDirective<Element, Value, Modifiers, Arg> | FunctionDirective<Element, Value, Modifiers, Arg>

/** Declared as a method, so that a function which needs its props is a slot too. */
export type Slot<Props = Loose> = { render(props?: Props, ...rest: Loose[]): VNode[] }['render']
export type Slots = Readonly<Record<string, Slot | undefined>>

/** Decides when a server-rendered async component wakes. What it returns is called when it is no longer needed. */
export type HydrationStrategy = (
  hydrate: () => void,
  forEachElement: (visit: (el: Element) => unknown) => void,
) => (() => void) | void

export type HydrationStrategyFactory<Options> = (options?: Options) => HydrationStrategy

/** What an app or a component can tell the compiler of templates in the page. */
export interface RuntimeCompilerOptions {
  isCustomElement?: (tag: string) => boolean
  whitespace?: 'preserve' | 'condense'
  comments?: boolean
  delimiters?: readonly string[]
  [other: string]: Loose
}

type HookOption = AnyFunction | AnyFunction[]

/** The Options API. `defineComponent` gives each its precise type. */
export interface StateOptions extends Partial<Record<HookName | 'beforeCreate' | 'created', HookOption>> {
  data?: AnyFunction
  computed?: Data
  methods?: Data
  watch?: Data
  provide?: AnyFunction | Record<PropertyKey, unknown>
  inject?: readonly string[] | Data
  expose?: readonly string[]
  mixins?: readonly Loose[]
  extends?: Loose
}

/** A component as the runtime sees it. A functional component is a function with these properties. */
export interface Definition extends StateOptions {
  name?: string
  /** A list of names, or options by name. */
  props?: Loose
  emits?: readonly string[] | Data
  inheritAttrs?: boolean
  /** Takes the place of the app's `fineGrainedLists`, for the lists in this component's template. */
  fineGrainedLists?: boolean
  setup?: AnyFunction
  render?: AnyFunction
  template?: string
  compilerOptions?: RuntimeCompilerOptions
  components?: Record<string, Loose>
  directives?: Record<string, Directive>
  // Set by Vue's compiler and Vite's plugin.
  ssrRender?: AnyFunction
  __ssrInlineRender?: boolean
  __name?: string
  /** A functional component's name, where its function's will not do. */
  displayName?: string
  __file?: string
  __scopeId?: string
  __hmrId?: string
  __cssModules?: Record<string, Record<string, string>>
  /** On a class that stands for a component: the options to render in its place. */
  __vccOpts?: Definition
  /** CSS for the shadow root of the custom element that it is rendered in. */
  styles?: readonly string[]
  /** Makes it a built-in whose vnodes have no instance. */
  __behaviour?: Behaviour
  __isKeepAlive?: boolean
  /** Set by `defineAsyncComponent`. */
  __async?: { hasErrorView: boolean; strategy?: HydrationStrategy }
  /** Nuxt, vue-router and Vue Test Utils load an async component through these two. */
  __asyncLoader?: () => Promise<Definition | undefined>
  readonly __asyncResolved?: Definition
}

export interface DeclaredProp {
  name: string
  /** The accepted constructors, or nothing if any value is. */
  types: (AnyConstructor | null)[] | undefined
  options: {
    type?: unknown
    required?: boolean
    default?: unknown
    validator?: (value: unknown, props: Data) => unknown
    skipFactory?: boolean
    skipCheck?: boolean
  }
  isBoolean: boolean
  /** Whether its value may be other than what was passed. */
  isCast: boolean
  /** Whether `''` and the prop's own name mean `true`, which they do unless String is listed before Boolean. */
  castsToTrue: boolean
}

/** What follows from the keys that a parent passes, whatever their values. */
export interface PropsLayout {
  keys: string[]
  /** For each key: its prop, or else whether it is an attribute. */
  homes: (DeclaredProp | boolean)[]
  /** Every prop, with the default of those that are not passed. */
  blank: Data
  /** The props that are not passed, and whose default a factory makes. */
  made: DeclaredProp[]
}

/** What is worked out once from a component's options. */
export interface Declarations {
  /** With those of its mixins merged in. */
  options: Definition
  /** By camel-case name. */
  props: Map<string, DeclaredProp>
  /** Validators by event, or nothing if the component does not declare its events. */
  emits: Map<string, unknown> | undefined
  layouts: PropsLayout[]
  fineGrainedLists: boolean | undefined
}

export type HookName =
  | 'beforeMount'
  | 'mounted'
  | 'beforeUpdate'
  | 'updated'
  | 'activated'
  | 'deactivated'
  | 'beforeUnmount'
  | 'unmounted'
  | 'errorCaptured'
  | 'renderTracked'
  | 'renderTriggered'
  | 'serverPrefetch'

/** Vue's names for what an instance has under others. They are there for libraries. */
export interface VueNames {
  readonly asyncDep: Promise<unknown> | null
  readonly asyncResolved: boolean
  readonly update: (() => void) | null
  readonly suspense: SuspenseBoundary | null
  readonly isCE: boolean
  readonly ce: Element | undefined
}

/** One use of a component. Libraries put members of their own on it, such as Element Plus's `layout` and `store`. */
export interface Instance extends TaskOwner, VueNames {
  uid: number
  type: Definition
  declarations: Declarations
  propsLayout: PropsLayout
  vnode: VNode
  parent: Instance | null
  root: Instance
  branch: Branch | null
  appContext: AppContext
  /** What it rendered last. */
  subTree: VNode
  scope: EffectScope
  /** Absent on a server, and until a lazily hydrated component wakes. */
  effect: RenderJob | null
  render: AnyFunction | null
  renderCache: unknown[]
  /** The option, unless a plugin has set it for this instance. */
  inheritAttrs: boolean | undefined
  /** What its template can use by name, besides the app's. */
  components: Definition['components']
  directives: Definition['directives']
  /** The public instance: `this` in templates. */
  proxy: Loose
  /** What others may see of it: the public instance, unless it has called `expose`. */
  readonly publicFace: unknown
  /** What users have set on the public instance. */
  ctx: Data
  props: Data
  attrs: Data
  slots: Record<string, Slot | undefined>
  refs: Data
  /** `props` without its proxy. */
  rawProps: Data
  /** What `data()` returned, with and without its proxy. */
  data: Data
  rawData: Data
  /** What `setup` returned, with its refs unwrapped. */
  setupState: Data
  /** What `setup` returned, as far as the public instance shows it. */
  bindings: Data
  setupContext: object | null
  exposed: Record<string, Loose> | null
  /** `exposed` as others see it, once they have asked. */
  exposeProxy: Loose
  provides: Record<PropertyKey, unknown>
  hooks: Partial<Record<HookName, AnyFunction[]>>
  ids: IdSequence
  emit: (event: string, ...args: unknown[]) => void
  /** Whether it has rendered, on the screen or off it. */
  isMounted: boolean
  presence: Presence
  /** Whether anything has asked to hear of new functions among its slots. */
  areSlotsFollowed?: boolean
  isUnmounted: boolean
  /** Whether it is a kept page that has been put away. Libraries leave what is in one alone. */
  isDeactivated: boolean
  /** Whether the option was on for it when it was made. */
  fineGrainedLists: boolean
  /**
   * Set once its rows turn out to depend on rendering together: they share the one cached vnode of a `v-once` or
   * `v-memo`, or fill a collection of refs that a hook empties.
   */
  rendersWhole?: boolean
  server: ServerRender | undefined
  /** Plugins put one here during `setup`, to write the component's HTML themselves. */
  ssrRender?: AnyFunction
  /** On the root of an app that lives in a custom element. */
  elementHost?: ElementHost
  /** Present until its first render, if that has to wait: for an async `setup`, or for lazy hydration. */
  dormancy?: { update(next: VNode): void; cancel(): void }
  /** What it is waiting for, as long as it has nothing to show. */
  load?: Promise<unknown>
  hasAsyncSetup?: boolean
  /** A hot update is replacing it, so no built-in may use it again. */
  isOutdated?: boolean
  /** On a server: whether `setup` and the options are through. */
  isSetUp?: boolean
  /** The `Teleport`s of its template, and what to call when they or its root have been rendered: for `v-bind()` in CSS. */
  teleports?: Set<{ content: VNode[] | undefined }>
  afterRoots?: () => void
  propDefaults?: Map<string, unknown>
  /** `$forceUpdate` and `$nextTick`, which are used as listeners, and so have to stay the same functions. */
  boundForceUpdate?: () => void
  boundNextTick?: AnyFunction
  /** The names that `this` does not look for in the usual order, each with the object that has it. */
  nameHomes: Map<string, Data> | undefined
  isAwaitingData?: boolean
  /** The `.once` listeners that have had their call. */
  spentListeners?: Set<string>
  /** The refs of `useTemplateRef`, by name. */
  templateRefs?: Map<string, Ref>
  /** The lists of its template refs in `v-for`, each with what tells its readers of a change. */
  refLists?: { all: Map<unknown[], () => void>; task?: Task }
  /** `slots`, for those who have to follow it. */
  trackedSlots?: Slots
  hasReadAttrs?: boolean
  /** What `setup` returned, for Vue Devtools and Vue Test Utils. */
  devtoolsRawSetupState?: Data
}

/** What a custom element does for the components in it. */
export interface ElementHost {
  readonly element: HostNode
  /** Its root component has been made, and is about to be set up. */
  adopt(root: Instance): void
  /** The root or a descendant is about to render for the first time. */
  prepare(instance: Instance): void
  /** What a `<slot>` in the root's template renders. */
  renderOutlet(name: string, props: Data, fallback?: () => VNodeChild[]): VNode
}

export interface RenderJob extends ReactiveEffect<void> {
  readonly renderer: Renderer
  rows: RowUpdates | undefined
  /** How often a render has been asked for by hand. */
  forcedRuns: number
  /** Renders now, with the vnode that the parent has just made. */
  receive(next: VNode): void
  forceUpdate(): void
  /** `$forceUpdate`, which does nothing in an update that has no other cause. */
  askForUpdate(): void
  /** For a hot update: unmounts the component, and mounts its vnode afresh. */
  remount(): void
  /** The `:slotted` style ids at the component's place, which its root gets too. */
  readonly slotScopeIds: string[] | null
}

/** The rows of a component's fine-grained lists that have heard of a change. */
export interface RowUpdates {
  /** Sets apart those that can be patched on their own. For any others it makes the component dirty. */
  prepare(): void
  /** Whether one of those that were set apart has to render. */
  areDirty(): boolean
  patch(): void
}

/** Counts the ids of one part of the tree that is set up in a single synchronous pass. */
export interface IdSequence {
  prefix: string
  nextId: number
  nextBranch: number
}

export type OptionMergeFunction = (earlier: Loose, later: Loose) => Loose

export interface AppConfig {
  /** Takes the errors that no `onErrorCaptured` hook has stopped. */
  errorHandler?: (error: unknown, instance: Loose, info: string) => void
  /** Takes development warnings in place of the console. */
  warnHandler?: (message: string, instance: Loose, trace: string) => void
  /** Readable in every template. */
  globalProperties: Record<string, Loose>
  /** How an option of your own combines with that of a mixin, by the option's name. */
  optionMergeStrategies: Record<string, OptionMergeFunction>
  /** With `'my-app'`, `useId` gives `my-app:0` rather than `v-0`. */
  idPrefix?: string
  /** Renders each `v-for` row on its own, when what it shows has changed. Rows then have to show reactive state. */
  fineGrainedLists?: boolean
  throwUnhandledErrorInProduction?: boolean
  /** For templates that are compiled in the page. */
  compilerOptions: RuntimeCompilerOptions
  /** Whether the host has an element of this name, which a component should then not take. Development only. */
  isNativeTag?: (tag: string) => boolean
  /** An older place for `compilerOptions.isCustomElement`. */
  isCustomElement?: (tag: string) => boolean
  /** Shows each component's phases in the browser's profiler. Development only. */
  performance?: boolean
}

export interface AppContext {
  id?: number
  app: Loose
  config: AppConfig
  components: Record<string, Loose>
  directives: Record<string, Directive>
  provides: Record<PropertyKey, unknown>
  mixins: Definition[]
  /** Mounts the root afresh. Development only. */
  reload?: () => void
  /** For the components whose options depend on this app's mixins or merge strategies. */
  declarations?: WeakMap<Definition, Declarations>
}

/** What a host has to supply for `createRenderer`. */
export interface RendererOptions<Node = Loose, Element = Node> {
  createElement(tag: string, namespace?: ElementNamespace, is?: string, props?: Data | null): Element
  createText(text: string): Node
  createComment(text: string): Node
  setText(node: Node, text: string): void
  setElementText(element: Element, text: string): void
  insert(node: Node, parent: Element, anchor?: Node | null): void
  /** Like `insert`, for a node that is in the tree already, and should keep its state. */
  move?(node: Node, parent: Element, anchor?: Node | null): void
  remove(node: Node): void
  parentNode(node: Node): Element | null
  nextSibling(node: Node): Node | null
  patchProp(
    element: Element,
    key: string,
    previous: Loose,
    next: Loose,
    namespace?: ElementNamespace,
    parent?: Instance | null,
  ): void
  /** Finds the target of a `Teleport`. */
  querySelector?(selector: string): Element | null
  /** The namespace of an element's children. */
  namespaceInside?(element: Element): ElementNamespace
  setScopeId?(element: Element, id: string): void
  /** Inserts markup that the compiler has turned into a string, and returns its first and last node. */
  insertStaticContent?(content: string, parent: Element, anchor: Node | null, namespace: ElementNamespace): [Node, Node]
  /** @deprecated Not called: nodes are removed one by one, since other code may have moved or added some. */
  removeBetween?(start: Node, end: Node): void
  /** Whether `copy` would give all that these props have done to the element. */
  isCopyable?(element: Element, props: Data | null): boolean
  /** Copies an element and all that is in it. */
  copy?(element: Element): Element
}

/** A part of the tree that a built-in can keep off the screen, as the renderer sees it. */
export interface Branch extends TaskHolder {
  readonly isOnScreen: boolean
  /** Whether `KeepAlive` has put it away, or a branch around it. */
  readonly isPutAway: boolean
  /** Whether it is in content that a `Suspense` has given up before showing it. */
  readonly isAbandoned: boolean
  /** The nearest `Suspense` around it. */
  readonly boundary: SuspenseBoundary | null
  /** Whether what `owner` renders here waits to be shown for the first time. */
  isHolding(owner: Instance | null): boolean
  /** Has a `Suspense` wait for the component, until the function that this returns is called. */
  waitFor(instance: Instance): () => void
  /** A component that was waited for, or mounted afresh, has rendered. */
  arrived(instance: Instance): void
  /** Has the boundaries around it show at once what has become ready, rather than in the next flush. */
  catchUp(): void
  holdEntrance(entrance: Entrance): void
  /** Keeps a post task until a `Suspense` that is taking this away shows what follows. Returns false if none is. */
  postpone(task: Task): boolean
  /** The component has hooks for being activated or deactivated. */
  enrol(instance: Instance): void
  /** Hooks are due in it, which on Vue find teleported content in the document even if its page is put away. */
  expectHooks(): void
  /** The component's `mounted` hooks have run. */
  welcome(instance: Instance): void
  /** The component has been unmounted. */
  forget(instance: Instance): void
  /** The component is outdated. Returns whether a built-in sees to replacing it. */
  renew(instance: Instance): boolean
  /** A component in it has another first node than before. */
  rootChanged(): void
}

/** The entering of an element that is off the screen. */
export interface Entrance {
  owner: Instance | null
  /** Is called just before it is put in its place. Returns whether it is still to enter. */
  begin(): boolean
  /** Is called once it is shown. */
  enter(): void
}

/** What libraries read of a `Suspense`. */
export interface SuspenseBoundary {
  readonly vnode: VNode
  /** The content or fallback that is shown. */
  readonly activeBranch: VNode | null
  /** The content that is loading. */
  readonly pendingBranch: VNode | null
  readonly parent: SuspenseBoundary | null
  readonly parentComponent: Instance | null
  /** How many loads it is waiting for. */
  readonly deps: number
  /** What is pushed here runs when it has resolved. */
  readonly effects: (() => unknown)[]
  readonly isInFallback: boolean
  readonly isHydrating: boolean
  readonly isUnmounted: boolean
}

/** Where in the tree something is. */
export interface Place {
  readonly parent: Instance | null
  readonly branch: Branch | null
}

/** The renderer as seen from one place in the tree. Each kind of vnode reaches the other kinds through it. */
export interface Renderer extends Place {
  readonly host: RendererOptions<HostNode>
  readonly namespace: ElementNamespace
  readonly slotScopeIds: string[] | null
  derive(parent: Instance | null, namespace: ElementNamespace, slotScopeIds: string[] | null): Renderer
  inBranch(branch: Branch): Renderer
  /** Returns the vnode that is now in the tree, which is a copy if `vnode` was in use already. */
  mount(vnode: VNode, container: HostNode, anchor: HostNode): VNode
  /** @param isInBlock Whether it was reached through a block, which also lists its dynamic descendants. */
  patch(old: VNode, next: VNode, isInBlock?: boolean): VNode
  move(vnode: VNode, container: HostNode, anchor: HostNode): void
  /** @param removesNodes False if an ancestor's removal takes the host nodes along. */
  unmount(vnode: VNode, removesNodes: boolean, isInBlock?: boolean): void
  /** The host node that follows the vnode's last. */
  nodeAfter(vnode: VNode): HostNode
}

/** What the renderer asks of each kind of vnode. */
export interface VNodeKind {
  mount(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void
  patch(renderer: Renderer, old: VNode, next: VNode, isInBlock: boolean): void
  move(renderer: Renderer, vnode: VNode, container: HostNode, anchor: HostNode): void
  unmount(renderer: Renderer, vnode: VNode, removesNodes: boolean, isInBlock: boolean): void
}

/** All that a built-in does, so that neither the renderer, nor hydration, nor the server has to know of it. */
export interface Behaviour extends VNodeKind {
  /** Gives a new vnode its shape flag and its children. */
  prepare?(vnode: VNode, children: unknown): void
  /** Adopts the server's nodes. Returns false, having taken none, if they are not what it would have written. */
  hydrate(hydrator: Hydrator, renderer: Renderer, vnode: VNode): boolean
  /** Writes its HTML on a server. `write` does that for any other vnode. */
  serve?(vnode: VNode, push: Push, parent: Instance, write: (vnode: VNode, push: Push) => void): void
  /** For one without nodes of its own: the vnode that stands in the page for it. */
  shownBy?(vnode: VNode): VNode
  /** Whether `inner` counts as its root, for scoped styles. */
  hasRoot?(vnode: VNode, inner: VNode): boolean
  /** For a fragment: whether it holds more than comments. */
  hasContent?(vnode: VNode): boolean
  /** For a fragment: an ordinary one is taking over its children. */
  giveWay?(): void
}

/** A position among the nodes that a server has rendered. */
export interface Hydrator {
  /** The next node that no vnode has claimed. */
  readonly node: Node | null
  take(): Node
  adopt(renderer: Renderer, vnode: VNode): VNode
  adoptComponent(renderer: Renderer, vnode: VNode): void
  /** Goes on to the end of the enclosing element or marked range. */
  adoptChildren(renderer: Renderer, children: VNode[]): void
  /** Takes the marker that ends a range, or makes one if it is missing. */
  takeEnd(renderer: Renderer): Node
  /** Reports that the server has rendered nothing for these vnodes. */
  reportMissing(renderer: Renderer, vnodes: VNode[]): void
  /** Another position, anywhere in the page. */
  at(container: Element, node: Node | null): Hydrator
}
