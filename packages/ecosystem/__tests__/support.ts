import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { root } from '#testing/node'

export const folder = join(__dirname, '..')
/** Unlike about:blank it has storage, which Pinia's development build reads. */
export const BLANK_PAGE = pathToFileURL(join(folder, 'scenarios/blank.html')).href
export const MODES = ['development', 'production']

const ALIASES = {
  vue: { vue: 'vue/dist/vue.esm-bundler.js' },
  vuelo: { vue: 'vue/dist/vue.esm-bundler.js', '@vue/reactivity': join(root, 'dist/bundler/reactivity.js') },
}

/** Bundles a file of `scenarios/` for a script tag, as the global `scenarios`. */
export async function bundle(file, engine, mode, aliases = {}, flags = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [`scenarios/${file}.js`],
    bundle: true,
    write: false,
    metafile: true,
    globalName: 'scenarios',
    alias: { ...ALIASES[engine], 'vue/server-renderer': '@vue/server-renderer', ...aliases },
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      ALPINE_VERSION: '"test"',
      ...flags,
    },
  })
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) }
}

/** Runs the page's `scenarios`, each of which says what it has to give. */
export async function expectScenarios(page) {
  const [actual, expected] = await page.evaluate(async () => {
    const results = [{}, {}]
    for (const [name, { run, gives }] of Object.entries(scenarios.default)) {
      results[0][name] = JSON.parse(JSON.stringify(await run()))
      results[1][name] = gives
    }
    return results
  })
  expect(Object.keys(expected).length).toBeGreaterThan(0)
  expect(actual).toEqual(expected)
}
