/** Lets the items of a list glide to their new places: each is shown where it was, and then released. */
import { addTransitionClasses, removeTransitionClasses, transitionClassesOf } from '../props/class'
import { commitStyles, glides, whenEnded } from './timing'

export type Positions = Map<HTMLElement, DOMRect>

/** Ends the move that an element is in. */
const moves = /* @__PURE__ */ new WeakMap<Element, () => void>()

export function measure(elements: HTMLElement[]): Positions {
  // What is not displayed has no place to come from, or to go to.
  return new Map(elements.filter(el => el.getClientRects().length > 0).map(el => [el, el.getBoundingClientRect()]))
}

/** Reads and writes come in separate passes, so that the browser lays the page out only a few times. */
export function glide(before: Positions, elements: HTMLElement[], moveClass: string): void {
  // Those that have begun to leave may be pushed aside too.
  const present = [...before.keys()].filter(el => el.isConnected)
  const sample = elements.find(el => before.has(el)) ?? present[0]
  if (!sample || !glidesWith(sample, moveClass)) return
  for (const el of present) moves.get(el)?.()
  const shifts = [...measure(present)].flatMap(([el, now]) => shiftBack(el, before.get(el)!, now) ?? [])
  const restorations = shifts.map(({ el, transform }) => override(el, { transform, 'transition-duration': '0s' }))
  if (shifts.length > 0) commitStyles(shifts[0].el)
  shifts.forEach(({ el }, index) => {
    addTransitionClasses(el, moveClass)
    restorations[index]()
  })
  for (const { el } of shifts) watchMove(el, moveClass)
}

/** Tried on a hidden copy, since the class would animate whatever this update has changed on the item itself. */
function glidesWith(el: HTMLElement, moveClass: string): boolean {
  const probe = el.cloneNode() as HTMLElement
  probe.classList.remove(...transitionClassesOf(el))
  addTransitionClasses(probe, moveClass)
  probe.style.display = 'none'
  el.parentNode?.appendChild(probe)
  const result = glides(probe)
  probe.remove()
  return result
}

/** The transform that shows an element at its old place, on top of any of its own. */
function shiftBack(el: HTMLElement, old: DOMRect, now: DOMRect): { el: HTMLElement; transform: string } | undefined {
  if (old.left === now.left && old.top === now.top) return
  const parent = el.parentElement
  const box = parent?.getBoundingClientRect()
  // Positions are measured on the screen, but the element moves within an ancestor that may be scaled.
  const scale = (shown = 0, laidOut = 0): number => laidOut && (Math.abs(shown - laidOut) > 1 ? shown / laidOut : 1)
  const [across, down] = [scale(box?.width, parent?.offsetWidth), scale(box?.height, parent?.offsetHeight)]
  // A parent of positioned items has no height.
  const x = (old.left - now.left) / (across || down || 1)
  const y = (old.top - now.top) / (down || across || 1)
  const own = el.style.transform || getComputedStyle(el).transform
  return { el, transform: `translate(${x}px, ${y}px) ${own === 'none' ? '' : own}` }
}

/** Sets inline styles, and returns a function that puts back what was there. */
function override({ style }: HTMLElement, values: Record<string, string>): () => void {
  const originals = Object.keys(values).map(
    name => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  )
  for (const name in values) style.setProperty(name, values[name])
  return () => originals.forEach(original => style.setProperty(...original))
}

function watchMove(el: HTMLElement, moveClass: string): void {
  let stopWaiting: (() => void) | undefined = undefined
  const end = (): void => {
    stopWaiting?.()
    moves.delete(el)
    removeTransitionClasses(el, moveClass)
  }
  moves.set(el, end)
  stopWaiting = whenEnded(el, 'transition', end)
}
