/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import fc from 'fast-check'
import * as vue from 'vue'
import { compileTemplate } from 'vue/compiler-sfc'
import * as vueServer from 'vue/server-renderer'
import * as vueloServer from '@vuelo/server-renderer'
import * as vuelo from '@vuelo/vue'
import { createApp as createFullApp } from '@vuelo/vue/full'
import { expectWarnings } from '#testing/console'
import { allNodes, canonicalHtml } from '#testing/dom'
import { seeded } from '#testing/helpers'
import { linkCompiled } from './linkCompiled'

const attributes = fc
  .subarray(
    [
      ':class="{ on: s.flag }"',
      ':title="s.text"',
      ":style=\"{ color: s.flag ? 'red' : 'blue' }\"",
      'v-bind="s.attrs"',
      'id="fixed"',
      'v-show="s.other"',
      '@click="s.flag = true"',
      'ref="spot"',
    ],
    { maxLength: 2 },
  )
  .map(list => list.join(' '))
const flow = fc.constantFrom(
  '',
  '',
  '',
  'v-if="s.flag"',
  'v-if="s.other"',
  'v-for="item in s.list" :key="item"',
  'v-for="item in s.list"',
  'v-for="n in 2"',
  ':key="s.text"',
)

const { markup } = fc.letrec(tie => ({
  markup: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map(nodes => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      'x',
      '{{ s.text }}',
      '<hr>',
      '<i>static <b>deep</b></i>',
      '<u v-if="s.flag">yes</u><s v-else>no</s>',
      '<b v-for="item in s.list" :key="item">{{ item }}</b>',
    ),
    fc
      .tuple(fc.constantFrom('div', 'Boxed', 'Passing', 'Manual'), flow, attributes, tie('markup'))
      .map(([tag, flow, attributes, inner]) => `<${tag} ${flow} ${attributes}>${inner}</${tag}>`),
    fc.tuple(flow, tie('markup')).map(([flow, inner]) => `<Twice ${flow}>${inner}</Twice>`),
    tie('markup').map(inner => `<template v-if="s.other">${inner}</template>`),
    tie('markup').map(
      inner =>
        `<Boxed :label="s.text"><template v-if="s.flag" #extra="{ label }">{{ label }}${inner}</template></Boxed>`,
    ),
    fc
      .tuple(
        fc.constantFrom("'section'", "'Boxed'", "'Twice'", "'Manual'", 'null'),
        fc.constantFrom("'div'", "'Passing'"),
        flow,
        tie('markup'),
      )
      .map(
        ([first, second, flow, inner]) => `<component :is="s.flag ? ${first} : ${second}" ${flow}>${inner}</component>`,
      ),
    fc
      .tuple(fc.constantFrom('Rows', 'Either', 'AsComponent'), tie('markup'))
      .map(([tag, inner]) => `<${tag} :label="s.text" v-slot="row">{{ row?.item }}${inner}</${tag}>`),
    tie('markup').map(inner => `<Boxed><template #[s.slot]>${inner}</template></Boxed>`),
  ),
}))

const states = fc.record({
  flag: fc.boolean(),
  other: fc.boolean(),
  text: fc.constantFrom('a', '<b>'),
  list: fc.shuffledSubarray([1, 2, 3]),
  slot: fc.constantFrom('default', 'extra'),
  /** Before the change, other code moves one element to the end of its parent, or puts one of its own beside it. */
  meddling: fc.option(fc.record({ pick: fc.nat(), isMove: fc.boolean() })),
  // Never empty: Vue leaves a component's last attribute on a root that is itself a component.
  attrs: fc.constantFrom({ dir: 'ltr' }, { lang: 'en' }, { lang: 'fr', class: 'c' }),
})

/** Outside the random part, since these are not supported within a `v-for`. */
const CACHED = '<nav v-if="s.other"><em v-memo="[s.flag]">{{ s.text }}</em><q v-once>{{ s.text }}<Boxed /></q></nav>'

const TEMPLATES = {
  Boxed: '<article :data-label="label"><slot>empty</slot><slot name="extra" :label="label">none</slot></article>',
  Passing: '<Boxed><slot /></Boxed>',
  Twice: '<slot /><hr><slot />',
  Rows: '<template v-for="item in s.list" :key="item"><slot :item="item" /></template>',
  Either: '<slot v-if="s.flag" :item="1" /><slot v-else :item="2" />',
  AsComponent: '<q :title="label"><component :is="$slots.default" /></q>',
}

