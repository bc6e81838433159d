import { readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { root, runNode } from '#testing/node'
import { folder } from './support'

const vue = realpathSync(join(folder, 'node_modules/vue'))
const core = dirname(createRequire(join(vue, '../@vue/runtime-dom/')).resolve('@vue/runtime-core/package.json'))
const ours = name => join(root, `dist/types/${name}.d.ts`)

const PATHS = {
  Vue: { '@vue/runtime-core': [core] },
  Vuelo: { '@vue/runtime-core': [core], vue: [ours('index')], 'vue/*': [ours('*')] },
}

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  jsxImportSource: 'vue',
  types: [],
}

describe.each(Object.keys(PATHS))('on %s', runtime => {
  it.each(['app', 'libraries', 'olderLibrary'])('the right uses in %s.tsx compile, and the wrong ones do not', name => {
    const options = { ...OPTIONS, paths: PATHS[runtime] }
    const program = ts.createProgram([join(folder, `scenarios/types/${name}.tsx`)], options)
    expect(!!program.getSourceFile(ours('index'))).toBe(runtime === 'Vuelo')
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe('')
  })
})

const REQUIRE = "const require = process.getBuiltinModule('module').createRequire(process.cwd() + '/');"
const MIGRATION_BUILD = ['CompatVue', 'DeprecationTypes', 'LegacyConfig', 'compatUtils', 'resolveFilter']
/** Vue declares these under one name and exports them under another. */
const RENAMED = ['compileToFunction', 'createBaseVNode', 'renderVNode']

describe.each([
  ['', join(vue, 'dist/vue.d.ts'), ours('index')],
  ['/server-renderer', join(vue, 'server-renderer/index.d.ts'), ours('server-renderer')],
])('vuelo%s', (subpath, ...files) => {
  const program = ts.createProgram(files, OPTIONS)
  const checker = program.getTypeChecker()
  const [theirTypes, ourTypes] = files.map(file => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    return new Map(
      symbols.map(each => [each.name, each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each]),
    )
  })
  const wanted = [...theirTypes.keys()].filter(name => ![...MIGRATION_BUILD, ...RENAMED].includes(name))

  it("exports Vue's values", () => {
    const [theirs, own] = ['vue', 'vuelo'].map(name =>
      JSON.parse(runNode(`${REQUIRE} console.log(JSON.stringify(Object.keys(require('${name}${subpath}'))))`)),
    )
    expect(theirs.length).toBeGreaterThan(20)
    expect(theirs.filter(name => !own.includes(name) && !MIGRATION_BUILD.includes(name))).toEqual([])
  })

  it("declares Vue's types, each of which takes as many and as few arguments", () => {
    const range = symbol => {
      const parameters = symbol?.declarations.find(node => !ts.isFunctionDeclaration(node))?.typeParameters ?? []
      return [parameters.filter(each => !each.default).length, parameters.length]
    }
    const differs = name => {
      const [[least, most], [ourLeast, ourMost]] = [range(theirTypes.get(name)), range(ourTypes.get(name))]
      return !ourTypes.has(name) || ourLeast > least || ourMost < most
    }
    expect(wanted.length).toBeGreaterThan(20)
    expect(wanted.filter(differs)).toEqual([])
  })

  if (subpath) return

  it('takes what Vue takes for each attribute of each element, and nothing of another kind', () => {
    const membersOf = symbol =>
      new Map(
        checker
          .getDeclaredTypeOfSymbol(symbol)
          .getProperties()
          .map(each => [each.name, checker.getTypeOfSymbol(each)]),
      )
    const [theirTags, ourTags] = [theirTypes, ourTypes].map(types => membersOf(types.get('IntrinsicElementAttributes')))
    const kinds = [checker.getStringType(), checker.getNumberType(), checker.getBooleanType()]
    const problems = new Set()
    for (const [tag, attributes] of theirTags) {
      for (const attribute of attributes.getProperties()) {
        const own = ourTags.get(tag)?.getProperty(attribute.name)
        const [theirs, mine] = [attribute, own].map(each => each && checker.getTypeOfSymbol(each))
        const takesTheirs = mine && (attribute.name === 'style' || checker.isTypeAssignableTo(theirs, mine))
        if (
          !takesTheirs ||
          kinds.some(kind => checker.isTypeAssignableTo(kind, mine) !== checker.isTypeAssignableTo(kind, theirs))
        )
          problems.add(attribute.name)
      }
    }
    expect(theirTags.size).toBeGreaterThan(150)
    expect([...problems]).toEqual([])
  })
})

it("has the version that it exports, and Vue's subpaths and files", () => {
  const [theirs, own] = [vue, root].map(path => JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')))
  expect(runNode("console.log((await import('vuelo')).version)").trim()).toBe(own.version)
  expect(Object.keys(own.exports)).toEqual(expect.arrayContaining(Object.keys(theirs.exports)))
  const scripts = ts.sys.readDirectory(join(vue, 'dist'), ['.js']).map(file => file.split('/').pop())
  const resolved = scripts.map(name => `require.resolve('vuelo/dist/${name}')`)
  expect(runNode(`${REQUIRE} console.log([${resolved}].length)`).trim()).toBe('12')
})
