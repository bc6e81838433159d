/** Finds a Chrome or Chromium, and installs one if there is none. */
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { run } from './run.js'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

function find() {
  const { PATH = '', PROGRAMFILES = '', LOCALAPPDATA = '' } = process.env
  return [
    ...PATH.split(delimiter).flatMap(folder => COMMANDS.map(command => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA].map(folder => join(folder, 'Google/Chrome/Application/chrome.exe')),
    chromium.executablePath(),
  ].find(existsSync)
}

function install() {
  console.log('No Chrome or Chromium was found, so one is being installed. Set CHROME_PATH to use your own.')
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
    run('apt-get', ['update', '-qq'], { env })
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'], { env })
  } else {
    run(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium'])
  }
}

export function ensureChrome() {
  const { CHROME_PATH } = process.env
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`)
  if (!CHROME_PATH && !find()) install()
  const path = CHROME_PATH || find()
  if (!path) throw new Error('Chromium could not be installed. Install it yourself and set CHROME_PATH.')
  return path
}
