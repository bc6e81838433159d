/** A workload sets up, and returns the step that is timed. The step's first result is its checksum. */
import { seededRandom, times } from './support.js'

export const title = 'Signal graphs'
export const peers = ['alien-signals', 'Preact', 'Vue 3.5', 'Vue 3.6']

/** Observes `outputs`, and returns a step that writes to the `inputs` in turn. */
function drive({ effect, read, write }, inputs, outputs, writes) {
  let [sum, value] = [0, 0]
  for (const output of outputs) effect(() => void (sum = (sum + read(output)) % 1_000_003))
  return () => {
    for (let index = 0; index < writes; index++) write(inputs[index % inputs.length], ++value)
    return sum
  }
}

function chain({ computed, read }, head, length) {
  return times(length, () => 0).reduce(before => {
    const next = computed(() => read(before) + 1)
    read(next)
    return next
  }, head)
}

function layered(api, width, isDynamic) {
  const { signal, computed, read } = api
  const random = seededRandom()
  const inputs = times(width, signal)
  const outputs = times(10, () => 0).reduce(
    layer =>
      times(width, index => {
        const [a, b, c] = times(3, () => layer[(index + random(4)) % width])
        if (isDynamic && index % 2) return computed(() => (read(a) % 2 ? read(b) + 1 : read(c) + read(a)) % 9973)
        return computed(() => (read(a) + read(b) + read(c)) % 9973)
      }),
    inputs,
  )
  return drive(api, inputs, outputs, 100)
}

export const workloads = {
  chain(api, scale) {
    const head = api.signal(0)
    return drive(api, [head], [chain(api, head, 100 * scale)], 100)
  },

  diamond(api, scale) {
    const { signal, computed, read } = api
    const head = signal(0)
    const sides = times(5 * scale, index => computed(() => read(head) + index))
    return drive(api, [head], [computed(() => sides.reduce((sum, side) => sum + read(side), 0))], 2000)
  },

  'fan-out'(api, scale) {
    const head = api.signal(0)
    return drive(
      api,
      [head],
      times(500 * scale, () => chain(api, head, 1)),
      20,
    )
  },

  'fan-in'(api, scale) {
    const { signal, computed, read } = api
    const inputs = times(500 * scale, signal)
    return drive(
      api,
      inputs.filter((_, index) => index % (5 * scale) === 0),
      [computed(() => inputs.reduce((sum, input) => sum + read(input), 0))],
      100,
    )
  },

  'cut-off'(api, scale) {
    const head = api.signal(0)
    const gate = api.computed(() => Math.sign(api.read(head) + 1))
    return drive(api, [head], [chain(api, gate, 20 * scale)], 1000)
  },

  switching(api, scale) {
    const { signal, computed, read } = api
    const head = signal(0)
    const sides = times(2, side => times(10 * scale, index => signal(index + side)))
    return drive(
      api,
      [head],
      [computed(() => sides[read(head) % 2].reduce((sum, input) => sum + read(input), 0))],
      1000,
    )
  },

  'static layers': (api, scale) => layered(api, 200 * scale, false),

  'dynamic layers': (api, scale) => layered(api, 200 * scale, true),

  unobserved(api, scale) {
    const { signal, read, write } = api
    const heads = times(10 * scale, signal)
    const tails = heads.map(head => chain(api, head, 5))
    let value = 0
    return () => {
      let sum = 0
      for (let index = 0; index < 200; index++) {
        write(heads[index % heads.length], ++value)
        for (const tail of tails) sum += read(tail)
      }
      return sum
    }
  },

  batches({ signal, batchedEffect, batch, read, write }, scale) {
    const inputs = times(20 * scale, signal)
    let [sum, value] = [0, 100_000]
    for (let index = 0; index < inputs.length; index += 2)
      batchedEffect(() => void (sum += (read(inputs[index]) + read(inputs[index + 1])) % 7))
    return () => {
      for (let round = 0; round < 300; round++) batch(() => inputs.forEach(input => write(input, ++value)))
      return sum
    }
  },

  'create and dispose':
    ({ signal, computed, effect, dispose, read }, scale) =>
    () => {
      let sum = 0
      const effects = times(1000 * scale, index => {
        const input = signal(index)
        const doubled = computed(() => read(input) * 2)
        return effect(() => void (sum += read(doubled)))
      })
      for (const each of effects) dispose(each)
      return sum
    },
}
