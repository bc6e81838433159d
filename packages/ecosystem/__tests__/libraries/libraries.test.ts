import { useBrowser } from '#testing/browser'
import { journeys } from './journeys'
import { serve, visit } from './visit'

const openPage = useBrowser()
const onBoth = run =>
  Promise.all(
    ['vue', 'vuelo'].map(runtime =>
      run(runtime).catch(error =>
        Promise.reject(
          Object.assign(error, { message: `On ${runtime}: ${error.message}`, stack: `On ${runtime}: ${error.stack}` }),
        ),
      ),
    ),
  )

function expectSame([vue, vuelo]) {
  expect(vuelo.pages).toHaveLength(vue.pages.length)
  vue.pages.forEach((page, step) => expect(`Step ${step}\n${vuelo.pages[step]}`).toBe(`Step ${step}\n${page}`))
  expect(vuelo.warnings.filter(text => !vue.warnings.includes(text))).toEqual([])
}

describe.each(Object.entries(journeys))('the %s app shows the same pages as on Vue', (name, journey) => {
  it.each(['development', 'production'])(
    'in %s',
    async mode => {
      expectSame(await onBoth(runtime => visit(openPage, name, journey, runtime, mode)))
    },
    120_000,
  )

  it('when it is rendered on a server and hydrated', async () => {
    const [vue, vuelo] = await onBoth(runtime => serve(name, runtime, 'development'))
    expect(vuelo.html.split(/(?=<)/)).toEqual(vue.html.split(/(?=<)/))
    expect(vuelo).toEqual(vue)
    expectSame(await onBoth(runtime => visit(openPage, name, journey, runtime, 'development', vuelo)))
  }, 120_000)
})
