<script setup lang="ts">
import type { HTMLAttributes, TransitionProps } from 'vue'

interface Props extends Pick<TransitionProps, 'appear'> {
  label: string
  max?: number
  noteClass?: HTMLAttributes['class']
}

const { max = 3 } = defineProps<Props>()
const emit = defineEmits<{ full: [count: number] }>()
const count = defineModel<number>({ required: true })

function add() {
  if (count.value < max) count.value++
  else emit('full', count.value)
}

defineExpose({ add })
</script>

<template>
  <button @click="add">{{ label }}: {{ count }}</button>
  <Transition :appear><small v-if="count === max" :class="noteClass">Full</small></Transition>
</template>
