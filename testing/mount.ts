import { createApp, h, nextTick, onActivated, onDeactivated, onMounted, onUnmounted } from '@vuelo/vue/full'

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

/** A component that shows its name, and notes its hooks in `log`. Given a promise, its `setup` waits for that. */
export const probe = (name, log = [], load = undefined) => ({
  name,
  setup(_props, { slots }) {
    const hooks = { mounted: onMounted, activated: onActivated, deactivated: onDeactivated, unmounted: onUnmounted }
    for (const [event, register] of Object.entries(hooks)) register(() => log.push(`${name} ${event}`))
    const render = () => h('p', [name, ...(slots.default?.() ?? [])])
    return load ? load.then(() => render) : render
  },
})

export const withoutComments = html => html.replace(/<!--.*?-->/g, '')
