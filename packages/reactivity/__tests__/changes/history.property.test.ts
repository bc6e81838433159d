import fc from 'fast-check'
import { seeded } from '#testing/helpers'
import { snapshot, toRaw, useHistory } from '../../src'
import { createWorld, edit, isContainer, reachable, storedIn } from './world'

/** Names every object, so that two descriptions are equal only if they are of the very same objects. */
function createDescriber(state) {
  const ids = new Map()
  const name = value => {
    if (!isContainer(value) && typeof value !== 'function') return `${typeof value} ${value}`
    if (!ids.has(toRaw(value))) ids.set(toRaw(value), ids.size)
    return `#${ids.get(toRaw(value))}`
  }
  return () => {
    const all = reachable(state).map(each => [name(each), storedIn(each).map(entry => entry.map(name).join('='))])
    const listed = sort => Object.fromEntries(all.map(([id, entries]) => [id, sort(entries).join()]))
    return { ordered: listed(entries => entries), contents: listed(entries => entries.toSorted()) }
  }
}

const areEqual = (one, other) =>
  Object.keys(one).length === Object.keys(other).length && Object.keys(one).every(id => one[id] === other[id])

const round = fc.oneof(
  { weight: 3, arbitrary: fc.array(fc.oneof({ weight: 5, arbitrary: edit }, fc.constant('peek')), { maxLength: 6 }) },
  fc.constantFrom('undo', 'redo'),
)

it('undoes every step to the first state, with the very same objects, and redoes them to the last', () => {
  const scenario = rounds => {
    const { state, perform } = createWorld({ hasCycles: true, editsDetached: true, peek: () => history.canUndo.value })
    const describe = createDescriber(state)
    const history = useHistory(state, { manual: true, limit: Infinity })
    const versions = [describe()]
    let [at, aspect] = [0, 'ordered']
    const travel = (direction, step) => {
      const exists = at + step in versions
      expect(history[direction]()).toBe(exists)
      if (exists) at += step
      expect(describe()[aspect]).toEqual(versions[at][aspect])
      return exists
    }
    const expectFlags = () => {
      const isEdited = !areEqual(describe().contents, versions[at].contents)
      expect([history.canUndo.value, history.canRedo.value]).toEqual([
        isEdited || at > 0,
        !isEdited && at < versions.length - 1,
      ])
      return isEdited
    }

    for (const each of rounds) {
      if (typeof each === 'string') travel(each, each === 'undo' ? -1 : 1)
      else {
        for (const step of each) step === 'peek' ? expectFlags() : perform(step)
        history.commit()
        const [before, now] = [versions[at], describe()]
        // The manual says that a change of order alone is not recorded.
        if (
          Object.keys(now.contents).some(
            id => now.contents[id] === before.contents[id] && now.ordered[id] !== before.ordered[id],
          )
        )
          aspect = 'contents'
        if (!areEqual(now.contents, before.contents)) versions.splice(++at, Infinity, now)
      }
      expectFlags()
    }
    snapshot(state)
    while (travel('undo', -1));
    while (travel('redo', 1));
    while (travel('undo', -1));
  }
  fc.assert(fc.property(fc.array(round, { maxLength: 12, size: 'max' }), scenario), seeded(300))
})
