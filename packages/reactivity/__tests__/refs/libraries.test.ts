import {
  computed,
  customRef,
  effectScope,
  isReadonly,
  isRef,
  isShallow,
  ref,
  shallowRef,
  toRef,
  triggerRef,
  watch,
} from '../../src'
import { record } from '../support'

const makers = {
  ref: source => source,
  computed: source => computed(() => source.value),
  customRef: source => customRef(() => ({ get: () => source.value, set() {} })),
  property: source => toRef({ source }, 'source'),
  getter: source => toRef(() => source.value),
}

describe.each(Object.keys(makers))('a %s', kind => {
  const names =
    'update version flags cursor stamp sources subscribers source read write wrap error name stop effect checkpoint getter fallback release'

  it.each(names.split(' '))('works with a member called %s', name => {
    const source = ref({ n: 1 })
    const member = () => {}
    const result = Object.assign(makers[kind](source), { [name]: member })
    const seen = record(() => result.value.n)
    source.value = { n: 2 }
    expect([seen, result[name]]).toEqual([[1, 2], member])
  })

  it('takes marks, and passes them to no other', () => {
    const [marked, other] = [makers[kind](ref(1)), makers[kind](ref(1))]
    const wasReadonly = isReadonly(other)
    Object.assign(marked, { __v_isRef: false, __v_isShallow: true, __v_isReadonly: !wasReadonly })
    expect([isRef(marked), isShallow(marked), isReadonly(marked)]).toEqual([false, true, !wasReadonly])
    expect([isRef(other), isShallow(other), isReadonly(other)]).toEqual([true, false, wasReadonly])
  })
})

it('lets a computed be pinned and released', () => {
  const count = ref(1)
  const doubled = computed(() => count.value * 2)
  const seen = record(() => doubled.value)
  const { fn } = doubled
  triggerRef(Object.assign(doubled, { fn: () => -1, _value: -1 }))
  count.value = 2
  Object.assign(doubled, { fn, _dirty: true })
  count.value = 3
  expect(seen).toEqual([2, -1, 4, 6])
})

it('never looks inside the value of a shallow ref', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const box = shallowRef(proxy)
  const seen = []
  watch(box, value => seen.push(value === proxy), { onTrigger() {} })
  box.value = null
  box.value = proxy
  triggerRef(box)
  expect(seen).toEqual([false, true, true])
})

it('links a scope to its parent while both live', () => {
  const outer = effectScope()
  const [inner, detached] = outer.run(() => [effectScope(), effectScope(true)])
  expect([inner.parent === outer, detached.parent, outer.scopes.length]).toEqual([true, undefined, 1])
  inner.stop()
  expect([inner.parent, outer.scopes]).toEqual([undefined, []])
})

it('does not warn of a scope that was made under a stopped one', () => {
  const outer = effectScope()
  const late = outer.run(() => (outer.stop(), effectScope()))
  expect(late.run(() => 'ran')).toBeUndefined()
})
