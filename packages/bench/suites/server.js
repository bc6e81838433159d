import { newRows, rootComponent } from './pages.js'
import { hash } from './support.js'

export const title = 'Server rendering'
export const peers = ['Vue 3.5']
export const hosts = ['Node']
export const usesTemplates = true

const workload = makeRoot => (api, scale) => {
  const root = makeRoot(api, { rows: newRows(1000 * scale), selected: 3 })
  let checksum
  return async () => {
    const html = await api.server.renderToString(api.V.createSSRApp(root))
    // Measuring it as a response would also makes the engine join the pieces.
    return (checksum ??= hash(html)) + Buffer.byteLength(html)
  }
}

export const workloads = {
  '1,000 rows': workload((api, state) => rootComponent(api, 'table', state)),
  '1,000 components': workload((api, state) => rootComponent(api, 'cards', state)),
  '1,000 rows by h()': workload(({ V: { h } }, { rows }) => ({
    render: () =>
      h(
        'ul',
        rows.map(({ id, label }) =>
          h('li', { key: id, class: { odd: id % 2 } }, [h('a', { href: `/${id}` }, label), ' more']),
        ),
      ),
  })),
}
