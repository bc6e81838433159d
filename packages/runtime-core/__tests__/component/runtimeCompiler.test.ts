/** @jest-environment jsdom */
import { compile, createApp, h, isRuntimeOnly, registerRuntimeCompiler } from '@vuelo/vue'
import { expectWarnings } from '#testing/console'

it('compiles templates once a compiler has been registered, and says so until then', () => {
  expect(isRuntimeOnly()).toBe(true)
  expect(compile('a')).toBeUndefined()
  expectWarnings(/cannot compile templates/)
  createApp({ name: 'Early', template: 'a' }).mount(document.createElement('div'))
  expectWarnings(/<Early> has a template, which this build cannot compile/)

  const compiler = jest.fn(template => vm => h('p', vm[template]))
  registerRuntimeCompiler(compiler)
  const [root, Note] = [document.createElement('div'), { template: 'city', data: () => ({ city: 'Lima' }) }]
  createApp(() => [h(Note), h(Note)]).mount(root)
  expect([isRuntimeOnly(), root.textContent, compiler.mock.calls.length]).toEqual([false, 'LimaLima', 1])
})
