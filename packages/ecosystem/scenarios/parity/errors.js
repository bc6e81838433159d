import { computed, h, ref, watch } from 'vue'
import { fail, isProduction, mount, notingErrors, quietly, until, view } from './stage.js'

export const programs = {
  'the options and the template still apply after setup has thrown': {
    gives: ['<p>shown</p>', 'no analytics'],
    async run() {
      const log = []
      const Page = view('<p>{{ text }}</p>', {}, { setup: () => fail('no analytics'), data: () => ({ text: 'shown' }) })
      return [await mount(Page, notingErrors(log)).after(), ...log]
    },
  },

  'a computed that starts to throw leaves the page as it was': {
    gives: ['<p>1</p>', '<p>3</p>', 'two'],
    async run() {
      const [count, log] = [ref(1), []]
      const checked = computed(() => (count.value === 2 ? fail('two') : count.value))
      const { after } = mount(() => h('p', checked.value), notingErrors(log))
      return [await after(() => count.value++), await after(() => count.value++), ...log]
    },
  },

  'a late error passes over the boundaries that have gone': {
    gives: ['root', 'late'],
    async run() {
      const [isShown, log] = [ref(true), []]
      const Page = { mounted: () => until(() => !isShown.value).then(() => fail('late')), render: () => null }
      const Boundary = { errorCaptured: () => false, render: () => h(Page) }
      const Root = { errorCaptured: () => void log.push('root'), render: () => isShown.value && h(Boundary) }
      await mount(Root, notingErrors(log)).after(() => (isShown.value = false))
      await until(() => log.length > 0)
      return log
    },
  },

  'the error of a watcher without a component reaches its caller in development only': {
    gives: isProduction ? 'went on' : 'failed',
    run: () =>
      quietly(() => {
        try {
          watch(ref(0), () => fail('failed'), { immediate: true })
          return 'went on'
        } catch (error) {
          return error.message
        }
      }),
  },
}
