import { runNode } from '#testing/node'

it('has ESLint refuse an import that goes against the order of folders or packages', () => {
  const imports = [
    ['runtime-core/src/vnode/any.ts', '../component/instance', 1],
    ['runtime-core/src/vnode/any.ts', '../renderer/renderer', 1],
    ['runtime-core/src/renderer/any.ts', '../builtins/teleport/teleport', 1],
    ['runtime-core/src/scheduler.ts', './app', 1],
    ['reactivity/src/proxy/any.ts', '@vuelo/runtime-core', 1],
    ['runtime-core/src/renderer/any.ts', '../vnode/vnode', 0],
  ]
  const program = `
    import { ESLint } from 'eslint'
    const eslint = new ESLint()
    for (const [file, source] of ${JSON.stringify(imports)}) {
      const [{ errorCount }] = await eslint.lintText("import '" + source + "'", { filePath: 'packages/' + file })
      console.log(errorCount)
    }`
  expect(runNode(program).trim().split('\n').map(Number)).toEqual(imports.map(([, , errors]) => errors))
})
