/** Bundles a folder of `scenarios/libraries` as an app's bundler would, with `vue` meaning either runtime. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc'
import { root } from '#testing/node'
import { folder } from '../support'

export const FINE_GRAINED = 'vuelo with fine-grained lists'

const ALIASES = {
  vue: {},
  vuelo: {
    vue: join(root, 'dist/bundler/index.js'),
    'vue/server-renderer': join(root, 'dist/bundler/server-renderer.js'),
    '@vue/server-renderer': join(root, 'dist/bundler/server-renderer.js'),
  },
}

const ENTRIES = {
  expose: 'globalThis.scenarios = scenario',
  mount: `import { createApp } from 'vue'
    const app = configure(createApp(scenario.App))
    Promise.resolve(scenario.install?.(app, false)).then(() => app.mount('#app'))`,
  hydrate: `import { createSSRApp } from 'vue'
    const app = configure(createSSRApp(scenario.App))
    Promise.resolve(scenario.install?.(app, true)).then(() => app.mount('#app'))`,
  serve: `import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    const [app, context] = [createSSRApp(scenario.App), {}]
    Promise.resolve(scenario.install?.(app, true))
      .then(() => renderToString(app, context))
      .then(html => console.log(JSON.stringify({ html, teleports: context.teleports ?? {} })))`,
}

function compileComponent(filename, isProd, ssr) {
  const { descriptor } = parse(readFileSync(filename, 'utf8'), { filename })
  const options = { id: filename, isProd, ssr, ssrCssVars: [] }
  if (descriptor.scriptSetup)
    return compileScript(descriptor, { ...options, inlineTemplate: true, templateOptions: options }).content
  const script = descriptor.script
    ? compileScript(descriptor, { ...options, genDefaultAs: 'self' }).content
    : 'const self = {}'
  const { code } = compileTemplate({ ...options, filename, source: descriptor.template.content })
  return [script, code, `export default { ...self, ${ssr ? 'ssrRender' : 'render'} }`].join('\n')
}

export async function bundleApp(name, variant, mode, entry) {
  const runtime = variant === FINE_GRAINED ? 'vuelo' : variant
  const configure = `const configure = app => (${variant === FINE_GRAINED ? 'app.config.fineGrainedLists = true, ' : ''}app)`
  const components = {
    name: 'components',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.vue$/ }, ({ path }) => ({
        contents: compileComponent(path, mode === 'production', entry === 'serve'),
      })),
  }
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    stdin: {
      contents: `import * as scenario from './scenarios/libraries/${name}'\n${configure}\n${ENTRIES[entry]}`,
      resolveDir: folder,
    },
    bundle: true,
    write: false,
    metafile: true,
    outdir: 'unwritten',
    logLevel: 'error',
    plugins: [components],
    alias: ALIASES[runtime],
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      'process.env': '{}',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  const has = pattern => Object.keys(metafile.inputs).some(input => pattern.test(input))
  expect([has(/node_modules\/@vue\/(runtime-core|reactivity)\//), has(/dist\/bundler\//)]).toEqual([
    runtime === 'vue',
    runtime === 'vuelo',
  ])
  const output = extension => outputFiles.find(({ path }) => path.endsWith(extension))?.text
  return { script: output('.js'), css: output('.css') }
}
