import { useBrowser } from '#testing/browser'
import { FINE_GRAINED } from './bundle'
import { journeys } from './journeys'
import { serve, visit } from './visit'

const openPage = useBrowser()
const onEach = (run, ...others) =>
  Promise.all(
    ['vue', 'vuelo', ...others].map(runtime =>
      run(runtime).catch(error =>
        Promise.reject(
          Object.assign(error, { message: `On ${runtime}: ${error.message}`, stack: `On ${runtime}: ${error.stack}` }),
        ),
      ),
    ),
  )

function expectSame([vue, ...ours]) {
  for (const vuelo of ours) expectSameVisit(vue, vuelo)
}

function expectSameVisit(vue, vuelo) {
  expect(vuelo.pages).toHaveLength(vue.pages.length)
  vue.pages.forEach((page, step) => expect(`Step ${step}\n${vuelo.pages[step]}`).toBe(`Step ${step}\n${page}`))
  expect(vuelo.warnings.filter(text => !vue.warnings.includes(text))).toEqual([])
}

describe.each(Object.entries(journeys))('the %s app shows the same pages as on Vue', (name, journey) => {
  it.each(['development', 'production'])(
    'in %s',
    async mode => {
      const others = mode === 'production' ? [FINE_GRAINED] : []
      expectSame(await onEach(runtime => visit(openPage, name, journey, runtime, mode), ...others))
    },
    120_000,
  )

  it('when it is rendered on a server and hydrated', async () => {
    const [vue, vuelo] = await onEach(runtime => serve(name, runtime, 'development'))
    expect(vuelo.html.split(/(?=<)/)).toEqual(vue.html.split(/(?=<)/))
    expect(vuelo).toEqual(vue)
    expectSame(await onEach(runtime => visit(openPage, name, journey, runtime, 'development', vuelo), FINE_GRAINED))
  }, 120_000)
})
