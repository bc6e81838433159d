import { renderToString } from 'vue/server-renderer'
import { createMemoryHistory } from 'vue-router'
import { createApp } from './app'

export async function render(url: string) {
  const { app, pinia, router } = createApp(createMemoryHistory())
  await router.push(url)
  const status = 'unknown' in router.currentRoute.value.params ? 404 : 200
  return { html: await renderToString(app), state: pinia.state.value, status }
}
