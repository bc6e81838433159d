/** What `v-bind()` in a component's CSS compiles to. */
import {
  forEachNode,
  type Instance,
  instanceFor,
  onMounted,
  onScopeDispose,
  onUpdated,
  untrack,
  type VNode,
  watch,
} from '@vuelo/runtime-core'
import { type Loose, toCssVariable } from '@vuelo/shared'
import type { StyledElement } from './props/style'

/** Keeps the getter's values set as custom properties on the component's root elements. */
export function useCssVars(getter: (context: Loose) => Record<string, unknown>): void {
  const instance = instanceFor('useCssVars')
  if (!instance || instance.server) return
  const read = (): Record<string, string> =>
    Object.fromEntries(
      Object.entries(getter(instance.proxy)).map(([name, value]) => [`--${name}`, toCssVariable(value)]),
    )
  let observer: MutationObserver | undefined
  const apply = (): void => {
    if (!observer) return
    const variables = read()
    for (const root of rootsOf(instance)) {
      forEachNode<Node>(instance.effect!.renderer, root, node => setOnElement(node, variables))
      // A root that is a component can swap its element without this one updating.
      const parent: Node | null = root.el.parentNode
      if (parent) observer.observe(parent, { childList: true })
    }
  }

  onUpdated(apply)
  instance.afterTeleport = () => untrack(apply)
  // The getter may read bindings that `setup` has not declared yet, so nothing is read before mounting.
  onMounted(() => {
    observer = new MutationObserver(apply)
    watch(read, apply, { flush: 'post', immediate: true })
  })
  onScopeDispose(() => {
    observer?.disconnect()
    observer = undefined
  })
}

/** What it teleports inherits nothing from its root, and so counts as one too. */
function rootsOf({ subTree, teleports = new Set() }: Instance): VNode[] {
  return [subTree, ...[...teleports].flatMap(({ content }) => content ?? [])].filter(root => root.el)
}

function setOnElement(node: Node, variables: Record<string, string>): void {
  if (node.nodeType !== 1) return
  const el = node as StyledElement
  el._cssVariables = { ...el._cssVariables, ...variables }
  for (const name in variables) el.style.setProperty(name, variables[name])
}
