/** A form for a real user to work. Its own listeners cause a render between any two events of one action. */
import * as runtime from 'vuelo'
import * as server from 'vuelo/server-renderer'
import { Stage } from './stage'

const TEMPLATE = `
  <form @click.capture="s.renders++" @click="s.renders++" @input="s.renders++" @change.capture="s.renders++" @submit.prevent>
    <input id="text" v-model="s.text">
    <input id="lazy" v-model.lazy.number="s.lazy">
    <input id="number" type="number" v-model="s.number">
    <input id="range" type="range" :max="s.range + 1" v-model.number="s.range">
    <input id="flag" type="checkbox" v-model="s.flag">
    <input v-for="n in 3" :id="'list' + n" type="checkbox" :value="n" v-model="s.list">
    <input v-for="n in 3" :id="'set' + n" type="checkbox" :value="String(n)" v-model.number="s.set">
    <input v-for="n in 3" :id="'radio' + n" type="radio" name="radio" :value="n" v-model="s.radio">
    <select id="select" v-model="s.select"><option v-for="n in 3" :value="n">{{ n }}</option></select>
    {{ s.renders }}
  </form>`

let stage

export const form = {
  /** Shows the server's HTML. */
  async serve(state) {
    stage?.stop()
    stage = new Stage({ runtime, server }, TEMPLATE, { ...state, set: new Set(state.set), renders: 0 })
    document.body.append(Object.assign(stage.root, { innerHTML: await stage.serve() }))
  },
  hydrate() {
    const { state } = stage
    // The app refuses some entries, within the tick in which they were made.
    runtime.watch(
      () => state.lazy,
      value => (state.lazy = Math.min(value, 10)),
    )
    runtime.watch(
      () => state.radio,
      (value, old) => value === 3 && (state.radio = old),
    )
    stage.app = stage.createApp(runtime.createSSRApp, false)
    stage.app.mount(stage.root)
  },
  write: change => void Object.assign(stage.state, change, change.set && { set: new Set(change.set) }),
  /** The models, and what the controls show, in the same form. */
  async read() {
    await runtime.nextTick()
    const { renders, list, set, ...rest } = stage.state
    const field = id => document.getElementById(id)
    const ticked = id => [1, 2, 3].filter(n => field(id + n).checked)
    const numbers = Object.fromEntries(['lazy', 'number', 'range', 'select'].map(id => [id, Number(field(id).value)]))
    return [
      { ...rest, list: list.toSorted(), set: [...set].sort() },
      {
        ...numbers,
        text: field('text').value,
        flag: field('flag').checked,
        list: ticked('list'),
        set: ticked('set'),
        radio: ticked('radio')[0],
      },
    ]
  },
}
