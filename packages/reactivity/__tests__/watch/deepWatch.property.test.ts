import fc from 'fast-check'
import { seeded, times } from '#testing/helpers'
import { batch, computed, reactive, ref, snapshot, toRaw } from '../../src'
import { watchDeeply } from '../support'

const NODES = 9
const node = fc.nat(NODES - 1)
const edit = fc.record({ from: node, key: fc.nat(2), to: fc.option(node, { freq: 4 }) })

const childrenOf = raw => [...(raw.values?.() ?? Object.values(raw))].filter(value => typeof value === 'object')

function reachable(root, depth) {
  const seen = new Set()
  for (let level = [root]; depth-- > 0 && level.length;) {
    level.forEach(each => seen.add(each))
    level = [...new Set(level.flatMap(childrenOf))].filter(each => !seen.has(each))
  }
  return seen
}

function connect(container, key, value) {
  if (Array.isArray(container)) container.splice(key, value ? key % 2 : 1, ...(value ? [value] : []))
  else if (container instanceof Map) value ? container.set(key, value) : container.delete(key)
  else if (container instanceof Set) value ? container.add(value) : container.delete([...container][key])
  else if (value) container[key] = value
  else delete container[key]
}

/** Makes a change that leaves the edges as they were. */
function poke(container, stamp) {
  if (Array.isArray(container)) (container.push(stamp), container.pop())
  else if (container instanceof Map) container.set('stamp', stamp)
  else if (container instanceof Set) (container.add(stamp), container.delete(stamp))
  else container.stamp = stamp
}

it.each([1, 2, 3, 5, Infinity])('fires exactly for the nodes that a plain walk reaches within depth %p', depth => {
  const scenario = rounds => {
    const nodes = times(NODES, index => reactive([{}, [], new Map(), {}, new Set()][index % 5]))
    const { fired } = watchDeeply(nodes[0], { deep: depth })
    let stamp = 0
    for (const edits of rounds) {
      batch(() => edits.forEach(({ from, key, to }) => connect(nodes[from], key, nodes[to])))
      fired()
      const expected = reachable(toRaw(nodes[0]), depth)
      expect(nodes.map(each => (poke(each, ++stamp), fired()))).toEqual(nodes.map(each => expected.has(toRaw(each))))
    }
  }
  fc.assert(
    fc.property(fc.array(fc.array(edit, { maxLength: 8, size: 'max' }), { maxLength: 20, size: 'max' }), scenario),
    seeded(100),
  )
})

it.each([2, 4, Infinity])('runs exactly the computeds that refs still lead to within depth %p', depth => {
  const scenario = rounds => {
    const [clock, ran] = [ref(0), new Set()]
    const nodes = times(NODES, index =>
      reactive({ 0: ref(), 1: ref(), time: computed(() => (ran.add(index), clock.value)) }),
    )
    const edges = times(NODES, () => ({}))
    const { fired } = watchDeeply(nodes[0], { deep: depth })
    for (const edits of rounds) {
      ran.clear()
      batch(() => {
        clock.value++
        for (const { from, key, to } of edits) [nodes[from][key], edges[from][key]] = [nodes[to], edges[to]]
      })
      expect(fired()).toBe(true)
      expect(ran).toEqual(new Set([...reachable(edges[0], depth)].map(each => edges.indexOf(each))))
    }
  }
  fc.assert(
    fc.property(fc.array(fc.array(edit, { maxLength: 8, size: 'max' }), { maxLength: 20, size: 'max' }), scenario),
    seeded(200),
  )
})

it('takes snapshots of graphs with sharing and cycles that have the shape of the state', () => {
  const shapeOf = root => {
    const all = [...reachable(root, Infinity)]
    return all.map(each =>
      [...(each.entries?.() ?? Object.entries(each))].map(entry =>
        entry.map(part => (typeof part === 'object' ? `#${all.indexOf(part)}` : part)),
      ),
    )
  }
  const scenario = rounds => {
    const nodes = times(NODES, index => reactive([{}, [], new Map(), {}, new Set()][index % 5]))
    const taken = rounds.map(edits => {
      edits.forEach(({ from, key, to }) => connect(nodes[from], key, nodes[to]))
      return [snapshot(nodes[0]), shapeOf(toRaw(nodes[0]))]
    })
    for (const [copy, shape] of taken) expect(shapeOf(copy)).toEqual(shape)
  }
  fc.assert(
    fc.property(fc.array(fc.array(edit, { maxLength: 6 }), { maxLength: 20, size: 'max' }), scenario),
    seeded(150),
  )
})
