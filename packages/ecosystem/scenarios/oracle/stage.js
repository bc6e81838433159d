/** Plays a template on a runtime, and describes what a user could then see or do. */
import { compileTemplate } from 'vue/compiler-sfc'
import { linkCompiled } from '../../__tests__/linkCompiled'
import { COMPONENTS } from './arbitraries'

const PART_PROPERTIES = ['items', 'list', 'active', 'online']

customElements.define(
  'smart-part',
  class extends HTMLElement {
    items = null
    list = null
    active = false
    online = false
    remove = 'its own'
  },
)

const compiled = new Map()

function compile(source, id, ssr) {
  const key = [source, id, ssr].join()
  const compilerOptions = { hmr: false, isCustomElement: tag => tag.endsWith('-part') }
  if (compiled.size > 100) compiled.clear()
  if (!compiled.has(key))
    compiled.set(
      key,
      compileTemplate({ source, id, filename: id, ssr, ssrCssVars: [], scoped: true, slotted: true, compilerOptions })
        .code,
    )
  return compiled.get(key)
}

export class Stage {
  root = document.createElement('div')
  heard = []

  constructor({ runtime, server }, template, state) {
    Object.assign(this, { runtime, server, template, state: runtime.reactive(structuredClone(state)) })
  }

  createApp(create, ssr) {
    const define = (id, source) => ({
      __scopeId: `data-v-${id}`,
      [ssr ? 'ssrRender' : 'render']: linkCompiled(compile(source, id, ssr), this.runtime, this.server),
      setup: () => ({ s: this.state, hear: text => this.heard.push(text) }),
    })
    const app = create(define('app', this.template))
    for (const [name, source] of Object.entries(COMPONENTS)) app.component(name, define(name.toLowerCase(), source))
    return app
  }

  serve() {
    return this.server.renderToString(this.createApp(this.runtime.createSSRApp, true))
  }

  async start(html) {
    this.app = this.createApp(html ? this.runtime.createSSRApp : this.runtime.createApp, false)
    document.body.append(Object.assign(this.root, { innerHTML: html ?? '' }))
    this.vm = this.app.mount(this.root)
    await this.runtime.nextTick()
    return this
  }

  async play({ change, control, value }) {
    Object.assign(this.state, structuredClone(change))
    await this.runtime.nextTick()
    const controls = this.root.querySelectorAll('[data-model]')
    const el = controls[control % controls.length]
    if (el) {
      if (el.type === 'checkbox' || el.type === 'radio') el.checked = el.type === 'radio' || !el.checked
      else el.value = value
      for (const type of ['input', 'change']) el.dispatchEvent(new Event(type))
    }
    await this.runtime.nextTick()
  }

  /** What the listeners hear when every element gets every event. */
  listen() {
    // Vue keeps an event from a listener that was attached in the same millisecond.
    for (const start = Date.now(); Date.now() === start;);
    for (const el of this.root.querySelectorAll('*'))
      for (const type of ['click', 'ping', 'pong']) el.dispatchEvent(new Event(type, { bubbles: true }))
    return this.heard.splice(0)
  }

  /** The places of the elements that the template refs hold. */
  refs() {
    const all = [...this.root.querySelectorAll('*')]
    return { many: (this.vm.$refs.many ?? []).map(el => all.indexOf(el)), isFilled: all.includes(this.vm.$refs.single) }
  }

  stop() {
    this.app?.unmount()
    this.root.remove()
  }
}

const isControl = el => /^(input|textarea|select|option)$/.test(el.localName)

/** An attribute that a property has taken over says only what the element began with. */
function isOverridden(el, name) {
  if (isControl(el)) return /^(value|checked|selected|(true|false)-value)$/.test(name)
  return name === 'volume' || (el.localName === 'smart-part' && PART_PROPERTIES.includes(name))
}

function describeElement(el) {
  const { style } = el
  const attributes = [...el.attributes]
    .filter(({ name }) => name !== 'style' && name !== 'class' && !isOverridden(el, name))
    .map(({ name, value }) => `${name}=${value}`)
  const properties = ['value', 'checked', 'selected', 'volume', ...PART_PROPERTIES]
    .filter(name => name in el && (name !== 'checked' || el.type !== 'text'))
    .map(name => `.${name}=${JSON.stringify(el[name])}`)
  const declarations = [...style].map(
    name => `${name}:${style.getPropertyValue(name)}${style.getPropertyPriority(name)}`,
  )
  return [el.localName, ...[...attributes, ...el.classList, ...declarations, ...properties].sort()].join(' ')
}

export function describe(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : ''
  const children = node.localName === 'textarea' ? [] : [...node.childNodes]
  return `<${describeElement(node)}>${children.map(describe).join('')}</>`
}
