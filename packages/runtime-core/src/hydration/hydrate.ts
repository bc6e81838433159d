/**
 * Adopts the nodes that a server rendered, instead of creating new ones.
 *
 * Invariant: `node` is always the next of the server's nodes that no vnode has claimed.
 */

import { markOwner } from '../dev/devtools'
import { registerHot } from '../dev/hmr'
import { startPhase } from '../dev/timing'
import { InternalInstance } from '../component/instance'
import { setupComponent } from '../component/setup'
import { Kind, PatchFlag, ShapeFlag, VNodeState } from '../flags'
import type { ElementNamespace, Hydrator, Instance, Renderer, RendererOptions, VNode } from '../model'
import { startEntering } from '../renderer/animated'
import { rendererInside } from '../renderer/element'
import { distrustComponents, rendererInSlot } from '../renderer/fragment'
import { endPlacing, startPlacing } from '../renderer/once'
import { lendRenderer } from '../renderer/ownKeeper'
import { startRendering } from '../renderer/renderEffect'
import { type Container, renderNow, TreeRenderer } from '../renderer/renderer'
import { updateRefs } from '../renderer/templateRef'
import { callHooks, hasHooks, queueHooks } from '../vnode/directives'
import { handBackChildren } from '../vnode/reuse'
import { isAnimated } from '../vnode/roots'
import { claim, ownChildren } from '../vnode/vnode'
import { Dormancy } from './dormant'
import { isRangeEnd, isFragmentStart, isMarker, isRangeStart, NodeType, removeFrom } from './markers'
import { ALLOW_MISMATCH, allows, reportMismatch, resetMismatchLog, showsDetails } from './mismatch'
import { asParsed, isParsedAsText, markupOf, moveContentOut, remountText, restoreNewline } from './parser'
import { adoptProps, checkAttributes } from './props'
import { SpareMarkers } from './spareMarkers'

export function hydrateInto(
  host: RendererOptions,
  vnode: VNode,
  container: Element & Container,
  namespace: ElementNamespace,
): void {
  const renderer = new TreeRenderer(host, null, namespace, null)
  renderNow(() => {
    resetMismatchLog()
    // The page's own indentation is not part of the app.
    let first = container.firstChild
    if (first?.nodeType === NodeType.Text && first.nextSibling && /^\s*\n\s*$/.test(first.nodeValue!))
      first = first.nextSibling
    container._vnode = new Hydration(container, first).adopt(renderer, vnode)
  })
}

const hiddenByServer = /* @__PURE__ */ new WeakSet<Node>()

class Hydration implements Hydrator {
  /** A text node, or the rest of one that was split, in case no vnode turns out to want it. */
  private remainder: Node | undefined
  /** The last text node that did not match. */
  private rewritten: Node | undefined
  /** Set for the rest of an element's children, once any may be among them. */
  private spareMarkers: SpareMarkers | undefined

  constructor(
    private container: Element,
    public node: Node | null,
  ) {}

  adopt(renderer: Renderer, given: VNode): VNode {
    const vnode = claim(given)
    const outer = startPlacing()
    if (vnode.state & VNodeState.AmidMarkers) this.spareMarkers ??= new SpareMarkers()
    if (this.spareMarkers) this.node = this.spareMarkers.dropBefore(vnode, this.node)
    if (vnode.transition) this.unwrapAppearing(vnode)
    if (vnode.kind === Kind.Component && !vnode.behaviour) this.adoptComponent(renderer, vnode)
    else if (vnode.kind === Kind.Text) this.adoptText(renderer, vnode)
    else {
      if (this.node === this.remainder && !mayBeginWithText(vnode)) this.dropRemainder(renderer)
      if (!this.adoptNodes(renderer, vnode)) {
        endPlacing(vnode, outer)
        return this.replace(renderer, vnode)
      }
    }
    endPlacing(vnode, outer)
    if (vnode.heldChildren !== null) handBackChildren(vnode)
    if (vnode.ref !== null) updateRefs(renderer, null, vnode)
    return vnode
  }

  reportMissing({ parent }: Renderer, [first]: VNode[]): void {
    if (first) reportMismatch('children', this.container, parent, null, first)
  }

