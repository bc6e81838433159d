import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './node'

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter(file => file.endsWith('.md'))
    .map(file => `docs/${file}`),
]

/** The fenced blocks of all pages. A word after the language names a block that a test of its own runs. */
export const samples = pages.flatMap(page =>
  [...readFileSync(join(root, page), 'utf8').matchAll(/^```(\w+) ?(\S*)\n([^]*?)^```/gm)].map(
    ([, language, name, code], index) => ({ page, index, language, name, code }),
  ),
)

export const sampleNamed = name => samples.find(sample => sample.name === name).code
