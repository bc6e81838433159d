/** Sets an element's classes: those that are bound, and on top of them those of a transition under way. */

const TRANSITION = /* @__PURE__ */ Symbol()

export interface ClassedElement extends Element {
  [TRANSITION]?: Set<string>
}

const namesIn = (classes: string): string[] => classes.match(/\S+/g) ?? []

export function patchClass(el: ClassedElement, classes: string | null | undefined, isForeign: boolean): void {
  const added = el[TRANSITION]
  if (added !== undefined) classes = [...new Set([...namesIn(classes ?? ''), ...added])].join(' ')
  if (classes == null) el.removeAttribute('class')
  else if (isForeign) el.setAttribute('class', classes)
  else el.className = classes
}

export const transitionClassesOf = (el: ClassedElement): string[] => [...(el[TRANSITION] ?? [])]

export function addTransitionClasses(el: ClassedElement, classes: string): void {
  for (const name of namesIn(classes)) {
    ;(el[TRANSITION] ??= new Set()).add(name)
    el.classList.add(name)
  }
}

/** Also a name that the element has of its own: a leave from Bootstrap's `show` counts on that. */
export function removeTransitionClasses(el: ClassedElement, classes: string): void {
  for (const name of namesIn(classes)) {
    el[TRANSITION]?.delete(name)
    el.classList.remove(name)
  }
  if (el[TRANSITION]?.size === 0) el[TRANSITION] = undefined
}
