import { join } from 'node:path'
import * as vue from '@vue/reactivity'
import ts from 'typescript'
import { root, runNode } from '#testing/node'
import { folder } from './support'

const ADDITIONS = [
  'DependencyCollection',
  'applyPatches',
  'batch',
  'diffSnapshots',
  'getDependents',
  'inspectGraph',
  'snapshot',
  'untrack',
  'useHistory',
  'watchPatches',
]
const vueValues = Object.keys(vue).filter(name => name !== 'default')

it('exports the values of @vue/reactivity, with the same enums, and only the documented additions', () => {
  const ours = JSON.parse(
    runNode(`
    import * as all from 'vuelo/reactivity'
    console.log(JSON.stringify(Object.entries(all).map(([name, value]) => [name, typeof value === 'object' ? value : typeof value])))`),
  )
  const theirs = vueValues.map(name => [name, typeof vue[name] === 'object' ? vue[name] : typeof vue[name]])
  expect(theirs).toHaveLength(50)
  expect(Object.fromEntries(ours)).toEqual(
    Object.fromEntries([...theirs, ...ADDITIONS.map(name => [name, 'function'])]),
  )
})

it('exports every type name of @vue/reactivity', () => {
  const files = [
    join(root, 'dist/types/reactivity.d.ts'),
    join(folder, 'node_modules/@vue/reactivity/dist/reactivity.d.ts'),
  ]
  const program = ts.createProgram(files, { types: [] })
  const checker = program.getTypeChecker()
  // A declaration file also lists what it merely declares.
  const isExported = ({ declarations: [node] }) =>
    ts.isExportSpecifier(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export
  const [ours, theirs] = files.map(file =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .filter(isExported)
      .map(({ name }) => name),
  )
  expect(theirs.length).toBeGreaterThan(80)
  expect(theirs.filter(name => !ours.includes(name))).toEqual([])
})
