import { times } from '#testing/helpers'
import { computed, effect, reactive, ref, triggerRef } from '../../src'

const twoAbove = getter => {
  const inner = computed(getter)
  return [computed(() => inner.value), inner]
}

describe('a computed that nobody observes', () => {
  it('follows each of many sources, and runs for no other', () => {
    const sources = times(40, ref)
    const getters = sources.map(source => jest.fn(() => source.value))
    const tails = getters.map(getter => twoAbove(getter)[0])

    for (const source of sources) {
      expect(tails.map(tail => tail.value)).toEqual(sources.map(each => each.value))
      source.value += 100
    }
    expect(getters.map(getter => getter.mock.calls.length)).toEqual([...Array(39).fill(2), 1])
  })

  it('sees a key arrive whose source a large object has let go', () => {
    const state = reactive({})
    const [outer] = twoAbove(() => state.late)
    const before = outer.value
    effect(() => [state.late, times(20, index => state[index])]).stop()
    const crowd = computed(() => times(1000, index => state[index]))
    effect(() => crowd.value).stop()
    state.late = 1

    expect([before, outer.value]).toEqual([undefined, 1])
  })

  it('sees an inner one that is declared dirty or triggered', () => {
    const source = ref(0)
    let plain = 0
    const inner = computed(() => source.value + plain)
    const outer = computed(() => `${inner.value} ${plain}`)
    const seen = [outer.value]
    plain = 1
    inner._dirty = true
    seen.push(outer.value)
    plain = 2
    triggerRef(inner)

    expect([...seen, outer.value]).toEqual(['0 0', '1 1', '1 2'])
  })

  it('sees what its own getter has written to a source', () => {
    const source = ref(0)
    const [outer] = twoAbove(() => (source.value === 0 ? source.value++ : source.value))

    expect([outer.value, outer.value]).toEqual([0, 1])
  })
})
