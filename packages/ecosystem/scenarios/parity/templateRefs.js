import { h, ref, shallowRef, watch } from 'vue'
import { mount, view } from './stage.js'

export const programs = {
  "a vnode's ref is a plain record that can be rewritten or spread": {
    gives: [undefined, 'A', 'B'],
    run() {
      const targets = [ref(), ref(), ref()]
      mount(() => {
        const [a, b] = ['a', 'b'].map(tag => h(tag, { ref: targets[0] }))
        a.ref.r = targets[1]
        b.ref = { ...b.ref, r: targets[2] }
        return [a, b]
      })
      return targets.map(target => target.value?.tagName)
    },
  },

  'a row whose ref takes another name leaves null': {
    gives: null,
    async run() {
      const picked = ref(1)
      const { vm, after } = mount(
        view(`<p v-for="id in [1, 2]" :key="id" :ref="id === picked ? 'open' : 'shut'" />`, { picked }),
      )
      await after(() => (picked.value = 0))
      return vm.$refs.open
    },
  },

  'a function ref follows what it reads ahead of the post watchers': {
    gives: 'b',
    async run() {
      const picked = ref('a')
      let [noted, seen] = []
      const note = el => el?.id === picked.value && (noted = el.id)
      watch(picked, () => (seen = noted), { flush: 'post' })
      await mount(() => ['a', 'b'].map(id => h('p', { id, ref: note }))).after(() => (picked.value = 'b'))
      return seen
    },
  },

  'a function ref follows what another has written': {
    gives: ['LI'],
    async run() {
      const [list, seen] = [shallowRef(), new Set()]
      const [noteList, noteRow] = [el => (list.value = el), el => list.value && seen.add(el.tagName)]
      await mount(view('<ul :ref="noteList"><li :ref="noteRow" /></ul>', { noteList, noteRow })).after()
      return [...seen]
    },
  },
}
