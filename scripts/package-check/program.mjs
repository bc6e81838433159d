import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { runInNewContext } from 'node:vm'
import { createSSRApp, h, nextTick, watch } from 'vuelo'

const require = createRequire(import.meta.url)

for (const entry of ['vuelo', 'vuelo/reactivity', 'vuelo/server-renderer', 'vuelo/jsx-runtime']) {
  assert.deepEqual({ ...require(entry) }, { ...(await import(entry)) })
}

const count = require('vuelo/reactivity').ref(0)
const seen = []
watch(count, value => seen.push(value))
count.value++
await nextTick()
assert.deepEqual(seen, [1])

const html = await require('vuelo/server-renderer').renderToString(createSSRApp(() => h('p', count.value)))
assert.equal(html, '<p>1</p>')

assert.equal(require('vuelo/compiler-sfc').parse, (await import('vuelo/compiler-sfc')).parse)

for (const build of ['global', 'global.prod', 'full.global', 'full.global.prod']) {
  const code = readFileSync(require.resolve(`vuelo/dist/vue.${build}.js`), 'utf8')
  assert.equal(runInNewContext(`${code}; Vue.ref(2).value`), 2)
}
