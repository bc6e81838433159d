import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

export const root = join(__dirname, '..')

/** Runs an ES module in a Node of its own, where `vuelo` is the built package, and returns what it prints. */
export function runNode(program, env = {}, cwd = root) {
  return execFileSync(process.execPath, ['--input-type=module'], {
    input: program,
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: 'pipe',
  })
}
