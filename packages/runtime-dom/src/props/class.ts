/** Sets an element's classes: those that are bound, and on top of them those of a transition under way. */

const TRANSITION = /* @__PURE__ */ Symbol()

export interface ClassedElement extends Element {
  [TRANSITION]?: {
    /** The classes that it has apart from the transition's. */
    own: string
    /** May hold a name twice, if two phases share it. */
    added: string[]
  }
}

const namesIn = (classes: string): string[] => classes.match(/\S+/g) ?? []

export function patchClass(el: ClassedElement, classes: string | null | undefined, isForeign: boolean): void {
  const transition = el[TRANSITION]
  if (transition !== undefined) {
    transition.own = classes ?? ''
    classes = [...new Set([...namesIn(transition.own), ...transition.added])].join(' ')
  }
  if (classes == null) el.removeAttribute('class')
  else if (isForeign) el.setAttribute('class', classes)
  else el.className = classes
}

export function addTransitionClasses(el: ClassedElement, classes: string): void {
  const names = namesIn(classes)
  if (names.length === 0) return
  el[TRANSITION] ??= { own: el.getAttribute('class') ?? '', added: [] }
  el[TRANSITION].added.push(...names)
  el.classList.add(...names)
}

/** A name that the element also has of its own stays. */
export function removeTransitionClasses(el: ClassedElement, classes: string): void {
  if (!el[TRANSITION]) return
  const { own, added } = el[TRANSITION]
  for (const name of namesIn(classes)) {
    if (added.includes(name)) added.splice(added.indexOf(name), 1)
    if (!added.includes(name) && !namesIn(own).includes(name)) el.classList.remove(name)
  }
  if (added.length === 0) el[TRANSITION] = undefined
}
