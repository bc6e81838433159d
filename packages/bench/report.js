/** Turns samples into ratios, Markdown tables and a chart. A ratio above 1 means that Vuelo is ahead. */
import { CONTROL, OURS } from './names.js'
import { suites } from './suites/index.js'

/** So that one huge win cannot carry a mean. */
const CAP = 20

const average = rounds => rounds.reduce((sum, value) => sum + value) / rounds.length

const geometricMean = (ratios, cap = CAP) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(Math.min(ratio, cap)), 0) / ratios.length)

export const digits = value =>
  Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString('en', { maximumFractionDigits: 4 })

export const amount = (value, unit) =>
  unit === 'bytes' ? `${Math.round(value)} B` : value < 1 ? `${digits(value * 1000)} µs` : `${digits(value)} ms`

export const markdown = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n')

function compare({ suite, name, samples, totals }, subject) {
  const ours = average(samples[subject])
  const peers = suites[suite].peers.filter(peer => samples[peer])
  const ratioTo = other => average(samples[other]) / ours
  const [best = CONTROL] = peers.sort((a, b) => ratioTo(a) - ratioTo(b))
  const byRound = samples[best].map((value, round) => value / samples[subject][round])
  return {
    name,
    samples,
    ours,
    ratioTo,
    ratio: ratioTo(best),
    withLayout: totals[best] / totals[subject],
    low: Math.min(...byRound),
    high: Math.max(...byRound),
  }
}

/** One summary for each suite, host and contender under test. */
export function summarise(cases) {
  return Object.entries(suites).flatMap(([suite, { title, hosts = [], subjects = [OURS], beside = [], extras = {} }]) =>
    ['Node', 'Chromium'].flatMap(host =>
      [...subjects, ...beside].flatMap(subject => {
        const rows = cases
          .filter(each => each.suite === suite && each.host === host && each.samples[subject])
          .map(each => compare(each, subject))
        if (rows.length === 0) return []
        const counted = rows.some(({ name }) => !extras[name]) ? rows.filter(({ name }) => !extras[name]) : rows
        return {
          suite,
          subject,
          title: `${title}${hosts.length > 1 ? ` in ${host}` : ''}${subject === OURS ? '' : `, ${subject}`}`,
          rows,
          counted,
          mean: geometricMean(counted.map(({ ratio }) => ratio)),
          uncapped: geometricMean(
            counted.map(({ ratio }) => ratio),
            Infinity,
          ),
          withLayout: geometricMean(counted.map(({ withLayout }) => withLayout)),
          worst: counted.reduce((worst, row) => (row.ratio < worst.ratio ? row : worst)),
          noise: geometricMean(counted.map(({ samples }) => average(samples[CONTROL]) / average(samples[OURS]))),
        }
      }),
    ),
  )
}

/** Every workload of one summary. */
export function details({ suite, subject, title, rows, mean, worst }) {
  const others = [...new Set(rows.flatMap(({ samples }) => Object.keys(samples)))].filter(other => other !== subject)
  const cells = ({ name, ours, ratio, low, high, ratioTo, samples }) => [
    name,
    amount(ours, suites[suite].unit),
    `**${digits(ratio)}** (${digits(low)}–${digits(high)})`,
    ...others.map(other => (samples[other] ? digits(ratioTo(other)) : '')),
  ]
  const table = markdown(['workload', subject, 'best peer (range)', ...others], rows.map(cells))
  return `### ${suite}: ${title}. Mean ${digits(mean)}, worst ${digits(worst.ratio)}\n\n${table}`
}

export function overview(summaries) {
  const cells = ({ suite, subject, title, mean, uncapped, worst, withLayout, noise }) => [
    title,
    suites[suite].peers.join(', '),
    `**${digits(mean)}**${suites[suite].showsUncapped ? ` (${digits(uncapped)} uncapped)` : ''}`,
    `${digits(worst.ratio)} (${worst.name})`,
    withLayout ? digits(withLayout) : '',
    subject === OURS ? noise.toFixed(2) : '',
  ]
  return markdown(['', 'Against the best of', 'Mean', 'Worst', 'With layout', CONTROL], summaries.map(cells))
}

/** A line for each summary, on a logarithmic scale: a dot for each workload, and a stroke at the mean. */
export function chart(summaries) {
  const x = ratio => Math.round(420 + 90 * Math.log2(Math.min(Math.max(ratio, 0.4), CAP)))
  const bottom = 62 + 28 * summaries.length
  const text = (left, top, content, style = '') => `<text x="${left}" y="${top}" ${style}>${content}</text>`
  const grid = [0.5, 1, 2, 4, 8, 16].flatMap(ratio => [
    `<path d="M${x(ratio)} 44V${bottom - 12}" stroke="${ratio === 1 ? '#566173' : '#dfe4ec'}"/>`,
    text(x(ratio), bottom + 4, `${ratio}×`, 'text-anchor="middle"'),
  ])
  const lines = summaries.flatMap(({ title, counted, mean }, index) => {
    const y = 62 + 28 * index
    const dot = ({ ratio }) =>
      `<circle cx="${x(ratio)}" cy="${y}" r="4" fill="${ratio < 1 ? '#c2410c' : '#0a62c9'}" opacity=".5"/>`
    return [
      text(16, y + 4, title),
      ...counted.map(dot),
      `<path d="M${x(mean)} ${y - 10}v20" stroke="#1b2330" stroke-width="3"/>`,
      text(864, y + 4, `${digits(mean)}×`, 'text-anchor="end" font-weight="bold"'),
    ]
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 880 ${bottom + 16}" font-family="sans-serif" font-size="13" fill="#1b2330">
<rect width="100%" height="100%" fill="#fff"/>
${text(16, 26, 'Against the best peer: a dot for each workload, a stroke at the mean. Above 1× is better.', 'font-size="15" font-weight="bold"')}
${[...grid, ...lines].join('\n')}
</svg>\n`
}
