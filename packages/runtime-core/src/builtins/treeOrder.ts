/** Sorts things by where their components are in the tree, whenever those were loaded. */
import type { Instance } from '../model'

/** Descendants come before their ancestors, and older siblings before younger ones, as `mounted` hooks do. */
export function inTreeOrder<Item extends { owner: Instance | null }>(items: Item[]): Item[] {
  return items
    .map(item => ({ item, path: pathOf(item.owner) }))
    .sort((a, b) => comparePaths(a.path, b.path))
    .map(({ item }) => item)
}

function pathOf(instance: Instance | null): number[] {
  const path: number[] = []
  for (; instance; instance = instance.parent) path.push(instance.uid)
  return path.reverse()
}

function comparePaths(a: number[], b: number[]): number {
  const fork = a.findIndex((uid, depth) => uid !== b[depth])
  return fork >= 0 && fork < b.length ? a[fork] - b[fork] : b.length - a.length
}
