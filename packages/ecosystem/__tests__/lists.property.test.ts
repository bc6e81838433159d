/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import fc from 'fast-check'
import * as vue from 'vue'
import { compileTemplate } from 'vue/compiler-sfc'
import { renderToString } from '@vuelo/server-renderer'
import * as vuelo from '@vuelo/vue'
import { canonicalHtml } from '#testing/dom'
import { seeded } from '#testing/helpers'
import { linkCompiled } from './linkCompiled'
import { createComponents, createState, directives, EDITS, templates, ticks } from './listTemplates'

const compiled = new Map()

function compile(source) {
  if (!compiled.has(source)) {
    const { code, errors } = compileTemplate({ source, id: 'a', filename: 'a', compilerOptions: { hmr: false } })
    expect(errors).toEqual([])
    compiled.set(source, code)
  }
  return compiled.get(source)
}

function createApp(state, template, { isOn = false, hydrates = false, away = undefined }) {
  const { V, s, plain } = state
  const define = ({ template: source, ...options }) => {
    if (!source) return options
    return { ...options, render: linkCompiled(compile(source), V, null), setup: () => ({ s, plain, away }) }
  }
  const app = (hydrates ? V.createSSRApp : V.createApp)(define({ template }))
  for (const [name, options] of Object.entries(createComponents(state))) app.component(name, define(options))
  for (const name in directives) app.directive(name, directives[name])
  // The templates repeat keys, and put fragments into transitions.
  app.config.warnHandler = () => {}
  app.config.fineGrainedLists = isOn
  return app
}

/** The page after each tick: its markup, which element stands where, the controls' values, and the refs. */
async function play(V, template, steps, options = {}) {
  const state = createState(V)
  const page = document.createElement('div')
  const [root, away] = [0, 1].map(() => page.appendChild(document.createElement('div')))
  if (options.hydrates) root.innerHTML = await renderToString(createApp(state, template, options))
  const app = createApp(state, template, { ...options, away })
  const vm = app.mount(root)
  const numbers = new Map()
  const numberOf = el => numbers.get(el) ?? numbers.set(el, numbers.size).get(el)
  const seen = []
  for (const edits of [[], ...steps]) {
    for (const [name, n] of edits) EDITS[name](state, n)
    await V.nextTick()
    seen.push({
      controls: [...page.querySelectorAll('input, select')].map(el => [el.value, el.checked]),
      // A server's markers go when a fragment is replaced, which nobody can see.
      html: options.hydrates ? page.innerHTML.replace(/<!--[[\]]-->/g, '') : canonicalHtml(page),
      elements: [...page.querySelectorAll('*')].map(numberOf).join(),
      refs: vm.$refs.items
        ?.filter(el => page.contains(el))
        .map(numberOf)
        .sort()
        .join(),
    })
  }
  app.unmount()
  const readers = V === vuelo ? state.s.rows.flatMap(row => vuelo.getDependents(row, 'name').getDependencies()) : []
  return [...seen, { html: page.textContent, readers: readers.length }]
}

it('gives the same page and keeps the same elements with the option on and off', () => {
  const scenario = async (template, steps) =>
    expect(await play(vuelo, template, steps, { isOn: true })).toEqual(await play(vuelo, template, steps))
  return fc.assert(fc.asyncProperty(templates({ withCaches: true }), ticks, scenario), seeded(200))
})

it('does so after hydration', () => {
  const scenario = async (template, steps) => {
    const pageWith = isOn => play(vuelo, template, steps, { isOn, hydrates: true })
    expect(await pageWith(true)).toEqual(await pageWith(false))
  }
  const withoutTeleports = templates().filter(template => !template.includes('Teleport'))
  return fc.assert(fc.asyncProperty(withoutTeleports, ticks, scenario), seeded(80))
})

it("gives Vue's page with the option on", () => {
  const scenario = async (template, steps) => {
    const pageOn = async V =>
      (await play(V, template, steps, { isOn: true })).map(({ html, controls }) => [
        html.replaceAll('<!---->', ''),
        controls,
      ])
    expect(await pageOn(vuelo)).toEqual(await pageOn(vue))
  }
  // Vue leaves teleported content behind when a page is put away, and fails on a `KeepAlive` in a constant list.
  // It orders two teleports in one target otherwise than Vuelo does, with the option or without it.
  const soundOnVue = templates().filter(
    template =>
      !(template.includes('KeepAlive') && /Teleport| in 2/.test(template)) && !/<Teleport.*<Teleport/.test(template),
  )
  return fc.assert(fc.asyncProperty(soundOnVue, ticks, scenario), seeded(120))
})
