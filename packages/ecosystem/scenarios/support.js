import { createApp, nextTick } from 'vue'

/** Mounts a component. `after(action)` gives the text once the action has been rendered. */
export function mount(component, ...plugins) {
  const root = document.body.appendChild(document.createElement('div'))
  const app = createApp(component)
  plugins.forEach(plugin => app.use(plugin))
  const vm = app.mount(root)
  const after = async action => {
    await action?.()
    await nextTick()
    return root.textContent
  }
  return { app, vm, root, after }
}

export const sleep = (ms = 0) => new Promise(resolve => setTimeout(resolve, ms))

export function type(input, text) {
  input.value = text
  input.dispatchEvent(new Event('input'))
}
