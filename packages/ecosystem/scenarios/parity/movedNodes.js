import { reactive, ref } from 'vue'
import { go, mount, view } from './stage.js'

export const programs = {
  'an emptied list removes its own rows wherever they are, and nothing else': {
    gives: '<ul><hr></ul><ol></ol>',
    run() {
      const rows = reactive(['a', 'b'])
      const { root, after } = mount(view('<ul><li v-for="row in rows" :key="row" /></ul><ol />', { rows }))
      const [first, second] = root.querySelectorAll('li')
      first.after(document.createElement('hr'))
      root.querySelector('ol').append(second)
      return after(() => rows.splice(0))
    },
  },

  'an emptied list loses its rows one by one': {
    gives: [2, 1],
    async run() {
      const [rows, counts] = [reactive([1, 2]), []]
      const note = ({ el }) => counts.push(el.parentNode.children.length)
      const source = '<ul><li v-for="row in rows" :key="row" @vue:beforeUnmount="note" /></ul>'
      await mount(view(source, { rows, note })).after(() => rows.splice(0))
      return counts
    },
  },

  'a row of several nodes gathers them when it moves': {
    gives: '<ul><li>b</li></ul>',
    async run() {
      const rows = reactive(['a', 'b'])
      const source = '<ul><template v-for="row in rows" :key="row"><li v-if="row">{{ row }}</li></template></ul>'
      const { root, after } = mount(view(source, { rows }))
      const [first, second] = root.querySelectorAll('li')
      first.before(second)
      await after(() => rows.reverse())
      return after(() => rows.pop())
    },
  },

  'a slot that turns into nothing removes its own nodes wherever they are, and no others': {
    gives: [false, '<main><hr></main>'],
    async run() {
      const [isOpen, title] = [ref(true), ref('a')]
      const Dialog = view('<aside>{{ title }}</aside>', {}, { props: ['title'] })
      const source = '<Layout><Dialog v-if="isOpen" :title="title" /><p v-if="isOpen">{{ title }}</p></Layout>'
      const { root, after } = mount(view(source, { Layout: view('<main><slot /></main>'), Dialog, isOpen, title }))
      const dialog = document.body.appendChild(root.querySelector('aside'))
      root.querySelector('p').after(document.createElement('hr'))
      await go(title, 'b')
      const markup = await after(() => (isOpen.value = false))
      return [dialog.isConnected, markup]
    },
  },
}
