/** Finds the keys under which a node holds a child, without searching a large container each time. */
import { isArray } from '@vuelo/shared'
import { type DeepNode, edgesBetween } from '../../watch/deep/node'

/** Up to this many children, a search is quicker than an index. */
const FEW = 32
/** An item that has moved further than this since its place was noted has the whole array indexed again. */
const MAX_DRIFT = 128

export class Places {
  /** Where each child was last seen. */
  private readonly indexes = new Map<DeepNode, Map<DeepNode, unknown>>()

  keysOf(parent: DeepNode, child: DeepNode): unknown[] {
    const children = parent.children!
    if (countChildren(parent) <= FEW || edgesBetween(parent, child) > 1) {
      const keys: unknown[] = []
      children.forEach((each: unknown, key: unknown) => each === child && keys.push(key))
      return keys
    }
    const index = this.indexes.get(parent)
    const noted = index?.get(child)
    if (!isArray(children)) {
      if (index && children.get(noted) === child) return [noted]
    } else if (noted !== undefined) {
      for (let drift = 0; drift <= MAX_DRIFT; drift = drift > 0 ? -drift : 1 - drift) {
        const key = (noted as number) + drift
        if (children[key] !== child) continue
        index!.set(child, key)
        return [key]
      }
    }
    return [this.index(parent)!.get(child)]
  }

  index(parent: DeepNode): Map<DeepNode, unknown> | undefined {
    if (countChildren(parent) <= FEW) return
    const index = new Map<DeepNode, unknown>()
    parent.children!.forEach((child: DeepNode | undefined, key: unknown) => child && index.set(child, key))
    this.indexes.set(parent, index)
    return index
  }

  linked(parent: DeepNode, child: DeepNode | undefined, key: unknown): void {
    if (child) this.indexes.get(parent)?.set(child, key)
  }

  unlinked(parent: DeepNode, child: DeepNode): void {
    if (edgesBetween(parent, child) === 0) this.indexes.get(parent)?.delete(child)
  }

  forget(parent: DeepNode): void {
    this.indexes.delete(parent)
  }
}

const countChildren = ({ children }: DeepNode): number => (isArray(children) ? children.length : (children?.size ?? 0))
