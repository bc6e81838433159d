import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { runNode } from '#testing/node'

const read = name => readFileSync(join(__dirname, '../dist', name), 'utf8')

it.each(['vue.global.js', 'vue.global.prod.js'])('%s defines Vue, and needs no environment', name => {
  expect(runInNewContext(`${read(name)}; const count = Vue.ref(2); Vue.computed(() => count.value * 2).value`)).toBe(4)
})

it.each(['vue.full.global.js', 'vue.full.global.prod.js'])("%s carries the licence of Vue's compiler", name => {
  expect(read(name).slice(0, 300)).toMatch(/@vue\/compiler-dom[^]*MIT License[^]*Copyright/)
})

it('renders what the automatic JSX transform emits', () => {
  const program = `
    import { Fragment, jsx, jsxs } from 'vuelo/jsx-runtime'
    import { renderToString } from 'vuelo/server-renderer'
    const item = jsx('b', { id: 'x', children: 'a' }, 7)
    console.log(item.key, await renderToString(jsxs(Fragment, { children: [item, 'b'] })))`
  expect(runNode(program).trim()).toBe('7 <!--[--><b id="x">a</b>b<!--]-->')
})

it('says which build to use for a template', () => {
  const program = `
    import { createSSRApp } from './dist/bundler/index.js'
    import { renderToString } from './dist/bundler/server-renderer.js'
    await renderToString(createSSRApp({ name: 'Page', template: '<p />' })).catch(error => console.log(error.message))`
  expect(runNode(program, { NODE_ENV: 'production' })).toMatch(/<Page> has a template.*vue\.esm-bundler\.js/)
})

it.each(['development', 'production'])("compiles templates in Node to Vue's HTML, in %s", mode => {
  const program = name => `
    import { createSSRApp } from '${name}'
    import { renderToString } from '${name}/server-renderer'
    const Pick = { data: () => ({ city: 'b' }), template: '<select v-model="city"><option value="a" /><option value="b" /></select>' }
    for (const delimiters of [['{{', '}}'], ['[[', ']]']]) {
      const app = createSSRApp({ components: { Pick }, data: () => ({ text: '<' }), template: '<Pick id="x" />{{ text }}[[ text ]]' })
      app.config.compilerOptions.delimiters = delimiters
      console.log(await renderToString(app))
    }`
  const html = runNode(program('vuelo'), { NODE_ENV: mode })
  expect(html).toMatch(/value="b" selected.*&lt;\[\[ text ]][^]*{{ text }}&lt;/)
  expect(html).toBe(runNode(program('vue'), { NODE_ENV: mode }))
})

it('compiles a template once for all requests', () => {
  const program = `
    import { createSSRApp } from 'vuelo'
    import { renderToString } from 'vuelo/server-renderer'
    let asked = 0
    const compilerOptions = { isCustomElement: () => !++asked }
    const serve = async () => (await renderToString(createSSRApp({ compilerOptions, template: '<p />' })), asked)
    console.log(await serve(), await serve())`
  expect(runNode(program).trim()).toMatch(/^([1-9]\d*) \1$/)
})

it.each(['vue.esm-bundler.js', 'vue.esm-bundler', 'vue.runtime.esm-bundler.js', 'vue.cjs.js', 'vue.cjs.prod.js'])(
  'leads dist/%s to the one runtime that Node has',
  name => {
    expect(runNode(`console.log((await import('vuelo/dist/${name}')).ref === (await import('vuelo')).ref)`)).toBe(
      'true\n',
    )
  },
)

it.each([
  ['vue.global', false],
  ['vue.runtime.global', true],
])("has Vue's meaning for dist/%s", (name, isRuntimeOnly) => {
  const answers = ['.js', '.prod.js'].map(end =>
    runInNewContext(`${read(`../../../dist/${name}${end}`)}; Vue.isRuntimeOnly()`),
  )
  expect(answers).toEqual([isRuntimeOnly, isRuntimeOnly])
})

it.each(['vue.global', 'vue.esm-browser'])('%s.prod.js holds no development code', name => {
  const development = /Vuelo warn|onTrigger|HMR|__DEV__|process\.env/
  expect(read(`${name}.js`)).toMatch(development)
  expect(read(`${name}.prod.js`).match(development)?.[0]).toBeUndefined()
})

it.each([
  ['development', 1],
  ['production', 0],
])('shares one engine between entries, imported or required, in %s', (mode, warnings) => {
  const program = `
    import { createRequire } from 'node:module'
    import { ref } from 'vuelo/reactivity'
    const { effect, readonly } = createRequire(process.cwd() + '/')('vuelo')
    const [count, seen] = [ref(0), []]
    effect(() => seen.push(count.value))
    count.value++
    let warnings = 0
    console.warn = () => warnings++
    readonly({}).key = 1
    console.log(JSON.stringify([seen, warnings]))`
  expect(JSON.parse(runNode(program, { NODE_ENV: mode }))).toEqual([[0, 1], warnings])
})
