/** The app inside one custom element, from when the element is mounted until it is unmounted. */
import {
  type App,
  type CreateAppFunction,
  createRootVNode,
  type Data,
  declarationsOf,
  type ElementHost,
  type Instance,
  isAppMounted,
  isRendering,
  queuePostFlushCb,
  unref,
  type VNode,
  type VNodeChild,
  warnAbout,
} from '@vuelo/runtime-core'
import { hasOwn, hyphenate, isPlainObject } from '@vuelo/shared'
import { render } from '../mount'
import type { ElementDefinition } from './options'
import type { ElementProps } from './props'
import { LightChildren, renderNativeSlot } from './slots'
import { ElementStyles } from './styles'

/** By element. What an app has exposed stays after it, until the next has something to put in its place. */
const exposedNames = /* @__PURE__ */ new WeakMap<Element, string[]>()

export class ElementApp implements ElementHost {
  readonly app: App
  instance: Instance | null = null
  private readonly styles: ElementStyles | undefined
  readonly children: LightChildren | undefined
  private outer: ElementApp | undefined
  private isBusy = false

  /** @param root The shadow root, or the element itself. */
  constructor(
    readonly element: HTMLElement,
    private readonly root: ShadowRoot | HTMLElement,
    private readonly definition: ElementDefinition,
    private readonly props: ElementProps,
    makeApp: CreateAppFunction<Element>,
  ) {
    this.app = makeApp(definition)
    // Not the app's own copy, so that all the elements share what is worked out from it.
    this.app._component = definition
    this.app._elementHost = this
    if (root === element) this.children = new LightChildren(element)
    else this.styles = new ElementStyles(root as ShadowRoot, definition.nonce)
  }

  /** What the elements within it can inject. */
  get provides(): Instance['provides'] {
    return this.instance?.provides ?? this.app._context.provides
  }

  inherit(outer: ElementApp | undefined): void {
    this.outer = outer
    Object.setPrototypeOf(this.app._context.provides, outer?.provides ?? null)
    if (this.instance) this.instance.parent = outer?.instance ?? null
  }

  mount(): void {
    const { app, definition } = this
    definition.configureApp?.(app)
    this.props.declare(declarationsOf(definition, app._context).props)
    this.props.connect()
    this.children?.take()
    app._props = this.props.current()
    this.styles?.setAside()
    try {
      this.whileBusy(() => app.mount(this.root))
    } finally {
      this.styles?.putBack()
    }
  }

  /** Renders with the element's props now, unless that would interrupt a render. */
  update(): void {
    if (!this.isBusy && !isRendering()) this.rerender()
    else queuePostFlushCb(Object.assign(this.rerender, { allowRecurse: true }))
  }

  unmount(): void {
    try {
      if (isAppMounted(this.app)) this.app.unmount()
    } finally {
      this.styles?.clear()
      this.children?.giveBack()
    }
  }

  adopt(root: Instance): void {
    this.instance = root
    root.elementHost = this
    root.parent = this.outer?.instance ?? null
    // Its `setup` may look for them.
    this.styles?.putBack()
    this.styles?.add(root)
    if (this.children) root.afterRoots = () => this.children!.fillNativeSlots()
    root.emit = (event, ...args) => {
      for (const name of new Set([event, hyphenate(event)]))
        this.element.dispatchEvent(new CustomEvent(name, { detail: args, ...(isPlainObject(args[0]) && args[0]) }))
    }
  }

  prepare(instance: Instance): void {
    if (instance === this.instance) {
      this.expose(instance)
      this.props.reflectDefaults()
    }
    if (this.styles) this.styles.add(instance)
    else if (__DEV__ && instance === this.instance && instance.type.styles?.length)
      warnAbout(instance, 'A custom element without a shadow root has nowhere to put its styles.')
  }

  renderOutlet(name: string, props: Data, fallback?: () => VNodeChild[]): VNode {
    return this.children ? this.children.renderOutlet(name, fallback) : renderNativeSlot(name, props, fallback)
  }

  private readonly rerender = (): void => {
    if (!isAppMounted(this.app)) return
    this.app._props = this.props.current()
    this.whileBusy(() => render(createRootVNode(this.app), this.root))
    this.props.reflectDefaults()
  }

  private whileBusy(work: () => void): void {
    this.isBusy = true
    try {
      work()
    } finally {
      this.isBusy = false
    }
  }

  private expose(instance: Instance): void {
    const { element } = this
    for (const name of exposedNames.get(element) ?? []) Reflect.deleteProperty(element, name)
    const names: string[] = []
    exposedNames.set(element, names)
    for (const name in instance.exposed) {
      if (hasOwn(element, name)) {
        if (__DEV__) warnAbout(instance, `Cannot expose "${name}": the custom element has that property already.`)
        continue
      }
      names.push(name)
      Object.defineProperty(element, name, { configurable: true, get: () => unref(instance.exposed![name]) })
    }
  }
}
