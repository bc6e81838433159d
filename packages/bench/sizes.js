/** Bundles typical imports with esbuild, beside Vue 3.5's, and fails if one has outgrown its budget. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { buildFlags, distFile } from './bundling.js'

const APP = 'createApp, h, ref'
const BUILT_INS = 'Teleport, KeepAlive, Suspense, Transition, TransitionGroup'

const imports = [
  { names: 'shallowRef, computed, effect', isEngine: true, budget: 5450 },
  { names: 'ref, reactive, computed, effect, effectScope, watch', isEngine: true, budget: 18_400 },
  { names: APP, budget: 47_200 },
  { names: `${APP}, renderList, withCtx`, budget: 52_000 },
  { names: `${APP}, reactive, computed, watch, vModelText, ${BUILT_INS}`, budget: 60_900 },
]

const theirs = file => createRequire(import.meta.url).resolve(file)
const gzipped = contents => gzipSync(contents, { level: 9 }).length

function bundledSize(names, module) {
  const [{ contents }] = buildSync({
    stdin: { contents: `export { ${names} } from ${JSON.stringify(module)}`, resolveDir: import.meta.dirname },
    define: buildFlags(false),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles
  return gzipped(contents)
}

function check(label, size, vueSize, budget) {
  console.log(`${label}: ${size} bytes gzipped, of ${budget}; ${(size / vueSize).toFixed(2)} times Vue's ${vueSize}`)
  if (size > budget) process.exitCode = 1
}

for (const { names, isEngine, budget } of imports) {
  const size = bundledSize(names, distFile(isEngine ? 'bundler/reactivity.js' : 'bundler/index.js'))
  check(names, size, bundledSize(names, isEngine ? '@vue/reactivity' : 'vue'), budget)
}

const GLOBAL = 'vue.runtime.global.prod.js'
check(GLOBAL, gzipped(readFileSync(distFile(GLOBAL))), gzipped(readFileSync(theirs(`vue/dist/${GLOBAL}`))), 95_400)
