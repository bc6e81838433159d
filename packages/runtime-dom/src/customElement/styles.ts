/**
 * Puts the `styles` of a custom element's components into its shadow root.
 *
 * Invariant: each component's are there once, and ahead of its ancestors', so that an ancestor's win a tie.
 */
import type { Definition, Instance } from '@vuelo/runtime-core'

interface Sheet {
  styles: readonly string[]
  nodes: HTMLStyleElement[]
}

/** A hot update changes a definition in place, and may reach a copy of it. */
const keyOf = (type: Definition): unknown => (__DEV__ && type.__hmrId) || type

export class ElementStyles {
  private readonly sheets = new Map<unknown, Sheet>()
  /** The last of the style elements with which the root begins. */
  private last: Node | null = null
  private readonly aside = new DocumentFragment()

  constructor(
    private readonly root: ShadowRoot,
    private readonly nonce: string | undefined,
  ) {}

  /** Takes out the styles that a server or a subclass has put first, which hydration must not take for the component's HTML. */
  setAside(): void {
    while (this.root.firstChild?.nodeName === 'STYLE') this.last = this.aside.appendChild(this.root.firstChild)
  }

  putBack(): void {
    this.root.prepend(this.aside)
  }

  add(instance: Instance): void {
    const { type } = instance
    const { styles = [] } = type
    const old = this.sheets.get(keyOf(type))
    if (old ? old.styles === styles : styles.length === 0) return
    const nodes = styles.map(css => this.createStyle(css))
    const anchor = old?.nodes[0] ?? this.firstOfAncestors(instance)
    const before = anchor ?? (this.last?.parentNode ? this.last.nextSibling : this.root.firstChild)
    for (const node of nodes) this.root.insertBefore(node, before)
    if (!anchor || old?.nodes.at(-1) === this.last) this.last = nodes.at(-1) ?? null
    old?.nodes.forEach(node => node.remove())
    this.sheets.set(keyOf(type), { styles, nodes })
  }

  clear(): void {
    for (const { nodes } of this.sheets.values()) nodes.forEach(node => node.remove())
    this.sheets.clear()
  }

  private firstOfAncestors(ancestor: Instance): Node | undefined {
    while (ancestor !== ancestor.root) {
      ancestor = ancestor.parent!
      const first = this.sheets.get(keyOf(ancestor.type))?.nodes[0]
      if (first) return first
    }
  }

  private createStyle(css: string): HTMLStyleElement {
    const style = document.createElement('style')
    if (this.nonce) style.setAttribute('nonce', this.nonce)
    style.textContent = css
    return style
  }
}
