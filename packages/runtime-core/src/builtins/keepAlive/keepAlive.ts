/** `<KeepAlive>`, which puts a component away instead of unmounting it. */
import { onScopeDispose } from '@vuelo/reactivity'
import { watch } from '../../apiWatch'
import { currentInstance } from '../../current'
import { warnOnce } from '../../dev/warning'
import { Kind, ShapeFlag } from '../../flags'
import type { Slots, VNode, VNodeChild } from '../../model'
import type { BuiltIn } from '../../types/component'
import { claim } from '../../vnode/vnode'
import { type Filter, isStruckOff, judge } from './filter'
import { Keeper } from './keeper'

export interface KeepAliveProps extends Filter {
  /** How many to keep. A page that is new to a full cache pushes out the one that was shown least recently. */
  max?: number | string
}

function setup(props: KeepAliveProps, { slots }: { slots: Slots }): () => VNodeChild {
  const instance = currentInstance()!
  const keeper = new Keeper(instance)
  const prune = (): void => keeper.prune(vnode => isStruckOff(vnode, props))
  watch(() => [props.include, props.exclude], prune, { deep: true, flush: 'post' })
  onScopeDispose(() => keeper.close())
  if (__DEVTOOLS__) Object.assign(instance, { __v_cache: keeper.listing })

  /** A `Suspense` stays, and it is the content that is kept. Without content it goes, and so starts anew with the next. */
  function entrust(given: VNode): VNode {
    if (given.ssContent?.kind === Kind.Comment) return given.ssContent
    if (given.ssContent) return Object.assign(claim(given), { ssContent: entrust(given.ssContent) })
    if (!(given.shapeFlag & ShapeFlag.StatefulComponent)) return given
    keeper.expect(given, judge(given, props), parseInt(String(props.max), 10))
    return Object.assign(claim(given), { behaviour: keeper })
  }

  return () => {
    const given = slots.default?.() ?? []
    const children = given.length > 1 ? given.filter(({ kind }) => kind !== Kind.Comment) : given
    if (children.length > 1) {
      if (__DEV__) warnOnce(instance, `<KeepAlive> takes one child, but has ${children.length}. None of them is kept.`)
      return given
    }
    const [child] = children
    return child && !instance.server ? entrust(child) : child
  }
}

/** Keeps the state and the nodes of its child component while another is shown. */
export const KeepAlive = {
  name: 'KeepAlive',
  __isKeepAlive: true,
  props: { include: [String, RegExp, Array], exclude: [String, RegExp, Array], max: [String, Number] },
  setup,
} as unknown as BuiltIn<KeepAliveProps, { default(): VNode[] }> & { __isKeepAlive: true }