  at(container: Element, node: Node | null): Hydrator {
    return new Hydration(container, node)
  }

  private adoptNodes(renderer: Renderer, vnode: VNode): boolean {
    if (vnode.behaviour) return vnode.behaviour.hydrate(this, renderer, vnode)
    const { node } = this
    if (node === null) return false
    if (vnode.kind === Kind.Element) {
      const { localName } = node as Element
      if (localName !== vnode.type && localName?.toLowerCase() !== (vnode.type as string).toLowerCase()) return false
      this.adoptElement(renderer, vnode, node as Element)
    } else if (vnode.kind === Kind.Fragment) {
      if (!isFragmentStart(node)) return false
      this.adoptFragment(renderer, vnode)
    } else if (isRangeEnd(node)) return false
    else if (vnode.kind === Kind.Static) this.adoptStatic(renderer, vnode)
    else if (node.nodeType === NodeType.Comment && !isRangeStart(node)) vnode.el = this.take()
    else return false
    return true
  }

  take(): Node {
    const node = this.node!
    this.node = node.nextSibling
    return node
  }

  /** A server hides what is to `appear` in a template, so that it is not seen before it has entered. */
  private unwrapAppearing(vnode: VNode): void {
    const wrapper = this.node as HTMLTemplateElement | null
    if (wrapper?.localName !== 'template' || vnode.type === 'template' || !wrapper.content.firstChild) return
    this.node = wrapper.content.firstChild
    hiddenByServer.add(this.node)
    wrapper.replaceWith(wrapper.content)
  }

  /** A server writes a comment for a transition's empty slot, which a group of them does not render. */
  private dropEmptySlot(): void {
    while (isMarker(this.node, '')) this.node = removeFrom(this.node!)
  }

  private replace(renderer: Renderer, vnode: VNode): VNode {
    const { node, container } = this
    const isMissing = node === null || isRangeEnd(node)
    // The allowance may also be on the element in question, on either side.
    const allowances = [vnode.props?.[ALLOW_MISMATCH], (node as Element | null)?.getAttribute?.(ALLOW_MISMATCH)]
    // A server leaves out a slot that has nothing to show.
    const isUnseen =
      isMissing && node !== null && (vnode.kind === Kind.Fragment || vnode.kind === Kind.Comment) && showsNothing(vnode)
    if (!isUnseen && !allowances.some(list => allows(list, 'children')))
      reportMismatch('children', container, renderer.parent, isMissing ? null : node, vnode)
    if (!isMissing) this.node = removeFrom(node)
    return renderer.mount(vnode, container, this.node)
  }

  /** Adjacent texts arrive as one node, and an empty text as none. */
  private adoptText(renderer: Renderer, vnode: VNode): void {
    const text = vnode.children as string
    const node = this.node?.nodeType === NodeType.Text ? (this.node as Text) : null
    const parsed = asParsed(text)
    if (node === null || parsed === '') {
      const previous = this.node ? this.node.previousSibling : this.container.lastChild
      // After a text that was rewritten, the server's node is used up, and the mismatch has been reported.
      if (parsed !== '' && (!previous || previous !== this.rewritten)) {
        if (this.node && !isRangeEnd(this.node)) return void this.replace(renderer, vnode)
        reportMismatch('text', this.container, renderer.parent, null, vnode)
      }
      renderer.mount(vnode, this.container, this.node)
      if (previous === this.rewritten) this.rewritten = vnode.el
      if (node) this.remainder = node
      return
    }
    if (!node.data.startsWith(parsed)) {
      reportMismatch('text', this.container, renderer.parent, node, vnode)
      this.rewritten = node
    } else if (node.data.length > parsed.length) this.remainder = node.splitText(parsed.length)
    if (node.data !== text) node.data = text
    if (node === this.remainder) this.remainder = undefined
    vnode.el = this.take()
  }

  private dropRemainder(renderer: Renderer): void {
    const { previousSibling, nodeValue } = this.node!
    const kept = previousSibling?.nodeValue ?? ''
    reportMismatch('text', this.container, renderer.parent, `"${kept}${nodeValue}"`, `"${kept}"`)
    this.node = removeFrom(this.node!)
  }

