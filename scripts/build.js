/** Builds everything afresh, so that no file of an earlier build is published. */
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './run.js'

const rollup = join(root, 'node_modules/rollup/dist/bin/rollup')
// As `prepare`, this runs after npm has installed the tools for a git install, but not for `npm pack` in a new clone.
if (!existsSync(rollup)) await import('./setup.js')

const packages = readdirSync(join(root, 'packages'), { withFileTypes: true }).filter(entry => entry.isDirectory())
for (const folder of ['.cache/compiled', 'dist', ...packages.map(({ name }) => `packages/${name}/dist`)]) {
  rmSync(join(root, folder), { recursive: true, force: true })
}
run(process.execPath, [rollup, '--config', '--silent'])
