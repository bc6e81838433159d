/** The element itself: it has an app while it is in the page, and keeps it through a move. */
import {
  type App,
  createAppContext,
  type CreateAppFunction,
  type Data,
  declarationsOf,
  ErrorCodes,
  handleError,
  type Instance,
  nextTick,
  warnAbout,
} from '@vuelo/runtime-core'
import { createApp, createSSRApp } from '../mount'
import { ElementApp } from './elementApp'
import type { ElementDefinition } from './options'
import { ElementProps } from './props'

/** What `defineCustomElement` gives, for `customElements.define`. */
export type VueElementConstructor<Props = unknown> = new (initialProps?: Data) => VueElement & Props

/** A server has no elements, but may import a module that defines some. */
const baseClass = (): typeof HTMLElement => globalThis.HTMLElement ?? Object

/** The base class of what `defineCustomElement` makes. Its own state is private, since props may have any name. */
export class VueElement extends /* @__PURE__ */ baseClass() {
  #definition: ElementDefinition
  readonly #root: ShadowRoot | HTMLElement
  readonly #props: ElementProps
  #live: ElementApp | undefined
  /** Set while it waits: for its own component to load, or for an element around it. */
  #waiting: Promise<void> | undefined
  #makeApp: CreateAppFunction<Element>
  /** Set while a renderer passes it props, which it renders together afterwards. */
  #patch: { hasChanges: boolean } | undefined

  /** @param makeApp Makes its app. With `createSSRApp`, it adopts a shadow root that a server has rendered. */
  constructor(definition: ElementDefinition, initialProps: Data = {}, makeApp: CreateAppFunction<Element> = createApp) {
    super()
    const { shadowRoot } = this
    this.#definition = definition
    this.#makeApp = makeApp === createSSRApp && !shadowRoot ? createApp : makeApp
    if (shadowRoot && makeApp === createApp) {
      if (__DEV__) warnAbout(null, `<${this.localName}> has a shadow root. To keep it, use defineSSRCustomElement().`)
      shadowRoot.replaceChildren()
    }
    this.#root =
      shadowRoot ??
      (definition.shadowRoot === false ? this : this.attachShadow({ ...definition.shadowRootOptions, mode: 'open' }))
    this.#props = new ElementProps(this, initialProps, {
      changed: () => (this.#patch ? (this.#patch.hasChanges = true) : this.#live?.update()),
      defaultOf: name => this._instance?.rawProps[name],
    })
    this.#declareProps()
  }

  /** Libraries that wrap a custom element reach into it by these names. */
  get _app(): App | null {
    return this.#live?.app ?? null
  }

  get _instance(): Instance | null {
    return this.#live?.instance ?? null
  }

  get _def(): ElementDefinition {
    return this.#definition
  }

  get _props(): Data {
    return { ...this.#props.defaults(), ...this.#props.current() }
  }

  get _root(): ShadowRoot | HTMLElement {
    return this.#root
  }

  get _slots(): Record<string, Node[]> | undefined {
    return this.#live?.children?.given
  }

  _setProp(name: string, value: unknown): void {
    this.#props.assign(name, value)
  }

  /** Renderers, Vue's too, know it by this and the next two. @internal */
  get _isVueCE(): boolean {
    return true
  }

  /** @internal */
  _beginPatch(): void {
    this.#patch ??= { hasChanges: false }
  }

  /** @internal */
  _endPatch(): void {
    const patch = this.#patch
    this.#patch = undefined
    if (patch?.hasChanges) this.#live?.update()
  }

  connectedCallback(): void {
    if (!this.isConnected || this.#waiting) return
    const parent = this.#findParent()
    if (this.#live) return this.#live.inherit(parent && parent.#live)
    const awaited = (parent && parent.#waiting) ?? (this.#definition.__asyncLoader && this.#load())
    if (awaited) return this.#connectAfter(awaited)
    const live = (this.#live = new ElementApp(this, this.#root, this.#definition, this.#props, this.#makeApp))
    // The server's nodes go with the first app.
    if (this.#makeApp === createSSRApp) this.#makeApp = createApp
    live.inherit(parent && parent.#live)
    live.mount()
  }

  disconnectedCallback(): void {
    void nextTick(() => {
      const live = this.#live
      if (this.isConnected) return
      this.#live = undefined
      live?.unmount()
    })
  }

  #declareProps(): void {
    this.#props.declare(declarationsOf(this.#definition, createAppContext()).props)
  }

  async #load(): Promise<void> {
    const { __asyncLoader: load, styles = [], nonce, configureApp } = this.#definition
    const loaded: ElementDefinition = (await load!()) ?? {}
    this.#definition = { ...loaded, styles: [...(loaded.styles ?? []), ...styles] }
    if (nonce) this.#definition.nonce = nonce
    if (configureApp) this.#definition.configureApp = configureApp
    this.#declareProps()
  }

  /** After a failed load it stays empty, and tries again when it is next connected. */
  #connectAfter(awaited: Promise<void>): void {
    this.#waiting = awaited.then(
      () => {
        this.#waiting = undefined
        try {
          this.connectedCallback()
        } catch (error) {
          handleError(error, null, ErrorCodes.SETUP_FUNCTION, false)
        }
      },
      error => {
        this.#waiting = undefined
        handleError(error, null, ErrorCodes.ASYNC_COMPONENT_LOADER, false)
      },
    )
  }

  #findParent(): VueElement | undefined {
    let node = outerNode(this)
    while (node && !(#live in node)) node = outerNode(node)
    return node
  }
}

/** The next node out, as the page is shown: through slots and shadow roots. */
const outerNode = (node: Node): Node | undefined =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host
