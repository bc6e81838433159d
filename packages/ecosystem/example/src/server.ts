import { renderToString } from 'vue/server-renderer'
import { createApp } from './app'

export async function render() {
  const { app, pinia } = createApp()
  return { html: await renderToString(app), state: pinia.state.value }
}
