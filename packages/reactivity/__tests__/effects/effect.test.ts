import { expectLoggedErrors, expectWarnings } from '#testing/console'
import { fail, macrotask, times } from '#testing/helpers'
import {
  batch,
  computed,
  effect,
  enableTracking,
  onEffectCleanup,
  pauseTracking,
  reactive,
  ReactiveEffect,
  ref,
  resetTracking,
  shallowRef,
  stop,
  track,
  trigger,
  triggerRef,
  untrack,
} from '../../src'
import { record } from '../support'

describe('running', () => {
  it('follows only what the latest run read', () => {
    const [useA, a, b] = [ref(true), ref('a'), ref('b')]
    const seen = record(() => (useA.value ? a.value : b.value))
    b.value = 'B'
    useA.value = false
    a.value = 'A'
    expect(seen).toEqual(['a', 'B'])
  })

  it('returns the result from the runner, and never takes it for a cleanup', () => {
    const result = jest.fn()
    const runner = effect(() => result)
    expect(runner()).toBe(result)
    stop(runner)
    expect(result).not.toHaveBeenCalled()
  })

  it('waits for the runner when lazy', () => {
    const count = ref(0)
    const seen = []
    const runner = effect(() => seen.push(count.value), { lazy: true })
    count.value = 1
    runner()
    count.value = 2
    expect(seen).toEqual([1, 2])
  })

  it('hands a scheduler one job, which runs only when a run is due', () => {
    const count = ref(0)
    const doubled = computed(() => count.value * 2)
    const jobs = []
    const seen = record(() => doubled.value, { scheduler: job => jobs.push(job) })
    count.value++
    count.value++
    expect(jobs).toEqual([jobs[0], jobs[0]])
    jobs.forEach(job => job('ignored'))
    expect(seen).toEqual([0, 4])
  })

  it('ignores its own writes unless it allows recursion', () => {
    const [once, untilFive] = [ref(0), ref(0)]
    effect(() => once.value++)
    effect(() => untilFive.value < 5 && untilFive.value++, { allowRecurse: true })
    expect([once.value, untilFive.value]).toEqual([1, 5])
  })

  it('runs the effects of a write made inside an effect before that write returns', () => {
    const [first, second] = [ref(0), ref(0)]
    const log = []
    effect(() => second.value && log.push('inner'))
    effect(() => first.value && log.push(`outer ${++second.value}`))
    first.value++
    expect(log).toEqual(['inner', 'outer 1'])
  })

  it('keeps nested effects alive, and apart from the outer one', () => {
    const [outer, inner] = [ref(0), ref(0)]
    const log = []
    effect(() => {
      const run = outer.value
      effect(() => log.push(`${run}:${inner.value}`))
    })
    outer.value++
    inner.value++
    expect(log).toEqual(['0:0', '1:0', '0:1', '1:1'])
  })

  it('stops what the previous run made when scoped', () => {
    const [outer, inner] = [ref(0), ref(0)]
    const log = []
    const runner = effect(
      () => {
        const run = outer.value
        effect(() => log.push(`${run}:${inner.value}`))
      },
      { scoped: true },
    )
    outer.value++
    inner.value++
    runner.stop()
    inner.value++
    expect(log).toEqual(['0:0', '1:0', '1:1'])
  })

  it('catches up once after a pause', () => {
    const count = ref(0)
    const seen = []
    const node = new ReactiveEffect(() => seen.push(count.value))
    node.run()
    node.pause()
    count.value++
    count.value++
    expect([node.dirty, node.dirty]).toEqual([true, true])
    node.resume()
    expect([seen, node.dirty]).toEqual([[0, 2], false])
  })
})

describe('stopping', () => {
  it.each([
    ['stop', runner => stop(runner)],
    ['a detached .stop', ({ stop }) => stop()],
    ['Symbol.dispose', runner => runner[Symbol.dispose ?? Symbol.for('Symbol.dispose')]()],
  ])('works through %s, calls onStop once, and leaves an ordinary function', (_name, end) => {
    const count = ref(0)
    const onStop = jest.fn()
    const seen = []
    const runner = effect(() => seen.push(count.value), { onStop })
    end(runner)
    end(runner)
    effect(() => runner())
    count.value++
    expect([seen, onStop.mock.calls.length]).toEqual([[0, 0, 1], 1])
  })

  it('calls each cleanup once, untracked, also when it comes late', async () => {
    const [count, other] = [ref(0), ref(0)]
    const log = []
    const runner = effect(async onCleanup => {
      const run = count.value
      onEffectCleanup(() => log.push(`early ${run + other.value}`))
      await Promise.resolve()
      onCleanup(() => log.push(`late ${run}`))
    })
    await macrotask()
    count.value++
    runner.stop()
    other.value++
    await macrotask()
    expect(log).toEqual(['early 0', 'late 0', 'early 1', 'late 1'])
  })

  it('is safe from inside a run or a cleanup', () => {
    const count = ref(0)
    const log = []
    const fromRun = effect(onCleanup => {
      if (count.value) fromRun.stop()
      onCleanup(() => log.push('run'))
      count.value
    })
    const fromCleanup = effect(onCleanup => {
      log.push(`saw ${count.value}`)
      onCleanup(() => fromCleanup.stop())
    })
    count.value++
    count.value++
    expect(log).toEqual(['saw 0', 'run', 'run'])
  })

  it('warns of a cleanup outside an effect', () => {
    onEffectCleanup(() => {}, true)
    onEffectCleanup(() => {})
    expectWarnings(/outside an effect/)
  })
})

