/** `npm run bench [filter] -- [options]`. The options are described in docs/performance.md. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { format, resolveConfig } from 'prettier'
import { contenders } from './contenders.js'
import { browserHost, nodeHost } from './hosts.js'
import { CONTROL, OURS } from './names.js'
import { chart, details, overview, summarise } from './report.js'
import { templateModule } from './templates.js'
import { suites } from './suites/index.js'
import { measureInTurns } from './turns.js'
import { measureVisits } from './visits.js'

const flag = { type: 'boolean' }
const number = fallback => ({ type: 'string', default: String(fallback) })
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: number(3),
    time: number(250),
    visits: number(10),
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
const settings = {
  scale: Number(options.scale),
  time: Number(options.time),
  visits: Number(options.visits),
  dev: options.dev,
}

function casesOf([suite, { workloads, extras, pages = {}, hosts }]) {
  const steps = Object.entries(pages).flatMap(([page, { steps }]) =>
    Object.keys(steps).map(step => ({ name: `${page}: ${step}`, page, step })),
  )
  const all = [...steps, ...Object.keys({ ...workloads, ...extras }).map(name => ({ name }))]
  const chosen = options.browser && hosts?.length !== 1 ? ['Chromium'] : (hosts ?? ['Node'])
  return chosen.flatMap(host => all.map(each => ({ ...each, suite, host, samples: {}, totals: {} })))
}

const cases = Object.entries(suites)
  .flatMap(casesOf)
  .filter(({ suite, name, host }) => filter.test(`${suite} ${name} in ${host}`))
if (cases.length === 0)
  throw new Error(`No workload matches ${filter}. The suites are ${Object.keys(suites).join(', ')}.`)

function contendersFor({ suite, name }) {
  const { subjects = [OURS], peers, beside = [], floor } = suites[suite]
  const others = [...peers, ...beside, ...(floor?.workloads.includes(name) ? [floor.name] : [])]
  return [...subjects, CONTROL, ...others.filter(other => new RegExp(options.only ?? '').test(other))]
}

/** The cases with one key share a process or page. */
function keyOf({ suite, name, page, host }) {
  const { usesTemplates } = suites[suite]
  // In Chromium the engine's workloads always share a page, as an app's code does.
  const isShared = options.mixed || (host === 'Chromium' && !usesTemplates)
  return `${page ? `${suite}, ${page}` : !isShared ? `${suite}, ${name}` : usesTemplates ? suite : 'the engine'} in ${host}`
}

const groups = new Map()
for (const each of cases) groups.set(keyOf(each), [...(groups.get(keyOf(each)) ?? []), each])

const hosts = {
  Node: nodeHost(options),
  Chromium: cases.some(({ host }) => host === 'Chromium') && (await browserHost(options)),
}

async function measure(group) {
  const [{ suite, page, host }] = group
  const names = [...new Set(group.flatMap(contendersFor))]
  if (page) {
    const { pages, config } = suites[suite]
    const results = await measureVisits(hosts[host], names, pages[page], { ...settings, config })
    for (const each of group) for (const name of names) record(each, name, results[name][each.step])
    return
  }
  const runners = []
  try {
    for (const name of names) {
      const source = suites[suite].usesTemplates ? templateModule(name, host, options) : sources[name]
      runners.push([name, await hosts[host].start(name, source)])
    }
    for (const each of group) {
      const own = runners.filter(([name]) => contendersFor(each).includes(name))
      for (const [name, result] of Object.entries(await measureInTurns(own, each, settings))) record(each, name, result)
    }
  } finally {
    for (const [, runner] of runners) await runner.close()
  }
}

function record(each, contender, { value, total, checksum }) {
  each.checksum ??= checksum
  if (checksum === undefined || checksum !== each.checksum) {
    throw new Error(`${contender} gives ${checksum} for "${each.name}", where the others give ${each.checksum}.`)
  }
  each.samples[contender] = [...(each.samples[contender] ?? []), value]
  if (total) each.totals[contender] = (each.totals[contender] ?? 0) + total
}

try {
  for (let round = 1; round <= Number(options.rounds); round++) {
    for (const [key, group] of groups) {
      console.error(`round ${round} of ${options.rounds}: ${key}`)
      await measure(group)
    }
  }
} finally {
  await hosts.Chromium.close?.()
}

const summaries = summarise(cases)
console.log(`\n${summaries.map(details).join('\n\n')}\n\n${overview(summaries)}`)
// The docs show the standard run only.
if (process.argv.length === 2) await publish(overview(summaries), chart(summaries))

async function publish(table, svg) {
  const docs = join(import.meta.dirname, '../../docs')
  const filepath = join(docs, 'performance.md')
  const page = readFileSync(filepath, 'utf8').replace(
    /(?<=<!-- results -->)[^]*(?=<!-- end of results -->)/,
    `\n\n${table}\n\n`,
  )
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }))
  writeFileSync(join(docs, 'benchmark.svg'), svg)
}