  private adoptStatic({ parent }: Renderer, vnode: VNode): void {
    // A server that was given the same template wraps it in a fragment if it is the whole of a component.
    const isWrapped = isFragmentStart(this.node)
    const nodes: Node[] = []
    const { staticCount = 0, children } = vnode
    // Whoever makes a component of raw markup may leave the count out, or guess it.
    const isSingle = parent?.subTree === vnode && children && (!staticCount || markupOf([this.node!]) === children)
    for (let count = (isSingle ? 1 : staticCount) + (isWrapped ? 2 : 0); count > 0 && this.node; count--)
      nodes.push(this.take())
    vnode.el = nodes[0] ?? this.node
    vnode.anchor = nodes.at(-1) ?? null
    // A static site's bundle leaves the markup out, since the page has it. It is needed if the vnode is mounted again.
    if (vnode.children === '')
      (vnode.origin ?? vnode).children = vnode.children = markupOf(isWrapped ? nodes.slice(1, -1) : nodes)
  }

  private adoptFragment(renderer: Renderer, vnode: VNode): void {
    vnode.el = this.take()
    if (vnode.patchFlag === PatchFlag.Bail) distrustComponents(ownChildren(vnode))
    this.adoptChildren(rendererInSlot(renderer, vnode), ownChildren(vnode))
    vnode.anchor = this.takeEnd(renderer)
  }

  takeEnd(renderer: Renderer): Node {
    if (this.node) return this.take()
    reportMismatch('children', this.container, renderer.parent, null, 'the end of a fragment')
    return this.container.appendChild(renderer.host.createComment(']') as Node)
  }

  adoptChildren(renderer: Renderer, children: VNode[]): void {
    for (let index = 0; index < children.length; index++) {
      if (children[index].transition && children[index].kind === Kind.Element) this.dropEmptySlot()
      children[index] = this.adopt(renderer, children[index])
    }
    if (this.spareMarkers) this.node = this.spareMarkers.dropBefore(undefined, this.node)
    if (children.length === 0 || children[children.length - 1].transition) this.dropEmptySlot()
    if (this.node === this.remainder) this.dropRemainder(renderer)
    if (this.node === null || isRangeEnd(this.node)) return
    reportMismatch('children', this.container, renderer.parent, this.node, null)
    while (this.node && !isRangeEnd(this.node)) this.node = removeFrom(this.node)
  }

  private adoptElement(renderer: Renderer, vnode: VNode, el: Element): void {
    const { container, spareMarkers } = this
    const { props } = vnode
    this.spareMarkers = undefined
    vnode.el = el
    if (__DEVTOOLS__) markOwner(vnode, renderer.parent)
    if (props !== null && showsDetails()) checkAttributes(el, vnode, renderer.parent)
    const isHooked = hasHooks(vnode)
    if (isHooked) callHooks('created', vnode, null, renderer.parent)

    if (props?.innerHTML == null && props?.textContent == null) this.adoptContent(renderer, vnode, el)
    if (props !== null) adoptProps(renderer, vnode, el)
    if (isHooked) callHooks('beforeMount', vnode, null, renderer.parent)
    // Any other has been on the screen all along, and must not vanish in order to appear.
    if (isAnimated(vnode) && vnode.transition!.appear && hiddenByServer.has(el)) startEntering(renderer, vnode)
    else if (isHooked) queueHooks('mounted', vnode, null, renderer)
    this.container = container
    this.spareMarkers = spareMarkers
    this.node = el.nextSibling
  }

