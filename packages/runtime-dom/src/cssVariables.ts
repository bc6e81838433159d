/** What `v-bind()` in a component's CSS compiles to. */
import {
  forEachNode,
  type Instance,
  instanceFor,
  onMounted,
  onScopeDispose,
  untrack,
  type VNode,
  watch,
} from '@vuelo/runtime-core'
import { type Loose, toCssVariable } from '@vuelo/shared'
import { setVariables } from './props/style'

/** Keeps the getter's values set as custom properties on the component's root elements. */
export function useCssVars(getter: (context: Loose) => Record<string, unknown>): void {
  const instance = instanceFor('useCssVars')
  if (!instance || instance.server) return
  const read = (): [string, string][] =>
    Object.entries(getter(instance.proxy)).map(([name, value]) => [`--${name}`, toCssVariable(value)])
  // One of several roots can be a component that swaps its element without this one updating.
  const observer = new MutationObserver(() => apply())

  function apply(): void {
    if (!instance?.effect?.active) return
    const variables = untrack(read)
    const setOn = (node: Node): void => void (node.nodeType === 1 && setVariables(node as Element, variables))
    // A rule for `:host` has to find them too.
    if (instance.ce) setOn(instance.ce)
    for (const root of rootsOf(instance)) {
      forEachNode(instance.effect.renderer, root, setOn)
      const parent: Node | null = root.el.parentNode
      if (parent) observer.observe(parent, { childList: true })
    }
  }

  // The getter may read template refs, so nothing is read until they are filled.
  onMounted(() => {
    const earlier = instance.afterRoots
    instance.afterRoots = () => (earlier?.(), apply())
    watch(read, apply, { flush: 'post' })
    apply()
  })
  onScopeDispose(() => observer.disconnect())
}

/** What it teleports inherits nothing from its root, and so counts as one too. */
function rootsOf({ subTree, teleports = new Set() }: Instance): VNode[] {
  return [subTree, ...[...teleports].flatMap(({ content }) => content ?? [])].filter(root => root?.el)
}
