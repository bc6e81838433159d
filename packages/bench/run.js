/** `npm run bench [filter] -- [options]`. The options are described in docs/performance.md. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { format, resolveConfig } from 'prettier'
import { contenders, CONTROL, OURS } from './contenders.js'
import { browserHost, nodeHost } from './hosts.js'
import { chart, summarise, table } from './report.js'
import { templateModule } from './templates.js'
import { suites } from './suites/index.js'

const flag = { type: 'boolean' }
const number = fallback => ({ type: 'string', default: String(fallback) })
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: number(3),
    time: number(100),
    scale: number(1),
    mixed: flag,
    browser: flag,
    dev: flag,
    unbundled: flag,
    only: { type: 'string' },
  },
})
const filter = new RegExp(positionals.join('|'), 'i')
const sources = contenders(options)
const settings = { scale: Number(options.scale), time: Number(options.time) }

const cases = Object.entries(suites)
  .flatMap(([suite, { workloads, extras }]) =>
    Object.keys({ ...workloads, ...extras }).map(name => ({ suite, name, samples: {}, layouts: {} })),
  )
  .filter(({ suite, name }) => filter.test(`${suite} ${name}`))
if (cases.length === 0)
  throw new Error(`No workload matches ${filter}. The suites are ${Object.keys(suites).join(', ')}.`)

function takesPart(contender, { suite, name }) {
  const { peers, floor } = suites[suite]
  if (contender === OURS || contender === CONTROL) return true
  if (options.only && !new RegExp(options.only).test(contender)) return false
  return peers.includes(contender) || (contender === floor?.name && floor.workloads.includes(name))
}

const needsBrowser = ({ suite }) =>
  suites[suite].moduleFor ? suites[suite].moduleFor === 'browser' : !!options.browser
// A suite with a module of its own cannot share a process with the others.
const mixedGroups = () => [
  cases.filter(({ suite }) => !suites[suite].moduleFor),
  ...Object.keys(suites)
    .filter(suite => suites[suite].moduleFor)
    .map(suite => cases.filter(each => each.suite === suite)),
]
const groups = options.mixed ? mixedGroups() : cases.map(each => [each])
const hosts = { node: nodeHost(options), browser: cases.some(needsBrowser) && (await browserHost(options)) }

function record(each, contender, { value, layout, checksum }) {
  if (layout !== undefined) each.layouts[contender] = Math.min(layout, each.layouts[contender] ?? Infinity)
  each.checksum ??= checksum
  if (checksum === undefined || checksum !== each.checksum) {
    throw new Error(`${contender} gives ${checksum} for "${each.name}", where the others give ${each.checksum}.`)
  }
  each.samples[contender] = [...(each.samples[contender] ?? []), value]
}

try {
  for (let round = 1; round <= Number(options.rounds); round++) {
    // Alternating the order keeps a drift in the machine's speed from favouring anyone.
    const order = round % 2 ? Object.keys(sources) : Object.keys(sources).reverse()
    for (const group of groups.filter(group => group.length > 0)) {
      console.error(
        `round ${round} of ${options.rounds}: ${group.length > 1 ? `${group.length} workloads` : `${group[0].suite}, ${group[0].name}`}`,
      )
      for (const contender of order) {
        const own = group.filter(each => takesPart(contender, each))
        if (own.length === 0) continue
        const host = needsBrowser(own[0]) ? hosts.browser : hosts.node
        const source = suites[own[0].suite].moduleFor
          ? templateModule(contender, suites[own[0].suite].moduleFor, options)
          : sources[contender]
        const results = await host.run(
          contender,
          source,
          own.map(({ suite, name }) => ({ suite, name })),
          settings,
        )
        own.forEach((each, index) => record(each, contender, results[index]))
      }
    }
  }
} finally {
  await hosts.browser?.close?.()
}

const summaries = summarise(cases)
const tables = summaries.map(table).join('\n\n')
console.log(`\n${tables}`)
// The docs show the standard run only.
if (process.argv.length === 2) await publish(tables, chart(summaries))

async function publish(tables, svg) {
  const docs = join(import.meta.dirname, '../../docs')
  const filepath = join(docs, 'performance.md')
  const page = readFileSync(filepath, 'utf8').replace(
    /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/,
    `\n\n${tables}\n\n`,
  )
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }))
  writeFileSync(join(docs, 'benchmark.svg'), svg)
}
