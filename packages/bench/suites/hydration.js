import { newRows, rootComponent } from './pages.js'
import { hash } from './support.js'

export const title = 'Hydration'
export const peers = ['Vue 3.5']
export const hosts = ['Chromium']
export const usesTemplates = true

const escape = text => text.replace('<', '&lt;').replace('>', '&gt;')

/** What a server sends for each view. A wrong guess here would show as a changed checksum. */
const served = {
  table: [
    ({ id, label }) =>
      `<tr class=""><td class="id">${id}</td><td><a title="${escape(label)}">${escape(label)}</a></td><td><a class="remove"><span aria-hidden="true">x</span></a></td></tr>`,
    rows => `<table><tbody><!--[-->${rows}<!--]--></tbody></table>`,
  ],
  cards: [
    ({ id, label }) =>
      `<article class="card"><h3>${escape(label)}</h3><!--[--><i>${id}</i><!--]--><button>0</button></article>`,
    rows => `<div><!--[-->${rows}<!--]--></div>`,
  ],
}

const workload = view => (api, scale) => {
  const rows = newRows(1000 * scale)
  const [renderRow, wrap] = served[view]
  const html = wrap(rows.map(renderRow).join(''))
  let root, app, elements
  return {
    prepare() {
      app?.unmount()
      root = Object.assign(document.createElement('div'), { innerHTML: html })
      document.body.replaceChildren(root)
      elements = [...root.querySelectorAll('*')]
      const state = api.V.reactive({ rows: structuredClone(rows), selected: 0 })
      app = api.V.createSSRApp(rootComponent(api, view, state))
    },
    act: () => app.mount(root),
    checksum: () => (elements.every(el => el.isConnected) ? hash(root.innerHTML) : undefined),
  }
}

export const workloads = { '1,000 rows': workload('table'), '1,000 components': workload('cards') }
