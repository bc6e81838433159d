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
    import { createSSRApp } from 'vuelo'
    import { renderToString } from 'vuelo/server-renderer'
    await renderToString(createSSRApp({ name: 'Page', template: '<p />' })).catch(error => console.log(error.message))`
  expect(runNode(program, { NODE_ENV: 'production' })).toMatch(/<Page> has a template.*vue\.full\.global\.js/)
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