  private adoptContent(renderer: Renderer, vnode: VNode, el: Element): void {
    const { shapeFlag, children, type } = vnode
    // Nothing in it will ever be updated, so what an embed's script or a translator has put there can stay.
    // What is meant for visitors without scripts must not come alive.
    if (vnode.patchFlag === PatchFlag.Cached && (type === 'noscript' || (!showsDetails() && type !== 'template')))
      vnode.state |= shapeFlag & ShapeFlag.ArrayChildren ? VNodeState.PartlyPatched : 0
    else if (children !== null && isParsedAsText(vnode)) remountText(renderer, vnode, el)
    else if (shapeFlag & ShapeFlag.TextChildren) {
      const found = el.textContent
      if (found === children) return
      // The parser drops a first newline in these two.
      const parsed = asParsed(children).replace(type === 'pre' || type === 'textarea' ? /^\n/ : /^/, '')
      if (found !== parsed) reportMismatch('text', el, renderer.parent, `"${found}"`, `"${children}"`)
      if (found === parsed && el.childNodes.length === 1 && el.firstChild!.nodeType === NodeType.Text)
        el.firstChild!.nodeValue = children
      else renderer.host.setElementText(el, children)
    } else if (shapeFlag & ShapeFlag.ArrayChildren) {
      if (type === 'pre') restoreNewline(el, vnode)
      this.container = el
      this.node = (type === 'template' ? moveContentOut(el as HTMLTemplateElement) : el).firstChild
      this.adoptChildren(rendererInside(renderer, vnode), ownChildren(vnode))
      // The parser closes a misnested element early, and the end markers of its fragments land further out.
      while (this.node) {
        this.node = removeFrom(this.node)
        this.adoptChildren(renderer, [])
      }
    }
  }

  adoptComponent(renderer: Renderer, vnode: VNode): void {
    const hasNode = this.node !== null && !isRangeEnd(this.node)
    // Libraries tell hydration from mounting by this, from `setup` on.
    if (hasNode) vnode.el = this.isPastRemainder() ? this.node!.nextSibling : this.node
    const instance: Instance = new InternalInstance(vnode, renderer.parent, renderer.branch)
    if (instance.type.__isKeepAlive) lendRenderer(instance, renderer)
    if (__DEV__) registerHot(instance)
    const endPhase = __DEV__ ? startPhase(instance, 'hydrate') : undefined
    const pendingSetup = setupComponent(instance)
    const { __async: loader, __asyncResolved: loaded } = instance.type
    const mustWait = pendingSetup ?? (loader && (loader.strategy ?? !loaded))
    if (!mustWait || !hasNode) {
      startRendering(instance, renderer, (inner, tree) => this.adopt(inner, tree))
      void pendingSetup?.then(() => instance.effect!.forceUpdate())
    } else {
      if (this.isPastRemainder()) this.dropRemainder(renderer)
      if (this.spareMarkers && vnode.transition) this.node = this.spareMarkers.dropBeforeUnknown(this.node)
      this.leaveDormant(instance, renderer, pendingSetup)
    }
    if (__DEV__) endPhase?.()
  }

  /** Before a component has rendered, its root is taken to be no text, if there is another node for it. */
  private isPastRemainder(): boolean {
    const next = this.node === this.remainder && this.node.nextSibling
    return !!next && !isRangeEnd(next)
  }

  private leaveDormant(instance: Instance, renderer: Renderer, pendingSetup: Promise<void> | undefined): void {
    const first = this.node!
    const { type } = instance
    const loader = type.__async
    const dormancy = new Dormancy(instance, renderer, first, (inner, tree) =>
      new Hydration(first.parentNode as Element, first).adopt(inner, tree),
    )
    this.node = renderer.nodeAfter(instance.subTree) as Node | null
    const stopWaiting = pendingSetup && instance.branch?.waitFor(instance)
    // A failed load has been reported by the component itself. Without an error view the server's HTML stays.
    const wake = (): void => {
      if (!loader || type.__asyncResolved) dormancy.ready(loader?.strategy)
      else if (loader.hasErrorView) dormancy.replace()
    }
    if (!pendingSetup && type.__asyncResolved) return dormancy.ready(loader!.strategy, true)
    const woken = (pendingSetup ?? type.__asyncLoader!()).then(wake, wake).finally(stopWaiting)
    // A hot update waits for it.
    if (__DEV__ && pendingSetup && !loader) instance.load = woken.finally(() => (instance.load = undefined))
  }
}

const mayBeginWithText = ({ kind, shapeFlag, children }: VNode): boolean =>
  kind === Kind.Static ? /^[^<]/.test(children) : kind === Kind.Component || (shapeFlag & ShapeFlag.Suspense) !== 0

function showsNothing(vnode: VNode): boolean {
  if (vnode.kind === Kind.Fragment) return ownChildren(vnode).every(showsNothing)
  return vnode.kind === Kind.Comment || (vnode.kind === Kind.Text && vnode.children === '')
}