describe('errors', () => {
  it('stops an effect whose first run throws', () => {
    const count = ref(0)
    const onStop = jest.fn()
    expect(() => effect(() => fail(`run ${count.value}`), { onStop })).toThrow('run 0')
    count.value++
    expect(onStop).toHaveBeenCalledTimes(1)
  })

  it('throws the first error to the writer after all have run, and logs the rest', () => {
    const count = ref(0)
    effect(() => count.value === 1 && fail('first'))
    effect(() => count.value === 1 && fail('second'))
    const seen = record(() => count.value)
    expect(() => count.value++).toThrow('first')
    expectLoggedErrors(/second/)
    count.value++
    expect(seen).toEqual([0, 1, 2])
  })

  it('still runs the other cleanups and the effect when a cleanup throws', () => {
    const count = ref(0)
    const log = []
    effect(onCleanup => {
      log.push(count.value)
      onCleanup(() => fail('cleanup'))
      onCleanup(() => log.push('cleaned'))
    })
    expect(() => count.value++).toThrow('cleanup')
    expect(log).toEqual([0, 'cleaned', 1])
  })

  it('gives onError what runs and cleanups throw or reject with', async () => {
    const count = ref(0)
    const errors = []
    effect(
      onCleanup => {
        onCleanup(() => fail('cleanup'))
        return count.value ? Promise.reject(new Error('rejected')) : fail('thrown')
      },
      { onError: error => errors.push(error.message) },
    )
    count.value++
    await macrotask()
    expect(errors).toEqual(['thrown', 'cleanup', 'rejected'])
  })

  it('drops and names an effect that feeds itself, until the next change', () => {
    const [isOn, count] = [ref(false), ref(0)]
    effect(() => isOn.value && count.value++, { allowRecurse: true, name: 'spinner' })
    expect(() => (isOn.value = true)).toThrow(/recursive updates.*spinner/)
    expect(count.value).toBe(100)
    expect(() => (count.value = 1000)).toThrow(/spinner/)
    expect(count.value).toBe(1100)
  })

  it('does not take many separate writes from one effect for a runaway', () => {
    const [go, count] = [ref(false), ref(0)]
    const seen = record(() => count.value)
    effect(() => go.value && times(500, index => (count.value = index + 1)))
    go.value = true
    expect(seen).toHaveLength(501)
  })

  it('survives a pause that an exception left open', () => {
    const [before, after] = [ref(0), ref(0)]
    const seen = record(() => {
      pauseTracking()
      expect(() => effect(() => (pauseTracking(), fail('open')))).toThrow('open')
      before.value
      resetTracking()
      return after.value
    })
    before.value++
    after.value++
    expect(seen).toEqual([0, 1])
  })
})

describe('controlling what is tracked', () => {
  it('skips reads in untrack and in a pause, but not where tracking is enabled again', () => {
    const [a, b, c] = [ref(0), ref(0), ref(0)]
    const seen = record(() => {
      untrack(() => a.value)
      pauseTracking()
      enableTracking()
      const value = c.value
      resetTracking()
      b.value
      resetTracking()
      return value
    })
    for (const each of [a, b, c]) each.value++
    expect(seen).toEqual([0, 1])
  })

  it.each([[{}], [Object.freeze({})], [new Date()], [[]], [new Map()]])(
    'tracks and triggers keys of %p by hand',
    target => {
      const [short, long] = [record(() => track(target, 0)), record(() => track(target, 'get', ''))]
      trigger(target, 'other')
      trigger(target, 'set', 0)
      trigger(target, '')
      trigger(target, 'clear')
      expect([short.length, long.length]).toEqual([3, 3])
    },
  )

  it('describes reads and writes to the debug hooks, in development', () => {
    const raw = { count: 1 }
    const state = reactive(raw)
    const events = []
    const note = ({ target, type, key, oldValue, newValue }) =>
      events.push([target === raw, type, key, oldValue, newValue])
    effect(() => state.count, { onTrack: note, onTrigger: note, scheduler() {} })
    state.count = 2
    const expected = [
      [true, 'get', 'count', undefined, undefined],
      [true, 'set', 'count', 1, 2],
    ]
    expect(events).toEqual(__DEV__ ? expected : [])
  })
})

describe('batch', () => {
  it('holds effects until the outermost batch ends, while computeds stay fresh', () => {
    const count = ref(1)
    const doubled = computed(() => count.value * 2)
    const seen = record(() => doubled.value)
    const inside = batch(() => {
      batch(() => count.value++)
      return [doubled.value, seen.length, ++count.value]
    })
    expect([inside, seen]).toEqual([
      [4, 1, 3],
      [2, 6],
    ])
  })

  it('counts a ref that is set back as unchanged, unless it was triggered', () => {
    const box = shallowRef('a')
    const seen = record(() => box.value)
    batch(() => ((box.value = 'b'), (box.value = 'a')))
    expect(seen).toHaveLength(1)
    batch(() => ((box.value = 'b'), triggerRef(box), (box.value = 'a')))
    expect(seen).toHaveLength(2)
  })

  it('does not let a computed keep a value that it read before the ref was set back', () => {
    const count = ref(1)
    const doubled = computed(() => count.value * 2)
    batch(() => ((count.value = 2), doubled.value, (count.value = 1)))
    expect(doubled.value).toBe(2)
  })

  it('runs the effects, and throws its own error, when both fail', () => {
    const count = ref(0)
    effect(() => count.value && fail('effect'))
    expect(() => batch(() => (count.value++, fail('batch')))).toThrow('batch')
    expectLoggedErrors(/effect/)
  })
})
