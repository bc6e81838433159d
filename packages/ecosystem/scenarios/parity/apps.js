import { createApp, createRenderer, h, inject, nodeOps, patchProp, warn } from 'vue'
import { container, fail, isProduction, mount, quietly } from './stage.js'

export const programs = {
  'an app can be unmounted only once mount has returned, and twice without a warning': {
    gives: ['<p></p>', ''],
    async run() {
      const [root, app] = [container(), createApp({ mounted: () => app.unmount(), render: () => h('p') })]
      const shown = await quietly(() => (app.mount(root), root.innerHTML))
      app.unmount()
      app.unmount()
      return [shown, root.innerHTML]
    },
  },

  "an app keeps what was registered on it when it is given another's context": {
    gives: 'calm',
    run: () =>
      mount(
        () => inject('tone'),
        app => (app.provide('tone', 'calm')._context = createApp({})._context),
      ).after(),
  },

  'the warnings of setting an app up do not go to its handler': {
    gives: true,
    run() {
      const app = createApp({})
      app.config.warnHandler = fail
      return quietly(() => app.provide('a', 1).provide('a', 2) === app)
    },
  },

  'a root that extends a component replaces the placeholder in its container': {
    gives: ['<main></main>', true],
    run() {
      const root = container('Loading')
      createApp({ extends: { render: () => h('main') } }).mount(root)
      return [root.innerHTML, globalThis.__VUE__]
    },
  },

  "a custom renderer's app can be mounted in a namespace": {
    gives: true,
    run() {
      const root = container()
      createRenderer({ ...nodeOps, patchProp })
        .createApp(() => h('circle'))
        .mount(root, false, 'svg')
      return root.firstChild instanceof SVGElement
    },
  },

  'a warning handler gets the details as text, and is not called from within itself': {
    gives: isProduction ? [] : ['Bad size: 5'],
    run() {
      const log = []
      const handler = message => (log.push(message), warn(message))
      mount({ setup: () => warn('Bad size: ', 5), render() {} }, app => (app.config.warnHandler = handler))
      return log
    },
  },
}
