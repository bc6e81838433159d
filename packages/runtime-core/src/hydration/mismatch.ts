/** Reports where the server's HTML differs from what the client renders. */

import type { Instance, VNode } from '../model'
import { warnAbout } from '../dev/warning'

export type MismatchKind = 'text' | 'children' | 'class' | 'style' | 'attribute'

/** Production builds leave the details out unless the bundler defines this flag. */
export const showsDetails = (): boolean =>
  __DEV__ || (typeof __VUE_PROD_HYDRATION_MISMATCH_DETAILS__ !== 'undefined' && __VUE_PROD_HYDRATION_MISMATCH_DETAILS__)

export const ALLOW_MISMATCH = 'data-allow-mismatch'

let hasLogged = false

/** Starts a pass, in which it is logged only once that there were mismatches. */
export function resetMismatchLog(): void {
  hasLogged = false
}

/** @param el The element that has the text, the children or the attribute. */
export function reportMismatch(
  kind: MismatchKind,
  el: Element,
  instance: Instance | null,
  onServer: unknown,
  onClient: unknown,
): void {
  if (isAllowed(kind, el)) return
  if (showsDetails()) {
    const sides = `\n  - rendered on server: ${describe(onServer)}\n  - expected on client: ${describe(onClient)}`
    warnAbout(instance, `Hydration ${kind} mismatch in <${el.localName}>:${sides}`, el)
  }
  // Also beside a warning, since end-to-end tests fail a page by it.
  if (!hasLogged) {
    hasLogged = true
    console.error('Hydration completed but contains mismatches.')
  }
}

/** An allowance covers an element's descendants too. Children include text. */
function isAllowed(kind: MismatchKind, el: Element): boolean {
  for (let holder: Element | null = el; holder?.getAttribute; holder = holder.parentElement) {
    const list = holder.getAttribute(ALLOW_MISMATCH)
    if (allows(list, kind) || (kind === 'text' && allows(list, 'children'))) return true
  }
  return false
}

export function allows(list: unknown, kind: MismatchKind): boolean {
  return list === '' || (typeof list === 'string' && list.split(',').some(each => each.trim() === kind))
}

function describe(side: unknown): string {
  if (side == null) return '(nothing)'
  if (typeof side === 'string') return side
  const { nodeName, nodeValue, type, children } = side as Partial<Node & VNode>
  if (nodeName) return nodeValue === null ? `<${nodeName.toLowerCase()}>` : `${nodeName} "${nodeValue}"`
  if (typeof type === 'string') return `<${type}>`
  return typeof children === 'string' ? `"${children}"` : 'a fragment or component'
}
