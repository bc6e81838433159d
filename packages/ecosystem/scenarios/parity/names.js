import { h, resolveComponent, resolveDynamicComponent } from 'vue'
import { markupOf, mount, view } from './stage.js'

const tagOf = tag => ({ render: () => h(tag) })

/** What `resolve(name)` finds inside a component with these options: "self", a tag's name, or "registered". */
function found(resolve, name, options, registers = false) {
  const registered = tagOf('i')
  let result
  const Self = { ...options, render: () => ((result = resolve(name)), null) }
  mount(
    () => h(Self),
    app => registers && app.component('Panel', registered),
  )
  return result === Self ? 'self' : result === registered ? 'registered' : result
}

export const programs = {
  'a name that its author gave comes before a registration, and a name from its file after': {
    gives: ['self', 'registered', 'registered'],
    run: () =>
      [{ name: 'Panel' }, { __name: 'Panel' }, { __file: 'src/Panel.vue' }].map(options =>
        found(resolveComponent, 'Panel', options, true),
      ),
  },

  'a name from its file counts only where the compiler says that the tag may be the component itself': {
    gives: ['self', 'video-player', 'circle'],
    run: () => [
      found(name => resolveComponent(name, true), 'Panel', { __name: 'Panel' }),
      found(resolveDynamicComponent, 'video-player', { __name: 'VideoPlayer' }),
      found(resolveDynamicComponent, 'circle', { __name: 'Circle' }),
    ],
  },

  'an empty name resolves to an empty name': {
    gives: '',
    run: () => found(resolveDynamicComponent, '', {}),
  },

  'a registry may inherit its entries': {
    gives: '<b></b>',
    run: () => mount(view('<Badge />', {}, { components: Object.create({ Badge: tagOf('b') }) })).after(),
  },

  "inside its own markup, a component's name comes before a tag": {
    gives: '<div><div></div></div>',
    run() {
      const Menu = view(
        `<div><component :is="'menu'" v-if="depth" :depth="0" /></div>`,
        {},
        { name: 'Menu', props: ['depth'] },
      )
      return mount(() => h(Menu, { depth: 1 })).after()
    },
  },

  'a component may be called search': {
    gives: '<input>',
    run: () => markupOf(mount(view('<search />', {}, { components: { search: { render: () => h('input') } } })).root),
  },

  "in a render function too, a component's name comes before a tag": {
    gives: 'self',
    run: () => found(resolveDynamicComponent, 'section', { name: 'Section' }),
  },
}
