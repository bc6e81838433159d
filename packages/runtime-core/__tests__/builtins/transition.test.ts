/** @jest-environment jsdom */
import { BaseTransition, h, ref, Transition, TransitionGroup } from '@vuelo/vue/full'
import { expectWarnings, infoFor } from '#testing/console'
import { times } from '#testing/helpers'
import { mount, template } from '#testing/mount'

/** Script hooks that note their calls. `finish('enter a')` ends that phase. */
function scripted() {
  const [log, running] = [[], {}]
  const names = 'BeforeEnter Enter AfterEnter EnterCancelled BeforeLeave Leave AfterLeave LeaveCancelled'.split(' ')
  const note = name => (el, done) => {
    log.push(`${name} ${el.textContent}`)
    running[log.at(-1)] = done
  }
  const hooks = Object.fromEntries(names.map(name => [`on${name}`, note(name)]))
  return { hooks, calls: () => log.splice(0).join(', '), finish: phase => () => running[phase]() }
}

function swap(props) {
  const [script, current] = [scripted(), ref('a')]
  const child = () => current.value && h('p', { key: current.value }, current.value)
  const { root, after } = mount(() => h(BaseTransition, { ...script.hooks, ...props }, child))
  const step = async action => (await after(action), [root.textContent, script.calls()])
  return { ...script, step, show: name => step(() => (current.value = name)) }
}

it('lets the old child leave while the new one enters', async () => {
  const { show, step, finish } = swap()
  expect(await show('b')).toEqual(['ab', 'BeforeLeave a, Leave a, BeforeEnter b, Enter b'])
  expect(await step(finish('Leave a'))).toEqual(['b', 'AfterLeave a'])
  expect(await step(finish('Enter b'))).toEqual(['b', 'AfterEnter b'])
})

it('under out-in shows the latest child when the leave has ended', async () => {
  const { show, step, finish } = swap({ mode: 'out-in' })
  expect(await show('b')).toEqual(['a', 'BeforeLeave a, Leave a'])
  expect(await show('c')).toEqual(['a', ''])
  expect(await step(finish('Leave a'))).toEqual(['c', 'BeforeEnter c, AfterLeave a, Enter c'])
})

it('under in-out starts the leave when the new child has entered', async () => {
  const { show, step, finish } = swap({ mode: 'in-out' })
  expect(await show('b')).toEqual(['ab', 'BeforeEnter b, Enter b'])
  expect(await step(finish('Enter b'))).toEqual(['ab', 'AfterEnter b, BeforeLeave a, Leave a'])
})

it('plays the first enter only with appear, and cancels it for a leave', async () => {
  expect(swap().calls()).toBe('')
  const { show, calls, step, finish } = swap({ appear: true })
  expect(calls()).toBe('BeforeEnter a, Enter a')
  expect(await show('')).toEqual(['a', 'EnterCancelled a, BeforeLeave a, Leave a'])
  expect(await step(finish('Enter a'))).toEqual(['a', ''])
})

it('hides an element with v-show after its leave, unless that is cancelled', async () => {
  const [{ hooks, calls, finish }, isShown] = [scripted(), ref(true)]
  const markup = '<Transition :css="false" v-bind="hooks"><p v-show="isShown">a</p></Transition>'
  const { root, after } = mount(template(markup, { hooks, isShown }))
  const display = async action => (await after(action), root.firstChild.style.display)
  for (const value of [false, true]) expect(await display(() => (isShown.value = value))).toBe('')
  expect(calls()).toBe('BeforeLeave a, Leave a, LeaveCancelled a, BeforeEnter a, Enter a')
  await display(() => (isShown.value = false))
  expect(await display(finish('Leave a'))).toBe('none')
})

it('reports a hook that throws, and still removes the child', async () => {
  const [isShown, errors] = [ref(true), []]
  const onLeave = (_el, _done) => JSON.parse('{')
  const { root, after } = mount(
    () => h(BaseTransition, { onLeave }, () => isShown.value && h('p', 'a')),
    app => (app.config.errorHandler = (error, _vm, info) => errors.push([error.name, info])),
  )
  await after(() => (isShown.value = false))
  expect([root.textContent, errors]).toEqual(['', [['SyntaxError', infoFor('transition hook')]]])
})

it.each([
  [() => h(Transition, () => [h('p', 'a'), h('p', 'b')]), /<Transition> takes one child, but has 2[^]*<Shop>/],
  [() => h(Transition, { mode: 'sideways' }, () => h('p', 'a')), /not "sideways"[^]*<Shop>/],
  [() => h(Transition, () => h(() => ['a', ''])), /no single root element to animate[^]*<Shop>/],
  [() => h(TransitionGroup, () => h('p', 'a')), /<TransitionGroup> needs a key[^]*<Shop>/],
])('warns of a mistake, and shows what it can: %#', (render, warning) => {
  const { root } = mount({ name: 'Shop', render })
  expectWarnings(warning)
  expect(root.textContent).toBe('a')
})

it('does work in proportion to the rows of a group that are replaced', async () => {
  async function stepsFor(count) {
    const first = ref(0)
    const hold = (_el, _done) => {}
    const rows = () => times(count, index => h('p', { key: first.value + index }))
    const { after } = mount(() => h(TransitionGroup, { css: false, onEnter: hold, onLeave: hold }, rows))
    // Looking among the other rows' transitions shows as steps through a Map or a Set.
    const spies = [new Map(), new Set()].map(each => jest.spyOn(Object.getPrototypeOf(each.keys()), 'next'))
    await after(() => (first.value = count))
    const steps = spies[0].mock.calls.length + spies[1].mock.calls.length
    spies.forEach(spy => spy.mockRestore())
    return steps
  }
  expect(await stepsFor(400)).toBeLessThanOrEqual(5 * (await stepsFor(100)) + 100)
})
