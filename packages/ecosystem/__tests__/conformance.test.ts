import { join } from 'node:path'
import { buildSync } from 'esbuild'
import * as vuelo from '@vuelo/reactivity'
import { folder } from './support'

// The suite is published as TypeScript modules, which jest does not load from node_modules.
const [{ text }] = buildSync({
  entryPoints: [join(folder, 'node_modules/reactive-framework-test-suite/src/index.ts')],
  bundle: true,
  write: false,
  globalName: 'suite',
}).outputFiles
const { testSuite } = new Function(`${text}; return suite`)()

const framework = {
  signal(initial) {
    const box = vuelo.shallowRef(initial)
    return { read: () => box.value, write: value => (box.value = value) }
  },
  computed(getter) {
    const derived = vuelo.computed(getter)
    return { read: () => derived.value }
  },
  effect: fn =>
    vuelo.effect(
      onCleanup => {
        const cleanup = fn()
        if (typeof cleanup === 'function') onCleanup(cleanup)
      },
      { scoped: true },
    ).stop,
  run(fn) {
    const scope = vuelo.effectScope()
    scope.run(fn)
  },
  batch: vuelo.batch,
  untracked: vuelo.untrack,
}

const cases = testSuite.filter(({ type }) => type !== 'behavioral').flatMap(section => Object.entries(section.cases))

it('finds all the cases of reactive-framework-test-suite', () => {
  expect(cases).toHaveLength(163)
})

// A case that skips itself throws, and so fails here.
it.each(cases)('%s', (_name, run) => {
  jest.mocked(console.warn).mockImplementation(message => expect(message).toMatch(/depends on itself/))
  expect(() => framework.run(() => run(framework))).not.toThrow()
})
