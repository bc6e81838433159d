import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

const run = (script, ...args) =>
  spawnSync(process.execPath, [join(__dirname, '..', script), ...args], { encoding: 'utf8' })

it('runs a workload of each suite, on which the contenders agree', () => {
  const { stdout, status } = run(
    'run.js',
    'diamond',
    'state sort in Node',
    'many ticks',
    'memory watcher',
    '--rounds=1',
    '--time=1',
    '--mixed',
  )
  expect([status, stdout.match(/^### \w+/gm)]).toEqual([0, ['### state', '### watch', '### memory', '### graph']])
})

it.each(['templates', 'lists'])('gets the same page from Vuelo, Vue and Vapor in the %s suite', suite => {
  const { stdout, status } = run('run.js', `^${suite} 1,000 components`, '--rounds=1', '--visits=1', '--scale=0.02')

  expect([status, stdout.match(/^\| 1,000 components: /gm)?.length]).toEqual([0, 24])
})

it("measures a row's memory and the time of its edit", () => {
  const { stdout, status } = run('rowCosts.js', '--scale=0.01', '--time=1')

  expect([status, stdout.match(/^\| \w+ \| [^|]+ \| -?\d+ B( \| [\d.]+ [µm]s){2} \|$/gm)?.length]).toEqual([0, 8])
})

it('measures an edit and its undo, which must take effect for every contender', () => {
  const { stdout, status } = run('historyCosts.js', '--scale=0.01', '--time=1', '--rounds=1')

  expect([status, stdout.match(/^\| [^|]+ \| [\d,]+ \| [\d.,]+ [µm]s \| [\d.,]+ \| -?\d+ B \|/gm)?.length]).toEqual([
    0, 8,
  ])
})

it('says so when a filter matches nothing', () => {
  expect(run('run.js', 'nonesuch').stderr).toMatch(/No workload matches/)
})

it('keeps the bundles within their budgets', () => {
  const { stdout, status } = run('sizes.js')
  expect({ stdout, status }).toEqual({ stdout: expect.stringContaining('gzipped'), status: 0 })
})
