/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import fc from 'fast-check'
import * as vue from 'vue'
import { renderToString as vueToString } from 'vue/server-renderer'
import { renderToString } from '@vuelo/server-renderer'
import * as vuelo from '@vuelo/vue'
import { expectWarnings } from '#testing/console'
import { allNodes, canonicalHtml } from '#testing/dom'
import { seeded } from '#testing/helpers'
import { awkwardText, builder, plainText, trees } from './trees'

/** For each tree: the HTML, which elements are the same as before, the hooks that ran, and the number of moves. */
function play(V, sequence) {
  const log = []
  const build = builder(V, log)
  const root = document.createElement('div')
  const insertBefore = jest.spyOn(Node.prototype, 'insertBefore')
  const steps = [...sequence, null].map(tree => {
    const before = [...root.querySelectorAll('*')]
    const oldNodes = new Set(allNodes(root))
    insertBefore.mockClear()
    V.render(tree && V.h('main', build(tree)), root)
    return {
      same: {
        html: canonicalHtml(root),
        kept: [...root.querySelectorAll('*')].map(el => before.indexOf(el)),
        hooks: log.splice(0),
      },
      moves: insertBefore.mock.calls.filter(([node]) => oldNodes.has(node)).length,
    }
  })
  insertBefore.mockRestore()
  return steps
}

function compare(sequence) {
  const [ours, theirs] = [play(vuelo, sequence), play(vue, sequence)]
  expect(ours.map(step => step.same)).toEqual(theirs.map(step => step.same))
  return ours.map((step, index) => step.moves - theirs[index].moves)
}

it('renders random sequences of trees as Vue does, keeping the same nodes and calling the same hooks', () => {
  const withVariants = fc
    .tuple(trees(plainText), trees(plainText))
    .chain(([first, second]) =>
      fc.tuple(fc.constant(first), fc.shuffledSubarray(first), fc.constant(first), fc.constant(second)),
    )
  fc.assert(
    fc.property(withVariants, sequence => void compare(sequence)),
    seeded(200),
  )
})

it('reorders keyed children in no more moves than Vue', () => {
  const rows = Array.from({ length: 12 }, (_, key) => ({
    kind: ['b', 'Boxed'][key % 2],
    key,
    label: `${key}`,
    children: [`${key}`],
  }))
  const noMore = sequence => expect(Math.max(...compare(sequence))).toBeLessThanOrEqual(0)
  fc.assert(fc.property(fc.array(fc.shuffledSubarray(rows), { minLength: 2, maxLength: 4 }), noMore), seeded(100))
})

it("gives Vue's HTML on the server, and hydrates it without a warning or a replaced node", () => {
  const scenario = async (tree, next) => {
    const current = vuelo.shallowRef(tree)
    const appOn = V => {
      const build = builder(V)
      return V.createSSRApp({ render: () => V.h('main', build(current.value)) })
    }
    const html = await renderToString(appOn(vuelo))
    expect(html).toBe(await vueToString(appOn(vue)))

    const root = Object.assign(document.createElement('div'), { innerHTML: html })
    const served = allNodes(root)
    const app = appOn(vuelo)
    app.mount(root)
    expectWarnings()
    expect(served.filter(node => !root.contains(node))).toEqual([])

    current.value = next
    await vuelo.nextTick()
    const fresh = document.createElement('div')
    vuelo.render(vuelo.h('main', builder(vuelo)(next)), fresh)
    expect([root.textContent, root.querySelectorAll('*').length]).toEqual([
      fresh.textContent,
      fresh.querySelectorAll('*').length,
    ])
    app.unmount()
    expect(root.innerHTML).toBe('')
  }
  return fc.assert(fc.asyncProperty(trees(awkwardText), trees(awkwardText), scenario), seeded(200))
})
