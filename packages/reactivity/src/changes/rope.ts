/**
 * Sums up splices of an array without holding or moving its items. Each takes logarithmic time, wherever it is.
 *
 * It is a balanced tree of pieces, which in order spell the array: runs of its first items, and runs of new ones.
 */

export interface Piece<T> {
  /** Where the run began in the array as it was, or -1 for new items. */
  from: number
  length: number
  value: T | undefined
}

/** The `removed` items at `from` in the old array have given way to the `added` ones at `to` in the new. */
export interface Gap {
  from: number
  removed: number
  to: number
  added: number
}

interface Branch<T> extends Piece<T> {
  left: Tree<T>
  right: Tree<T>
  /** The items and the pieces in and below it. */
  size: number
  count: number
}

type Tree<T> = Branch<T> | undefined

export class Rope<T = never> {
  private root: Tree<T>

  constructor(private readonly oldLength: number) {
    this.root = leaf(0, oldLength)
  }

  get length(): number {
    return sizeOf(this.root)
  }

  /** The piece of one item. */
  at(index: number): Piece<T> {
    for (let branch = this.root!; ;) {
      const offset = index - sizeOf(branch.left)
      if (offset < 0) branch = branch.left!
      else if (offset < branch.length) return { from: advanced(branch, offset), length: 1, value: branch.value }
      else [branch, index] = [branch.right!, offset - branch.length]
    }
  }

  /** @param value Is kept with the new items. */
  splice(start: number, removed: number, added: number, value?: T): void {
    const [head, rest] = split(this.root, start)
    this.root = join(join(head, leaf(-1, added, value)), split(rest, removed)[1])
  }

  /** The net change, in order. */
  gaps(): Gap[] {
    const gaps: Gap[] = []
    let [from, to, added] = [0, 0, 0]
    const keep = (start: number, length: number): void => {
      if (start > from || added > 0) gaps.push({ from, removed: start - from, to, added })
      from = start + length
      to += added + length
      added = 0
    }
    visit(this.root, piece => (piece.from < 0 ? (added += piece.length) : keep(piece.from, piece.length)))
    keep(this.oldLength, 0)
    return gaps
  }
}

const sizeOf = <T>(tree: Tree<T>): number => tree?.size ?? 0

const advanced = <T>({ from }: Piece<T>, offset: number): number => (from < 0 ? from : from + offset)

function leaf<T>(from: number, length: number, value?: T): Tree<T> {
  return length > 0 ? { from, length, value, left: undefined, right: undefined, size: length, count: 1 } : undefined
}

function graft<T>(left: Tree<T>, branch: Branch<T>, right: Tree<T>): Branch<T> {
  branch.left = left
  branch.right = right
  branch.size = sizeOf(left) + branch.length + sizeOf(right)
  branch.count = (left?.count ?? 0) + 1 + (right?.count ?? 0)
  return branch
}

function split<T>(tree: Tree<T>, index: number): [Tree<T>, Tree<T>] {
  if (!tree) return [undefined, undefined]
  const { left, right, length } = tree
  const offset = index - sizeOf(left)
  if (offset <= 0) {
    const [head, rest] = split(left, index)
    return [head, graft(rest, tree, right)]
  }
  if (offset >= length) {
    const [head, rest] = split(right, offset - length)
    return [graft(left, tree, head), rest]
  }
  tree.length = offset
  return [graft(left, tree, undefined), join(leaf(advanced(tree, offset), length - offset, tree.value), right)]
}

/** Not `Math.random`, which tests replace by a constant. */
let seed = 1

/** Giving every piece the same chance to be on top keeps the tree balanced. */
function join<T>(head: Tree<T>, tail: Tree<T>): Tree<T> {
  if (!head || !tail) return head ?? tail
  seed = (seed * 48271) % 2147483647
  return seed % (head.count + tail.count) < head.count
    ? graft(head.left, head, join(head.right, tail))
    : graft(join(head, tail.left), tail, tail.right)
}

function visit<T>(tree: Tree<T>, callback: (piece: Piece<T>) => unknown): void {
  for (; tree; tree = tree.right) {
    visit(tree.left, callback)
    callback(tree)
  }
}
