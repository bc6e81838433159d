import { h, reactive } from 'vue'
import { container, mount, notingErrors, quietly } from './stage.js'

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
}
