<script setup lang="ts">
import { useId } from 'vue'

withDefaults(defineProps<{ label?: string }>(), { label: 'Name' })
const name = defineModel<string>({ required: true })
const id = useId()
</script>

<template>
  <p>
    <label :for="id">{{ label }}</label> <input :id v-model="name" />
  </p>
</template>
