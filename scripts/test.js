/** Runs jest with a browser at hand. Arguments go to jest: `npm test -- --selectProjects reactivity`. */
import { ensureChrome } from './chrome.js'
import { run } from './run.js'

const args = process.argv.slice(2)
const jest = (extra, env) =>
  run(process.execPath, ['node_modules/jest/bin/jest.js', ...extra], {
    env: { ...process.env, CHROME_PATH: ensureChrome(), ...env },
  })

if (args.length > 0) jest(args)
else {
  // They take minutes, and are `npm run test:parity`, `test:libraries` and `test:projects`.
  jest(['--testPathIgnorePatterns', 'parity/programs.test', 'libraries/libraries.test', '__tests__/projects/'])
  console.log('\nThe unit tests again, without the development code:')
  jest(['--ignoreProjects', 'vue', 'ecosystem', 'bench'], { VUELO_MODE: 'production' })
}
