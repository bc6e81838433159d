import { createApp, createRenderer, h, nodeOps, patchProp, ref } from 'vue'
import { container, markupOf, mount, sleep, view } from './stage.js'

export const programs = {
  'mounting in a shadow root keeps what is there': {
    gives: ['style', 'p'],
    run() {
      const shadow = container().attachShadow({ mode: 'open' })
      shadow.innerHTML = '<style>p { color: red }</style>'
      createApp({ render: () => h('p', 'widget') }).mount(shadow)
      return [...shadow.children].map(el => el.localName)
    },
  },

  "a root that inherits its render function ignores the container's placeholder": {
    gives: '<p>app</p>',
    run() {
      const root = container('Loading')
      createApp({ extends: { render: () => h('p', 'app') } }).mount(root)
      return markupOf(root)
    },
  },

  'a container loses v-cloak after the app has mounted': {
    gives: [true, false],
    run() {
      const root = container()
      root.setAttribute('v-cloak', '')
      let wasCloaked
      createApp({ mounted: () => (wasCloaked = root.hasAttribute('v-cloak')), render: () => h('p') }).mount(root)
      return [wasCloaked, root.hasAttribute('v-cloak')]
    },
  },

  "an element's changed text is a change of its child list": {
    gives: 1,
    async run() {
      const message = ref('a')
      const { root } = mount(view('<p>{{ message }}</p>', { message }))
      let count = 0
      new MutationObserver(() => count++).observe(root, { childList: true, subtree: true })
      message.value += 'b'
      await sleep()
      return count
    },
  },

  'a renderer built on nodeOps moves nodes with its own insert': {
    gives: ['b'],
    run() {
      const [inserted, root] = [[], container()]
      const insert = (node, ...rest) => (inserted.push(node.id), nodeOps.insert(node, ...rest))
      const renderer = createRenderer({ ...nodeOps, patchProp: patchProp, insert })
      for (const ids of ['ab', 'ba']) {
        inserted.length = 0
        renderer.render(
          h(
            'ul',
            [...ids].map(id => h('li', { key: id, id })),
          ),
          root,
        )
      }
      return inserted
    },
  },
}
