/**
 * Installs Vuelo into an empty project, as a user would, and runs programs against it.
 * It installs a tarball of the current build, or with `--git` the last commit.
 */
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root, run } from './run.js'

const project = mkdtempSync(join(tmpdir(), 'vuelo-user-'))
process.on('exit', () => rmSync(project, { recursive: true, force: true }))

const SUBPATHS = ['reactivity', 'server-renderer', 'jsx-runtime', 'jsx-dev-runtime', 'compiler-sfc']

function packAndLint() {
  execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', project], {
    cwd: root,
    stdio: 'pipe',
    shell: process.platform === 'win32',
  })
  const tarball = join(project, readdirSync(project)[0])
  run('npx', ['publint', '--strict', tarball])
  // On purpose, Node requires the ES modules, and a CommonJS file's types are those of the ES modules.
  run('npx', [
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--format',
    'ascii',
    '--no-summary',
    '--entrypoints',
    '.',
    ...SUBPATHS,
  ])
  return tarball
}

const source = process.argv.includes('--git') ? `git+${pathToFileURL(root)}` : packAndLint()
writeFileSync(join(project, 'package.json'), '{ "private": true }')
cpSync(join(import.meta.dirname, 'package-check'), project, { recursive: true })
run('npm', ['install', '--no-audit', '--no-fund', source], { cwd: project })

const files = readdirSync(join(project, 'node_modules/vuelo'), { recursive: true })
assert.deepEqual(
  files.filter(file => /__tests__|bench|examples|ecosystem/.test(file)),
  [],
)
assert(!readdirSync(join(project, 'node_modules')).includes('vue'))

run(process.execPath, ['program.mjs'], { cwd: project })
for (const [module, resolution] of [
  ['esnext', 'bundler'],
  ['nodenext', 'nodenext'],
  ['node16', 'node16'],
]) {
  const options = ['--strict', '--noEmit', '--target', 'es2022', '--module', module, '--moduleResolution', resolution]
  run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...options, 'imported.mts', 'required.cts'], {
    cwd: project,
  })
}
console.log('The installed package works.')
