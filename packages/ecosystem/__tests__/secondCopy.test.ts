import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { useBrowser } from '#testing/browser'
import { root, runNode } from '#testing/node'
import { createProject } from '#testing/project'

const openPage = useBrowser()

const project = createProject({}, ['vue', '@vue/reactivity', '@vue/server-renderer'])
for (const name of ['package.json', 'dist'])
  cpSync(join(root, name), join(project, 'node_modules/other-vuelo', name), { recursive: true })

const TWO_APPS = 'createApp({}); createApp({})'
const USES_REF = "import { ref } from '@vue/reactivity'; const foreign = ref(0)"

const PROGRAMS = [
  ['Vue beside it', `import { version } from 'vue'; version.at(); ${TWO_APPS}`, /^Vue is loaded beside/],
  ["its templates in Vue's hands", "import { version } from 'vue'; version.at(); openBlock()", /^Vue is loaded beside/],
  [
    'a second Vuelo',
    `import { effect } from 'other-vuelo/reactivity'; effect(() => {}); ${TWO_APPS}`,
    /^Vuelo is loaded twice/,
  ],
  [
    "a watcher of Vue's ref",
    `${USES_REF}; watch(foreign, () => {}); watch([foreign], () => {})`,
    /^A ref of Vue's engine/,
  ],
]

const withImports = program => `import { createApp, openBlock, watch } from 'vuelo'\n${program}`

function warningsInNode(program, mode) {
  const listen = 'data:text/javascript,console.warn=console.log'
  return runNode(`import '${listen}'\n${withImports(program)}`, { NODE_ENV: mode }, project)
    .split('\n')
    .filter(Boolean)
}

async function warningsInPage(program, mode) {
  const { outputFiles } = await build({
    stdin: { contents: withImports(program), resolveDir: project },
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  })
  const warnings = []
  const page = await openPage('about:blank', { onWarning: text => warnings.push(text) })
  await page.addScriptTag({ content: outputFiles[0].text })
  await page.evaluate('0')
  return warnings
}

describe.each([
  ['Node', warningsInNode],
  ['a page', warningsInPage],
])('in %s', (_place, warningsOf) => {
  it.each(PROGRAMS)('development warns once of %s, and names the fix', async (_name, program, finding) => {
    const warnings = await warningsOf(program, 'development')
    expect(warnings).toEqual([expect.stringContaining('add an override for "vue"')])
    expect(warnings[0].replace('[Vuelo warn] ', '')).toMatch(finding)
    expect(await warningsOf(program, 'production')).toEqual([])
  })

  it('says nothing of the server renderer that Vue Test Utils loads', async () => {
    const program = `import { renderToString } from '@vue/server-renderer'; globalThis.kept = renderToString; ${TWO_APPS}`
    expect(await warningsOf(program, 'development')).toEqual([])
  })
})

it("warns of Vue's ref among a component's bindings", () => {
  const program = `${USES_REF}
    import { renderToString } from 'vuelo/server-renderer'
    await renderToString(createApp({ setup: () => ({ foreign }), template: '<p />' }))`
  expect(warningsInNode(program, 'development')).toEqual([expect.stringContaining("A ref of Vue's engine")])
})

it('says nothing when a test runner loads one copy afresh', () => {
  const program = `const require = process.getBuiltinModule('module').createRequire(process.cwd() + '/')
    console.warn = console.log
    for (let round = 0; round < 2; round++) {
      require('./node_modules/vuelo/dist/node/reactivity.cjs')
      for (const file in require.cache) delete require.cache[file]
    }`
  expect(runNode(program, {}, project)).toBe('')
})
