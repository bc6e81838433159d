/** `<KeepAlive>`, which puts a component away instead of unmounting it. */
import { onScopeDispose } from '@vuelo/reactivity'
import { isArray, isString } from '@vuelo/shared'
import { watch } from '../../apiWatch'
import { currentInstance } from '../../current'
import { componentName, warnOnce } from '../../dev/warning'
import { Kind, ShapeFlag } from '../../flags'
import type { Definition, Slots, VNode, VNodeChild } from '../../model'
import type { BuiltIn } from '../../types/component'
import { cloneVNode } from '../../vnode/vnode'
import { Keeper } from './keeper'

type NamePattern = string | RegExp | (string | RegExp)[]

export interface KeepAliveProps {
  /** Keeps only the components with these names: a list, one with commas, or a pattern. */
  include?: NamePattern
  /** Keeps none of the components with these names. */
  exclude?: NamePattern
  /** How many to keep. The one that was shown least recently is unmounted first. */
  max?: number | string
}

function setup(props: KeepAliveProps, { slots }: { slots: Slots }): () => VNodeChild {
  const instance = currentInstance()!
  const keeper = new Keeper(instance, {
    matches: vnode => isWanted(vnode, props),
    max: () => Number(props.max) || Infinity,
  })
  const update = (): void => {
    keeper.prune()
    keeper.trim()
  }
  watch(() => [props.include, props.exclude, props.max], update, { deep: true, flush: 'post' })
  onScopeDispose(() => keeper.prune())
  // Vue Devtools lists the kept pages from it.
  if (__DEVTOOLS__)
    Object.defineProperty(instance, '__v_cache', {
      enumerable: true,
      get: () => new Map([...keeper.pages].map(page => [page, page.vnode])),
    })

  return () => {
    const given = slots.default?.() ?? []
    const children = given.length > 1 ? given.filter(({ kind }) => kind !== Kind.Comment) : given
    if (children.length > 1) {
      if (__DEV__) warnOnce(instance, `<KeepAlive> takes one child, but has ${children.length}. None of them is kept.`)
      return given
    }
    const [child] = children
    if (!child || instance.server) return child
    const root = entrust(child, keeper)
    return instance.vnode.transition?.admit?.(instance, root) ?? root
  }
}

/** A `Suspense` stays, and it is the content that is kept. */
function entrust(vnode: VNode, keeper: Keeper): VNode {
  if (vnode.ssContent) return Object.assign(cloneVNode(vnode), { ssContent: entrust(vnode.ssContent, keeper) })
  return vnode.shapeFlag & ShapeFlag.StatefulComponent ? Object.assign(cloneVNode(vnode), { behaviour: keeper }) : vnode
}

function isWanted(vnode: VNode, { include, exclude }: KeepAliveProps): boolean {
  const type = vnode.type as Definition
  const named = type.__async ? type.__asyncResolved : type
  const name = named && componentName(named)
  return name ? (!include || isMatch(include, name)) && !(exclude && isMatch(exclude, name)) : !include
}

function isMatch(pattern: NamePattern, name: string): boolean {
  if (isArray(pattern)) return pattern.some(each => isMatch(each, name))
  // Unlike `test`, `search` does not depend on where a global pattern last matched.
  return isString(pattern) ? pattern.split(',').some(each => each.trim() === name) : name.search(pattern) >= 0
}

/** Keeps the state and the nodes of its child component while another is shown. */
export const KeepAlive = {
  name: 'KeepAlive',
  __isKeepAlive: true,
  props: { include: [String, RegExp, Array], exclude: [String, RegExp, Array], max: [String, Number] },
  setup,
} as unknown as BuiltIn<KeepAliveProps, { default(): VNode[] }> & { __isKeepAlive: true }
