// Set composition, Map upsert and iterator helpers are missing from Node 20, so these run in the browser.
import { join } from 'node:path'
import { useBrowser } from '#testing/browser'

const openPage = useBrowser()

describe.each(['vue.global.js', 'vue.global.prod.js'])('%s', build => {
  async function evaluate(program) {
    const page = await openPage()
    await page.addScriptTag({ path: join(__dirname, '../dist', build) })
    return page.evaluate(program)
  }

  it('composes Sets as plain ones do, and follows both operands', async () => {
    const [actual, expected] = await evaluate(() => {
      const names = [
        'union',
        'intersection',
        'difference',
        'symmetricDifference',
        'isSubsetOf',
        'isSupersetOf',
        'isDisjointFrom',
      ]
      const all = (a, b) =>
        JSON.stringify(names.map(name => a[name](b)).map(result => (result instanceof Set ? [...result] : result)))
      const shared = { id: 1 }
      const [a, b] = [Vue.reactive(new Set([1, shared])), Vue.reactive(new Set([Vue.reactive(shared)]))]
      const results = Vue.computed(() => all(a, b))
      const plain = set => new Set([...set].map(Vue.toRaw))
      const steps = [() => {}, () => b.add(1), () => a.delete(shared), () => b.clear()]
      const pairs = steps.map(step => (step(), [results.value + all(a, plain(b)), all(plain(a), plain(b)).repeat(2)]))
      return [0, 1].map(side => pairs.map(pair => pair[side]))
    })
    expect(actual).toEqual(expected)
  })

  it('upserts into Maps and WeakMaps, notifying only on insertion', async () => {
    const result = await evaluate(() => {
      const [map, weak, key, sizes] = [Vue.reactive(new Map()), Vue.reactive(new WeakMap()), {}, []]
      Vue.effect(() => sizes.push(map.size))
      const first = map.getOrInsert('a', [])
      return [
        Vue.isReactive(first),
        map.getOrInsertComputed('a', () => []) === first,
        weak.getOrInsert(key, 1),
        weak.get(key),
        sizes,
      ]
    })
    expect(result).toEqual([true, true, 1, 1, [0, 1]])
  })

  it('offers iterator helpers that track what they visit', async () => {
    const result = await evaluate(() => {
      const item = Vue.reactive({ count: 1 })
      const containers = [[item], new Set([item]), new Map([[0, item]])].map(Vue.reactive)
      const counts = Vue.computed(() =>
        containers.flatMap(each =>
          each
            .values()
            .map(({ count }) => count)
            .toArray(),
        ),
      )
      return [counts.value, (item.count++, counts.value)]
    })
    expect(result).toEqual([
      [1, 1, 1],
      [2, 2, 2],
    ])
  })
})
