import { fail, macrotask, survivors, times } from '#testing/helpers'
import {
  applyPatches,
  computed,
  customRef,
  effect,
  effectScope,
  isReadonly,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  snapshot,
  toRaw,
  triggerRef,
  useHistory,
  watch,
  watchPatches,
} from '../../src'
import { countingContainers, record } from '../support'

describe('steps', () => {
  it('end with a microtask, or with commit alone if they are manual', async () => {
    const count = ref(0)
    const [history, manual] = [useHistory(count), useHistory(count, { manual: true })]
    count.value = 1
    count.value = 2
    await Promise.resolve()
    count.value = 3
    expect([history.undo(), count.value, manual.undo(), count.value]).toEqual([true, 2, true, 0])
  })

  it('show in canUndo and canRedo from the moment of the write', () => {
    const state = reactive({ rows: [] })
    const { undo, redo, canUndo, canRedo } = useHistory(state)
    const seen = record(() => `${canUndo.value} ${canRedo.value}`)
    state.rows.push({})
    undo()
    state.rows.push(1)
    state.rows.pop()
    redo()
    expect(seen).toEqual(['false false', 'true false', 'false true', 'true false', 'false true', 'true false'])
    expect([canUndo, canRedo].map(isReadonly)).toEqual([true, true])
  })

  it.each([
    state => (state.count++, state.count--),
    state => ((state.extra = {}), delete state.extra),
    state => (state.list.push(state.list.shift()), state.list.unshift(state.list.pop())),
    state => state.zeros.push(state.zeros.shift()),
    state => (state.map.clear(), state.map.set('key', 1)),
    state => state.list.push(...state.list.splice(0)),
  ])('are none if their writes cancel out: %s', edit => {
    const state = reactive({ count: 0, list: [{}, {}], zeros: [0, 0, 0], map: new Map([['key', 1]]) })
    const history = useHistory(state)
    edit(state)
    expect([history.canUndo.value, history.undo()]).toEqual([false, false])
  })

  it('are undone as one batch that wakes only the readers of what changed', () => {
    const state = reactive({ first: 1, second: 1, third: 1 })
    const history = useHistory(state)
    delete state.first
    state.second++
    const [all, third] = [record(() => Object.entries(state).join(' ')), record(() => state.third)]
    history.undo()
    expect([all, third]).toEqual([['second,2 third,1', 'first,1 second,1 third,1'], [1]])
  })

  it('do not include what an effect writes in answer to an undo', () => {
    const state = reactive({ count: 0, echoes: 0 })
    const history = useHistory(state)
    state.count++
    watch(() => state.count, () => state.echoes++) // prettier-ignore
    history.undo()
    expect([state.echoes, history.canUndo.value, history.canRedo.value]).toEqual([1, true, false])
  })

  it('are freed beyond the limit, and by clear', async () => {
    const box = shallowRef()
    const history = useHistory(box, { limit: 2 })
    const values = times(10, () => ((box.value = {}), history.commit(), new WeakRef(box.value)))
    expect(await survivors(values)).toBe(3)
    box.value = null
    history.clear()
    expect([await survivors(values), history.canUndo.value, history.undo()]).toEqual([0, false, false])
  })
})

describe('undo', () => {
  it('puts back instances, sharing, cycles, refs, accessors and holes', () => {
    class Card {}
    const [card, count] = [new Card(), ref(1)]
    const state = reactive({
      cards: Object.assign([card], { 2: 'last' }),
      picked: card,
      count,
      get size() {
        return this.cards.length
      },
    })
    card.board = toRaw(state)
    const history = useHistory(state)
    state.cards.length = 0
    for (const key of ['picked', 'count', 'size']) delete state[key]
    history.undo()
    count.value++
    state.cards.push(1)
    expect(toRaw(state.picked)).toBe(card)
    expect([state.cards[0].board === state, 1 in state.cards, state.count, state.size]).toEqual([true, false, 2, 4])
  })

  it('takes back what was done to an object while it was out of the state, and redo brings that back', () => {
    const board = reactive({ todo: [{ column: 'todo', marks: ref(0) }], done: [] })
    const history = useHistory(board)
    const card = board.todo.pop()
    history.commit()
    delete card.column
    Object.assign(card, { column: 'done', marks: 1 })
    board.done.push(card)
    history.undo()
    history.undo()
    expect(JSON.stringify(board)).toBe('{"todo":[{"column":"todo","marks":0}],"done":[]}')
    history.redo()
    expect(JSON.stringify(card)).toBe('{"marks":1,"column":"done"}')
  })

  it('restores the order of keys up to a size, and always after a clear', () => {
    for (const [size, first] of [
      [1000, 0],
      [5000, 1],
    ]) {
      const map = reactive(new Map(times(size, id => [id, id])))
      const history = useHistory(map)
      map.delete(0)
      history.undo()
      const keys = [...map.keys()]
      map.clear()
      history.undo()
      expect([keys[0], keys.length, [...map.keys()]]).toEqual([first, size, keys])
    }
  })

  it('is heard by patches, and takes back patches', () => {
    const [state, copy] = times(2, () => reactive({ list: [1] }))
    const history = useHistory(state)
    watchPatches(state, patches => applyPatches(copy, patches))
    applyPatches(state, [{ op: 'add', path: ['list', 0], value: 0 }])
    expect([[...copy.list], history.undo(), [...copy.list]]).toEqual([[0, 1], true, [1]])
  })

  it('changes nothing, and keeps its step, if a setter throws', () => {
    const hidden = ref(0)
    let isLocked = false
    const state = reactive({
      list: [],
      get guarded() {
        return hidden.value
      },
      set guarded(value) {
        hidden.value = isLocked ? fail('locked') : value
      },
    })
    const history = useHistory(state)
    state.list.push(1)
    state.guarded = 1
    isLocked = true
    expect(history.undo).toThrow('locked')
    expect(snapshot(state)).toEqual({ list: [1], guarded: 1 })
    isLocked = false
    expect([history.undo(), history.undo(), snapshot(state)]).toEqual([true, false, { list: [], guarded: 0 }])
  })

  it('writes an array once though the state holds it both deeply and shallowly', () => {
    const list = [1]
    const state = reactive({ deep: list, thin: shallowReactive(list), boxed: shallowRef(list) })
    const history = useHistory(state)
    state.deep.unshift(0)
    expect([history.undo(), list]).toEqual([true, [1]])
  })

  it('waits for a ref that takes its value later', async () => {
    const slow = customRef((track, trigger) => {
      let value = 'a'
      return { get: () => (track(), value), set: next => Promise.resolve().then(() => ((value = next), trigger())) }
    })
    const history = useHistory(slow)
    const seen = []
    for (const act of [() => (slow.value = 'b'), () => (slow.value = 'c'), history.undo, history.undo, history.redo]) {
      act()
      await macrotask()
      seen.push(slow.value)
    }
    expect([seen.join(''), history.canRedo.value]).toEqual(['bcbab', true])
  })

  it('does not subscribe the effect that calls it', () => {
    const state = reactive({ count: 0 })
    const history = useHistory(state)
    state.count++
    const seen = record(history.undo)
    state.count++
    expect(seen).toEqual([true])
  })

  it.each(Object.keys(countingContainers))('does not go through %s for a new row, or an edit in one', kind => {
    let looks = 0
    const rows = times(5000, id => ({ id }))
    const [container, add] = countingContainers[kind](rows, count => (looks += count))
    const state = reactive(container)
    const history = useHistory(state)
    looks = 0
    reactive(rows[1500]).id++
    add(state, 5000)
    expect([history.undo(), history.redo(), history.undo(), rows[1500].id]).toEqual([true, true, true, 1500])
    expect(looks).toBeLessThan(1000)
  })
})

