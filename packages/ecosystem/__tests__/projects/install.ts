/** Sets a folder of `projects` up as its owner would: outside the checkout, and switched by the manual's command. */
import { spawn, spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { sampleNamed } from '#testing/docs'
import { root } from '#testing/node'
import { createFolder } from '#testing/project'
import { folder } from '../support'

const VERSIONS = { pnpm: '10.34.10', yarn: '1.22.22' }

export const MANAGERS = (process.env.MANAGERS ?? 'npm,pnpm,yarn').split(',')
export const INSTALL_TIME = 900_000

// What jest and `npm run` have set would change how the project's own tools behave.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_ENV|JEST_|npm_(?!config_(registry|cache)))/.test(name),
)

export function createApp(name, manager) {
  const [path, tools] = [createFolder(), createFolder()]
  const bins = [path, tools].map(each => join(each, 'node_modules/.bin'))
  const env = { ...Object.fromEntries(inherited), PATH: [...bins, process.env.PATH].join(delimiter), NO_COLOR: '1' }
  const servers = []

  function attempt(command, cwd = path) {
    const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' })
    return { status, output: stdout + stderr }
  }

  function run(command, cwd) {
    const { status, output } = attempt(command, cwd)
    if (status !== 0) throw new Error(`${command} failed:\n${output}`)
    return output
  }

  cpSync(join(folder, 'projects', name), path, { recursive: true })
  if (manager !== 'npm') run(`npm install --prefix . ${manager}@${VERSIONS[manager]}`, tools)
  // Yarn has a registry of its own, and alone refuses a package that asks for a newer Node.
  Object.assign(env, { YARN_REGISTRY: run('npm config get registry').trim(), YARN_IGNORE_ENGINES: 'true' })
  // For a week, pnpm keeps packages that nothing links to. They would be counted as runtimes.
  if (manager === 'pnpm') writeFileSync(join(path, '.npmrc'), 'modules-cache-max-age=0\n')

  return {
    path,
    run,
    attempt,

    switchToVuelo() {
      run(`npm pack --ignore-scripts --pack-destination "${path}"`, root)
      run(sampleNamed(`switch-${manager}`))
    },

    /** The real names of all the installed packages that are `vue` to someone. */
    runtimes() {
      const modules = join(path, 'node_modules')
      const files = readdirSync(modules, { recursive: true, withFileTypes: true })
        .filter(({ name, parentPath }) => name === 'package.json' && /node_modules[\\/]vue(lo)?$/.test(parentPath))
        .map(({ name, parentPath }) => join(parentPath, name))
      return [...new Set(files.map(file => JSON.parse(readFileSync(file, 'utf8')).name))]
    },

    /** Starts the server that `commandFor(port)` names, and gives its address and what it has printed. */
    async serve(commandFor) {
      const port = await freePort()
      const options = { cwd: path, env: { ...env, PORT: port, HOST: 'localhost' }, shell: true, detached: true }
      const child = spawn(commandFor(port), options)
      const server = { address: `http://localhost:${port}/`, output: '' }
      servers.push(child)
      for (const stream of [child.stdout, child.stderr]) stream.on('data', data => (server.output += data))
      while (!(await fetch(server.address).catch(() => undefined))?.ok) {
        if (child.exitCode !== null) throw new Error(server.output)
        await sleep(200)
      }
      return server
    },

    stopServers() {
      for (const child of servers.splice(0)) if (child.exitCode === null) process.kill(-child.pid)
    },
  }
}

function freePort() {
  return new Promise(resolve => {
    const server = createServer().listen(0, 'localhost', () => {
      const { port } = server.address()
      server.close(() => resolve(port))
    })
  })
}
