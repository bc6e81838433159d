/** The properties. Each throws, with the smallest template that it has found, if two pages differ. */
import fc from 'fast-check'
import * as vueRuntime from 'vue'
import * as vueServer from 'vue/server-renderer'
import * as vueloRuntime from 'vuelo'
import * as vueloServer from 'vuelo/server-renderer'
import { states, steps, templates } from './arbitraries'
import { describe, Stage } from './stage'

const vue = { runtime: vueRuntime, server: vueServer }
const vuelo = { runtime: vueloRuntime, server: vueloServer }

function expectSame(actual, expected) {
  const [got, wanted] = [actual, expected].map(value => JSON.stringify(value))
  if (got === wanted) return
  const from = Math.max([...got].findIndex((char, index) => char !== wanted[index]) - 100, 0)
  throw new Error(`got    ${got.slice(from, from + 250)}\nwanted ${wanted.slice(from, from + 250)}`)
}

/** `scenario` makes its stages with the function that it is given. A warning fails it. */
function property(isWild, scenario) {
  const run = async (template, state, sequence) => {
    const [stages, warnings] = [[], []]
    console.warn = console.error = message => warnings.push(String(message))
    const createStage = (on, initial = state) => stages[stages.push(new Stage(on, template, initial)) - 1]
    try {
      await scenario(createStage, sequence)
    } finally {
      stages.forEach(stage => stage.stop())
    }
    // Here the two runtimes share a page on purpose.
    expectSame(
      warnings.filter(text => !text.includes('Vue is loaded beside Vuelo')),
      [],
    )
  }
  return settings =>
    fc.assert(fc.asyncProperty(templates(isWild), states(isWild), steps(isWild), run), {
      ...settings,
      includeErrorInReport: true,
    })
}

const pageOf = stage => describe(stage.root.firstChild)

async function expectAsFresh(createStage, stage, sequence) {
  for (const step of [undefined, ...sequence]) {
    if (step) await stage.play(step)
    const fresh = await createStage(vuelo, vueloRuntime.snapshot(stage.state)).start()
    const { many } = stage.refs()
    expectSame([pageOf(stage), many], [pageOf(fresh), fresh.refs().many.sort((a, b) => a - b)])
  }
}

export const properties = {
  'shows, hears and sends what Vue does': property(false, async (createStage, sequence) => {
    const stages = [await createStage(vuelo).start(), await createStage(vue).start()]
    const observe = stage => [
      pageOf(stage),
      stage.listen(),
      stage.state,
      stage.refs().many.sort(),
      stage.refs().isFilled,
    ]
    for (const step of [undefined, ...sequence]) {
      if (step) for (const stage of stages) await stage.play(step)
      expectSame(...stages.map(observe))
    }
  }),
  'serves what Vue does': property(false, async createStage => {
    expectSame(await createStage(vuelo).serve(), await createStage(vue).serve())
  }),
  'updates to what a fresh mount shows': property(true, async (createStage, sequence) => {
    await expectAsFresh(createStage, await createStage(vuelo).start(), sequence)
  }),
  'serves, hydrates and updates to what a fresh mount shows': property(true, async (createStage, sequence) => {
    const stage = createStage(vuelo)
    await expectAsFresh(createStage, await stage.start(await stage.serve()), sequence)
  }),
}
