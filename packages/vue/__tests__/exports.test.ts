import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root, runNode } from '#testing/node'
import listed from './exports.json'

it.each(Object.keys(listed))('%s exports exactly the listed values and types', entry => {
  const values = JSON.parse(runNode(`console.log(JSON.stringify(Object.keys(await import('${entry}'))))`))
  const file = join(root, `dist/types/${entry.split('/')[1] ?? 'index'}.d.ts`)
  const program = ts.createProgram([file], { types: [] })
  const checker = program.getTypeChecker()
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }) => name)
  expect({ values, types: names.filter(name => !values.includes(name)).sort() }).toEqual(listed[entry])
})

it('names no private package in the published files', () => {
  const files = readdirSync(join(root, 'dist'), { recursive: true }).filter(file => /\.(js|ts)$/.test(file))
  expect(files.length).toBeGreaterThan(50)
  expect(files.filter(file => readFileSync(join(root, 'dist', file), 'utf8').includes('@vuelo/'))).toEqual([])
})
