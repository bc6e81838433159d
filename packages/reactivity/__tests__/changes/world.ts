/** Generated state and edits for the property tests: with sharing, cycles, derived and shallow parts. */
import fc from 'fast-check'
import { times } from '#testing/helpers'
import { computed, isRef, reactive, ref, shallowReactive, shallowRef, toRaw, triggerRef, unref } from '../../src'

class Point {
  constructor(x) {
    this.x = x
  }
}

export const isContainer = value => typeof value === 'object' && value !== null

/** What is stored, without running a getter or a computed. */
export function storedIn(container) {
  const raw = toRaw(container)
  if (isRef(raw)) return raw.effect ? [] : [['value', raw.value]]
  if (raw instanceof Map || raw instanceof Set) return [...raw.entries()]
  const own = Object.entries(Object.getOwnPropertyDescriptors(raw))
  return own.map(([key, { value, get }]) => [key, get ?? value])
}

export function reachable(start, barrier) {
  const found = new Set([toRaw(start)])
  for (const each of found)
    for (const [, value] of storedIn(each)) if (isContainer(value) && toRaw(value) !== barrier) found.add(toRaw(value))
  return [...found]
}

const makers = [
  n => n,
  n => `${n}`,
  () => undefined,
  n => ({ n }),
  n => [n, { n }, n],
  n => new Map([[n, [n]], ['key1', n]]), // prettier-ignore
  n => new Set([n, { n }]),
  n => new Point(n),
  n => ({ count: ref(n), box: ref({ n }) }),
  n => ({
    list: [n],
    get size() {
      return this.list?.length
    },
  }),
  // Large enough for the indexes of places, and for a Set that is patched member by member.
  n => times(40, index => (index % 8 ? { n } : n)),
  n => new Set(times(110, id => (id % 50 ? id : { id, n }))),
]

export const edit = fc.record({
  target: fc.nat(999),
  action: fc.nat(9),
  key: fc.nat(4),
  make: fc.nat(makers.length + 3),
  other: fc.nat(999),
})

export function createWorld({ hasCycles, editsDetached, peek = () => {} }) {
  const plain = shallowRef({ list: [{ n: 0 }, 1] })
  const thin = shallowReactive({ inner: { n: 0 } })
  const state = reactive({
    head: computed(() => unref(state.list?.[0])),
    list: [{ n: 1 }, 2, { n: 3 }],
    map: new Map([['key0', { n: 4 }], ['key1', 5], ['key2', 6]]), // prettier-ignore
    set: new Set([1, 2]),
    objects: computed(() => [...state.list].filter(isContainer)),
    plain,
    thin,
  })
  const met = new Set()

  function perform({ target, action, key, make, other }) {
    const { list, map, set } = toRaw(state)
    // Not back through the root, since an edit to its shallow parts has to be announced.
    const inside = [list, map, set].flatMap(each => reachable(each, toRaw(state))).filter(each => !isRef(each))
    for (const each of inside) met.add(each)
    const pool = editsDetached ? [...met] : [...new Set(inside)]
    // The first few containers come up often, so that edits meet.
    const pick = number => pool[number % 3 === 0 ? (number % 4) % pool.length : number % pool.length]
    const [raw, existing] = [pick(target), pick(other)]
    const shared = hasCycles && other % 7 === 0 ? toRaw(state) : existing
    const value =
      make < makers.length ? makers[make](key) : hasCycles || !reachable(shared).includes(raw) ? shared : key
    if (target % 13 === 12) return takeOutAndBack(reactive(raw), action, key, peek)
    if (target % 7 !== 6) return change(reactive(raw), action, key, value)
    if (action < 2) state.plain = { ...state.plain, key }
    else if (action < 6) (change(state.plain.list, other % 10, key, { key }), triggerRef(plain))
    else if (action < 8) thin.inner = Object.assign({}, thin.inner, { key })
    else thin[`key${key}`] = { key }
  }
  return { state, perform }
}

/** An edit that the state does not hear, if it is looked at in the meantime. */
function takeOutAndBack(container, action, key, peek) {
  const place = Array.isArray(container) ? container.findIndex(each => isContainer(each) && !isRef(each)) : -1
  if (place < 0) return
  const [item] = container.splice(place, 1)
  peek()
  // The root is large, and is left alone.
  if (reachable(item).length < 10) change(item, action, key, key)
  container.splice(place, 0, item)
}

function change(container, action, key, value) {
  const raw = toRaw(container)
  if (Array.isArray(raw)) {
    if (action === 0) container.reverse()
    else if (action === 1) container.length = Math.min(raw.length, key * 10)
    else if (action === 2) container.push(...container.splice(key, 1))
    else if (action === 3) container[Math.min(key, raw.length)] = value
    else container.splice(key, action % 3, ...(action > 5 ? [value] : []))
  } else if (raw instanceof Set || raw instanceof Map) {
    if (action === 0) container.clear()
    else if (action < 4) container.delete([...raw.keys()][key])
    else if (raw instanceof Set) container.add(value)
    else container.set(`key${key}`, value)
  } else {
    const name = ['n', 'count', 'box', 'key', 'list'][key]
    if (action < 3) delete container[name]
    else container[name] = action === 9 ? ref(value) : value
  }
}
