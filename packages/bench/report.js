/** Turns samples into ratios, a Markdown table and a chart. A ratio above 1 means that Vuelo is ahead. */
import { CONTROL, OURS } from './contenders.js'
import { suites } from './suites/index.js'

/** So that one huge win cannot carry a mean. */
const CAP = 20

/** A busy machine only ever adds time, so the best round is the one nearest the truth. */
const bestRound = values => Math.min(...values)
const digits = value => Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString('en', { maximumFractionDigits: 4 })
const amount = (value, unit) =>
  unit === 'bytes' ? `${Math.round(value)} B` : value < 1 ? `${digits(value * 1000)} µs` : `${digits(value)} ms`

function compare({ suite, name, samples, layouts }) {
  const ours = bestRound(samples[OURS])
  const peers = suites[suite].peers.filter(peer => samples[peer])
  const ratioTo = other => bestRound(samples[other]) / ours
  const [best = CONTROL] = peers.sort((a, b) => ratioTo(a) - ratioTo(b))
  const byRound = samples[best].map((value, round) => value / samples[OURS][round])
  return {
    name,
    samples,
    layouts,
    ours,
    best,
    ratioTo,
    ratio: ratioTo(best),
    low: Math.min(...byRound),
    high: Math.max(...byRound),
  }
}

export function summarise(cases) {
  return [...new Set(cases.map(({ suite }) => suite))].map(suite => {
    const rows = cases.filter(each => each.suite === suite).map(compare)
    const counted = rows.filter(({ name }) => name in suites[suite].workloads).map(({ ratio }) => Math.min(ratio, CAP))
    const mean = Math.exp(counted.reduce((sum, ratio) => sum + Math.log(ratio), 0) / counted.length)
    return { suite, rows, mean, worst: Math.min(...counted) }
  })
}

export function table({ suite, rows, mean, worst }) {
  const { peers, floor, unit } = suites[suite]
  const others = [...peers, ...(floor ? [floor.name] : []), CONTROL].filter(other =>
    rows.some(({ samples }) => samples[other]),
  )
  const line = cells => `| ${cells.join(' | ')} |`
  const laidOut = [OURS, ...peers].filter(each => rows[0].layouts[each] !== undefined)
  const header = ['workload', OURS, 'best peer (range)', ...others, ...laidOut.map(each => `layout, ${each}`)]
  const cells = ({ name, ours, ratio, low, high, ratioTo, samples, layouts }) => [
    name,
    amount(ours, unit),
    `**${digits(ratio)}** (${digits(low)}–${digits(high)})`,
    ...others.map(other => (samples[other] ? digits(ratioTo(other)) : '')),
    ...laidOut.map(each => amount(layouts[each])),
  ]
  return [
    `### ${suite}: mean ${digits(mean)}, worst ${digits(worst)}\n`,
    line(header),
    line(header.map(() => '---')),
    ...rows.map(cells).map(line),
  ].join('\n')
}

/** Bars on a logarithmic scale, growing left or right from parity. */
export function chart(summaries) {
  const x = ratio => Math.round(340 + 95 * Math.log2(Math.min(Math.max(ratio, 0.4), CAP)))
  const text = (left, top, content, style = '') => `<text x="${left}" y="${top}" ${style}>${content}</text>`
  const parts = [
    text(
      16,
      26,
      'Vuelo against the best peer on each workload (above 1× is better)',
      'font-size="15" font-weight="bold"',
    ),
  ]
  let y = 36
  for (const { suite, rows, mean } of summaries) {
    parts.push(text(16, (y += 24), `${suite}: mean ${digits(mean)}×`, 'font-weight="bold"'))
    for (const { name, ratio, best } of rows) {
      const [left, right] = [x(1), x(ratio)].sort((a, b) => a - b)
      parts.push(
        text(28, (y += 17), name),
        `<rect x="${left}" y="${y - 10}" width="${Math.max(right - left, 1)}" height="12" fill="${ratio < 1 ? '#c2410c' : '#0a62c9'}"/>`,
        text(right + 6, y, `${digits(ratio)}× <tspan fill="#566173">${best}</tspan>`),
      )
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 880 ${y + 16}" font-family="sans-serif" font-size="12" fill="#1b2330">
<rect width="100%" height="100%" fill="#fff"/>
<path d="M${x(1)} 44V${y + 6}" stroke="#9ba6b8"/>
${parts.join('\n')}
</svg>\n`
}
