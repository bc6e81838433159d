/** Renderers for a host other than the DOM, such as a canvas or a terminal. */
import type { Loose } from '@vuelo/shared'
import { type AppHost, type CreateAppFunction, createAppOn } from './app'
import { hydrateInto } from './hydration/hydrate'
import type { ElementNamespace, RendererOptions, VNode } from './model'
import { type Container, renderInto } from './renderer/renderer'

export type RootRenderFunction<Element = Loose> = (
  vnode: VNode | null,
  container: Element,
  namespace?: ElementNamespace,
) => void

export type RootHydrateFunction = (vnode: VNode, container: Element | ShadowRoot) => void

export interface Renderer<Element = Loose> {
  render(vnode: VNode | null, container: Element, namespace?: ElementNamespace): void
  createApp: CreateAppFunction<Element>
}

export interface HydrationRenderer extends Renderer<Element | ShadowRoot> {
  hydrate(vnode: VNode, container: Element | ShadowRoot): void
}

/** Makes `render` and `createApp` for a host. */
export function createRenderer<Node = Loose, Element = Node>(host: RendererOptions<Node, Element>): Renderer<Element> {
  const render: Renderer['render'] = (vnode, container: Container, namespace) =>
    renderInto(host, vnode, container, namespace)
  const appHost: AppHost = {
    show: (vnode, container, _isHydrate, namespace) => render(vnode, container, namespace),
    hide: container => render(null, container),
  }
  return { render, createApp: (root, props) => createAppOn(appHost, root, props) }
}

/** Like `createRenderer`, for a host whose nodes are the DOM's. `app.mount(container, true)` hydrates. */
export function createHydrationRenderer(host: RendererOptions<Node, Element>): HydrationRenderer {
  const { render } = createRenderer<Loose>(host)
  const hydrate: HydrationRenderer['hydrate'] = (vnode, container) =>
    hydrateInto(host, vnode, container as Element, undefined)
  const appHost: AppHost = {
    show: (vnode, container, isHydrate) => (isHydrate ? hydrate : render)(vnode, container as Element),
    hide: container => render(null, container),
  }
  return { render, hydrate, createApp: (root, props) => createAppOn(appHost, root, props) }
}
