import { applyPatches, batch, computed, reactive, snapshot, watchPatches } from '../src'

/** Undo as apps have built it from patches. */
function undoFromPatches(state) {
  const [done, undone] = [[], []]
  let isReplaying = false
  const record = (patches, inverse) => {
    if (isReplaying) return
    done.push({ patches, inverse })
    undone.length = 0
  }
  // Synchronous, so that a replay can be told from an edit. Use batch() to make several writes one step.
  watchPatches(state, record, { flush: 'sync' })

  function replay(from, to, direction) {
    if (from.length === 0) return
    isReplaying = true
    try {
      applyPatches(state, from.at(-1)[direction])
      to.push(from.pop())
    } finally {
      isReplaying = false
    }
  }
  return { undo: () => replay(done, undone, 'inverse'), redo: () => replay(undone, done, 'patches') }
}

it('undoes and redoes through a synchronous watchPatches, also with a computed in the state', () => {
  const doc = reactive({ title: 'Draft', tags: new Set(), rows: [], count: computed(() => doc.rows.length) })
  const { undo, redo } = undoFromPatches(doc)
  const edits = [
    () => (doc.title = 'Plan'),
    () => doc.rows.push({ cells: [] }),
    () => batch(() => (doc.rows[0].cells.push(1), doc.tags.add({ name: 'new' }))),
    () => doc.rows.pop(),
  ]
  const versions = [snapshot(doc), ...edits.map(edit => (edit(), snapshot(doc)))]
  expect(edits.map(() => (undo(), snapshot(doc)))).toEqual(versions.toReversed().slice(1))
  expect(edits.map(() => (redo(), snapshot(doc)))).toEqual(versions.slice(1))
})
