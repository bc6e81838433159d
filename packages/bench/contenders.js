/**
 * Each contender is the source of a module that exports its production build, with a thin adapter for the graph
 * suite. Every process loads one, so the adapter's calls are inlined.
 */
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CONTROL, OURS } from './names.js'

export const built = file => pathToFileURL(join(import.meta.dirname, '../..', file)).href

const valueAccess = `
  export const read = node => node.value
  export const write = (node, value) => { node.value = value }`

const vuelo = module => `
  export * as V from '${module}'
  export { shallowRef as signal, computed, effect, effect as batchedEffect, batch, stop as dispose } from '${module}'
  ${valueAccess}`

// Vue exports no batch. Its best idiom is a scheduler that collects the effects.
const vue = module => `
  import { effect } from '${module}'
  export * as V from '${module}'
  export { shallowRef as signal, computed, effect, stop as dispose } from '${module}'
  ${valueAccess}
  const queue = []
  export function batchedEffect(fn) {
    const entry = { isQueued: false, runner: effect(fn, { scheduler() {
      if (!entry.isQueued) { entry.isQueued = true; queue.push(entry) }
    } }) }
    return entry.runner
  }
  export function batch(fn) {
    fn()
    for (let entry; (entry = queue.pop()); ) {
      entry.isQueued = false
      if (entry.runner.effect.dirty) entry.runner()
    }
  }`

export function contenders({ dev, unbundled }) {
  const suffix = dev ? '.js' : '.prod.js'
  const browserBuild = vuelo(built(`packages/vue/dist/vue.esm-browser${suffix}`))
  return {
    [OURS]: unbundled ? vuelo(built('dist/node/index.js')) : browserBuild,
    [CONTROL]: browserBuild,
    'Vue 3.5': vue(`vue/dist/vue.runtime.esm-browser${suffix}`),
    'Vue 3.6': vue(`vue-3.6/dist/vue.runtime.esm-browser${suffix}`),
    'alien-signals': `
      import { startBatch, endBatch } from 'alien-signals'
      export { signal, computed, effect, effect as batchedEffect } from 'alien-signals'
      export const read = node => node()
      export const write = (node, value) => { node(value) }
      export const dispose = stop => stop()
      export function batch(fn) { startBatch(); try { fn() } finally { endBatch() } }`,
    Preact: `
      export { signal, computed, effect, effect as batchedEffect, batch } from '@preact/signals-core'
      export const dispose = stop => stop()
      ${valueAccess}`,
    Valtio: `export * as valtio from 'valtio/vanilla'`,
    Immer: `export * as immer from 'immer'`,
    'bare Proxy': `
      const traps = { get: (target, key, receiver) => Reflect.get(target, key, receiver), set: (target, key, value) => ((target[key] = value), true) }
      export const V = { reactive: target => new Proxy(target, traps) }`,
  }
}
