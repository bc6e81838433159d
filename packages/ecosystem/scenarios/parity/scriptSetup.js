import { defineEmits, defineExpose, defineProps } from 'vue'
import { quietly } from './stage.js'

export const programs = {
  'a macro that was not compiled does nothing': {
    gives: [null, null, undefined],
    run: () => quietly(() => [defineProps([]), defineEmits([]), defineExpose({})]),
  },
}
