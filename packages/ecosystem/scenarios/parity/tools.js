import { h, Suspense } from 'vue'
import { fail, hot, inDevelopment, mount, sleep, takeComplaints, until } from './stage.js'

export const programs = {
  'a reload waits for the rest of its batch, and renders the parent': inDevelopment({
    gives: ['new<p>a</p>', ['a']],
    async run() {
      const log = []
      const Child = { __hmrId: 'child', title: 'old', render: vm => h('p', vm.$attrs.user && fail('stale')) }
      const { after } = mount({ __hmrId: 'page', render: () => [Child.title, h(Child)] })
      const setup = props => (log.push(props.user), () => h('p', props.user))
      hot.reload('child', { __hmrId: 'child', title: 'new', props: ['user'], setup })
      hot.rerender('page', () => [Child.title, h(Child, { user: 'a' })])
      return [await after(), log]
    },
  }),

  'a reload reaches a component that is loading': inDevelopment({
    gives: 'new',
    async run() {
      const edition = text => ({ __hmrId: 'slow', setup: () => sleep(10).then(() => () => text) })
      const Slow = edition('old')
      const { root } = mount(() => h(Suspense, () => h(Slow)))
      hot.reload('slow', edition('new'))
      await until(() => root.textContent === 'new')
      return root.textContent
    },
  }),

  'a hot update logs its error': inDevelopment({
    gives: true,
    run() {
      mount({ __hmrId: 'page', render: () => h('p') })
      hot.rerender('page', () => fail('typo'))
      return takeComplaints().includes('Error: typo')
    },
  }),
}
