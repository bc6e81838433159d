/**
 * Knows which nodes of a changing graph can be reached from its root, within a limit on depth.
 *
 * Counting references cannot free a detached cycle; a spanning tree can. Each node has one tree edge, from its
 * `parent`, and counts its other incoming edges. Only the loss of a tree edge needs any search, and the search
 * ends wherever another edge still leads to the root.
 *
 * Invariant, once settled: following `parent` leads to the root, by a shortest path if there is a limit.
 */

/** Stands for infinity while staying a small integer, which V8 stores without a box. */
export const UNREACHED = 2 ** 30 - 1

export interface TreeNode<N> {
  parent: N | undefined
  /** How many edges lead here from each node, the tree edge aside. */
  otherParents: Map<N, number> | undefined
  depth: number
  /** Whether its outgoing edges exist. A node at the depth limit stays closed. */
  isOpen: boolean
  /** The repair in which it was found to be rooted, or minus the one in which it was not. */
  verdict: number
}

export abstract class ReachTree<N extends TreeNode<N>> {
  /** Nodes that are new, or nearer to the root than they were. */
  private readonly growing = new Set<N>()
  /** Nodes that have lost their tree edge. */
  private readonly orphans = new Set<N>()
  /** Without a limit depth does not matter, so every edge has length 0 and nothing is ever re-measured. */
  private readonly step: number
  protected readonly limit: number
  private repairs = 0

  constructor(
    protected readonly root: N,
    limit: number,
  ) {
    this.limit = Math.min(limit, UNREACHED)
    this.step = limit < UNREACHED ? 1 : 0
    root.depth = -this.step
    root.isOpen = true
  }

  /** Creates the node's outgoing edges, by calling `link`. */
  protected abstract open(node: N): void
  /** Forgets the node's outgoing edges, which the tree has already discounted. */
  protected abstract close(node: N): void
  protected abstract forget(node: N): void
  protected abstract forEachChild(node: N, visit: (child: N) => void): void

  protected link(from: N, to: N): void {
    if (to.depth === UNREACHED) {
      to.parent = from
    } else {
      addOtherParent(to, from)
    }
    this.relax(from, to)
  }

  protected unlink(from: N, to: N): void {
    const wasTreeEdge = removeEdge(from, to)
    if (to.isOpen || to.parent || to.otherParents) {
      if (wasTreeEdge) this.orphans.add(to)
      return
    }
    // Nothing hangs on it. Going at once keeps memory bounded when many writes come between two repairs.
    this.growing.delete(to)
    this.orphans.delete(to)
    this.forget(to)
  }

  protected get hasOrphans(): boolean {
    return this.orphans.size > 0
  }

  /** Opens what has come within reach. */
  protected grow(): void {
    for (const node of this.growing) {
      this.growing.delete(node)
      if (node.depth >= this.limit) continue
      if (node.isOpen) this.forEachChild(node, child => this.relax(node, child))
      else {
        node.isOpen = true
        this.open(node)
      }
    }
  }

  /** Finds the orphans new parents, and releases what is out of reach. Expects `grow` to have run. */
  protected repair(): void {
    if (this.orphans.size === 0) return
    const lost = this.findLost()
    // Every node that is not lost is rooted by now, even if it was in doubt when it was looked at.
    for (const node of lost) {
      for (const from of [node.parent, ...(node.otherParents?.keys() ?? [])]) if (from) this.relax(from, node)
    }
    this.grow()
    for (const node of lost) {
      if (node.depth < this.limit) continue
      if (node.isOpen) {
        this.forEachChild(node, child => removeEdge(node, child))
        node.isOpen = false
        this.close(node)
      }
      if (node.depth === UNREACHED) this.forget(node)
    }
  }

  protected clearPending(): void {
    this.growing.clear()
    this.orphans.clear()
  }

  /** Works from the top down, so that a subtree which was merely moved is not entered. */
  private findLost(): N[] {
    const lost: N[] = []
    const doubtful = [...this.orphans]
    this.orphans.clear()
    this.repairs++
    for (const node of doubtful) {
      if (node.depth === UNREACHED || (node.parent && node.parent.depth !== UNREACHED) || this.rescue(node)) continue
      node.depth = UNREACHED
      lost.push(node)
      this.forEachChild(node, child => child.parent === node && doubtful.push(child))
    }
    return lost
  }

  private rescue(node: N): boolean {
    for (const from of node.otherParents?.keys() ?? []) {
      if (from.depth + this.step > node.depth || !this.isRooted(from)) continue
      reparent(node, from)
      node.verdict = this.repairs
      return true
    }
    return false
  }

  /** Remembers the answer along the way, so that one repair climbs no path twice. */
  private isRooted(start: N): boolean {
    const { repairs } = this
    let top: N | undefined = start
    while (top && top !== this.root && Math.abs(top.verdict) !== repairs) top = top.parent
    const isRooted = top === this.root || top?.verdict === repairs
    for (let node: N | undefined = start; node !== top; node = node!.parent)
      node!.verdict = isRooted ? repairs : -repairs
    return isRooted
  }

  private relax(from: N, to: N): void {
    if (from.depth >= this.limit || from.depth + this.step >= to.depth) return
    reparent(to, from)
    to.depth = from.depth + this.step
    this.growing.add(to)
  }
}

function addOtherParent<N extends TreeNode<N>>(node: N, from: N): void {
  node.otherParents ??= new Map()
  node.otherParents.set(from, (node.otherParents.get(from) ?? 0) + 1)
}

/** Returns whether it was the tree edge that had to go. */
function removeEdge<N extends TreeNode<N>>(from: N, to: N): boolean {
  const others = to.otherParents
  const count = others?.get(from)
  if (!count) to.parent = undefined
  else if (count > 1) others!.set(from, count - 1)
  else if (others!.size > 1) others!.delete(from)
  else to.otherParents = undefined
  return !count
}

/** Makes an existing edge the tree edge. */
function reparent<N extends TreeNode<N>>(node: N, from: N): void {
  const { parent } = node
  if (parent === from) return
  removeEdge(from, node)
  if (parent) addOtherParent(node, parent)
  node.parent = from
}
