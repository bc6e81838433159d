/** Which components `include` and `exclude` let a `KeepAlive` keep. */
import { isArray, isFunction, isString } from '@vuelo/shared'
import type { Definition, VNode } from '../../model'

export type NamePattern = string | RegExp | (string | RegExp)[]

export interface Filter {
  /** Keeps only the components with these names: a list, one with commas and no spaces, or a pattern. */
  include?: NamePattern
  /** Keeps none of the components with these names. */
  exclude?: NamePattern
}

/** Whether the page is wanted, by the filter and the name as they are now. A lazy one's name counts once it is known. */
export function judge(vnode: VNode, { include, exclude }: Filter): () => boolean {
  const type = vnode.type as Definition
  const decide = (): boolean => isWanted(nameOf(type), { include, exclude })
  if (type.__async && !type.__asyncResolved) return decide
  const verdict = decide()
  return () => verdict
}

/** Whether a page that is kept already has to go. One without a name never does. */
export function isStruckOff(vnode: VNode, filter: Filter): boolean {
  const name = nameOf(vnode.type as Definition)
  return !!name && !isWanted(name, filter)
}

/** Not the name of its file, which a production build lacks. */
function nameOf(type: Definition): string | undefined {
  const named = type.__async ? type.__asyncResolved : type
  return named && ((isFunction(named) && named.displayName) || named.name || named.__name)
}

function isWanted(name: string | undefined, { include, exclude }: Filter): boolean {
  return name ? (!include || isMatch(include, name)) && !(exclude && isMatch(exclude, name)) : !include
}

function isMatch(pattern: unknown, name: string): boolean {
  if (isArray(pattern)) return pattern.some(each => isMatch(each, name))
  if (isString(pattern)) return pattern.split(',').includes(name)
  // Unlike `test`, `search` does not depend on where a global pattern last matched.
  return isFunction((pattern as RegExp | undefined)?.[Symbol.search]) && name.search(pattern as RegExp) >= 0
}
