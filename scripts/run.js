/** Runs commands from the project's root. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '..')

/** Shows the command's output, and ends this process if the command fails. */
export function run(command, args, options) {
  // On Windows npx is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}
