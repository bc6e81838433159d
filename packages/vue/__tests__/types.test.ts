import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '#testing/node'

const folder = join(__dirname, 'types')

it.each([
  ['bundler', { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler }],
  ['nodenext', { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext }],
])('the built declarations infer what users expect, under %s', (_name, resolution) => {
  const files = readdirSync(folder).map(file => join(folder, file))
  const options = {
    ...resolution,
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    types: [],
    paths: { vuelo: [join(root, 'dist/types/index.d.ts')], 'vuelo/*': [join(root, 'dist/types/*.d.ts')] },
  }
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(files, options))
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('')
})
