import { expectWarnings } from '#testing/console'
import { fail } from '#testing/helpers'
import { computed, effect, effectScope, isReadonly, reactive, readonly, ref, stop } from '../../src'
import { record } from '../support'

it('runs only when read after a change, and is given its previous value', () => {
  const count = ref(1)
  const getter = jest.fn((previous = 0) => previous + count.value)
  const total = computed(getter)
  count.value = 2
  expect([total.value, total.value]).toEqual([2, 2])
  count.value = 3
  expect([total.value, getter.mock.calls.length]).toEqual([5, 2])
})

it('writes through a setter, and warns without one', () => {
  const count = ref(1)
  const doubled = computed({ get: () => count.value * 2, set: value => (count.value = value / 2) })
  const fixed = computed(() => 1, { name: 'fixed' })
  doubled.value = 10
  fixed.value = 2
  expect([count.value, fixed.value, isReadonly(doubled), isReadonly(fixed)]).toEqual([5, 1, false, true])
  expectWarnings(/"fixed" is readonly/)
})

it('spares its readers when the result is the same, or equal by its option', () => {
  const count = ref(1)
  const sign = computed(() => Math.sign(count.value))
  const boxed = computed(() => [Math.sign(count.value)], { equals: (a, b) => a[0] === b[0] })
  const seen = record(() => sign.value + boxed.value[0])
  count.value = 2
  count.value = -1
  expect(seen).toEqual([2, -2])
})

it('freezes when stopped, but not when its scope is', () => {
  const count = ref(1)
  const scope = effectScope()
  const [frozen, live] = scope.run(() => [computed(() => count.value), computed(() => count.value)])
  const seen = record(() => frozen.value)
  stop(frozen.effect)
  scope.stop()
  count.value = 2
  expect([frozen.value, live.value, seen]).toEqual([1, 2, [1]])
})

it('keeps its cache when its readers come and go', () => {
  const state = reactive({ count: 1 })
  const getter = jest.fn(() => state.count)
  const count = computed(getter)
  stop(effect(() => count.value + state.count))
  stop(effect(() => count.value))
  expect(getter).toHaveBeenCalledTimes(1)
  state.count++
  expect(count.value).toBe(2)
})

it('follows a key that was deleted and added again while nothing observed it', () => {
  const state = reactive({ key: 1 })
  const value = computed(() => state.key)
  value.value
  delete state.key
  state.key = 2
  expect(value.value).toBe(2)
})

it('throws to every reader, not to the writer, until a source changes', () => {
  const isBroken = ref(false)
  const getter = jest.fn(() => (isBroken.value ? fail('broken') : 'fine'))
  const risky = computed(getter)
  const seen = []
  effect(() => seen.push(risky.value), { onError: error => seen.push(error.message) })
  isBroken.value = true
  expect(() => risky.value).toThrow('broken')
  isBroken.value = false
  expect([seen, getter.mock.calls.length]).toEqual([['fine', 'broken', 'fine'], 3])
})

it('reports a cycle, and recovers once it is broken', () => {
  const isLooped = ref(true)
  const left = computed(() => (isLooped.value ? right.value : 0))
  const right = computed(() => (left.value ?? 0) + 1)
  const seen = record(() => left.value)
  expectWarnings(/depends on itself/)
  isLooped.value = false
  expect([seen.at(-1), right.value]).toEqual([0, 1])
})

it('works behind readonly', () => {
  const count = ref(1)
  const view = readonly(computed(() => count.value))
  const seen = record(() => view.value)
  count.value++
  expect(seen).toEqual([1, 2])
})

it("sees plain data again after any write when made for Vue's server", () => {
  const props = { label: 'a' }
  const label = computed(() => props.label, undefined, true)
  label.value
  props.label = 'b'
  reactive({}).anything = 1
  expect(label.value).toBe('b')
})

it('runs a getter again that fills in its source and then reads itself', () => {
  const step = ref(0)
  const label = computed(() => (step.value < 2 ? (step.value++, label.value) : `step ${step.value}`))
  const seen = record(() => label.value)
  step.value = 5
  step.value = 0
  expect(seen).toEqual(['step 2', 'step 5', 'step 2'])
})

it('ends a getter that writes and reads itself without end', () => {
  const count = ref(0)
  const endless = computed(() => (count.value++, endless.value))
  expect(endless.value).toBeUndefined()
  expectWarnings(/depends on itself/)
})

it("holds its own readers back from its getter's write, and brings a new reader up to date", () => {
  const [count, isShown] = [ref(0), ref(false)]
  const doubled = computed(() => ((isShown.value = count.value > 0), count.value * 2))
  const early = record(() => [isShown.value, doubled.value].join(), { scheduler: job => isShown.value && job() })
  const late = record(() => isShown.value && doubled.value)
  count.value = 1
  doubled.value
  expect([early.at(-1), early.includes('true,0'), late.at(-1)]).toEqual(['true,2', false, 2])
})
