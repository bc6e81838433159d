/** Installs the workspace from the lockfile, unless the manifests are as they were at the last install. */
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './run.js'

const PNPM = 'pnpm@10.34.10'

const packages = readdirSync(join(root, 'packages')).map(name => `packages/${name}/package.json`)
const hash = createHash('sha256').update(PNPM)
for (const file of ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', ...packages]) {
  if (existsSync(join(root, file))) hash.update(readFileSync(join(root, file)))
}
const fingerprint = hash.digest('hex')
const stamp = join(root, 'node_modules/.setup-stamp')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== fingerprint) {
  // Without --ignore-scripts the root's `prepare` would build, and the caller would then build again.
  run('npx', ['--yes', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'])
  writeFileSync(stamp, fingerprint)
}
