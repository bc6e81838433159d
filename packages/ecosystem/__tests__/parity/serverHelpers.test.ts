/** The helpers that templates compile to on a server, called on Vue and on Vuelo. */
import { createRequire } from 'node:module'
import ts from 'typescript'
import { compileTemplate } from 'vue/compiler-sfc'
import { MODES } from '../support'
import { bundleAs } from './bundle'

/** Each matches a call, written as `helper: argument | argument`, and has to match one that differs. */
const ALLOWED = {
  "A ref that is taken for a plain object shows the engine's private fields":
    /^ssrRender(Class|List): ref$|^ssrRenderAttrs: (class|style) \| ref /,
  "Vue cuts a style's text at a semicolon within quotes": /^ssrRenderStyle: mixed$/,
  'Vue writes `css-float`, which is no property, where its client sets `float`': /^ssrRenderStyle: cssFloat$/,
  'Vue leaves out the fallback values that its client sets': /^ssrRenderStyle: (fallbacks|top=(nestedL|l)ist)$/,
  "Vue doubles a value's last semicolon, which means the same": /^ssrRenderStyle: (semicolon|(top|:--a)=markup)$/,
  "On Vue a user's value can bring other declarations along, unlike on its client": /^ssrRenderStyle: twoDeclarations$/,
  '`hidden="1"` and `hidden` mean the same': /^ssrRender(Attrs|DynamicAttr): hidden \| bigint /,
  'Vue writes a value without a name, which is malformed': /^ssrRenderDynamicAttr: {2}\|/,
  "A Set of numbers ticks a box whose value is their text, as an array does, and as on Vuelo's client":
    /^ssr(RenderDynamicModel|GetDynamicModelProps): checkbox \| set \| digit/,
  'Vue files content without a target under "undefined", "null" or "", which no page has':
    /^ssrRenderTeleport: (undefined|null|empty) /,
  'Vue teleports for `disabled=""`, where its client does not, and so fails to hydrate':
    /^ssrRenderTeleport: word \| empty$/,
}

/** Together these make the compiler emit each helper in each of its forms. */
const TEMPLATES = [
  '<p :id="text" :class="text" :style="{ color: text }" :hidden="yes" :disabled="yes">{{ text }}</p>',
  '<div><p :id="text" :class="text" :style="{ color: text }" :disabled="yes" v-show="!yes" /></div>',
  '<div><p v-bind="object" /><p :[text]="text" /><svg v-bind="object" /><textarea v-bind="{ value: text }" /></div>',
  '<div><x-y v-bind="object" /><x-y :tabIndex="1" :[name]="1" /><svg :viewBox="text" /></div>',
  '<div><p v-for="(item, key, index) in object">{{ item }}{{ key }}{{ index }}</p></div>',
  '<div><input type="radio" value="a" v-model="text"><input type="checkbox" value="a" v-model="list"></div>',
  '<div><input type="checkbox" true-value="a" v-model="text"><input type="checkbox" true-value="b" v-model="text"></div>',
  `<div><input :type="'radio'" value="a" v-model="text"><input :type="'text'" v-model="text"></div>`,
  `<div><input :type="'checkbox'" true-value="b" v-model="text"><input :type="'checkbox'" :true-value="text" v-model="text"></div>`,
  `<div><input v-bind="{ type: 'radio', value: 'a' }" v-model="text"><textarea v-model="text" /></div>`,
  '<select v-model="list" multiple><option value="a" /><optgroup><option :value="name" /></optgroup></select>',
  '<div><p v-echo:arg.modifier="text" /><p v-echo /><Box v-echo="text" /></div>',
  '<Box :id="text" v-slot="{ n }"><Box>{{ n }}</Box><b /></Box>',
  '<div><Box /><Box><component :is="name"><Box /></component></Box><component is="Box" /></div>',
  ...['Box', 'Group'].map(outer => `<${outer}><Box v-slot="{ n }">{{ n }}</Box></${outer}>`),
  '<Box><component is="Box" v-slot="{ n }">{{ n }}</component></Box>',
  '<Forwarding><b /></Forwarding>',
  '<div><Group v-slot="{ n }"><b v-for="key in 2" :key="key">{{ n }}</b></Group><Group /><Fading><b /></Fading><Fading /></div>',
  '<div><Teleport to="#a"><b /></Teleport><Teleport to="#b" :disabled="yes"><i /></Teleport></div>',
  '<Suspense><b /><template #fallback><i /></template></Suspense>',
]

const COMPONENTS = {
  Box: '<p><slot :n="injected">fallback</slot></p>',
  Forwarding: '<Box><slot /></Box>',
  Group: '<TransitionGroup tag="ul"><slot :n="1">fallback</slot></TransitionGroup>',
  Fading: '<Transition><slot /></Transition>',
}

/** Arguments that Vuelo can do without, each with the reason. */
const SPARE = { 'ssrRenderSuspense 1': 'Its compiled slots write to the `push` that they close over' }

const silent = { warn() {}, error() {}, info() {} }

