/** The app inside one custom element, from when the element is mounted until it is unmounted. */
import {
  type App,
  createAppOn,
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
import { hydrate, render } from '../mount'
import type { ElementDefinition } from './options'
import type { ElementProps } from './props'
import { LightChildren, renderNativeSlot } from './slots'
import { ElementStyles } from './styles'

export class ElementApp implements ElementHost {
  readonly app: App
  instance: Instance | null = null
  private readonly styles: ElementStyles | undefined
  private readonly children: LightChildren | undefined
  private readonly exposedNames: string[] = []
  private isBusy = false

  /** @param root The shadow root, or the element itself. */
  constructor(
    readonly element: HTMLElement,
    private readonly root: ShadowRoot | HTMLElement,
    private readonly definition: ElementDefinition,
    private readonly props: ElementProps,
    private isHydrating: boolean,
  ) {
    this.app = createAppOn({ show: vnode => this.show(vnode), hide: () => render(null, root) }, { ...definition })
    // Not the app's own copy, so that all the elements share what is worked out from it.
    this.app._component = definition
    if (root === element) this.children = new LightChildren(element)
    else this.styles = new ElementStyles(root as ShadowRoot, definition.nonce)
  }

  /** What the elements within it can inject. */
  get provides(): Instance['provides'] {
    return this.instance?.provides ?? this.app._context.provides
  }

  inherit(parent: ElementApp | undefined): void {
    Object.setPrototypeOf(this.app._context.provides, parent?.provides ?? null)
  }

  mount(): void {
    const { app, definition } = this
    definition.configureApp?.(app)
    this.props.declare(declarationsOf(definition, app._context).props)
    this.children?.take()
    if (this.children) this.element.setAttribute('data-v-app', '')
    app._props = this.props.current()
    app.mount(this.root)
  }

  /** Renders with the element's props now, unless that would interrupt a render. */
  update(): void {
    if (this.isBusy || isRendering()) this.updateSoon()
    else this.rerender()
  }

  updateSoon(): void {
    queuePostFlushCb(Object.assign(this.rerender, { allowRecurse: true }))
  }

  unmount(): void {
    try {
      if (isAppMounted(this.app)) this.app.unmount()
    } finally {
      this.withdrawExposed()
      this.styles?.clear()
      this.children?.giveBack()
    }
  }

  adopt(root: Instance): void {
    this.instance = root
    root.elementHost = this
    root.emit = (event, ...args) => {
      for (const name of new Set([event, hyphenate(event)]))
        this.element.dispatchEvent(new CustomEvent(name, { detail: args, ...(isPlainObject(args[0]) && args[0]) }))
    }
  }

  prepare(instance: Instance): void {
    if (instance === this.instance) this.expose(instance)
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
    this.show(createRootVNode(this.app))
  }

  private show(vnode: VNode): void {
    const place = this.isHydrating ? hydrateAfterStyles : render
    vnode.elementHost = this
    this.isHydrating = false
    this.isBusy = true
    try {
      place(vnode, this.root)
    } finally {
      this.isBusy = false
    }
  }

  private expose(instance: Instance): void {
    const { element } = this
    this.withdrawExposed()
    for (const name in instance.exposed) {
      if (hasOwn(element, name)) {
        if (__DEV__) warnAbout(instance, `Cannot expose "${name}": the custom element has that property already.`)
        continue
      }
      this.exposedNames.push(name)
      Object.defineProperty(element, name, { configurable: true, get: () => unref(instance.exposed![name]) })
    }
  }

  private withdrawExposed(): void {
    for (const name of this.exposedNames.splice(0)) Reflect.deleteProperty(this.element, name)
  }
}

/** A server may put styles ahead of the component's HTML, so that it looks right before any script has run. */
function hydrateAfterStyles(vnode: VNode, root: ShadowRoot | HTMLElement): void {
  const styles = new DocumentFragment()
  while (root.firstChild?.nodeName === 'STYLE') styles.append(root.firstChild)
  try {
    hydrate(vnode, root)
  } finally {
    root.prepend(styles)
  }
}
