/** What `v-bind()` in a component's CSS compiles to. */
import { type Instance, instanceFor, onMounted, onUnmounted, onUpdated, watch } from '@vuelo/runtime-core'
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
  const apply = (): void => setOnRoots(instance, read())

  onUpdated(apply)
  // The getter may read bindings that `setup` has not declared yet, so nothing is read before mounting.
  onMounted(() => {
    watch(read, apply, { flush: 'post', immediate: true })
    // A root that is a component can swap its element without this one updating.
    const observer = new MutationObserver(apply)
    observer.observe(instance.subTree.el.parentNode, { childList: true })
    onUnmounted(() => observer.disconnect())
  })
}

function setOnRoots({ subTree, effect }: Instance, variables: Record<string, string>): void {
  const end = effect!.renderer.nodeAfter(subTree)
  for (let node: Node | null = subTree.el; node && node !== end; node = node.nextSibling) {
    if (node.nodeType !== 1) continue
    const el = node as StyledElement
    el._cssVariables = { ...el._cssVariables, ...variables }
    for (const name in variables) el.style.setProperty(name, variables[name])
  }
}
