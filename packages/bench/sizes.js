/** Bundles typical imports with esbuild, and fails if one has outgrown its budget. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

const SIGNALS = 'shallowRef, computed, effect'
const ENGINE = 'ref, reactive, computed, effect, effectScope, watch'

const imports = [
  { names: SIGNALS, budget: 4300 },
  { names: ENGINE, budget: 15_100 },
]

function bundledSize(names, module) {
  const [{ contents }] = buildSync({
    stdin: { contents: `export { ${names} } from '${module}'`, resolveDir: import.meta.dirname },
    alias: { 'vuelo/reactivity': join(import.meta.dirname, '../../dist/bundler/reactivity.js') },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles
  return gzipSync(contents, { level: 9 }).length
}

function check(label, size, budget) {
  console.log(`${label}: ${size} bytes gzipped, of ${budget}`)
  if (size > budget) process.exitCode = 1
}

check(
  'vue.runtime.global.prod.js',
  gzipSync(readFileSync(join(import.meta.dirname, '../../dist/vue.runtime.global.prod.js')), { level: 9 }).length,
  64_700,
)
for (const { names, budget } of imports) check(names, bundledSize(names, 'vuelo/reactivity'), budget)
