/** Patches and history on real Pinia stores, which hold actions, getters, and refs into Pinia's own state. */
import { createPinia, defineStore } from 'pinia'
import { applyPatches, computed, nextTick, ref, useHistory, watchPatches } from 'vue'

const firstLines = () => [{ name: 'tea', quantity: 1, tags: new Set() }]
const totalOf = lines => lines.reduce((sum, line) => sum + line.quantity, 0)

const stores = {
  options: defineStore('options', {
    state: () => ({ lines: firstLines(), note: '' }),
    getters: {
      total: ({ lines }) => totalOf(lines),
      many: ({ lines }) => lines.filter(line => line.quantity > 1),
      first: ({ lines }) => lines[0],
    },
  }),
  setup: defineStore('setup', () => {
    const [lines, note] = [ref(firstLines()), ref('')]
    return {
      first: computed(() => lines.value[0]),
      lines,
      note,
      total: computed(() => totalOf(lines.value)),
      many: computed(() => lines.value.filter(line => line.quantity > 1)),
      $reset: () => ((lines.value = firstLines()), (note.value = '')),
    }
  }),
}

const edits = [
  store => store.lines[0].quantity++,
  store => store.lines[0].tags.add('hot'),
  store => store.$patch(state => state.lines.unshift({ name: 'jam', quantity: 3, tags: new Set() })),
  store => store.$patch({ note: 'soon' }),
  store => store.$reset(),
]
const SHOWN = ['tea 1 0 0 ', 'tea 2 1 0 ', 'tea 2 1 1 ', 'jam 5 2 0 ', 'jam 5 2 0 soon', 'tea 1 0 0 ']
const show = ({ first, total, many, note }) => `${first.name} ${total} ${many.length} ${first.tags.size} ${note}`

const undoers = {
  useHistory,
  watchPatches(state) {
    const [done, undone] = [[], []]
    let isReplaying = false
    watchPatches(state, (patches, inverse) => isReplaying || done.push({ patches, inverse }))
    const replay = (from, to, direction) => async () => {
      isReplaying = true
      to.push(from.pop())
      applyPatches(state, to.at(-1)[direction])
      await nextTick()
      isReplaying = false
    }
    return { undo: replay(done, undone, 'inverse'), redo: replay(undone, done, 'patches') }
  },
}

const scenarios = {}
for (const [kind, useStore] of Object.entries(stores)) {
  for (const [name, follow] of Object.entries(undoers)) {
    for (const part of ['itself', '$state']) {
      scenarios[`${name} on the ${kind} store, ${part}`] = {
        gives: [...SHOWN.slice(1), ...SHOWN.toReversed().slice(1), ...SHOWN.slice(1)],
        async run() {
          const store = useStore(createPinia())
          const { undo, redo } = follow(store[part] ?? store)
          const seen = []
          for (const act of [...edits, ...edits.map(() => undo), ...edits.map(() => redo)]) {
            await act(store)
            await nextTick()
            seen.push(show(store))
          }
          return seen
        },
      }
    }
  }
}

export default scenarios
