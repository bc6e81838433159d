import {
  defineEmits,
  defineExpose,
  defineProps,
  getCurrentInstance,
  h,
  nextTick,
  ref,
  shallowRef,
  useModel,
  watchEffect,
  withAsyncContext,
} from 'vue'
import { go, inProduction, mount, quietly, singleFile, sleep } from './stage.js'

/** The model of a child that is passed `passed()`. */
function modelUnder(passed, options) {
  let model
  const setup = props => ((model = useModel(props, 'modelValue', options)), () => null)
  const Field = { props: ['modelValue'], emits: ['update:modelValue'], setup }
  mount(() => h(Field, passed()))
  return model
}

export const programs = {
  'a macro that was not compiled does nothing': {
    gives: [null, null, undefined],
    run: () => quietly(() => [defineProps([]), defineEmits([]), defineExpose({})]),
  },

  "a model emits the parent's own list if that was not its last write": {
    gives: 2,
    async run() {
      const list = shallowRef([])
      let emits = 0
      const model = modelUnder(() => ({
        modelValue: list.value,
        'onUpdate:modelValue': to => (emits++, (list.value = [...to])),
      }))
      model.value = ['a']
      await nextTick()
      const { value } = model
      model.value = value
      return emits
    },
  },

  'a model keeps what was written unless the parent has a key for its listener': {
    gives: ['two ', 'one'],
    run: () =>
      [{}, { modelValue: 'one', 'onUpdate:modelValue': undefined }].map(passed => {
        const model = modelUnder(() => passed, { set: text => text.trim() })
        model.value = 'two '
        return model.value
      }),
  },

  'the readers of a bound model wait for the answer of the parent': {
    gives: 1,
    run() {
      const model = modelUnder(() => ({ modelValue: 'a', 'onUpdate:modelValue'() {} }), { set: text => text.trim() })
      let runs = 0
      watchEffect(() => (model.value, runs++))
      model.value = 'b '
      return nextTick(() => runs)
    },
  },

  'a context that is restored late is let go again': {
    gives: [true, false],
    async run() {
      let restore
      mount({ setup: () => void ([, restore] = withAsyncContext(() => 1)), render: () => null })
      await sleep()
      restore()
      const during = !!getCurrentInstance()
      await sleep()
      return [during, !!getCurrentInstance()]
    },
  },

  'the rows of a constant list keep their nodes when it grows in place': inProduction({
    gives: [
      true,
      '<form title="3"><label><b>Name</b><input name="a"></label><label><b>Name</b><input name="b"></label></form>',
    ],
    async run() {
      const [count, held] = [ref(0), {}]
      const source = `<script setup>import { count, held } from 'imports'; const names = ['a']; held.names = names</script>
        <template><form :title="count"><label v-for="name in names"><b>Name</b><input :name="name"></label></form></template>`
      const { root, after } = mount(singleFile(source, { count, held }))
      const field = root.querySelector('input')
      await go(count, 1)
      held.names.push('b')
      await go(count, 2, 3)
      return [root.querySelector('input') === field, await after()]
    },
  }),
}
