import { expectWarnings } from '#testing/console'
import {
  computed,
  customRef,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  proxyRefs,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  toRaw,
  toRef,
  toRefs,
  toValue,
  triggerRef,
  unref,
} from '../../src'
import { record } from '../support'

it('makes an object reactive, and takes its raw and its proxy for the same value', () => {
  const raw = { count: 0 }
  const box = ref(raw)
  const seen = record(() => box.value.count)
  box.value = raw
  box.value = reactive(raw)
  box.value.count++
  expect([seen, ref(box) === box]).toEqual([[0, 1], true])
})

it('keeps a readonly or shallow view that it is given', () => {
  const box = ref({})
  box.value = readonly(toRaw(box.value))
  expect(isReadonly(box.value)).toBe(true)
  box.value = shallowReactive(toRaw(box.value))
  expect(isShallow(box.value)).toBe(true)
})

it('notices a change inside a shallow ref only when triggered', () => {
  const box = shallowRef({ count: 0 })
  const seen = record(() => box.value.count)
  box.value.count++
  expect([seen.length, isReactive(box.value), isShallow(box)]).toEqual([1, false, true])
  triggerRef(box)
  expect(seen).toEqual([0, 1])
})

it('lets a custom ref decide when to notify', () => {
  let stored = 0
  const even = customRef((track, trigger) => ({
    get: () => (track(), stored),
    set: value => (stored = value) % 2 || trigger(),
  }))
  const seen = record(() => even.value)
  for (const value of [1, 2, 3]) even.value = value
  triggerRef(even)
  expect(seen).toEqual([0, 2, 3])
})

it('links a property ref both ways, with a fallback', () => {
  const state = reactive({ count: 1, missing: undefined })
  const { count } = toRefs(state)
  const seen = record(() => count.value)
  count.value++
  state.count++
  triggerRef(count)
  expect([seen, toRef(state, 'missing', 'none').value]).toEqual([[1, 2, 3, 3], 'none'])
})

it('reads and writes through a ref that a plain or shallow object holds', () => {
  const inner = ref(1)
  toRef({ inner }, 'inner').value++
  toRef(shallowReactive({ inner }), 'inner').value++
  expect(inner.value).toBe(3)
})

it('normalises getters, refs and values', () => {
  const box = ref(1)
  expect([toRef(box) === box, isReadonly(toRef(() => 2)), toRef(() => 2).value, toRef(3).value]).toEqual([
    true,
    true,
    2,
    3,
  ])
  expect([toValue(box), toValue(() => 2), toValue(3), unref(box), isRef({ value: 1 })]).toEqual([1, 2, 3, 1, false])
})

it('gives an array of refs for an array, and warns of a plain object', () => {
  expect(toRefs(reactive(['a'])).map(unref)).toEqual(['a'])
  toRefs({})
  expectWarnings(/plain object/)
})

it('is unwrapped in properties and by proxyRefs, but not in arrays or maps', () => {
  const count = ref(1)
  reactive({ count }).count++
  proxyRefs({ count }).count++
  expect([count.value, reactive([count])[0], reactive(new Map([[0, count]])).get(0)]).toEqual([3, count, count])
})

it('refuses a write to a readonly ref in a property', () => {
  const state = reactive({ fixed: computed(() => 1) })
  state.fixed = 2
  expect(state.fixed).toBe(1)
  expectWarnings(/"fixed".*readonly/)
})
