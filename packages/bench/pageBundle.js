/** Bundles a folder of `pages/` as an app's bundler would, once for each contender. */
import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import * as compiler from 'vue/compiler-sfc'
import * as vaporCompiler from 'vue-3.6/compiler-sfc'
import { buildFlags, distFile } from './bundling.js'
import { CONTROL, ENGINE, OURS, VAPOR } from './names.js'

const ALIASES = {
  [OURS]: { vue: distFile('bundler/index.js') },
  [CONTROL]: { vue: distFile('bundler/index.js') },
  [ENGINE]: { '@vue/reactivity': distFile('bundler/reactivity.js') },
  'Vue 3.5': {},
  [VAPOR]: { vue: 'vue-3.6' },
}

/** Compiles components, and gives `#app` the `createApp` that suits them. */
function components(isVapor, isProd, config) {
  const { parse, compileScript } = isVapor ? vaporCompiler : compiler
  return {
    name: 'components',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /\.vue$/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8').replace('<script setup', isVapor ? '$& vapor' : '$&')
        const { descriptor } = parse(source, { filename: path })
        return { contents: compileScript(descriptor, { id: path, isProd, inlineTemplate: true }).content }
      })
      onResolve({ filter: /^#app$/ }, ({ path }) => ({ path, namespace: 'app' }))
      onLoad({ filter: /./, namespace: 'app' }, () => ({
        contents: `
          import { ${isVapor ? 'createVaporApp' : 'createApp'} as create } from 'vue'
          export function createApp(...args) {
            const app = create(...args)
            Object.assign(app.config, ${JSON.stringify(config)})
            return app
          }`,
        resolveDir: import.meta.dirname,
      }))
    },
  }
}

export async function bundlePage(folder, contender, { dev, config = {} }) {
  const { outputFiles } = await build({
    absWorkingDir: import.meta.dirname,
    stdin: {
      contents: `
        export { default as open } from './pages/${folder}/index.js'
        export * from './visitor.js'
        export * from './rowProbes.js'
        export { nextTick } from 'vue'`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
    outdir: 'unwritten',
    globalName: 'api',
    minifySyntax: true,
    // An app's modules are strict, and stay so when they are bundled as a module.
    banner: { js: '"use strict";' },
    alias: ALIASES[contender],
    plugins: [components(contender === VAPOR, !dev, config)],
    define: buildFlags(dev),
  })
  const output = extension => outputFiles.find(({ path }) => path.endsWith(extension))?.text
  return { script: output('.js'), css: output('.css') }
}
