/** @jest-environment jsdom */
import { renderToSimpleStream, renderToString } from '@vuelo/server-renderer'
import { createSSRApp, h, nextTick, ref, Suspense, Teleport } from '@vuelo/vue/full'
import { macrotask } from '#testing/helpers'
import { deferred, probe, template, withoutComments } from '#testing/mount'

/** Puts the server's page into the document. `hydrate` then adopts it, and says whether every element was kept. */
async function serve(component) {
  const context = {}
  const html = await renderToString(createSSRApp(component), context)
  document.body.innerHTML = `<div id="app">${html}</div><div id="aside">${context.teleports?.['#aside'] ?? ''}</div>`
  const elements = [...document.body.querySelectorAll('*')]
  const hydrate = async (client = component) => {
    createSSRApp(client).mount('#app')
    await macrotask()
    return elements.every(el => el.isConnected)
  }
  return hydrate
}

const page = () => [...document.body.children].map(el => withoutComments(el.innerHTML)).join('|')

it.each([
  ['<Teleport to="#aside"><b>{{ n }}</b></Teleport><Teleport to="#aside">!</Teleport>', '|<b>#</b>!'],
  ['<Teleport to="#aside" disabled><b>{{ n }}</b></Teleport>', '<b>#</b>|'],
  ['<KeepAlive><Note>{{ n }}</Note></KeepAlive>', '<p>note#</p>|'],
  ['<Transition><b>{{ n }}</b></Transition>', '<b>#</b>|'],
  [
    '<TransitionGroup tag="ul"><li v-for="key in 2" :key>{{ n }}</li></TransitionGroup>',
    '<ul><li>#</li><li>#</li></ul>|',
  ],
  ['<Suspense><Slow>{{ n }}</Slow><template #fallback>wait</template></Suspense>', '<p>slow#</p>|'],
  [
    '<Transition><KeepAlive><Suspense><Slow><Teleport to="#aside">{{ n }}</Teleport></Slow></Suspense></KeepAlive></Transition>',
    '<p>slow</p>|#',
  ],
])('%s is served, adopted and updated', async (markup, html) => {
  const n = ref(1)
  const hydrate = await serve(
    template(markup, { n }, { Note: probe('note'), Slow: probe('slow', [], Promise.resolve()) }),
  )
  expect([page(), await hydrate()]).toEqual([html.replaceAll('#', 1), true])
  n.value++
  await nextTick()
  expect(page()).toBe(html.replaceAll('#', 2))
})

it('gives each async part its own teleported nodes, in whatever order they load', async () => {
  const n = ref(1)
  const app = (...loads) => {
    const parts = loads.map((load, index) => ({
      setup: () => load.then(() => () => h(Teleport, { to: '#aside' }, h('b', `${index}.${n.value}`))),
    }))
    return {
      render: () =>
        h(Suspense, () =>
          h(
            'div',
            parts.map(part => h(part)),
          ),
        ),
    }
  }
  const hydrate = await serve(app(Promise.resolve(), Promise.resolve()))
  const first = deferred()
  await hydrate(app(first.promise, Promise.resolve()))
  first.resolve()
  await macrotask()
  n.value++
  await nextTick()
  expect(page()).toBe('<div></div>|<b>0.2</b><b>1.2</b>')
})

it('streams what comes before a Suspense while that is loading', async () => {
  const [load, pieces] = [deferred(), []]
  const Slow = probe('slow', [], load.promise)
  const app = createSSRApp(() => h('main', [h('h1', 'first'), h(Suspense, () => h(Slow))]))
  renderToSimpleStream(app, {}, { push: piece => pieces.push(piece), destroy: error => pieces.push(error) })
  await macrotask()
  expect(pieces.splice(0)).toEqual(['<main><h1>first</h1>'])
  load.resolve()
  await macrotask()
  expect(pieces).toEqual(['<p>slow</p></main>', null])
})

it('removes a style that the server wrote when its binding drops it', async () => {
  const isBlocked = ref(true)
  await (
    await serve(template(`<ol :style="{ color: isBlocked ? 'red' : undefined }" />`, { isBlocked }))
  )()
  isBlocked.value = false
  await nextTick()
  expect(document.querySelector('ol').style.color).toBe('')
})
