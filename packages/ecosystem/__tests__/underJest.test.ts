import { createSSRApp, isReactive } from 'vuelo'
import { reactive } from 'vuelo/reactivity'
import { renderToString } from 'vuelo/server-renderer'

it('loads as one runtime under Jest, which cannot require an ES module', async () => {
  expect(isReactive(reactive({}))).toBe(true)
  expect(await renderToString(createSSRApp({ template: '<p>{{ 1 + 1 }}</p>' }))).toBe('<p>2</p>')
})
