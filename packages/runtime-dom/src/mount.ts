/** The ways to put a tree into the page. */
import {
  type App,
  type Component,
  type Container,
  createAppOn,
  type Data,
  declarationsOf,
  hydrateInto,
  isRuntimeOnly,
  renderInto,
  type VNode,
  warn,
} from '@vuelo/runtime-core'
import { isFunction, isHtmlTag, isString } from '@vuelo/shared'
import { domHost, namespaceInside } from './host'

type Target = Element | ShadowRoot

/** Renders a vnode into a container, patching what is there. `null` unmounts it. */
export function render(vnode: VNode | null, container: Target, namespace = namespaceInside(container)): void {
  renderInto(domHost, vnode, container as Container, namespace)
}

/** Like `render`, but adopts the HTML that a server has put into the container. */
export function hydrate(vnode: VNode, container: Target): void {
  if (container.hasChildNodes()) return hydrateInto(domHost, vnode, container as Element, namespaceInside(container))
  if (__DEV__) warn('The container is empty, so there is nothing to hydrate. The app is rendered afresh.')
  render(vnode, container)
}

/** Makes an app. Mounting it replaces an element's content, which is its template if it has no other. */
export function createApp(root: Component, props?: Data | null): App<Target> {
  const show = (vnode: VNode, container: Target): void => {
    if ((container as Container)._vnode) hide(container)
    // A shadow root keeps what it has, such as its style sheets.
    if (!isElement(container)) return render(vnode, container)
    container.textContent = ''
    render(vnode, container)
    container.removeAttribute('v-cloak')
    // Style sheets made for Vue apps select on it.
    container.setAttribute('data-v-app', '')
  }
  return forDom(createAppOn({ locate: locateWithTemplate, show, hide }, root, props))
}

/** Makes an app that a server can render, and that hydrates the server's HTML when it is mounted. */
export function createSSRApp(root: Component, props?: Data | null): App<Target> {
  const show = (vnode: VNode, container: Target): void => {
    hydrate(vnode, container)
    if (isElement(container)) container.removeAttribute('v-cloak')
  }
  return forDom(createAppOn({ locate, show, hide }, root, props))
}

/** Vue's directives have to be readied for a server. Vuelo's always are, so a caller has nothing to wait for. */
export function initDirectivesForSSR(): void {}

function forDom(app: App): App {
  if (__DEV__) app.config.isNativeTag = isHtmlTag
  return app
}

const isElement = (container: Target): container is Element => container.nodeType === 1

function hide(container: Target): void {
  render(null, container)
}

function locate(target: Target | string | null): Container | string {
  const container = isString(target) ? document.querySelector(target) : target
  if (!container) return `The mount target ${isString(target) ? `"${target}" matches no element` : `is ${target}`}`
  if (__DEV__ && (container as ShadowRoot).mode === 'closed')
    warn("The app is mounted in a closed shadow root, which hides its events' targets.")
  return container as Container
}

function locateWithTemplate(target: Target | string | null, app: App): Container | string {
  const container = locate(target)
  if (isString(container)) return container
  const el = container as Element
  if (el.hasChildNodes() && needsTemplate(app)) app._component.template ||= el.innerHTML
  return container
}

function needsTemplate({ _component: root, _context: context, _elementHost: elementHost }: App): boolean {
  if (isFunction(root) || root.render || elementHost) return false
  // Without a compiler, the content can only be a placeholder for the render function that the root inherits.
  return !(isRuntimeOnly() && declarationsOf(root, context).options.render)
}
