import { nextTick, reactive } from '@vuelo/vue/full'
import { mount, withoutComments } from '#testing/mount'

export const named = (...names) => reactive(names.map(name => ({ name, n: 0 })))

/**
 * Mounts a template with the option on. It has `rows`, and `note(text)` to show a text and log that it has rendered.
 * `rendersOf(edit)` gives the log of one update.
 */
export function show(markup, bindings = {}, options = {}, prepare = _app => {}) {
  const log = []
  const rows = named('a', 'b', 'c')
  const note = text => (log.push(text), text)
  const component = { template: markup, ...options, setup: () => (options.setup?.(), { rows, note, ...bindings }) }
  const mounted = mount(component, app => {
    app.config.fineGrainedLists = true
    prepare(app)
  })
  const rendersOf = async edit => {
    log.length = 0
    edit()
    await nextTick()
    return log.join(' ')
  }
  return { ...mounted, rows, rendersOf, html: () => withoutComments(mounted.root.innerHTML) }
}

export const LIST = '<p v-for="row in rows" :key="row.name">{{ note(row.name + row.n) }}</p>'
