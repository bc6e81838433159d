import fc from 'fast-check'
import { seeded } from '#testing/helpers'
import { batch, computed, effect, reactive, ref, toRef } from '../../src'

const SOURCES = 4
const pick = fc.nat(50)
/** Reads `test`, then one of two other nodes, and may throw. */
const formula = fc.record({ test: pick, ifEven: pick, ifOdd: pick, throwsOn: fc.nat(8) })
const write = fc.tuple(fc.nat(SOURCES - 1), fc.nat(3))
const step = fc.oneof(
  fc.record({ write }),
  fc.record({ writes: fc.array(write, { maxLength: 4 }) }),
  fc.record({ observe: formula }),
  fc.record({ stop: pick }),
  fc.record({ read: fc.array(pick, { maxLength: 6 }) }),
)

function evaluate({ test, ifEven, ifOdd, throwsOn }, count, read) {
  const first = read(test % count)
  const result = (first + read((first % 2 ? ifOdd : ifEven) % count)) % 3
  if (result === throwsOn) throw new Error('formula')
  return result
}

function outcome(fn) {
  try {
    return fn()
  } catch {
    return 'threw'
  }
}

it('agrees with recomputing everything, and runs no effect without need', () => {
  const scenario = (formulas, steps) => {
    const values = Array(SOURCES).fill(0)
    const naive = index => (index < SOURCES ? values[index] : evaluate(formulas[index - SOURCES], index, naive))
    const nodes = [ref(0), ref(0), ref(0), toRef(reactive({ key: 0 }), 'key')]
    const read = index => nodes[index].value
    formulas.forEach((each, offset) => nodes.push(computed(() => evaluate(each, SOURCES + offset, read))))
    const observers = []
    const assign = ([index, value]) => (nodes[index].value = values[index] = value)

    for (const { write, writes, observe, stop, read: targets = [] } of steps) {
      observers.forEach(observer => ((observer.before = observer.reads), (observer.runs = 0)))
      if (write) assign(write)
      if (writes) batch(() => writes.forEach(assign))
      if (stop !== undefined) observers.splice(stop % observers.length, 1)[0]?.runner.stop()
      for (const target of targets)
        expect(outcome(() => read(target % nodes.length))).toBe(outcome(() => naive(target % nodes.length)))
      if (observe) {
        const observer = { runs: 0 }
        observer.runner = effect(() => {
          observer.runs++
          observer.reads = []
          outcome(() =>
            evaluate(
              observe,
              nodes.length,
              index => (observer.reads.push([index, outcome(() => read(index))]), read(index)),
            ),
          )
        })
        observers.push(observer)
      }
      for (const { reads, before, runs } of observers) {
        expect(reads).toEqual(reads.map(([index]) => [index, outcome(() => naive(index))]))
        expect(runs).toBeLessThanOrEqual(1)
        // Each error is a new one, and only a ref forgets a write that a batch undoes.
        const mayRunAnyway = !before || before.some(([index, value]) => value === 'threw' || (writes && index === 3))
        if (!mayRunAnyway) expect(runs).toBe(String(reads) === String(before) ? 0 : 1)
      }
    }
  }
  fc.assert(
    fc.property(fc.array(formula, { maxLength: 10 }), fc.array(step, { maxLength: 40, size: 'max' }), scenario),
    seeded(300),
  )
})
