import { h, ref, Teleport, Transition, useCssVars } from 'vue'
import { container, go, markupOf, mount, quietly, view } from './stage.js'

export const programs = {
  'teleported content has its variables before its hooks measure it': {
    gives: ['5px', '5px'],
    run() {
      const seen = []
      const note = el => seen.push(el.style.getPropertyValue('--width'))
      const Tip = {
        mounted() {
          note(this.$el)
        },
        render: () => h('p'),
      }
      const setup = () => (useCssVars(() => ({ width: '5px' })), { note })
      mount(
        view(
          '<div><Teleport to="body"><Tip /><Transition appear @enter="note"><p /></Transition></Teleport></div>',
          { Tip },
          { setup },
        ),
      )
      return seen
    },
  },

  'a teleported element follows its variables while it leaves': {
    gives: '90px',
    async run() {
      const [isOpen, shift] = [ref(true), ref('0px')]
      const setup = () => (useCssVars(() => ({ shift: shift.value })), { isOpen })
      mount(
        view(
          '<Teleport to="body"><Transition :duration="60000"><p v-if="isOpen" /></Transition></Teleport>',
          {},
          { setup },
        ),
      )
      shift.value = '90px'
      await go(isOpen, false)
      return document.querySelector('p').style.getPropertyValue('--shift')
    },
  },

  'a transition reaches through a teleported slot': {
    gives: ['enter', 'leave', null],
    async run() {
      const [isOpen, log] = [ref(false), []]
      const Portal = view('<Teleport to="body"><slot /></Teleport>')
      mount(
        view(
          '<Transition :css="false" @enter="log.push(`enter`)" @leave="log.push(`leave`)"><Portal v-if="isOpen"><p /></Portal></Transition>',
          { isOpen, log, Portal },
        ),
      )
      await quietly(() => go(isOpen, true, false))
      return [...log, document.querySelector('p')]
    },
  },

  'a teleport that is enabled again goes back to a target in a put-away page': {
    gives: 'tools',
    async run() {
      const [isShown, isOff] = [ref(true), ref(false)]
      const Tools = view('<Teleport defer to="#bar" :disabled="isOff">tools</Teleport>', { isOff })
      mount(
        view('<KeepAlive><Page v-if="isShown" /></KeepAlive><Tools />', {
          Page: view('<div id="bar" />'),
          Tools,
          isShown,
        }),
      )
      await go(isOff, true)
      await go(isShown, false)
      await go(isOff, false)
      await go(isShown, true)
      return document.querySelector('#bar').textContent
    },
  },

  'what other code has wiped from the target stays gone': {
    gives: '',
    async run() {
      const [target, count] = [container(), ref(0)]
      mount({ render: () => h(Teleport, { to: target }, [h('p', count.value)]) })
      target.innerHTML = ''
      await go(count, 1, 2)
      return markupOf(target)
    },
  },

  "a transition's mode and newest name hold for a component that teleports its root": {
    gives: [['1 b-leave-active'], ['1 ', '2 b-enter-active']],
    async run() {
      const results = []
      for (const mode of ['out-in', 'in-out']) {
        const [to, step] = [container(), ref(1)]
        const Dialog = view('<Teleport :to="to"><p>{{ n }}</p></Teleport>', { to }, { props: ['n'] })
        const source = `<Transition mode="${mode}" :name="step === 1 ? 'a' : 'b'"><Dialog :key="step" :n="step" /></Transition>`
        mount(view(source, { Dialog, step }))
        await go(step, 2)
        results.push([...to.children].map(p => `${p.textContent} ${p.className.match(/\S+-active/) ?? ''}`))
      }
      return results
    },
  },

  'children are updated where they were, and moved afterwards': {
    gives: ['<p></p>', true],
    async run() {
      const [to, isOpen] = [container(), ref(true)]
      let wasInTarget
      const Pane = view(
        '<i />',
        {},
        {
          props: ['isOpen'],
          beforeUpdate() {
            wasInTarget = to.contains(this.$el)
          },
        },
      )
      const popup = () => h(Transition, { css: false, onLeave(_el, _done) {} }, () => isOpen.value && h('p'))
      mount(() => h(Teleport, { to, disabled: !isOpen.value }, [popup(), h(Pane, { isOpen: isOpen.value })]))
      await go(isOpen, false)
      return [markupOf(to), wasInTarget]
    },
  },

  'a group does not animate an item that is itself a Teleport': {
    gives: '1',
    async run() {
      const [to, count] = [container(), ref(2)]
      mount(
        view(
          '<TransitionGroup><Teleport v-for="n in count" :key="n" :to="to"><p>{{ n }}</p></Teleport></TransitionGroup>',
          { to, count },
        ),
      )
      await go(count, 1)
      return to.textContent
    },
  },

  'mounted hooks in a put-away page find what it teleports in the document': {
    gives: ['first', 'second'],
    async run() {
      const [step, found] = [ref(0), []]
      const Chart = view(
        '<p :id />',
        {},
        {
          props: ['id'],
          mounted() {
            found.push(document.getElementById(this.id)?.id)
          },
        },
      )
      const source =
        '<div><Teleport v-if="step > 1" to="body"><Chart id="first" /><Chart v-if="step > 2" id="second" /></Teleport></div>'
      mount(view('<KeepAlive><Page v-if="step === 0" /></KeepAlive>', { step, Page: view(source, { step, Chart }) }))
      await go(step, 1, 2, 3)
      return found
    },
  },

  "deactivated hooks find their page's teleported content in the document": {
    gives: true,
    async run() {
      const isHere = ref(true)
      let isFound
      const deactivated = () => (isFound = !!document.getElementById('drawer'))
      const Page = view('<div><Teleport to="body"><p id="drawer" /></Teleport></div>', {}, { deactivated })
      mount(view('<KeepAlive><Page v-if="isHere" /></KeepAlive>', { Page, isHere }))
      await go(isHere, false)
      return isFound
    },
  },

  'a returning page keeps its target, though the page that is leaving has another match': {
    gives: 'save a',
    async run() {
      const [route, opened, leaves] = [ref('a'), ref(), []]
      const source =
        '<div><header class="actions" /><Teleport v-if="opened === id" to=".actions">save {{ id }}</Teleport></div>'
      const Page = view(source, { opened }, { props: ['id'] })
      const leave = (_el, done) => leaves.push(done)
      const { root } = mount(
        view(
          '<Transition :css="false" @leave="leave"><KeepAlive><Page :key="route" :id="route" /></KeepAlive></Transition>',
          { Page, route, leave },
        ),
      )
      await go(opened, 'a')
      for (const next of ['b', 'a']) {
        await go(route, next)
        leaves.splice(0).forEach(done => done())
      }
      return root.textContent
    },
  },
}
