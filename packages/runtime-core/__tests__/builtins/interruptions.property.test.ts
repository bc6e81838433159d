/** @jest-environment jsdom */
import fc from 'fast-check'
import * as Vue from '@vuelo/vue/full'
import { seeded } from '#testing/helpers'
import { events, expectedPages, nesting } from './nestings'

const { computed, createApp, defineAsyncComponent, h, reactive, ref } = Vue

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

async function microtasks(count) {
  for (let tick = 0; tick < count; tick++) await null
}

/** A running app, with the loads and transitions that wait for the test to end them. */
class World {
  state = reactive({ choices: {}, count: 0, isInline: false })
  outlets = []
  loads = []
  transitions = []
  lives = []
  problems = []

  constructor({ root, isCompiled }) {
    this.isCompiled = isCompiled
    document.body.innerHTML = '<main></main><aside id="left"></aside><aside id="right"></aside>'
    const Root = this.outlet(root, 'p')
    this.app = createApp(() => ['[', h(Root), ']'])
    this.app.config.errorHandler = error => error.message === 'offline' || this.problems.push(error.stack)
    this.app.config.warnHandler = message =>
      /#absent|no <Suspense>|no single root/.test(message) || this.problems.push(message)
    this.app.mount('main')
  }

  outlet({ wrappers, pages }, name) {
    const { state } = this
    const components = pages.map((page, index) => this.page(page, `${name}${index}`))
    const current = computed(() => components[state.choices[name] ?? 0])
    const hold = (_el, done) => void this.transitions.push(done)
    const propsOf = ({ type, ...props }) => ({
      ...props,
      ...(type === 'Transition' && { css: false, onEnter: hold, onLeave: hold }),
      // Content that has been shown stays where it is if its target is missing, so that one is never disabled.
      ...(type === 'Teleport' && { disabled: state.isInline && props.to !== '#absent' }),
    })
    this.outlets.push(name)
    if (this.isCompiled) {
      const template = wrappers.reduceRight(
        (inner, { type }, index) =>
          `<${type} v-bind="propsOf(wrappers[${index}])">${inner}${type === 'Suspense' ? '<template #fallback><i>wait</i></template>' : ''}</${type}>`,
        '<component :is="current" />',
      )
      return { template, setup: () => ({ current, propsOf, wrappers }) }
    }
    const wrap = (inner, each) => () =>
      h(
        Vue[each.type],
        propsOf(each),
        each.type === 'Suspense' ? { default: inner, fallback: () => h('i', 'wait') } : inner,
      )
    return { render: wrappers.reduceRight(wrap, () => current.value && h(current.value)) }
  }

  page({ loading, outlets }, name) {
    const inner = outlets.map((each, position) => this.outlet(each, `${name}${'ab'[position]}`))
    const load = () => new Promise(resolve => this.loads.push(resolve))
    const setup = () => {
      const el = ref()
      const life = { name, hooks: '', el }
      const note = (letter, isInPage) => () => {
        life.hooks += letter
        if (isInPage && !life.hasFailed && !el.value?.isConnected)
          this.problems.push(`${name} got ${life.hooks} outside the page`)
      }
      this.lives.push(life)
      const instance = Vue.getCurrentInstance()
      // What a put-away page creates is mounted there.
      Vue.onMounted(() => (instance.branch?.isPutAway ? note('m') : note('M', true))())
      Vue.onActivated(note('A', true))
      Vue.onDeactivated(note('D'))
      // Under `Suspense` and `out-in`, its `unmounted` waits for the leave.
      Vue.onBeforeUnmount(() => (life.isTakenDown = true))
      Vue.onUnmounted(note('U'))
      const render = () =>
        h('section', { ref: el, id: name, title: this.state.count }, ['(', ...inner.map(each => h(each)), ')'])
      if (loading === 'rejects')
        return ((life.hasFailed = true), load().then(() => Promise.reject(new Error('offline'))))
      return loading === 'setup' ? load().then(() => render) : render
    }
    return loading === 'lazy' ? defineAsyncComponent(() => load().then(() => ({ setup }))) : { setup }
  }

  handle({ type, pick, choice }) {
    const { state, outlets } = this
    const endOne = list => list.splice(pick % list.length, 1)[0]?.()
    const live = outlets.filter(name => document.getElementById(name.slice(0, -1)))
    if (type === 'go') state.choices.p = choice
    else if (type === 'go deep')
      state.choices[pick % 2 ? outlets[pick % outlets.length] : live[pick % live.length]] = choice
    else if (type === 'load') endOne(this.loads)
    else if (type === 'end') endOne(this.transitions)
    else if (type === 'wait') jest.advanceTimersByTime(10)
    else if (type === 'count') state.count++
    else state.isInline = !state.isInline
  }

  async settle() {
    do {
      for (const end of [...this.loads.splice(0), ...this.transitions.splice(0)]) end()
      await microtasks(30)
    } while (this.loads.length + this.transitions.length > 0)
  }

  /** The pages that have been mounted, and are neither put away nor unmounted. */
  get active() {
    return this.lives.filter(({ hooks, hasFailed, isTakenDown }) => !hasFailed && !isTakenDown && /[MA]$/.test(hooks))
  }
}

const idsIn = selector => [...document.querySelectorAll(`${selector} section`)].map(({ id }) => id)

it('ends with the page that the latest state describes, and with hooks that pair up', () =>
  fc.assert(
    fc.asyncProperty(nesting, events, async (app, steps) => {
      const world = new World(app)
      for (const step of steps) {
        world.handle(step)
        await microtasks(step.ticks)
        if (step.ticks < 20) continue
        // Whatever else is loading, what is visible is up to date.
        for (const { el } of world.active)
          expect([el.value?.isConnected, el.value?.title]).toEqual([true, String(world.state.count)])
      }
      await world.settle()

      const { shown, kept, insideKept } = expectedPages(app.root, world.state)
      // Those that share a target are in the order in which they came.
      expect({ app: idsIn('main'), '#left': idsIn('#left').sort(), '#right': idsIn('#right').sort() }).toEqual(shown)
      expect(document.querySelector('main').textContent).toMatch(/^\[[()]*\]$/)
      expect(document.querySelector('i')).toBeNull()
      // What joins a page that is shown already is not activated until that comes back.
      const lastHooks = world.active.map(({ name, hooks }) => name + (insideKept.includes(name) ? 'M' : hooks.at(-1)))
      expect(lastHooks.sort()).toEqual(
        Object.values(shown)
          .flat()
          .map(name => name + (kept.includes(name) ? 'A' : 'M'))
          .sort(),
      )

      world.app.unmount()
      await world.settle()
      expect(
        world.lives.filter(({ hooks }) => !/^((MD?|m)(AD)*A?U|U)?$/.test(hooks)).map(({ name, hooks }) => name + hooks),
      ).toEqual([])
      expect([...document.body.children].map(container => container.childNodes.length)).toEqual([0, 0, 0])
      expect([world.problems, jest.getTimerCount()]).toEqual([[], 0])
    }),
    seeded(400),
  ))
