<script setup lang="ts">
import { onMounted, ref } from 'vue'

defineProps<{ id: string; cue: string }>()
const clicks = ref(0)
const isAwake = ref(false)
onMounted(() => (isAwake.value = true))
</script>

<template>
  <h3>Wakes when {{ cue }}</h3>
  <button :id @click="clicks++">{{ isAwake ? 'awake' : 'asleep' }}, {{ clicks }} clicks</button>
</template>
