import { createApp, nextTick } from '@vuelo/vue/full'

/** Mounts a component. `after(action)` gives the HTML once the action has been rendered. */
export function mount(component, prepare = _app => {}) {
  const root = document.createElement('div')
  const app = createApp(component)
  prepare(app)
  const vm = app.mount(root)
  const after = async action => {
    await action?.()
    await nextTick()
    return root.innerHTML
  }
  return { app, vm, root, after }
}

export const template = (markup, bindings = {}, components = {}) => ({
  template: markup,
  setup: () => bindings,
  components,
})

export function deferred() {
  const controls = {}
  controls.promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }))
  return controls
}
