import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { root } from './node'

const made = []
afterAll(() => made.forEach(folder => rmSync(folder, { recursive: true, force: true })), 300_000)

/** An empty folder outside the checkout, until the test file ends. */
export function createFolder() {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), 'vuelo-'))))
  return made.at(-1)
}

/** A project outside the checkout with these files, in which `vuelo` and the named libraries are installed. */
export function createProject(files, libraries = []) {
  const folder = createFolder()
  const place = name => (mkdirSync(dirname(join(folder, name)), { recursive: true }), join(folder, name))
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    writeFileSync(place(name), text)
  symlinkSync(root, place('node_modules/vuelo'), 'junction')
  for (const name of libraries)
    symlinkSync(join(root, 'packages/ecosystem/node_modules', name), place(`node_modules/${name}`), 'junction')
  return folder
}
