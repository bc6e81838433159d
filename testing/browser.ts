/** Gives a test file one Chromium, and fails any test whose pages log an error. */
import { chromium } from 'playwright-core'

export function useBrowser(launchOptions = {}) {
  let browser
  const problems = []

  beforeAll(async () => {
    if (!process.env.CHROME_PATH) throw new Error('Run these tests through `npm test`, or set CHROME_PATH.')
    browser = await chromium.launch({ executablePath: process.env.CHROME_PATH, ...launchOptions })
  })
  afterEach(async () => {
    await Promise.all(browser.contexts().map(context => context.close()))
    expect(problems.splice(0)).toEqual([])
  })
  afterAll(() => browser?.close())

  return async function openPage(url = 'about:blank', { onWarning = text => problems.push(text), ...options } = {}) {
    const page = await browser.newPage(options)
    page.setDefaultTimeout(15_000)
    page.on('pageerror', error => problems.push(String(error)))
    page.on('console', message => ['error', 'warning'].includes(message.type()) && onWarning(message.text()))
    await page.goto(url)
    return page
  }
}

/** Waits until the elements hold these texts, and otherwise fails with what they do hold. */
export async function expectTexts(page, selector, expected) {
  const read = async () => (await page.locator(selector).allTextContents()).map(text => text.trim())
  for (let tries = 0; tries < 200 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
    await page.waitForTimeout(50)
  expect(await read()).toEqual(expected)
}
