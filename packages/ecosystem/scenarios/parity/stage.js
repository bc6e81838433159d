/** What the programs in this folder use: components from source, a place to mount them, and a record of complaints. */
import * as Vue from 'vue'
import * as Server from 'vue/server-renderer'

export const isProduction = process.env.NODE_ENV === 'production'

export const hot = globalThis.__VUE_HMR_RUNTIME__

/** A program for the development build alone. */
export const inDevelopment = ({ gives, run }) => (isProduction ? { gives: undefined, run: () => hot } : { gives, run })

/** A program for the production build alone. */
export const inProduction = ({ gives, run }) => (isProduction ? { gives, run } : { gives: undefined, run() {} })

// The compiler is large, so the page around the program's frame loads it once.
const compiler = () => parent.compiler

function link(code, result, imports) {
  const body = code
    .replace(/import\s*(\{[^}]*\})\s*from\s*(['"].+?['"])/g, (_, names, from) => {
      return `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`
    })
    .replace(/^export function/m, 'function')
  return new Function('modules', `${body}\nreturn ${result}`)({ vue: Vue, 'vue/server-renderer': Server, imports })
}

/** A component from a template, compiled for the client and the server. Capitalised bindings are its tags. */
export function view(source, bindings = {}, options = {}) {
  const compile = (ssr, result) => {
    const settings = { source, id: 'view', filename: 'view.vue', isProd: isProduction, ssr, ssrCssVars: [] }
    const { code, errors } = compiler().compileTemplate(settings)
    if (errors.length > 0) throw errors[0]
    return link(code, result)
  }
  const entries = Object.entries(bindings)
  const isTag = ([name]) => /^[A-Z]/.test(name)
  return {
    render: compile(false, 'render'),
    ssrRender: (...args) => compile(true, 'ssrRender')(...args),
    ...(entries.some(isTag) && { components: Object.fromEntries(entries.filter(isTag)) }),
    ...(entries.length > 0 && { setup: () => bindings }),
    ...options,
  }
}

/** A single-file component with `<script setup>`, which may `import { … } from 'imports'`. */
export function singleFile(source, imports = {}, { ssr = false } = {}) {
  const { content } = compiler().compileScript(compiler().parse(source).descriptor, {
    id: 'view',
    isProd: isProduction,
    inlineTemplate: true,
    genDefaultAs: 'component',
    templateOptions: { ssr, ssrCssVars: [] },
  })
  return link(content, 'component', imports)
}

export function container(markup = '') {
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = markup
  return root
}

export const markupOf = root => root.innerHTML.replace(/<!--.*?-->/gs, '')

/** Mounts a component or a render function. `after(action)` gives the markup once the action has been rendered. */
export function mount(component, prepare = () => {}) {
  const root = container()
  const app = Vue.createApp(typeof component === 'function' ? { render: component } : component)
  prepare(app)
  const vm = app.mount(root)
  const after = async action => {
    await action?.()
    await Vue.nextTick()
    return markupOf(root)
  }
  return { app, vm, root, after }
}

/** For `mount`: has the app's errors noted in `log`, by message. */
export const notingErrors = log => app => (app.config.errorHandler = error => log.push(error.message))

export const serve = (component, context) => Server.renderToString(Vue.createSSRApp(component), context)

/** Renders on the server, lets `meanwhile` change the page, and hydrates. */
export async function hydrated(component, meanwhile = () => {}) {
  const root = container(await serve(component))
  await meanwhile(root)
  Vue.createSSRApp(component).mount(root)
  await sleep(20)
  return root
}

export function addStyles(css) {
  document.head.appendChild(document.createElement('style')).textContent = css
}

export const sleep = (ms = 0) => new Promise(resolve => setTimeout(resolve, ms))

export async function until(holds) {
  for (const end = Date.now() + 10_000; !holds(); await sleep(5))
    if (Date.now() > end) throw new Error(`This never came true: ${holds}`)
}

export async function collectGarbage() {
  for (let round = 0; round < 4; round++) {
    await sleep(10)
    globalThis.gc()
  }
}

export function fail(message) {
  throw new Error(message)
}

/** Takes what has been logged, or thrown and not caught, so far. Any that is not taken fails the program. */
export const takeComplaints = () => globalThis.complaints.splice(0)

/** Runs `work`, and gives its result. What it logs is dropped, for programs of which Vue itself warns. */
export async function quietly(work) {
  const result = await work()
  // A rejection that nobody handles is reported in a task of its own.
  await sleep()
  await sleep()
  takeComplaints()
  return result
}

/** A promise that is settled by hand, with `.open(value)`. */
export function gate() {
  let open
  return Object.assign(new Promise(resolve => (open = resolve)), { open })
}

/** Shows its name and the number of its instance, and logs the hooks asked for. Given `ready`, its setup waits for that. */
export function page(name, { log = [], hooks = [], ready } = {}) {
  let made = 0
  const setup = () => {
    for (const hook of hooks) Vue[`on${hook}`](() => log.push(`${name} ${hook}`))
    const text = name + ++made
    const render = () => Vue.h('p', { id: name }, text)
    return ready ? ready.then(() => render) : render
  }
  return { name, setup }
}

/** Sets a ref to each value in turn, and lets each render. */
export async function go(target, ...values) {
  for (const value of values) {
    target.value = value
    await Vue.nextTick()
  }
}
