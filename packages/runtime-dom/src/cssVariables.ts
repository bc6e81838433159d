/** What `v-bind()` in a component's CSS compiles to. */
import {
  forEachNode,
  type Instance,
  instanceFor,
  onBeforeMount,
  onMounted,
  onScopeDispose,
  queuePostFlushCb,
  untrack,
  type VNode,
  watch,
} from '@vuelo/runtime-core'
import { type Loose, toCssVariable } from '@vuelo/shared'
import { setVariables } from './props/style'

/** The place among the post callbacks that follows the filling of template refs, and precedes all hooks. */
const AFTER_REFS = 0

/** Keeps the getter's values set as custom properties on the component's root elements. */
export function useCssVars(getter: (context: Loose) => Record<string, unknown>): void {
  const instance = instanceFor('useCssVars')
  if (!instance || instance.server) return
  const read = (): [string, string][] =>
    Object.entries(getter(instance.proxy)).map(([name, value]) => [`--${name}`, toCssVariable(value)])
  // One of several roots can be a component that swaps its element without this one updating.
  const observer = new MutationObserver(() => apply())
  /** A teleported element that is playing its leave is in no tree any more, and inherits nothing. */
  let teleported = new Set<Node>()

  function apply(): void {
    if (!instance?.effect?.active) return
    const variables = untrack(read)
    const setOn = (node: Node): void => void (node.nodeType === 1 && setVariables(node as Element, variables))
    teleported = new Set([...teleported].filter(node => node.isConnected))
    // A rule for `:host` has to find them too.
    if (instance.ce) setOn(instance.ce)
    for (const root of [instance.subTree, ...teleportedBy(instance)].filter(root => root?.el)) {
      forEachNode(instance.effect.renderer, root, root === instance.subTree ? setOn : node => teleported.add(node))
      const parent: Node | null = root.el.parentNode
      if (parent) observer.observe(parent, { childList: true })
    }
    teleported.forEach(setOn)
  }

  // The getter may read template refs, so nothing is read until they are filled. But the hooks of what is teleported,
  // which come before its owner's, measure it.
  const applyEarly = (): unknown => teleportedBy(instance).length > 0 && apply()
  onBeforeMount(() => queuePostFlushCb(Object.assign(applyEarly, { id: AFTER_REFS })))
  onMounted(() => {
    const earlier = instance.afterRoots
    instance.afterRoots = () => (earlier?.(), apply())
    watch(read, apply, { flush: 'post' })
    apply()
  })
  onScopeDispose(() => observer.disconnect())
}

/** What it teleports inherits nothing from its root, and so counts as one too. */
function teleportedBy({ teleports = new Set() }: Instance): VNode[] {
  return [...teleports].flatMap(({ content }) => content ?? [])
}
