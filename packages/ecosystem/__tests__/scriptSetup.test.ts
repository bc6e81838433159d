/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { compileScript, parse } from 'vue/compiler-sfc'
import * as server from '@vuelo/server-renderer'
import * as vuelo from '@vuelo/vue'
import { macrotask } from '#testing/helpers'
import { linkCompiled } from './linkCompiled'

/** Compiles a single-file component as a production build does, and links it to Vuelo. */
function load(source, ssr) {
  const { content } = compileScript(parse(source).descriptor, {
    id: 'test',
    inlineTemplate: true,
    isProd: true,
    templateOptions: { ssr, ssrCssVars: [] },
  })
  return linkCompiled(content, vuelo, server)
}

async function serveAndHydrate(source) {
  const root = document.createElement('div')
  const html = (root.innerHTML = await server.renderToString(vuelo.createSSRApp(load(source, true))))
  const served = [...root.querySelectorAll('*')]
  vuelo.createSSRApp(load(source, false)).mount(root)
  await macrotask()
  expect(served.filter(el => !root.contains(el))).toEqual([])
  return { html, root }
}

it('keeps the component current after a top-level await, on the server and when hydrating', async () => {
  const { html, root } = await serveAndHydrate(`
    <script setup>
    import { onMounted, ref, useId } from 'vue'
    const text = ref(await Promise.resolve('served'))
    const id = useId()
    onMounted(() => (text.value = 'mounted'))
    </script>
    <template><p :id>{{ text }}</p></template>`)
  expect([html, root.innerHTML]).toEqual(['<p id="v-0-0">served</p>', '<p id="v-0-0">mounted</p>'])
})

it('hydrates markup that the compiler has turned into one string', async () => {
  const { root } = await serveAndHydrate(`
    <script setup>
    import { ref } from 'vue'
    const count = ref(0)
    </script>
    <template><div>${'<i class="fixed">x</i>'.repeat(25)}<button @click="count++">{{ count }}</button></div></template>`)
  root.querySelector('button').click()
  await vuelo.nextTick()
  expect(root.textContent).toBe(`${'x'.repeat(25)}1`)
})

it('shows every kind of model, and directives, in the HTML', async () => {
  const { html } = await serveAndHydrate(`
    <script setup>
    import { reactive } from 'vue'
    const form = reactive({ text: '<a>', list: ['x'], pick: 2, radio: { type: 'radio', value: 2 } })
    const vLabel = { getSSRProps: ({ value }) => ({ title: value }) }
    </script>
    <template>
      <form v-label="'t'">
        <textarea v-model="form.text" /><input :type="'checkbox'" value="x" v-model="form.list"><input v-bind="form.radio" v-model="form.pick">
        <select v-model="form.list" multiple><option value="x" /><option value="y" /></select>
      </form>
    </template>`)
  expect(html).toBe(
    '<form title="t"><textarea>&lt;a&gt;</textarea><input type="checkbox" value="x" checked><input type="radio" value="2" checked>' +
      '<select multiple><option value="x" selected></option><option value="y"></option></select></form>',
  )
})
