/** Builds everything afresh, so that no file of an earlier build is published. */
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './run.js'

const packages = readdirSync(join(root, 'packages'), { withFileTypes: true }).filter(entry => entry.isDirectory())
for (const folder of ['.cache/compiled', 'dist', ...packages.map(({ name }) => `packages/${name}/dist`)]) {
  rmSync(join(root, folder), { recursive: true, force: true })
}
run(process.execPath, ['node_modules/rollup/dist/bin/rollup', '--config', '--silent'])
