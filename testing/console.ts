/** Fails any test that logs a warning or an error without checking it. */

const logged = { warn: [], error: [] }

beforeEach(() => {
  for (const level of ['warn', 'error']) {
    jest.spyOn(console, level).mockImplementation((...args) => logged[level].push(args.map(describe).join(' ')))
  }
})

afterEach(() => {
  jest.restoreAllMocks()
  expect([...logged.warn.splice(0), ...logged.error.splice(0)]).toEqual([])
})

const describe = value => (typeof value === 'object' && !value?.message ? '[object]' : String(value))

const matching = patterns => patterns.map(pattern => expect.stringMatching(pattern))

/** Checks the warnings since the last check. A production build must give none. */
export function expectWarnings(...patterns) {
  expect(logged.warn.splice(0)).toEqual(__DEV__ ? matching(patterns) : [])
}

export function expectLoggedErrors(...patterns) {
  expect(logged.error.splice(0)).toEqual(matching(patterns))
}

/** An unhandled error is thrown in development and logged in production. */
export async function expectUnhandled(action, pattern) {
  const outcome = (async () => action())()
  if (__DEV__) return expect(outcome).rejects.toThrow(pattern)
  await outcome
  expectLoggedErrors(pattern)
}

const CODES = {
  'setup function': 0,
  'render function': 1,
  'watcher callback': 3,
  'native event handler': 5,
  'component event handler': 6,
  'directive hook': 8,
  'transition hook': 9,
  'ref function': 12,
  'created hook': 'c',
  'mounted hook': 'm',
  'activated hook': 'a',
}

/** The `info` that an error handler is given for this origin: the words in development, and a link in production. */
export const infoFor = words => (__DEV__ ? words : `https://vuejs.org/error-reference/#runtime-${CODES[words]}`)