const HOOKS = ['onBeforeMount', 'onMounted', 'onBeforeUpdate', 'onUpdated', 'onBeforeUnmount', 'onUnmounted']

function createApp(V, server, template, state, log = []) {
  const compile = (source, id, ssr) => {
    const { code } = compileTemplate({
      source,
      id,
      filename: id,
      ssr,
      ssrCssVars: [],
      scoped: true,
      slotted: true,
      compilerOptions: { hmr: false },
    })
    return linkCompiled(code, V, server)
  }
  const define = (name, source) => ({
    props: ['label'],
    __scopeId: `data-v-${name.toLowerCase()}`,
    [server ? 'ssrRender' : 'render']: compile(source, name.toLowerCase(), !!server),
    setup() {
      for (const hook of HOOKS) V[hook](() => log.push(`${hook} ${name}`))
      return { s: state }
    },
  })
  const app = V.createSSRApp(define('App', `<main>${template}${CACHED}</main>`))
  for (const name in TEMPLATES) app.component(name, define(name, TEMPLATES[name]))
  return app.component('Manual', {
    render() {
      return V.h('aside', this.$slots.default())
    },
  })
}

function meddle(el, isMove) {
  if (isMove) el.parentNode.append(el)
  else el.after(document.createElement('canvas'))
}

async function play(V, template, [first, ...rest]) {
  const [state, log, root] = [V.reactive({ ...first }), [], document.createElement('div')]
  const app = createApp(V, null, template, state, log)
  V.render(Object.assign(V.h(app._component), { appContext: app._context }), root)
  const steps = []
  for (const next of [first, ...rest]) {
    const before = [...root.querySelectorAll('main *')]
    if (next.meddling && before.length > 0) meddle(before[next.meddling.pick % before.length], next.meddling.isMove)
    Object.assign(state, next)
    await V.nextTick()
    const kept = [...root.querySelectorAll('main *')].map(el => before.indexOf(el))
    steps.push({ html: canonicalHtml(root), kept, hooks: log.splice(0) })
  }
  V.render(null, root)
  return [...steps, { html: root.innerHTML, hooks: log }]
}

it('renders and updates random compiled templates as Vue does', () => {
  const scenario = async (template, sequence) =>
    expect(await play(vuelo, template, sequence)).toEqual(await play(vue, template, sequence))
  return fc.assert(fc.asyncProperty(markup, fc.array(states, { minLength: 2, maxLength: 4 }), scenario), seeded(150))
})

it("gives Vue's HTML for random templates compiled for a server, and hydrates it in place", () => {
  const scenario = async (template, state) => {
    const html = await vueloServer.renderToString(createApp(vuelo, vueloServer, template, state))
    expect(html).toBe(await vueServer.renderToString(createApp(vue, vueServer, template, state)))
    const root = Object.assign(document.createElement('div'), { innerHTML: html })
    const served = allNodes(root)
    createApp(vuelo, null, template, state).mount(root)
    expectWarnings()
    expect(served.filter(node => !root.contains(node))).toEqual([])
  }
  // On a server, Vue can show neither a slot as a component, nor an absent one that has content.
  const servable = markup.filter(template => !/AsComponent|\? null/.test(template))
  return fc.assert(fc.asyncProperty(servable, states, scenario), seeded(150))
})

it("leaves the same globals to a template in the page as Vue's compiler does to one built ahead", () => {
  const names = Object.getOwnPropertyNames(globalThis).filter(
    name => /^[a-z]\w*$/i.test(name) && name !== 'eval' && name !== 'require',
  )
  const isGlobalAhead = name =>
    !compileTemplate({ source: `{{ ${name} }}`, id: 'a', filename: 'a' }).code.includes(`_ctx.${name}`)
  const isGlobalInPage = name => {
    const app = createFullApp({ template: `{{ ${name} === 'own' }}`, setup: () => ({ [name]: 'own' }) })
    return app.mount(document.createElement('div')).$el.data === 'false'
  }
  expect(names.filter(isGlobalInPage)).toEqual(names.filter(isGlobalAhead))
})
