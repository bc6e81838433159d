import { h, reactive, ref } from 'vue'
import { container, go, mount, notingErrors, quietly, view } from './stage.js'

import { compile } from 'vue/dist/vue.esm-bundler.js'

export const programs = {
  'what compile gives finds its names on any object, and is one function for one template': {
    gives: ['<p>a</p><p>b</p>', true],
    async run() {
      const draw = compile('<p>{{ text }}</p>')
      const page = mount(() => [h(draw, { text: 'a' }), draw(reactive({ text: 'b' }), [])])
      return [await page.after(), draw === compile('<p>{{ text }}</p>')]
    },
  },

  'a template becomes the render option, which other apps use whatever their options': {
    gives: ['function', '<p>1</p>'],
    async run() {
      const Child = { template: '<p>[[ 1 ]]</p>' }
      mount(
        () => h(Child),
        app => (app.config.compilerOptions.delimiters = ['[[', ']]']),
      )
      return [typeof Child.render, await mount(() => h(Child)).after()]
    },
  },

  "delimiters come from the app before the component's older option, and never from a mixin": {
    gives: ['1', '2'],
    run: () =>
      [
        mount({ mixins: [{ delimiters: ['[[', ']]'] }], template: '{{ 1 }}' }),
        mount(
          { delimiters: ['${', '}'], template: '[[ 2 ]]' },
          app => (app.config.compilerOptions.delimiters = ['[[', ']]']),
        ),
      ].map(({ root }) => root.textContent),
  },

  'an inherited template comes before an inherited render function': {
    gives: '<b></b>',
    run: () => mount(() => h({ extends: { extends: { render: () => h('i') }, template: '<b />' } })).after(),
  },

  'a template may be any selector that begins with an id': {
    gives: '<p></p>',
    run() {
      container('<div id="views"><template class="row"><p></p></template></div>')
      return mount({ template: '#views .row' }).after()
    },
  },

  'a template that cannot be used is no error, and the hooks run': {
    gives: ['mounted', 'mounted', 'mounted', 'mounted'],
    run() {
      const log = []
      for (const template of ['', null, '#absent', {}])
        mount({ template, mounted: () => log.push('mounted') }, notingErrors(log))
      return quietly(() => log)
    },
  },

  'a root with v-memo that takes attributes is rendered afresh when it comes back': {
    gives: '<div class="a"><b>1</b></div>',
    async run() {
      const [isShown, count] = [ref(true), ref(0)]
      const Child = view('<div v-if="isShown" v-memo="[count]"><b>{{ count }}</b></div>', { isShown, count })
      const { after } = mount(() => h(Child, { class: 'a' }))
      await go(isShown, false, true)
      return after(() => count.value++)
    },
  },

  'rows with v-memo come back fresh, also where a group has taken them out of their list': {
    gives: 'new',
    async run() {
      const [isShown, rows] = [ref(true), ref([{ id: 1, label: 'old' }])]
      const list = '<li v-for="row in rows" :key="row.id" v-memo="[row.id]">{{ row.label }}</li>'
      const { root } = mount(
        view(`<TransitionGroup v-if="isShown" tag="ul">${list}</TransitionGroup>`, { isShown, rows }),
      )
      await go(isShown, false)
      rows.value[0].label = 'new'
      await go(isShown, true)
      return root.textContent
    },
  },

  "a row's v-memo may be any value, which is left alone, and a row that has moved shows its new render": {
    gives: ['ab', 'ab', 'ab'].map(rows => [rows, '0b1a', '0b']),
    async run() {
      const results = []
      for (const memo of ['row', 'row[0]', 'row.length']) {
        const given = [['a'], ['b']]
        const rows = ref([...given])
        const { root } = mount(
          view(`<p v-for="(row, index) in rows" :key="row[0]" v-memo="${memo}"><b>{{ index }}{{ row[0] }}</b></p>`, {
            rows,
          }),
        )
        await go(rows, given.toReversed())
        const reversed = root.textContent
        await go(rows, [given[1]])
        results.push([given.join(''), reversed, root.textContent])
      }
      return results
    },
  },

  'v-memo holds nothing back in the rows of a group': {
    gives: '<ul><li>new</li></ul>',
    run() {
      const rows = ref([{ id: 1, label: 'old' }])
      const list = '<li v-for="row in rows" :key="row.id" v-memo="[row.id]">{{ row.label }}</li>'
      return mount(view(`<TransitionGroup tag="ul">${list}</TransitionGroup>`, { rows })).after(
        () => (rows.value[0].label = 'new'),
      )
    },
  },
}