async function load(runtime, mode) {
  const code = await bundleAs('helpers', './scenarios/serverHelpers.js', runtime, mode)
  return new Function('globalThis', 'console', `${code}; return helpers`)(Object.create(globalThis), silent)
}

const helpersAmong = names => names.filter(name => /^ssr[A-Z]/.test(name)).sort()

describe.each(MODES)('in %s', mode => {
  let vue, vuelo
  beforeAll(async () => ([vue, vuelo] = [await load('Vue', mode), await load('Vuelo', mode)]))

  it('each helper that either runtime exports is in the table', () => {
    for (const { Server } of [vue, vuelo])
      expect(helpersAmong(Object.keys(Server))).toEqual(vue.helpersInTable.toSorted())
  })

  it('the helpers give the same for edge values, but for the allowed differences', async () => {
    const differences = []
    for (const helper of vue.helpersInTable) {
      const [expected, actual] = [await vue.callAll(helper), await vuelo.callAll(helper)]
      for (const args in expected)
        if (expected[args] !== actual[args])
          differences.push({ call: `${helper}: ${args}`, vue: expected[args], vuelo: actual[args] })
    }
    const patterns = Object.values(ALLOWED)
    expect(differences.filter(({ call }) => !patterns.some(pattern => pattern.test(call)))).toEqual([])
    expect(patterns.filter(pattern => !differences.some(({ call }) => pattern.test(call)))).toEqual([])
  })

  it('templates that call every helper give the same pages', async () => {
    expect(await servePages(vuelo)).toEqual(await servePages(vue))
  })

  it('each argument that the compiler emits makes a difference to some page', async () => {
    const pages = JSON.stringify(await servePages(vuelo))
    const unused = []
    for (const [helper, count] of emittedArguments()) {
      for (let index = 0; index < count; index++) {
        const without = (...args) => vuelo.Server[helper](...args.map((arg, at) => (at === index ? undefined : arg)))
        if (JSON.stringify(await servePages(vuelo, { [helper]: without })) === pages)
          unused.push(`${helper} ${index + 1}`)
      }
    }
    expect(unused.sort()).toEqual(Object.keys(SPARE).sort())
  })
})

it('the templates make the compiler emit each helper that it knows', () => {
  const { helperNameMap } = createRequire(createRequire(require.resolve('vue')).resolve('@vue/compiler-sfc'))(
    '@vue/compiler-core',
  )
  const known = helpersAmong(Object.getOwnPropertySymbols(helperNameMap).map(symbol => helperNameMap[symbol]))
  // The compiler sends an attribute with a bound name through `ssrRenderAttrs` instead.
  expect([...emittedArguments().keys(), 'ssrRenderDynamicAttr'].sort()).toEqual(known)
})

const compiled = new Map()

function compile(source, id = 'page') {
  const options = { source, id, filename: 'page.vue', ssr: true, ssrCssVars: [], scoped: true, slotted: true }
  const compilerOptions = { isCustomElement: tag => tag === 'x-y' }
  if (!compiled.has(source)) compiled.set(source, compileTemplate({ ...options, compilerOptions }).code)
  return compiled.get(source)
}

/** The most arguments that each helper is given. */
function emittedArguments() {
  const counts = new Map()
  function visit(node) {
    const helper = ts.isCallExpression(node) && /^_(ssr[A-Z]\w+)$/.exec(node.expression.text)?.[1]
    if (helper) counts.set(helper, Math.max(counts.get(helper) ?? 0, node.arguments.length))
    ts.forEachChild(node, visit)
  }
  for (const [id, source] of [...Object.entries(COMPONENTS), ...TEMPLATES.map(source => ['page', source])])
    visit(ts.createSourceFile('page.js', compile(source, id), ts.ScriptTarget.Latest))
  return counts
}

/** The HTML of each template, and what it teleports, with some helpers replaced. */
async function servePages({ Vue, Server }, replacements = {}) {
  const modules = { vue: Vue, 'vue/server-renderer': { ...Server, ...replacements } }
  const state = { text: 'a', name: 'em', yes: true, list: ['a'], object: { viewBox: 1, id: 2 } }
  function define(source, id = 'page') {
    const body = compile(source, id)
      .replace(
        /import (\{.*\}) from (".*")/g,
        (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = modules[${from}]`,
      )
      .replace('export function', 'return function')
    const setup = () => ({ ...state, injected: Vue.inject('nearest', 'none'), provided: Vue.provide('nearest', id) })
    return { __scopeId: `data-v-${id}`, setup, ssrRender: new Function('modules', body)(modules) }
  }
  const getSSRProps = ({ instance, value, arg, modifiers }) => ({
    title: JSON.stringify([instance.text, value, arg, modifiers]),
  })
  const pages = {}
  for (const source of TEMPLATES) {
    const app = Vue.createSSRApp(define(source)).directive('echo', { getSSRProps })
    for (const name in COMPONENTS) app.component(name, define(COMPONENTS[name], name))
    const context = {}
    pages[source] = [await Server.renderToString(app, context).catch(String), context.teleports]
  }
  return pages
}