describe('derived and readonly values', () => {
  it('are neither read, recorded nor written', () => {
    const [outside, other] = [ref(0), reactive({ count: 0 })]
    const touch = jest.fn(() => outside.value)
    const state = reactive({
      count: 0,
      total: computed(touch),
      writable: computed({ get: touch, set: touch }),
      list: [computed(touch)],
      view: readonly(other),
      get getter() {
        return touch()
      },
    })
    const history = useHistory(state)
    outside.value++
    other.count++
    expect(history.canUndo.value).toBe(false)
    state.count++
    expect([history.undo(), state.count, touch.mock.calls]).toEqual([true, 0, []])
  })

  it('leave a setter alone when its data has come back', () => {
    const set = jest.fn()
    const state = reactive(
      Object.defineProperty({ cents: 100 }, 'euros', {
        get() {
          return this.cents ? this.cents / 100 : fail('none')
        },
        set,
        enumerable: true,
      }),
    )
    const history = useHistory(state)
    state.cents = 0
    expect([history.undo(), state.euros, set.mock.calls]).toEqual([true, 1, []])
  })

  it('may be the state itself, if it can be written', () => {
    const text = ref('a')
    const history = useHistory(computed({ get: () => text.value, set: value => (text.value = value) }))
    text.value = 'b'
    expect([history.undo(), text.value, history.redo(), text.value]).toEqual([true, 'a', true, 'b'])
  })
})

describe('shallow data', () => {
  it('is recorded when its ref is set or triggered, and its readers hear of the undo', () => {
    const todos = shallowRef([{ done: false }])
    const history = useHistory(todos)
    todos.value[0].done = true
    triggerRef(todos)
    const seen = record(() => JSON.stringify(todos.value))
    history.undo()
    expect(seen).toEqual(['[{"done":true}]', '[{"done":false}]'])
  })

  it('has an edit that nobody was told of undone first', () => {
    const list = shallowRef([1])
    const history = useHistory(list)
    list.value.push(2)
    triggerRef(list)
    history.commit()
    list.value.unshift(0)
    expect(times(2, () => history.undo() && [...list.value])).toEqual([[1, 2], [1]])
  })
})

it.each(['stop', Symbol.dispose, 'scope'])('ends with %p, and lets go of its steps', async way => {
  const state = reactive({ held: {} })
  const old = new WeakRef(toRaw(state.held))
  const scope = effectScope()
  const history = scope.run(() => useHistory(state))
  let canUndo
  effect(() => (canUndo = history.canUndo.value))
  state.held = null
  way === 'scope' ? scope.stop() : history[way]()
  state.held = 1
  expect([await survivors([old]), canUndo, history.undo(), history.redo(), state.held]).toEqual([
    0,
    false,
    false,
    false,
    1,
  ])
})

it.each([
  [{}, {}, /needs a reactive object or a ref, not a plain Object/],
  [5, {}, /not 5/],
  [undefined, {}, /not undefined/],
  [() => {}, {}, /not a function/],
  [reactive(new WeakMap()), {}, /not a WeakMap/],
  [readonly(reactive({})), {}, /readonly state/],
  [computed(() => 1), {}, /readonly state/],
  [markRaw(reactive({})), {}, /markRaw/],
  ...[0, -1, 1.5, NaN, '5', null].map(limit => [ref(), { limit }, /limit .* positive integer or Infinity/]),
])('refuses bad arguments (%#)', (state, options, message) => {
  expect(() => useHistory(state, options)).toThrow(message)
})
