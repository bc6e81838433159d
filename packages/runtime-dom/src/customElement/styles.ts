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
  private last: Node | null = null

  constructor(
    private readonly root: ShadowRoot,
    private readonly nonce: string | undefined,
  ) {}

  add({ type, parent }: Instance): void {
    const { styles = [] } = type
    const old = this.sheets.get(keyOf(type))
    if (old ? old.styles === styles : styles.length === 0) return
    const nodes = styles.map(css => this.createStyle(css))
    const anchor = old?.nodes[0] ?? this.firstOfAncestors(parent)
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

  private firstOfAncestors(ancestor: Instance | null): Node | undefined {
    for (; ancestor; ancestor = ancestor.parent) {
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
