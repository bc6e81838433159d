/**
 * TypeScript is compiled once, into `.cache/compiled`, and every published file is bundled from there.
 * `rollup --watch` rebuilds the later steps when the first rewrites their input.
 */
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import replace from '@rollup/plugin-replace'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

const COMPILED = '.cache/compiled'
const PACKAGES = ['shared', 'reactivity', 'runtime-core', 'runtime-dom', 'server-renderer']
/** The root package's exports, and their files in `packages/vue/src`. */
const ENTRIES = ['index', 'reactivity', 'server-renderer', 'jsx-runtime']
const COMPILER = '@vue/compiler-dom'
const IS_DEVELOPMENT = "process.env.NODE_ENV !== 'production'"

const HAS_OPTIONS_API = "(typeof __VUE_OPTIONS_API__ === 'undefined' || __VUE_OPTIONS_API__)"
const KEEPS_DEVTOOLS = "typeof __VUE_PROD_DEVTOOLS__ !== 'undefined' && __VUE_PROD_DEVTOOLS__"

const entryFiles = extension =>
  Object.fromEntries(ENTRIES.map(name => [name, `${COMPILED}/vue/src/${name}${extension}`]))

const mode = value =>
  replace({
    preventAssignment: true,
    values: { __DEV__: value, __DEVTOOLS__: `(${value} || ${KEEPS_DEVTOOLS})`, __OPTIONS_API__: HAS_OPTIONS_API },
  })

const workspace = extension => ({
  name: 'workspace',
  resolveId(id) {
    const [scope, name, file = 'index'] = id.split('/')
    const path = scope === '@vuelo' && resolve(COMPILED, name, 'src', file + extension)
    return path && existsSync(path) ? path : null
  },
})

/** V8 checks on every use that a module's `let` has been initialised, which shows in the graph's hot paths. */
const topLevelVars = {
  name: 'top-level-vars',
  transform: (code, id) => (id.includes('node_modules') ? null : code.replace(/^let /gm, 'var ')),
}

const bundle = (input, output, plugins, rest) => ({
  input,
  output,
  plugins: [workspace('.js'), topLevelVars, ...plugins],
  treeshake: { moduleSideEffects: false },
  onwarn(warning) {
    throw new Error(warning.message)
  },
  ...rest,
})

const compile = {
  input: [
    ...PACKAGES.map(name => `packages/${name}/src/index.ts`),
    ...[...ENTRIES, 'full'].map(name => `packages/vue/src/${name}.ts`),
  ],
  external: [COMPILER],
  output: { dir: COMPILED, preserveModules: true, preserveModulesRoot: 'packages' },
  treeshake: false,
  plugins: [typescript({ outDir: COMPILED, declaration: true, noEmitOnError: true })],
}

// Left to itself terser moves a function into its only caller, which then makes a closure on every call.
const minify = module => terser({ module, compress: { passes: 2, reduce_funcs: false } })

// Rollup calls a global build's object `exports`, for which package linters take the file to be CommonJS.
const renameExports = {
  name: 'rename-exports',
  renderChunk: code => code.replace(/\bexports(?=\.\w|\) \{|;)/g, 'vuelo'),
}

const browser = isProduction => {
  const suffix = isProduction ? '.prod.js' : '.js'
  const output = (name, format, rest) => ({
    file: `packages/vue/dist/vue.${name}${suffix}`,
    format,
    name: 'Vue',
    plugins: isProduction ? [minify(format === 'es')] : [renameExports],
    ...rest,
  })
  const flags = replace({
    preventAssignment: true,
    values: {
      __DEV__: String(!isProduction),
      __DEVTOOLS__: String(!isProduction),
      __OPTIONS_API__: 'true',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  const compiler = {
    name: 'compiler',
    resolveId: id => (id === COMPILER ? resolve('node_modules', id, `dist/compiler-dom.esm-browser${suffix}`) : null),
  }
  const licence = readFileSync(`node_modules/${COMPILER}/LICENSE`, 'utf8')
  const banner = `/*! This file includes ${COMPILER}, under the following licence.\n\n${licence}*/`
  return [
    bundle(entryFiles('.js').index, [output('global', 'iife'), output('esm-browser', 'es')], [flags, browserTypes]),
    bundle(`${COMPILED}/vue/src/full.js`, output('full.global', 'iife', { banner }), [flags, compiler]),
  ]
}

// One file a module, so that a bundler drops whole modules that an application does not use.
const forBundlers = bundle(
  entryFiles('.js'),
  { dir: 'dist/bundler', preserveModules: true, preserveModulesRoot: COMPILED },
  [mode(`(${IS_DEVELOPMENT})`)],
)

// Reading `process.env` is slow in Node, so each chunk does it once.
const forNode = bundle(
  entryFiles('.js'),
  { dir: 'dist/node', chunkFileNames: 'chunks/shared.js', intro: `const __DEV__ = ${IS_DEVELOPMENT};` },
  [mode('__DEV__')],
)

const types = {
  input: entryFiles('.d.ts'),
  output: {
    dir: 'dist/types',
    chunkFileNames: 'chunks/shared.d.ts',
    intro: '/// <reference lib="esnext.disposable" />',
  },
  plugins: [workspace('.d.ts'), dts({ respectExternal: true })],
}

// The `vue` package's own module is the browser build, which has the root package's types.
const browserTypes = {
  name: 'browser-types',
  generateBundle({ format }) {
    const source = "export * from '../../../dist/types/index.js'\n"
    if (format === 'es') this.emitFile({ type: 'asset', fileName: 'vue.esm-browser.d.ts', source })
  },
}

const ownModule = name => {
  const external = id => id.startsWith('@vuelo/')
  const [input, file] = [`${COMPILED}/${name}/src/index`, `packages/${name}/dist/${name}`]
  return [
    bundle(`${input}.js`, { file: `${file}.js` }, [mode(`(${IS_DEVELOPMENT})`)], { external }),
    { input: `${input}.d.ts`, output: { file: `${file}.d.ts` }, external, plugins: [dts()] },
  ]
}

// Other people's code that gallery pages load. It is not published.
const forGallery = [
  {
    input: 'node_modules/@dagrejs/dagre/dist/dagre.esm.js',
    output: { file: 'packages/vue/examples/dist/dagre.js', format: 'iife', name: 'dagre', exports: 'named' },
  },
  {
    input: 'packages/bench/gallery.js',
    output: { file: 'packages/vue/examples/dist/benchmark.js', format: 'iife', name: 'benchmark' },
    plugins: [{ name: 'peer', resolveId: id => (id.startsWith('vue/') ? resolve('node_modules', id) : null) }],
  },
]

export default [
  ...forGallery,
  compile,
  ...browser(false),
  ...browser(true),
  forBundlers,
  forNode,
  types,
  ...PACKAGES.flatMap(ownModule),
]
