/**
 * TypeScript is compiled once, into `.cache/compiled`, and every published file is bundled from there.
 * `rollup --watch` rebuilds the later steps when the first rewrites their input.
 */
import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import replace from '@rollup/plugin-replace'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { buildSync } from 'esbuild'
import { dts } from 'rollup-plugin-dts'

const COMPILED = '.cache/compiled'
const PACKAGES = ['shared', 'reactivity', 'runtime-core', 'runtime-dom', 'server-renderer']
/** The root package's exports, and their files in `packages/vue/src`. */
const ENTRIES = ['index', 'reactivity', 'server-renderer', 'jsx-runtime']
const COMPILER = '@vue/compiler-dom'
const COMPILERS = [COMPILER, '@vue/compiler-ssr']
const IS_DEVELOPMENT = "process.env.NODE_ENV !== 'production'"

const HAS_OPTIONS_API = "(typeof __VUE_OPTIONS_API__ === 'undefined' || __VUE_OPTIONS_API__)"
const KEEPS_DEVTOOLS = "typeof __VUE_PROD_DEVTOOLS__ !== 'undefined' && __VUE_PROD_DEVTOOLS__"

const entryFile = (name, extension = '.js') => `${COMPILED}/vue/src/${name}${extension}`
const entryFiles = extension => Object.fromEntries(ENTRIES.map(name => [name, entryFile(name, extension)]))

/** Adds files that only forward to others. */
const emit = files => ({
  name: 'emit',
  generateBundle() {
    for (const [fileName, text] of Object.entries(files))
      this.emitFile({ type: 'asset', fileName, source: `${text}\n` })
  },
})

const copyTo = path => ({
  name: 'copy',
  writeBundle({ file }) {
    mkdirSync(dirname(path), { recursive: true })
    copyFileSync(file, path)
  },
})

const mode = value =>
  replace({
    preventAssignment: true,
    values: {
      __DEV__: value,
      __DEVTOOLS__: `(${value} || ${KEEPS_DEVTOOLS})`,
      __OPTIONS_API__: HAS_OPTIONS_API,
      __STANDALONE__: 'false',
    },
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
    ...[...ENTRIES, 'jsx', 'full', 'full-server-renderer'].map(name => `packages/vue/src/${name}.ts`),
  ],
  external: COMPILERS,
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
  // `dist` has Vue's file names. `packages/vue/dist` has ours, in which a build without "full" has no compiler.
  const output = (name, ourName, format, banner) => ({
    file: `dist/vue.${name}${suffix}`,
    format,
    name: 'Vue',
    banner,
    plugins: [
      isProduction ? minify(format === 'es') : renameExports,
      ourName && copyTo(`packages/vue/dist/vue.${ourName}${suffix}`),
    ],
  })
  const flags = replace({
    preventAssignment: true,
    values: {
      __DEV__: String(!isProduction),
      __DEVTOOLS__: String(!isProduction),
      __OPTIONS_API__: 'true',
      __STANDALONE__: 'true',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  const compiler = {
    name: 'compiler',
    resolveId: id => (id === COMPILER ? resolve('node_modules', id, `dist/compiler-dom.esm-browser${suffix}`) : null),
  }
  const licence = readFileSync(`node_modules/${COMPILER}/LICENSE`, 'utf8')
  const banner = `/*! This file includes ${COMPILER}, under the following licence.\n\n${licence}*/`
  const runtime = [output('runtime.global', 'global', 'iife'), output('runtime.esm-browser', 'esm-browser', 'es')]
  const full = [output('global', 'full.global', 'iife', banner), output('esm-browser', null, 'es', banner)]
  return [bundle(entryFile('index'), runtime, [flags]), bundle(entryFile('full'), full, [flags, compiler])]
}

// One file a module, so that a bundler drops whole modules that an application does not use.
// VitePress knows the runtime's modules by the `@vue/` in their paths, and builds a broken page without it.
const forBundlers = bundle(
  { ...entryFiles('.js'), full: entryFile('full') },
  {
    dir: 'dist',
    entryFileNames: ({ name }) => `bundler/${name.includes('/') ? '@vue/' : ''}[name].js`,
    preserveModules: true,
    preserveModulesRoot: COMPILED,
  },
  [
    mode(`(${IS_DEVELOPMENT})`),
    // The manifest's `imports` lead Node to its own build, so that an alias to these brings no second runtime.
    emit({ 'vue.runtime.esm-bundler.js': "export * from '#runtime'", 'vue.esm-bundler.js': "export * from '#full'" }),
  ],
  { external: COMPILERS },
)

// Node itself loads the ES modules, for `require` too. CommonJS is for loaders that cannot, such as Jest.
const forNode = bundle(
  { ...entryFiles('.js'), index: entryFile('full'), 'server-renderer': entryFile('full-server-renderer') },
  Object.entries({ es: 'js', cjs: 'cjs' }).map(([format, extension]) => ({
    dir: 'dist/node',
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/shared.${extension}`,
    // Reading `process.env` is slow in Node, so each chunk does it once.
    intro: `const __DEV__ = ${IS_DEVELOPMENT};`,
  })),
  [mode('__DEV__')],
  { external: COMPILERS },
)

// One set of declarations, so that an augmentation reaches every importer.
const requiredTypes = name =>
  `// @ts-ignore: under "module": "node16", TypeScript does not know that Node can require an ES module.\nexport * from './${name}.js'`

const types = {
  input: { ...entryFiles('.d.ts'), jsx: entryFile('jsx', '.d.ts') },
  output: {
    dir: 'dist',
    entryFileNames: 'types/[name].d.ts',
    chunkFileNames: 'types/chunks/shared.d.ts',
    intro: ({ name }) =>
      `/// <reference lib="esnext.disposable" />${name === 'index' ? "\nimport './older-augmentations.js'" : ''}`,
  },
  plugins: [
    workspace('.d.ts'),
    dts({ respectExternal: true }),
    emit({
      'types/older-augmentations.d.ts': readFileSync('packages/vue/older-augmentations.d.ts', 'utf8'),
      ...Object.fromEntries([...ENTRIES, 'jsx'].map(name => [`types/${name}.d.cts`, requiredTypes(name)])),
      ...Object.fromEntries(
        ['vue', 'vue.esm-browser', 'vue.esm-bundler', 'vue.runtime.esm-bundler'].map(name => [
          `${name}.d.ts`,
          "export * from './types/index.js'",
        ]),
      ),
    }),
  ],
}

// The `vue` package's own module is the browser build, which has the root package's types.
const browserTypes = {
  input: 'dist/vue.d.ts',
  output: { file: 'packages/vue/dist/vue.esm-browser.d.ts', paths: () => '../../../dist/types/index.js' },
  external: ['./types/index.js'],
  makeAbsoluteExternalsRelative: false,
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
    input: 'packages/vue/examples/highlighter.js',
    output: { file: 'packages/vue/examples/dist/highlighter.js', format: 'iife' },
    // The library is CommonJS, which Rollup does not read.
    plugins: [
      {
        name: 'esbuild',
        load: id => buildSync({ entryPoints: [id], bundle: true, format: 'esm', write: false }).outputFiles[0].text,
      },
    ],
  },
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
  browserTypes,
  ...PACKAGES.flatMap(ownModule),
]
