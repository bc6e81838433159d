import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expectTexts, useBrowser } from '#testing/browser'
import { pages, sampleNamed, samples } from '#testing/docs'
import { root, runNode } from '#testing/node'
import { createProject } from '#testing/project'

const openPage = useBrowser()

const unnamed = language => samples.filter(sample => sample.language === language && !sample.name)

it.each(unnamed('js'))('sample $index of $page logs what it says', ({ code }) => {
  const promised = [...code.matchAll(/\/\/ logs: (.*)/g)].map(([, line]) => line)
  expect(runNode(code).trimEnd().split('\n')).toEqual(promised)
})

it.each(pages)('%s links only to files that exist', page => {
  const links = [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!http)([^)#]+)/g)].map(([, link]) => link)
  expect(links.filter(link => !existsSync(join(root, dirname(page), link)))).toEqual([])
})

it("gives the manual's command in the README, with the name of today's tarball", () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  expect(sampleNamed('readme-switch')).toBe(sampleNamed('switch-npm'))
  expect(sampleNamed('readme-switch')).toContain(`vuelo-${version}.tgz`)
})

it.each(unnamed('html'))('sample $index of $page is a working counter', async ({ code }) => {
  const page = await openPage(pathToFileURL(join(createProject({ 'index.html': code }), 'index.html')).href)
  await page.click('button')
  await expectTexts(page, 'button', ['1'])
})
