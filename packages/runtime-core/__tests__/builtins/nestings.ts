/** Generates apps in which the four built-ins are nested at random, and says what such an app should show. */
import fc from 'fast-check'

const maybe = (...values) => fc.constantFrom(undefined, ...values)

const wrapper = fc.oneof(
  fc.record({ type: fc.constant('Transition'), mode: maybe('out-in', 'in-out'), appear: fc.boolean() }),
  fc.record({ type: fc.constant('KeepAlive'), max: maybe(1, 2) }),
  fc.record({ type: fc.constant('Suspense'), timeout: maybe(0, 10), suspensible: fc.boolean() }),
  fc.record({ type: fc.constant('Teleport'), to: fc.constantFrom('#left', '#right', '#absent'), defer: fc.boolean() }),
)

/** Any order at all, and just as often the one that a router's pages sit in. */
const ROUTER_ORDER = ['Teleport', 'Transition', 'KeepAlive', 'Suspense']
const wrappers = fc.oneof(
  fc.array(wrapper, { maxLength: 4 }),
  fc
    .uniqueArray(wrapper, { selector: ({ type }) => type, minLength: 2 })
    .map(list => list.toSorted((a, b) => ROUTER_ORDER.indexOf(a.type) - ROUTER_ORDER.indexOf(b.type))),
)

/** An outlet shows one of its pages, or none, inside its wrappers. A page may hold outlets in turn. */
function outlet(depth) {
  const page = fc.record({
    loading: fc.constantFrom('none', 'none', 'none', 'setup', 'setup', 'lazy', 'rejects'),
    outlets: depth > 0 ? fc.array(outlet(depth - 1), { maxLength: 2 }) : fc.constant([]),
  })
  return fc.record({ wrappers, pages: fc.array(page, { minLength: 2, maxLength: 3 }) })
}

export const nesting = fc.record({ root: fc.oneof(outlet(1), outlet(2)), isCompiled: fc.boolean() })

export const events = fc.array(
  fc.record({
    type: fc.constantFrom(
      'go',
      'go',
      'go',
      'go deep',
      'go deep',
      'load',
      'load',
      'end',
      'end',
      'end',
      'wait',
      'count',
      'inline',
    ),
    pick: fc.nat(50),
    choice: fc.nat(3),
    /** How many microtasks pass before the next event. Without any, both are rendered together. */
    ticks: fc.constantFrom(0, 1, 2, 20, 20, 20),
  }),
  { maxLength: 40, size: 'max' },
)

/**
 * The model. Gives the names of the pages that each container shows when all has settled, of those that a
 * `KeepAlive` keeps, and of those that are only inside a kept one.
 */
export function expectedPages(root, state) {
  const shown = { app: [], '#left': [], '#right': [] }
  const [kept, insideKept] = [[], []]
  const visit = ({ wrappers, pages }, name, place, isKept) => {
    const teleports = wrappers.filter(({ type, to }) => type === 'Teleport' && (!state.isInline || to === '#absent'))
    const index = state.choices[name] ?? 0
    const page = pages[index]
    if (!page || page.loading === 'rejects' || teleports.some(({ to }) => to === '#absent')) return
    place = teleports.at(-1)?.to ?? place
    shown[place].push(`${name}${index}`)
    isKept ||= keepsAKeeper(wrappers)
    if (keepsItsChild(wrappers)) kept.push(`${name}${index}`)
    else if (isKept) insideKept.push(`${name}${index}`)
    isKept ||= keepsItsChild(wrappers)
    page.outlets.forEach((inner, position) => visit(inner, `${name}${index}${'ab'[position]}`, place, isKept))
  }
  visit(root, 'p', 'app', false)
  return { shown, kept, insideKept }
}

/** A `KeepAlive` keeps a stateful component, also through `Suspense`. `Transition` is a function. */
function keepsItsChild(wrappers) {
  const types = wrappers.map(({ type }) => type).filter(type => type !== 'Suspense')
  return types.at(-1) === 'KeepAlive'
}

const keepsAKeeper = wrappers => /KeepAlive(,Suspense)*,KeepAlive/.test(wrappers.map(({ type }) => type).join())
