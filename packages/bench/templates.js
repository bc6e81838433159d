/** The module for the server and hydration suites: a runtime, and templates that Vue's compiler has compiled for both alike. */
import { compileTemplate } from 'vue/compiler-sfc'
import { built } from './contenders.js'
import { CONTROL, OURS } from './names.js'

const ROW = `
  <td class="id">{{ row.id }}</td>
  <td><a @click="state.selected = row.id" :title="row.label">{{ row.label }}</a></td>
  <td><a class="remove"><span aria-hidden="true">x</span></a></td>`

const TEMPLATES = {
  table: `<table><tbody><tr v-for="row in state.rows" :key="row.id" :class="{ selected: row.id === state.selected }">${ROW}</tr></tbody></table>`,
  cards:
    '<div><Card v-for="row in state.rows" :key="row.id" :id="row.id" :label="row.label" class="card"><i>{{ row.id }}</i></Card></div>',
  card: '<article><h3>{{ label }}</h3><slot /><button @click="count++">{{ count }}</button></article>',
}

function compile(source, ssr) {
  const { code } = compileTemplate({ source, id: 'bench', filename: 'bench', ssr, ssrCssVars: [], isProd: true })
  const body = code.replace(
    /import (\{.*\}) from "(.*)"/g,
    (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = ${from === 'vue' ? 'V' : 'server'}`,
  )
  return `(() => { ${body.replace('export function', 'return function')} })()`
}

export function templateModule(contender, host, { dev }) {
  const isOurs = contender === OURS || contender === CONTROL
  const suffix = dev ? '.js' : '.prod.js'
  const imports =
    host === 'Chromium'
      ? {
          V: isOurs ? built(`packages/vue/dist/vue.esm-browser${suffix}`) : `vue/dist/vue.runtime.esm-browser${suffix}`,
        }
      : {
          V: isOurs ? built('dist/node/index.js') : 'vue',
          server: isOurs ? built('dist/node/server-renderer.js') : 'vue/server-renderer',
        }
  const views = Object.entries(TEMPLATES).map(
    ([name, source]) =>
      `${name}: { ${host === 'Chromium' ? 'render' : 'ssrRender'}: ${compile(source, host === 'Node')} }`,
  )
  return `
    ${Object.entries(imports)
      .map(([name, from]) => `import * as ${name} from '${from}'`)
      .join('\n')}
    export { ${Object.keys(imports)} }
    export const views = { ${views} }`
}
