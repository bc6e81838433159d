import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pages, samples } from '#testing/docs'
import { root, runNode } from '#testing/node'

const unnamed = language => samples.filter(sample => sample.language === language && !sample.name)

it.each(unnamed('js'))('sample $index of $page logs what it says', ({ code }) => {
  const promised = [...code.matchAll(/\/\/ logs: (.*)/g)].map(([, line]) => line)
  expect(runNode(code).trimEnd().split('\n')).toEqual(promised)
})

it.each(pages)('%s links only to files that exist', page => {
  const links = [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!http)([^)#]+)/g)].map(([, link]) => link)
  expect(links.filter(link => !existsSync(join(root, dirname(page), link)))).toEqual([])
})
