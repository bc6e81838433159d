import { buildSync } from 'esbuild'
import { useBrowser } from '#testing/browser'
import { root } from '#testing/node'

const openPage = useBrowser()

/** The names of the source files that end up in a production bundle of these imports. */
function bundled(names, define = {}) {
  const { metafile, outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from 'vuelo'`, resolveDir: root },
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return {
    code: outputFiles[0].text,
    files: inputs
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([file]) => file)
      .join(),
  }
}

it('leaves hydration, the inspector and patches out of a client-only bundle', () => {
  const unused = /hydrat|inspect|changes/
  expect(bundled('createSSRApp').files).toMatch(unused)
  const { files, code } = bundled('createApp, h, ref, defineAsyncComponent')
  expect([files.match(unused), code.match(/Vuelo warn|HMR/)]).toEqual([null, null])
})

it.each([
  ['', []],
  ['Teleport', ['teleport']],
  ['KeepAlive', ['keepAlive']],
  ['Suspense', ['suspense']],
  ['Transition', ['transition']],
  ['defineCustomElement', ['customElement']],
])('bundles no built-in but the imported %p', (name, folders) => {
  const found = bundled(`createApp, h, vShow, ${name}`).files.match(
    /(teleport|keepAlive|suspense|transition|customElement)(?=\/)/g,
  )
  expect([...new Set(found)]).toEqual(folders)
})

it.each([
  ['the Options API', '__VUE_OPTIONS_API__', /optionMergeStrategies\[|beforeCreate/],
  ['the reports to Devtools', '__VUE_PROD_DEVTOOLS__', /app:init|component:emit|__vueParentComponent/],
])('bundles %s only under %s', (_name, flag, sign) => {
  expect([true, false].map(value => sign.test(bundled('createApp', { [flag]: String(value) }).code))).toEqual([
    true,
    false,
  ])
})

it("imports none of Vue's packages, but for the compiler in the build that has one", () => {
  const packagesIn = entry => {
    const { metafile } = buildSync({
      entryPoints: [entry],
      absWorkingDir: root,
      bundle: true,
      write: false,
      metafile: true,
    })
    return Object.keys(metafile.inputs).flatMap(file => file.match(/(?<=node_modules\/)@vue\/[^/]+/) ?? [])
  }
  expect(['vuelo', 'vuelo/server-renderer', 'vuelo/dist/vue.runtime.esm-bundler.js'].flatMap(packagesIn)).toEqual([])
  expect(packagesIn('vuelo/dist/vue.esm-bundler.js').sort()).toEqual([
    '@vue/compiler-core',
    '@vue/compiler-dom',
    '@vue/shared',
  ])
})

it('bundles only the strategies that are imported', () => {
  expect(bundled('hydrateOnIdle').code.match(/requestIdleCallback|IntersectionObserver|matchMedia/g)).toEqual([
    'requestIdleCallback',
    'requestIdleCallback',
  ])
})

it.each([
  [true, /class mismatch[^]*class="a"[^]*class="b"/],
  [false, /^$/],
])('with the details flag %p, production reports a class mismatch as %p', async (flag, message) => {
  const { code } = bundled('createSSRApp, h', { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: String(flag) })
  const warnings = await (
    await openPage()
  ).evaluate(`(async () => {
    const { createSSRApp, h } = await import(URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: 'text/javascript' })))
    let warnings = ''
    console.warn = console.error = message => (warnings += message)
    document.body.innerHTML = '<p class="a"></p>'
    createSSRApp(() => h('p', { class: 'b' })).mount('body')
    return warnings
  })()`)
  expect(warnings).toMatch(message)
})
