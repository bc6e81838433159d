import { join } from 'node:path'
import { build } from 'esbuild'
import { root } from '#testing/node'
import { folder } from '../support'

const source = (name, file = 'index') => join(root, `packages/${name}/src/${file}.ts`)
const PACKAGES = ['shared', 'reactivity', 'runtime-core', 'runtime-dom', 'server-renderer']

const ALIASES = {
  Vue: { 'vue/server-renderer': '@vue/server-renderer' },
  Vuelo: {
    vue: source('vue'),
    'vue/server-renderer': source('vue', 'server-renderer'),
    'vue/dist/vue.esm-bundler.js': source('vue', 'full'),
    '@vuelo/runtime-core/public': source('runtime-core', 'public'),
    '@vuelo/reactivity/public': source('reactivity', 'public'),
    ...Object.fromEntries(PACKAGES.map(name => [`@vuelo/${name}`, source(name)])),
  },
}

/** Bundles a module as a global. `vue` leads to the runtime, and `other-vue` to a copy of Vue beside it. */
export async function bundleAs(globalName, path, runtime = 'Vue', mode = 'production') {
  const isDevelopment = String(mode === 'development')
  const { outputFiles } = await build({
    absWorkingDir: folder,
    stdin: { contents: `export * from '${path}'`, resolveDir: folder },
    bundle: true,
    write: false,
    globalName,
    // The source's manifests do not list the entry that registers the compiler among their side effects.
    ignoreAnnotations: true,
    external: ['node:*', 'stream'],
    alias: { ...ALIASES[runtime], 'other-vue': 'vue/dist/vue.runtime.esm-browser.prod.js' },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      __DEV__: isDevelopment,
      __DEVTOOLS__: isDevelopment,
      __OPTIONS_API__: 'true',
      __STANDALONE__: 'false',
    },
  })
  return `${outputFiles[0].text}\nglobalThis.${globalName} = ${globalName}`
}
