/** @jest-environment jsdom */
import { createRenderer, createStaticVNode, h, nextTick, ref } from '@vuelo/vue/full'
import { survivors } from '#testing/helpers'
import { mount, probe, template } from '#testing/mount'

/** A host of plain objects, since jsdom keeps hold of nodes by itself. */
function createTrackingHost(made) {
  const create = tag => {
    const node = { parent: null, children: [] }
    if (tag === 'section') made.push(new WeakRef(node))
    return node
  }
  const remove = node => {
    node.parent?.children.splice(node.parent.children.indexOf(node), 1)
    node.parent = null
  }
  const insert = (node, parent, anchor) => {
    remove(node)
    parent.children.splice(anchor ? parent.children.indexOf(anchor) : Infinity, 0, node)
    node.parent = parent
  }
  return {
    ...{ createElement: create, createText: create, createComment: create, insert, remove },
    ...{ setText() {}, setElementText() {}, patchProp() {} },
    parentNode: node => node.parent,
    nextSibling: node => node.parent.children[node.parent.children.indexOf(node) + 1] ?? null,
    insertStaticContent(_markup, parent, anchor) {
      const node = create()
      insert(node, parent, anchor)
      return [node, node]
    },
  }
}

const markup = createStaticVNode('<hr>', 1)

it.each([
  '<section v-if="isShown"><h2><b>fixed</b></h2>{{ isShown }}</section>',
  '<section v-if="isShown"><p v-once>{{ isShown }}</p></section>',
  '<section v-if="isShown"><p v-for="n in [isShown]" :key="n" v-memo="[]">{{ n }}</p></section>',
  '<section v-if="isShown"><Markup /></section>',
  '<Panel><h2>fixed</h2></Panel>',
])('frees the nodes of %s once it is hidden', async source => {
  const [isShown, made] = [ref(true), []]
  const components = {
    Panel: template('<section v-if="isShown"><slot /></section>', { isShown }),
    Markup: () => markup,
  }
  const app = createRenderer(createTrackingHost(made)).createApp(
    template(`<main>${source}</main>`, { isShown }, components),
  )
  app.mount({ children: [] })
  isShown.value = false
  await nextTick()
  expect([made.length, await survivors(made)]).toEqual([1, 0])
  app.unmount()
})

it.each([
  '<Twice>{{ count }}<Child v-once /></Twice>',
  '<p v-for="n in rows" :key="n">{{ count }}<b><Child v-once /></b></p>',
])('unmounts each copy of the v-once content in %s', async source => {
  const [log, count] = [[], ref(0)]
  const components = { Child: probe('child', log), Twice: template('<slot /><slot />') }
  const { app, after } = mount(template(source, { count, rows: [1, 2] }, components))
  await after(() => count.value++)
  app.unmount()
  expect(log).toEqual(['child mounted', 'child mounted', 'child unmounted', 'child unmounted'])
})

it('leaves fixed content alone in a list that is compared in full', async () => {
  const count = ref(0)
  const Manual = (_, { slots }) => h('div', { title: count.value }, slots.default())
  const { root, after } = mount(template('<Manual><input value="a"></Manual>', {}, { Manual }))
  root.querySelector('input').value = 'typed'
  await after(() => count.value++)
  expect(root.querySelector('input').value).toBe('typed')
})
